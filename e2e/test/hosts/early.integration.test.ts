import { readFileSync } from 'node:fs'
import { Child, tempFolder } from '@lc/testkit'
import { expect, test } from 'vitest'
import { e2e } from '../support/launched.ts'

const MAIN = `import { once } from 'node:events'
  console.log('loading')
  await once(process.stdin, 'data')
  const [{ lifecycle }, { signals }] = await Promise.all([import('@lc/core'), import('@lc/signals')])
  await lifecycle({ logger: console }).use(signals()).loop(() => {}, { interval: 100 }).start()`

function asPid1(first = '') {
  const cwd = tempFolder({ 'main.js': first + MAIN }, e2e)
  const node = [process.execPath, '--import', '@lc/signals/early', 'main.js']
  const flags = ['--user', '--map-root-user', '--pid', '--fork', '--kill-child']
  const child = new Child('unshare', [...flags, ...node], { cwd })
  const { pid } = child.process
  const kill = (signal: string) =>
    process.kill(Number(readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8')), signal)
  return { child, kill }
}

test.each([
  ['SIGTERM', 143],
  ['SIGINT', 130],
])('as PID 1, %s ends a process that is still loading', async (signal, code) => {
  const { child, kill } = asPid1(`import '@lc/signals/early'\n`)
  await child.printed('loading')
  kill(signal)
  expect((await child.exited).code).toBe(code)
})

test('once signals() listens, it drains, and has no rival to warn of', async () => {
  const { child, kill } = asPid1()
  child.process.stdin!.write('\n')
  await child.printed('Ready')
  kill('SIGTERM')
  expect(await child.exited).toMatchObject({ code: 0, stderr: '' })
  expect(child.stdout).toContain('Drained')
})

test("the app's own listener decides", async () => {
  const { child, kill } = asPid1(
    `process.once('SIGTERM', () => setTimeout(() => process.exit(7)))\n`,
  )
  await child.printed('loading')
  kill('SIGTERM')
  expect((await child.exited).code).toBe(7)
})

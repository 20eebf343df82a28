import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { runScript, tempFolder } from '@lc/testkit'
import { expect, test } from 'vitest'
import { e2e } from '../support/launched.ts'

async function messageAfter(rest: string) {
  const log = join(tempFolder({ log: '' }), 'log')
  const source = `import { lifecycle } from '@lc/core'
    import { k8s } from '@lc/k8s'
    const block = (ms) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms)
    await lifecycle({ shutdownTimeout: 1000 })
      .use(k8s({ port: false, terminationLog: ${JSON.stringify(log)} }))${rest}.start()`
  const { code, stderr } = await runScript(source, { cwd: e2e }).exited
  return { code, stderr, message: readFileSync(log, 'utf8') }
}

test.each(['once', 'loop'])('it names the %s that failed', async (kind) => {
  const { message } = await messageAfter(
    `.${kind}(() => { throw new Error('no luck') }, { name: 'migrate' })`,
  )
  expect(message).toContain(`The ${kind} routine "migrate" failed with Error: no luck`)
})

test('after a destroy has used up the budget, no plugin is blamed', async () => {
  const { code, stderr, message } = await messageAfter(
    `.register({ name: 'db', destroy: () => new Promise(() => block(1200)) }).once(() => {})`,
  )
  expect(code).toBe(1)
  expect(message).toContain('Step "db" is still in destroy')
  expect(stderr.match(/LC_TIMEOUT/g)).toHaveLength(1)
})

test('a loss reaches it, though the exit code is 0', async () => {
  const { code, message } = await messageAfter(
    `.once(({ lifecycle }) => lifecycle.reportLoss({ step: 'mail', code: 'UNSENT', names: ['a', 'b'] }))`,
  )
  expect([code, message]).toEqual([0, 'Lost: 2 UNSENT in "mail", a, b\n'])
})

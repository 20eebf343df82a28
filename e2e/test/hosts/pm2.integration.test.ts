import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { lines, writeFiles } from '@lc/testkit'
import { expect, test } from 'vitest'
import { launchPad, startPm2 } from '../support/launched.ts'

/** Starts `step` in cluster mode, stops it, and gives the lines of its log files. */
async function logsOf(step: string, ...flags: string[]) {
  const { cwd, launch } = await launchPad()
  writeFiles(cwd, {
    'main.js': `
      import { lifecycle } from '@lc/core'
      import { stalls } from '@lc/diagnostics'
      import { signals } from '@lc/signals'
      await lifecycle().use(signals()).register(${step}).on('exit', () => console.log('bye')).start()`,
  })
  const pm2 = await startPm2(launch)
  try {
    const waits = ['--wait-ready', '--listen-timeout=600000', '--kill-timeout=600000']
    const files = ['-o', 'out.log', '-e', 'err.log', '-l', 'all.log', '--merge-logs']
    await pm2('start', 'main.js', '-i', '1', ...waits, ...files, ...flags)
    await pm2('delete', 'main')
  } finally {
    await pm2('kill')
  }
  const read = (name: string) => lines(readFileSync(join(cwd, `${name}.log`), 'utf8'))
  return { out: read('out'), err: read('err'), all: read('all') }
}

test.each([[[]], [['--time']]])(
  "pm2's cluster mode loses no line and adds none (%j)",
  async (flags) => {
    const destroy = `() => {
    for (let n = 0; n < 2000; n++) console.log('line ' + 'x'.repeat(100))
    throw Object.assign(new Error('last words'), { stack: '' })
  }`
    const { out, err, all } = await logsOf(`{ name: 'db', destroy: ${destroy} }`, ...flags)
    expect(out).toHaveLength(2001)
    expect(err).toEqual([expect.stringContaining('last words')])
    expect(all).toHaveLength(2002)
  },
)

test("in pm2's cluster mode, an early exit is reported in the app's log", async () => {
  const { err } = await logsOf(`{ name: 'db', destroy: () => process.exit(0) }`)
  expect(err).toContain('  Not released: "db".')
})

test("in pm2's cluster mode, stalls() names the line in the app's log", async () => {
  const destroy = `function culprit() { for (const end = Date.now() + 3000; Date.now() < end; ); }`
  const { err } = await logsOf(`{ name: 'db', destroy: ${destroy} }).use(stalls()`)
  expect(err.join('\n')).toMatch(/has been blocked.*\n.*culprit/)
})

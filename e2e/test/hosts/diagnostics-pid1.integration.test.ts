import { Child, tempFolder } from '@lc/testkit'
import { expect, test } from 'vitest'
import { e2e } from '../support/launched.ts'

/** Runs an app as PID 1 that sends itself SIGTERM once it is ready. `step` is on line 5. */
function asPid1(step: string, plugin = 'stalls({ after: 300 })') {
  const source = `import { execSync } from 'node:child_process'
    import { lifecycle } from '@lc/core'
    import { leaks, stalls } from '@lc/diagnostics'
    import { signals } from '@lc/signals'
    const step = { name: 'a', ${step} }
    console.log(String(process.pid))
    await lifecycle({ shutdownTimeout: 2000 }).use(signals()).use(${plugin}).register(step).loop(() => {}, { interval: 1000 }).start()
    process.kill(process.pid, 'SIGTERM')`
  const asRoot = process.getuid?.() === 0 ? [] : ['--map-root-user']
  const cwd = tempFolder({ 'main.js': source }, e2e)
  return new Child('unshare', [...asRoot, '--pid', '--fork', process.execPath, 'main.js'], { cwd })
    .exited
}

test.each([
  ['a loop', 'stop() { for (;;); }', undefined, /"shutdownTimeout".*\n.*main.js:5:/],
  [
    'a native call',
    `stop: () => execSync('sleep 100')`,
    undefined,
    /"shutdownTimeout".*\n.*native call/,
  ],
  [
    'a loop, with exitAfter',
    'init() { for (;;); }',
    'stalls({ exitAfter: 500 })',
    /"exitAfter".*\n.*main.js:5:/,
  ],
  [
    'a leak',
    'init: () => setInterval(() => {}, 5000)',
    'leaks({ fail: true })',
    /init of step "a"\n.*main.js:5:/,
  ],
])('as PID 1, %s is reported and gives exit 1', async (_, step, plugin, report) => {
  expect(await asPid1(step, plugin)).toMatchObject({
    code: 1,
    stdout: '1\n',
    stderr: expect.stringMatching(report),
  })
})

test('as PID 1, a good run is silent and gives exit 0', async () => {
  expect(await asPid1('init() {}', 'stalls()).use(leaks()')).toMatchObject({ code: 0, stderr: '' })
})

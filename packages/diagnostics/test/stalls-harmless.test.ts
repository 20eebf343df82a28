import { setTimeout as sleep } from 'node:timers/promises'
import { lines } from '@lc/testkit'
import { describe, expect, test } from 'vitest'
import { app, count, PERMISSION } from './helpers.ts'

const SILENT = { code: 0, stdout: '', stderr: '' }

test.each([
  ['left running', ''],
  ['destroyed', 'await lc.destroy()'],
  ['shut down', 'await lc.shutdown()'],
])('it does not keep the process alive when %s', async (_, end) => {
  const child = app(`
    const lc = lifecycle({ logger }).use(stalls())
    await lc.start()
    await sleep(300)
    ${end}
  `)
  expect(await child.exited).toMatchObject(SILENT)
})

test.each(['destroy', 'shutdown'])(
  'after %s() its thread and its listener are gone',
  async (end) => {
    const { stdout } = await app(`
    const listeners = process.listenerCount('exit')
    const started = once(process, 'worker')
    const lc = lifecycle({ logger }).use(stalls())
    await lc.start()
    const [thread] = await started
    const hold = stayAlive()
    await Promise.all([once(thread, 'exit'), lc.${end}()])
    clearInterval(hold)
    say(process.listenerCount('exit') - listeners)
  `).exited
    expect(stdout).toBe('0\n')
  },
)

test('after a pause for a stack the program goes on, with no port open and debugger statements idle', async () => {
  const child = app(`
    import { url } from 'node:inspector'
    await lifecycle({ logger }).use(stalls({ after: 300 })).start()
    while (!fs.existsSync('released')) { for (let turn = 0; turn < 1e5; turn++) { await null; debugger } }
    say('inspector ' + url())
  `)
  await child.printed('has been blocked')
  child.release()
  const { code, stdout, stderr } = await child.exited
  expect(code).toBe(0)
  expect(stdout).toContain('inspector undefined')
  expect(stderr).not.toMatch(/debugger/i)
})

test('SIGSTOP is no stall', async () => {
  const child = app(`
    await lifecycle({ logger }).use(stalls({ exitAfter: 1000 })).start()
    await sleep(300)
    say('ready')
    while (!fs.existsSync('released')) await sleep(10)
  `)
  await child.printed('ready')
  child.signal('SIGSTOP')
  await sleep(2500)
  child.signal('SIGCONT')
  await sleep(300)
  child.release()
  expect(await child.exited).toMatchObject({ ...SILENT, stdout: 'ready\n' })
})

test('fake timers are no stall', async () => {
  const child = app(
    `
    import { mock } from 'node:test'
    mock.timers.enable()
    await lifecycle({ logger }).use(stalls()).start()
    await once(childProcess.spawn('sleep', ['2']), 'exit')
  `,
    { flags: ['--no-warnings'] },
  )
  expect(await child.exited).toMatchObject(SILENT)
})

describe('with the inspector open', () => {
  /** As a debugger would, it holds the main thread at a breakpoint for 1.5 s. */
  const BREAKPOINT = `
    const helper = new threads.Worker(\`
      const session = new (require('node:inspector').Session)()
      session.connectToMainThread()
      const hold = setInterval(() => {}, 1000)
      session.on('Debugger.paused', () => setTimeout(() => (session.disconnect(), clearInterval(hold)), 1500))
      session.post('Debugger.enable', () => require('node:worker_threads').parentPort.postMessage('attached'))
    \`, { eval: true, execArgv: [] })
    await once(helper, 'message')`
  const OPEN = `inspector.open(0, '127.0.0.1')`

  test.each([
    ['from the start', OPEN, ''],
    ['just before it', '', OPEN],
  ])('%s, a breakpoint is no stall, and it warns once', async (_, early, late) => {
    const { code, stdout, stderr } = await app(`
      import * as inspector from 'node:inspector'
      ${early}
      ${BREAKPOINT}
      await lifecycle({ logger }).use(stalls({ after: 500, exitAfter: 1000 })).start()
      await sleep(200)
      ${late}
      const began = performance.now()
      debugger
      say('paused ' + (performance.now() - began > 1000))
      await sleep(200)
    `).exited
    expect(code).toBe(0)
    expect(stderr).not.toContain('[stalls]')
    expect(stdout).toContain('paused true')
    expect(stdout.match(/\[stalls\].*/g)).toEqual([expect.stringContaining('inspector is open')])
  })

  test('it watches again once the inspector is closed', async () => {
    const child = app(
      `
      import * as inspector from 'node:inspector'
      await lifecycle({ logger }).use(stalls({ after: 300 })).start()
      inspector.close()
      await sleep(1000)
      block(Infinity) // here
    `,
      { flags: ['--inspect=127.0.0.1:0'] },
    )
    await child.printed('has been blocked')
    expect(child.stderr).toContain(child.at())
  })
})

describe('where it cannot run, it warns once and the app goes on', () => {
  const TWO_BOOTS = `
    const lc = lifecycle({ logger }).use(stalls())
    await lc.init()
    await lc.start()
    say('exit ' + (await lc.shutdown()).code)`

  test('under the permission model', async () => {
    const { stdout } = await app(TWO_BOOTS, { flags: PERMISSION }).exited
    expect(lines(stdout)).toEqual([expect.stringContaining('needs --allow-worker'), 'exit 0'])
  })

  test('in a worker thread', async () => {
    const { stdout } = await app(`
      if (threads.isMainThread) new threads.Worker(new URL(import.meta.url))
      else { ${TWO_BOOTS} }
    `).exited
    expect(lines(stdout)).toEqual([expect.stringContaining('only the main thread'), 'exit 0'])
  })

  test('when its thread fails', async () => {
    const { stdout } = await app(`
      process.once('worker', (thread) => thread.emit('error', new Error('out of memory')))
      ${TWO_BOOTS.replace('await lc.start()', 'await sleep(10); await lc.start()')}
    `).exited
    expect(lines(stdout)).toEqual([expect.stringContaining('out of memory'), 'exit 0'])
  })
})

describe('under the permission model with --allow-worker', () => {
  const BLOCKED = `
    await lifecycle({ logger }).use(stalls({ after: 300 })).register({ name: 'a', init: () => block(Infinity) }).start() // here
  `

  test('it names the step, and says why there is no stack', async () => {
    const child = app(BLOCKED, { flags: [...PERMISSION, '--allow-worker'] })
    await child.printed('has been blocked')
    expect(child.stderr).toContain('in init of step "a"')
    expect(child.stderr).toContain('needs --allow-inspector')
  })

  test.runIf(process.allowedNodeEnvironmentFlags.has('--allow-inspector'))(
    'and --allow-inspector, it gives the line',
    async () => {
      const child = app(BLOCKED, { flags: [...PERMISSION, '--allow-worker', '--allow-inspector'] })
      await child.printed('has been blocked')
      expect(child.stderr).toContain(child.at())
    },
  )
})

test("the application's preloads do not run in its thread", async () => {
  const preload = `require('node:fs').writeSync(1, 'preloaded\\n')`
  const child = app(`await lifecycle().use(stalls({ after: 200 })).start(); block(Infinity)`, {
    files: { 'a.cjs': preload, 'b.cjs': preload },
    flags: ['--require', './a.cjs'],
    env: { NODE_OPTIONS: '--require ./b.cjs' },
  })
  await child.printed('has been blocked')
  expect(count(child.stdout, 'preloaded')).toBe(2)
})

test('a dozen lifecycles side by side give no warning', async () => {
  const child = app(`
    const all = Array.from({ length: 12 }, () => lifecycle({ logger }).use(stalls({ after: 30_000 })))
    await Promise.all(all.map((lc) => lc.start()))
    await sleep(10)
    await Promise.all(all.map((lc) => lc.destroy()))
  `)
  expect(await child.exited).toMatchObject(SILENT)
})

test('of two lifecycles, the one that is left still watches', async () => {
  const child = app(`
    const [a, b] = [lifecycle().use(stalls({ after: 300 })), lifecycle().use(stalls({ after: 300 }))]
    await Promise.all([a.start(), b.start()])
    await a.shutdown()
    block(Infinity) // here
  `)
  await child.printed('has been blocked')
  expect(child.stderr).toContain(child.at())
})

test("where each look is slow, a block in Node's own code is not drawn out by many", async () => {
  const { stdout, stderr } = await app(`
    import { inspect } from 'node:util'
    let looks = 0
    await lifecycle({ logger }).use(stalls({ after: 100 })).start()
    const large = Array.from({ length: 20_000 }, (_, index) => ({ index }))
    await sleep(1000)
    Error.prepareStackTrace = () => (looks++, block(100), '')
    for (let count = 0; count < 30; count++) setImmediate(inspect, large, { maxArrayLength: null })
    setImmediate(() => setTimeout(() => say('looks ' + looks), 1000))
  `).exited
  expect(stderr).toContain('The event loop has been blocked')
  expect(Number(/looks (\d+)/.exec(stdout)?.[1])).toBeLessThan(30)
})

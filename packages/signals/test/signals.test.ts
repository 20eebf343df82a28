import { once } from 'node:events'
import { constants } from 'node:os'
import { setTimeout as sleep } from 'node:timers/promises'
import { signals } from '@lc/signals'
import { lines, thrown } from '@lc/testkit'
import { expect, test } from 'vitest'
import { app } from './helpers.ts'

test.each(['SIGTERM', 'SIGINT', 'SIGHUP', 'SIGUSR2'] as const)(
  '%s shuts down and exits 0, despite a leaked interval',
  async (signal) => {
    const child = app(`await service().register([step('a'), step('b')]).start()`)
    await child.printed('ready')
    child.signal(signal)
    const { code, stdout, stderr } = await child.exited
    expect([code, stderr, lines(stdout).slice(3)]).toEqual([
      0,
      '',
      ['destroy b', 'destroy a', `exit 0 signal ${signal}`],
    ])
  },
)

test('the option replaces the default signals', async () => {
  const child = app(`await service({ signals: ['SIGQUIT'] }).start()`)
  await child.printed('ready')
  child.signal('SIGTERM')
  expect((await child.exited).signal).toBe('SIGTERM')
})

test.each([[['SIGKILL']], [['TERM']], ['SIGTERM']])('signals: %j is refused', (names: any) => {
  expect(thrown(() => signals({ signals: names })).code).toBe('LC_INVALID_OPTION')
})

test.each(['SIGTREM', 'sigterm', 'SIGSTOP', 15])(
  '%j is refused beside a good name',
  (name: any) => {
    expect(thrown(() => signals({ signals: ['SIGTERM', name] })).code).toBe('LC_INVALID_OPTION')
  },
)

test('every signal of this system that can be caught is accepted', () => {
  const names = Object.keys(constants.signals).filter((name) => !/KILL|STOP/.test(name))
  expect(signals({ signals: names as NodeJS.Signals[] }).name).toBe('signals')
})

test('a signal that only another system has is ignored, and the others work', async () => {
  const child = app(`
    await service({ signals: ['SIGBREAK', 'SIGINFO', 'SIGPWR', 'SIGTERM'] }).start()
    console.log('listeners', process.listenerCount('SIGBREAK'))`)
  await child.printed('listeners')
  child.signal('SIGTERM')
  expect(await child.exited).toMatchObject({
    code: 0,
    stdout: 'ready\nlisteners 0\nexit 0 signal SIGTERM\n',
    stderr: '',
  })
})

test.each([
  ['await', 'await lc.start()'],
  ['no await', 'lc.start()'],
  ['a catch that shuts down', 'lc.start().catch((error) => lc.shutdown({ error }))'],
])('SIGTERM during an init tells it, releases all, and is no error (with %s)', async (_, start) => {
  const child = app(`
    const lc = service().register([step('a'), step('b', { init: ({ signal }) => once(signal, 'abort') }), step('c')])
    ${start}`)
  await child.printed('init b')
  child.signal('SIGTERM')
  const { code, stdout, stderr } = await child.exited
  expect([code, stderr, lines(stdout).join()]).toEqual([
    0,
    '',
    'init a,init b,destroy b,destroy a,exit 0 signal SIGTERM',
  ])
})

test('SIGINTs within a second are one; a later one forces', async () => {
  const child = app(`
    await service().register(step('a')).on('drain', () => (process.kill(process.pid, 'SIGINT'), console.log('draining'), never())).start()`)
  await child.printed('ready')
  child.signal('SIGINT')
  await child.printed('draining')
  await sleep(1500)
  expect(child.stdout).not.toContain('destroy')
  child.signal('SIGINT')
  const { code, stdout, stderr } = await child.exited
  expect([code, lines(stdout).slice(2)]).toEqual([
    1,
    ['draining', 'destroy a', 'exit 1 signal SIGINT'],
  ])
  expect(stderr).toContain('is still in drain')
})

test('a repeated SIGTERM never forces', async () => {
  const child = app(`
    await service().on('drain', async () => {
      await sleep(1100)
      process.kill(process.pid, 'SIGTERM')
      await once(process, 'SIGTERM')
      await sleep(10)
      console.log('drained')
    }).start()`)
  await child.printed('ready')
  child.signal('SIGTERM')
  expect(await child.exited).toMatchObject({
    code: 0,
    stdout: 'ready\ndrained\nexit 0 signal SIGTERM\n',
  })
})

const ipc = { stdio: ['pipe', 'pipe', 'pipe', 'ipc'] } as any

test('a parent that disconnects starts a shutdown', async () => {
  const child = app(`await service().start()`, ipc)
  await child.printed('ready')
  child.process.disconnect()
  await child.printed('exit 0 signal disconnect')
  expect(child.process.exitCode ?? (await once(child.process, 'exit'))[0]).toBe(0)
})

test.each([
  [{ pm_id: '0' }, ['ready']],
  [{}, []],
])(
  'with the environment %j a parent gets %j, and its "shutdown" is obeyed',
  async (env, expected) => {
    const child = app(`await service().start()`, { ...ipc, env })
    const messages: unknown[] = []
    child.process.on('message', (message) => messages.push(message))
    await child.printed('ready')
    child.process.send('shutdown')
    expect([(await child.exited).code, messages]).toEqual([0, expected])
  },
)

test('a channel to a parent keeps the process alive only for listeners of its own', async () => {
  const child = app(
    `
    process.once('message', (message) => console.log(message))
    await lifecycle().use(signals()).register(step('a')).start()`,
    ipc,
  )
  await child.printed('init a')
  await sleep(100)
  child.process.send('heard')
  expect(await child.exited).toMatchObject({ code: 0, stdout: 'init a\nheard\ndestroy a\n' })
})

test('messages that come before the application listens are kept for it', async () => {
  const child = app(
    `await service().on('drain', async () => console.log(...(await once(process, 'message')))).start()`,
    ipc,
  )
  await child.printed('ready')
  child.process.send('early')
  child.process.send('shutdown')
  expect(await child.exited).toMatchObject({ code: 0, stdout: expect.stringContaining('early') })
})

test('with crashes: false, SIGTERM during boot is still no error', async () => {
  const child = app(
    `await service({ crashes: false }).register(step('a', { init: ({ signal }) => once(signal, 'abort') })).start()`,
  )
  await child.printed('init a')
  child.signal('SIGTERM')
  expect(await child.exited).toMatchObject({ code: 0, stderr: '' })
})

test('each message reaches the application once, also with two lifecycles', async () => {
  const child = app(
    `
    const first = once(process, 'message')
    await lifecycle().use(signals()).start()
    await service().on('drain', async () => console.log('got', (await first)[0], (await once(process, 'message'))[0])).start()`,
    ipc,
  )
  await child.printed('ready')
  for (const message of ['one', 'two', 'shutdown']) child.process.send(message)
  expect(await child.exited).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('got one two'),
  })
})

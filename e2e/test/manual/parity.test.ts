import { join } from 'node:path'
import { Child, lines } from '@lc/testkit'
import { describe, expect, test } from 'vitest'
import { e2e } from '../support/launched.ts'

const run = (program: string, args: string[] = [], env = {}) =>
  new Child(process.execPath, [join(e2e, 'programs/parity', program), ...args], { env })

async function outcome(child: Child) {
  const { code, stdout } = await child.exited
  return [code, ...lines(stdout)]
}

test('tyboost: config, functions, routes, middlewares and services', async () => {
  const user = (ticket: number) =>
    JSON.stringify(['The Corner greets a guest!', ticket, 'Corner', 'first, second'])
  expect(await outcome(run('tyboost/main.js'))).toEqual([0, user(1), user(2), 'caught: failed'])
})

describe('zerostep', () => {
  test('modules, env with its report, loggers, signals, and a failed destroy that stops no other', async () => {
    const child = run('zerostep.js')
    await child.printed('Ready')
    child.signal('SIGUSR2')
    expect((await outcome(child)).filter((line) => !String(line).startsWith('shop:'))).toEqual([
      1,
      'env: size = 10 (default)',
      'env: login = (hidden)',
      'server: serving 10',
      'store: closing 10, kept on ctx',
    ])
    expect(child.stderr).toContain('no stop')
  })

  test('a failed init destroys the earlier modules', async () => {
    const { code, stdout, stderr } = await run('zerostep.js', ['fail']).exited
    expect(code).toBe(1)
    expect(stdout).toContain('store: closing')
    expect(stderr).not.toContain('no stop')
  })
})

test('service-manager: parallel transitions, states, results, restart, refusals and tracing', async () => {
  const child = run('service-manager.js', [], { DEBUG: 'lc:*' })
  const starting = ['cache is starting', 'mail is starting']
  const ready = 'starting > ready; mail: starting > ready, mail is up'
  const destroyed = 'terminating > destroyed; mail: terminating > destroyed, gone'
  expect(await outcome(child)).toEqual([
    0,
    ...starting,
    'LC_STEP_FAILED',
    'start: starting > failed; mail: terminating > failed, not yet',
    ...starting,
    `start: ${ready}`,
    'LC_INVALID_STATE',
    `register: ${ready}`,
    'stop: draining > stopped; mail: draining > stopped, down',
    ...starting,
    `start: ${ready}`,
    `destroy: ${destroyed}`,
    'LC_INVALID_STATE',
    `start: ${destroyed}`,
  ])
  expect(child.stderr).toMatch(/cache start began\n.*mail start began/)
})

describe('lifecyclemanager', () => {
  const phases = [
    'started [true,false,false]',
    'drain [false,true,false]',
    'terminate [false,false,true]',
  ]

  test("its four routes on the app's port, its booleans and its events", async () => {
    const child = run('lifecyclemanager.js')
    const [line, port] = await child.printed(/port (\d+)\./)
    await child.printed('started')
    for (const path of ['live', 'ready', 'state', 'terminate'])
      expect((await fetch(`http://127.0.0.1:${port}/${path}`)).status).toBe(200)
    expect(await outcome(child)).toEqual([0, line, ...phases])
  })

  test.each([
    ['code', 3, phases],
    ['test', 0, [...phases, 'lived on after 3']],
  ])('terminate(code) in the mode "%s"', async (mode, code, printed) => {
    expect(await outcome(run('lifecyclemanager.js', [mode]))).toEqual([
      code,
      expect.any(String),
      ...printed,
    ])
  })
})

test.each([
  ['once', [0, 'migrated', 'drain', 'disconnect', 'exit: ']],
  ['loop', [1, 'poll 1', 'poll 2', 'drain', 'handled hello', 'disconnect', 'exit: first,second']],
  ['force', [1, 'poll 1', 'poll 2', 'disconnect', 'exit: first,second']],
])('process-manager: %s', async (mode, expected) => {
  expect(await outcome(run('process-manager.js', [mode]))).toEqual(expected)
})

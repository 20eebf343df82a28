// The process stays up while work is under way, and no timer is left when it is over.
import { delay, gate, never } from '@lc/testkit'
import { expect, onTestFinished, test, vi } from 'vitest'
import { advance, setup, timed, useFakeTimers } from './helpers.ts'

useFakeTimers()

test('one timer holds the process until the last of the routines has ended', async () => {
  const { lc } = setup()
  const [first, second] = [gate(), gate()]
  await lc
    .once(() => first)
    .once(() => second)
    .start()
  await advance(0)
  expect(vi.getTimerCount()).toBe(1)
  first.open()
  await advance(1)
  expect(vi.getTimerCount()).toBe(1)
  second.open()
  await advance(1)
  expect(vi.getTimerCount()).toBe(0)
})

test('a run that was given up on no longer holds it', async () => {
  const { lc } = setup()
  await lc.loop(never).start()
  await advance(0)
  await timed(lc.stop())
  expect(vi.getTimerCount()).toBe(0)
})

test.each([
  ['a plugin says that it handles an empty loop', { handlesEmptyLoop: true }, 0],
  ['a plugin only has a last act, and someone listens', { last() {} }, 1],
])('it is held unless an empty loop would be reported: %s', async (_, members, timers) => {
  const { lc } = setup()
  const listener = () => {}
  process.on('beforeExit', listener)
  onTestFinished(() => void process.off('beforeExit', listener))
  lc.use({ name: 'idle' }).use({ name: 'signals', ...members })
  await lc.once(never).start()
  await advance(0)
  expect(vi.getTimerCount()).toBe(timers)
})

test.each(['init', 'start', 'stop', 'destroy', 'shutdown', 'check', 'validate'])(
  '%s() leaves no timer',
  async (call) => {
    const { lc, step } = setup()
    lc.use({ name: 'audit', dispose() {}, last() {} })
    lc.register(step('a', { check() {}, validateSetup() {} }))
    if (call !== 'init') await lc.start()
    await lc[call]()
    expect(vi.getTimerCount()).toBe(0)
  },
)

test('a check that ends does not take the limit from a call that is running', async () => {
  const { lc } = setup({ timeout: 100 })
  const starting = lc.register({ name: 'a', check() {}, start: never }).start()
  await advance(0)
  await lc.check()
  expect((await timed(starting)).ms).toBe(100)
})

test('a loop that is pausing leaves no timer after stop()', async () => {
  const { lc } = setup()
  await lc.loop(() => {}, { interval: 5000 }).start()
  await advance(10)
  await lc.stop()
  expect(vi.getTimerCount()).toBe(0)
})

const reports = { name: 'reports', handlesEmptyLoop: true }

test.each<[string, object[], boolean[]]>([
  [
    'the last act of a plugin that handles an empty loop',
    [{ ...reports, last: never }],
    [false, false],
  ],
  ["that plugin's dispose", [{ ...reports, dispose: never }], [true, true]],
  ['the last act of another plugin', [{ name: 'other', last: never }], [true, true]],
  [
    'both last acts, of which the other ends first',
    [
      { ...reports, last: never },
      { name: 'other', last: () => delay(100) },
    ],
    [true, false],
  ],
])('whether the limit holds the process during %s', async (_, plugins, expected) => {
  const { lc } = setup()
  for (const plugin of plugins) lc.use(plugin)
  await lc.start()
  const timers = vi.spyOn(globalThis, 'setTimeout')
  const isHeld = () =>
    timers.mock.results
      .findLast((_result, index) => timers.mock.calls[index]![1]! > 100)!
      .value.hasRef()
  void lc.shutdown()
  await advance(50)
  const atFirst = isHeld()
  await advance(100)
  expect([atFirst, isHeld()]).toEqual(expected)
})

test('a check that ends in time leaves no timer for slowAfter', async () => {
  const { lc } = setup()
  await lc.register({ name: 'a', critical: false, check() {} }).start()
  await lc.check({ slowAfter: 800 })
  expect(vi.getTimerCount()).toBe(0)
})

test('a call under a limit needs no timer but that of the limit', async () => {
  const { lc } = setup()
  lc.register(never)
    .start()
    .catch(() => {})
  await advance(1)
  expect(vi.getTimerCount()).toBe(1)
})

test('a last act that handles an empty loop holds nothing after it was called slow either', async () => {
  const { lc } = setup()
  await lc.use({ ...reports, last: never }).start()
  const timers = vi.spyOn(globalThis, 'setTimeout')
  void lc.shutdown()
  await advance(6000)
  expect(timers.mock.results.at(-1)!.value.hasRef()).toBe(false)
})

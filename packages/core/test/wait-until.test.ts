import { setTimeout as sleep } from 'node:timers/promises'
import { never, rejection, thrown } from '@lc/testkit'
import { expect, test, vi } from 'vitest'
import { fails, setup } from './helpers.ts'

const boom = new Error('boom')

test('returns the promise, which ends before any destroy', async () => {
  const { lc, step, calls, note } = setup()
  await lc.register(step('db')).start()
  const work = sleep(5).then(note('work'))
  expect(lc.waitUntil(work)).toBe(work)
  await lc.destroy()
  expect(calls.slice(2)).toEqual(['stop db', 'work', 'destroy db'])
})

test("a step's promise ends after its stop, and before an earlier step's", async () => {
  const { lc, step, calls, note } = setup()
  const stop = ({ waitUntil }: any) => void waitUntil(sleep(5).then(note('work')))
  await lc.register([step('db'), step('queue', { stop })]).start()
  await lc.stop()
  expect(calls.slice(4)).toEqual(['stop queue', 'work', 'stop db'])
})

test("a routine's promise outlives its run", async () => {
  const { lc, step, calls, note } = setup()
  const ended = new Promise((resolve) => lc.on('exit', resolve))
  lc.register(step('db')).once(({ waitUntil }: any) => void waitUntil(sleep(20).then(note('work'))))
  await lc.start()
  await ended
  expect(calls.slice(-2)).toEqual(['work', 'destroy db'])
})

test("its error is the caller's, and ends nothing", async () => {
  const { lc, logger } = setup()
  await lc.start()
  expect(await rejection(lc.waitUntil(Promise.reject(boom), { name: 'mail' }))).toBe(boom)
  expect(lc.state).toBe('ready')
  expect(logger.lines.info.at(-1)).toContain('waitUntil() "mail" was rejected with Error: boom')
  void lc.waitUntil(sleep(2).then(fails(boom)))
  expect((await lc.shutdown()).code).toBe(0)
  expect([...logger.lines.warn, ...logger.lines.error]).toEqual([])
})

test('it may set off more promises and tracked calls while draining', async () => {
  const { lc, step, calls, note } = setup()
  await lc.register(step('db')).start()
  const save = lc.track(() => sleep(2).then(note('saved')))
  void lc.waitUntil(sleep(2).then(() => void lc.waitUntil(sleep(2).then(() => void save()))))
  await lc.destroy()
  expect(calls.slice(-2)).toEqual(['saved', 'destroy db'])
})

test('one that comes after the drain still ends before any destroy', async () => {
  const { lc, step, calls, note } = setup()
  lc.on('terminate', () => void lc.waitUntil(sleep(5).then(note('flushed'))))
  await lc.register(step('db')).start()
  await lc.destroy()
  expect(calls.slice(-2)).toEqual(['flushed', 'destroy db'])
})

test('one that comes after the end is named in a warning', async () => {
  const { lc, logger } = setup()
  await lc.destroy()
  expect(await lc.waitUntil(Promise.resolve(1), { name: 'mail' })).toBe(1)
  expect(logger.lines.warn).toEqual([
    expect.stringContaining('Nothing waits for waitUntil() "mail"'),
  ])
})

test('one that is stuck is named by the place of the call', async () => {
  const { lc } = setup({ shutdownTimeout: 20 })
  await lc.start()
  void lc.waitUntil(never())
  expect((await rejection(lc.stop())).message).toMatch(
    /the waitUntil\(\) at .*wait-until\.test\.ts:\d+/,
  )
})

test("one that a wrapper forwards is named by the wrapper's caller", async () => {
  const { lc } = setup({ shutdownTimeout: 20 })
  await lc.start()
  const wrapper = (promise: Promise<unknown>) => lc.waitUntil(promise, {}, wrapper)
  const sendReceipt = () => void wrapper(never())
  sendReceipt()
  expect((await rejection(lc.stop())).message).toContain('the waitUntil() at sendReceipt ')
})

test('a query builder runs once', async () => {
  const then = vi.fn((resolve) => resolve('rows'))
  // oxlint-disable-next-line unicorn/no-thenable
  expect(await setup().lc.waitUntil({ then })).toBe('rows')
  expect(then).toHaveBeenCalledTimes(1)
})

test.each([
  [[never], 'got a function. Call it, or wrap it with track().'],
  [[undefined], /needs a promise, but got undefined\.$/],
  [[never(), { nmae: 'x' }], 'waitUntil(): "nmae" is not an option'],
])('a wrong argument is refused (%#)', (args, text) => {
  const error = thrown(() => setup().lc.waitUntil(...args))
  expect(error.code).toBe('LC_INVALID_OPTION')
  expect(error.message).toMatch(text)
})

test('the error of a tracked call says how to keep it from ending the process', async () => {
  const { lc, logger } = setup()
  await lc.start()
  await rejection(lc.track(fails(boom))())
  await lc.shutdown()
  expect(logger.lines.error).toEqual([expect.stringMatching(/boom[^]*"onError", or use waitUntil/)])
})

test('at whichever moment of destroy() one comes, it is waited for or warned of', async () => {
  for (let turns = 0; turns < 50; turns++) {
    const { lc, calls, note, logger } = setup()
    await lc.start()
    const destroying = lc.destroy()
    for (let turn = 0; turn < turns; turn++) await Promise.resolve()
    void lc.waitUntil(sleep(1).then(note('done')))
    await destroying
    expect([...calls, ...logger.lines.warn]).toHaveLength(1)
  }
})

test("a promise that a step's job adds while it drains ends before an earlier step's stop", async () => {
  const { lc, step, calls, note } = setup()
  const start = ({ track, waitUntil }: any) =>
    void track(() => sleep(2).then(() => void waitUntil(sleep(2).then(note('saved')))))()
  await lc.register([step('db'), { name: 'queue', start }]).start()
  await lc.stop()
  expect(calls.slice(-2)).toEqual(['saved', 'stop db'])
})

test('it returns the very promise that it got, also one of a subclass', () => {
  const { lc } = setup()
  const promise = new (class extends Promise<void> {})((resolve) => resolve())
  expect(lc.waitUntil(promise)).toBe(promise)
})

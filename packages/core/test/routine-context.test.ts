// What a routine is given, and when it runs.
import { aborted, delay, gate, never, rejection } from '@lc/testkit'
import { expect, test, vi } from 'vitest'
import { advance, fails, setup, timed, useFakeTimers } from './helpers.ts'

useFakeTimers()

test("every run has the same ctx, with the lifecycle's state", async () => {
  const { lc } = setup()
  const seen: any[] = []
  await lc.loop((ctx: any) => void seen.push(ctx), { interval: 10 }).start()
  await advance(15)
  expect(seen[0].state).toBe('ready')
  expect(seen[1]).toBe(seen[0])
})

test('what is deferred between runs is cleaned up at once', async () => {
  const { lc, calls, note } = setup()
  await lc
    .loop(({ defer }: any) => void delay(5).then(() => defer(note('closed'))), { interval: 100 })
    .start()
  await advance(10)
  expect(calls).toEqual(['closed'])
})

test('a routine that comes after the end is named in a warning', async () => {
  const { lc, logger } = setup()
  await lc.destroy()
  lc.loop(() => {})
  expect(logger.lines.warn).toEqual([
    '[app] loop() came after the lifecycle was destroyed, and will not run.',
  ])
})

test('a once that is done does not run again after a restart', async () => {
  const { lc, calls, note } = setup()
  await lc
    .once(note('migrate'))
    .once(({ signal }: any) => aborted(signal))
    .start()
  await advance(5)
  await rejection(lc.stop())
  await lc.start()
  await advance(5)
  expect(calls).toEqual(['migrate'])
})

test('a once that ends just before a stop() does not turn it into a shutdown', async () => {
  const { lc } = setup()
  const work = gate()
  await lc.once(({ defer }: any) => defer(() => void lc.stop()) && work).start()
  work.open()
  await advance(5)
  expect(lc.state).toBe('stopped')
})

test('a once that is stopped before its turn never ran', async () => {
  const { lc, calls, note } = setup()
  lc.on('state', ({ state }: any) => state === 'ready' && lc.shutdown())
  await lc.once(note('migrate')).start()
  expect((await lc.shutdown()).errors[0].message).toContain('never ran')
  expect(calls).toEqual([])
})

test('a once that asks for the shutdown and then throws its abort is not done', async () => {
  const { lc } = setup()
  await lc
    .once(({ shutdown, signal }: any) => {
      shutdown()
      signal.throwIfAborted()
    })
    .start()
  await advance(0)
  expect((await lc.shutdown()).errors).toMatchObject([
    {
      code: 'LC_ONCE_INCOMPLETE',
      message: expect.stringContaining('was aborted before it had ended'),
    },
  ])
})

test("a loop's retry is copied when it is registered", async () => {
  const { lc } = setup()
  const retry = { attempts: 3, delay: 0 }
  const run = vi.fn(fails(new Error()))
  lc.loop(run, { retry })
  retry.attempts = 1
  await lc.start()
  await advance(10)
  expect(run).toHaveBeenCalledTimes(3)
})

test('a wrong interval names the loop that returned it', async () => {
  const { lc } = setup()
  await lc.loop(() => ({ interval: -1 }), { name: 'sweep' }).start()
  await advance(0)
  expect(lc.errors[0].message).toContain('What the loop routine "sweep" returned')
})

test('an interval beyond the longest timer is kept', async () => {
  const { lc, calls, note } = setup()
  await lc.loop(note('run'), { interval: 2 ** 32 }).start()
  await advance(2 ** 32 - 1)
  expect(calls).toHaveLength(1)
  await advance(1)
  expect(calls).toHaveLength(2)
})

test.each([
  [0, 1000, [500, 1000, 2000]],
  [1, 1000, [1000, 2000, 4000]],
  [1, 20_000, [20_000, 30_000, 30_000]],
  [1, 40_000, [40_000, 40_000, 40_000]],
])('with a random part of %d, pauses from %d ms are %j', async (random, first, pauses) => {
  const { lc, logger } = setup()
  const spy = vi.spyOn(Math, 'random').mockReturnValue(random)
  lc.register({ name: 'db', retry: { attempts: 4, delay: first }, init: fails(new Error()) })
  await timed(lc.init())
  spy.mockRestore()
  expect(logger.lines.warn.map((line) => Number(/in (\d+) ms/.exec(line)?.[1]))).toEqual(pauses)
})

test('an error that comes after destroy() does not begin a shutdown', async () => {
  const { lc, calls, note, logger } = setup()
  await lc.on('exit', note('exit')).start()
  lc.track(() => delay(60_000).then(fails(new Error('late'))))().catch(() => {})
  await timed(lc.destroy())
  await advance(60_000)
  expect(logger.lines.error.at(-1)).toContain(
    'The tracked call "anonymous" failed with Error: late',
  )
  expect(calls).toEqual([])
})

test('stuck calls are named by their function or their step, and counted, up to ten names', async () => {
  const { lc } = setup()
  function start({ track }: any) {
    const resize = () => never()
    for (const job of [resize, resize, () => never()]) void track(job)()
    for (let id = 1; id <= 10; id++) void track(never, { name: `job ${id}` })()
  }
  await lc.register({ name: 'queue', start }).start()
  const { message } = (await timed(lc.stop())).result
  expect(message).toContain('for tracked call "resize" (2 calls), tracked call "queue", tracked')
  expect(message).toContain('"job 8" and 2 more and timed out')
})

test('exactly ten are all named', async () => {
  const { lc } = setup()
  await lc.start()
  for (let id = 1; id <= 10; id++) void lc.track(never, { name: `job ${id}` })()
  expect((await timed(lc.stop())).result.message).toContain('"job 10" and timed out')
})

test('a tracked call that comes too late is refused with a code', async () => {
  const { lc } = setup()
  await lc.destroy()
  expect((await rejection(lc.track(() => {})())).code).toBe('LC_INVALID_STATE')
})

test.each([
  ['a run', (lc: any) => lc.once(never)],
  ['a tracked call', (lc: any) => lc.track(never)()],
])('%s that one stop() reported as stuck is not waited for by destroy()', async (_, begin) => {
  const { lc } = setup()
  await lc.start()
  begin(lc)
  await advance(0)
  await timed(lc.stop())
  expect(await timed(lc.destroy())).toEqual({ result: undefined, ms: 0 })
})

test('a call that one stop() reported as stuck is not waited for after a restart', async () => {
  const { lc } = setup()
  await lc.start()
  void lc.track(never)()
  await timed(lc.stop())
  await lc.start()
  expect(await timed(lc.stop())).toEqual({ result: undefined, ms: 0 })
})

test.each([
  ['never failed', () => {}],
  ['has yet to work', fails(new Error())],
])('a loop that %s is not said to work again', async (_, run) => {
  const { lc, logger } = setup({ onError() {} })
  await lc.loop(run, { name: 'sweep', interval: 10, retry: { attempts: 2, delay: 10 } }).start()
  await advance(50)
  expect(logger.lines.info.join()).not.toContain('sweep')
})

test('a job may set off a different one at any time of the drain', async () => {
  const { lc, calls, note } = setup({ shutdownTimeout: 1000 })
  const save = lc.track(note('saved'))
  const convert = lc.track(() => delay(600).then(save))
  await lc.start()
  void lc.track(() => delay(10).then(() => void convert()))()
  await timed(lc.stop())
  expect(calls).toEqual(['saved'])
})

test.each([
  ['loop', 'ready', 'loop() needs a function, but got "ready".'],
  ['once', 1, 'once() needs a function, but got 1.'],
])('%s(%j) is not taken for an event listener', (kind, given, message) => {
  expect(() => setup().lc[kind](given)).toThrow(expect.objectContaining({ message }))
})

test('with no interval, the next run waits for no timer', async () => {
  const { lc } = setup()
  const immediates = vi.spyOn(globalThis, 'setImmediate')
  let runs = 0
  await lc.loop(() => (++runs < 3 ? undefined : never())).start()
  await advance(10)
  expect([runs, immediates.mock.calls.length]).toEqual([3, 2])
})

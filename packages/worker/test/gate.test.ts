import { aborted, delay, never, rejection } from '@lc/testkit'
import { pull, worker, type Intake } from '@lc/worker'
import { lifecycle } from '@lc/core'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { app, batchOf, offering, settled } from './helpers.ts'

beforeEach(() => void vi.useFakeTimers())
afterEach(() => void vi.useRealTimers())

test('a shutdown finishes what it can, hands back the rest, and says so', async () => {
  const { lc, add, seen, answers, logger } = app()
  const HANDLERS: Record<string, (signal: AbortSignal) => Promise<unknown>> = {
    quick: () => delay(100),
    throws: () => delay(200).then(() => Promise.reject(new Error('No item'))),
    obeys: (signal) => aborted(signal).then(() => signal.throwIfAborted()),
    hurries: (signal) => aborted(signal).then(() => delay(100)),
    deaf: never,
  }
  const from = offering(answers, ...Object.keys(HANDLERS))
  await add({ from, run: (job, { signal }) => HANDLERS[job]!(signal) }).start()
  expect(lc.work.running.map(({ name }) => name)).toEqual(Object.keys(HANDLERS))

  expect(await settled(lc.shutdown())).toMatchObject({ code: 0 })
  expect(seen).toEqual([
    'done quick',
    'fail throws',
    'back obeys',
    'done hurries',
    'back deaf',
    'db closed',
  ])
  expect(lc.summary).toMatchObject({ losses: [], finished: { jobs: 3, handedBack: 2 } })
  expect(logger.lines.warn).toEqual([])
  expect(logger.lines.error).toEqual([expect.stringContaining('Job throws failed: Error: No item')])
})

test('force hands back at once', async () => {
  const { lc, add, seen, answers } = app()
  await add({ from: offering(answers, 'a'), run: never }).start()
  const outcome = lc.shutdown({ force: true })
  await vi.advanceTimersByTimeAsync(15)
  expect(seen).toEqual(['back a', 'db closed'])
  expect([(await outcome).code, lc.summary?.losses]).toEqual([1, []])
})

test('a slow broker has until the imports are destroyed', async () => {
  const { lc, add, seen, note, logger } = app({ shutdownTimeout: 25_000 })
  const handBack = (job: string) => delay(3000).then(() => note('back')(job))
  await add({ from: offering({ handBack }, 'a'), run: never }).start()
  expect(await settled(lc.shutdown())).toMatchObject({ code: 0 })
  expect(seen).toEqual(['back a', 'db closed'])
  expect(logger.lines.warn).toEqual([expect.stringContaining('stop (waiting for job a) after 5 s')])
})

test.each([
  ['fails', () => Promise.reject(new Error('Closed'))],
  ['hangs', never],
])('an answer that %s in a shutdown is a loss, and the code is 1', async (_, handBack) => {
  const { lc, add } = app()
  await add({ from: offering({ handBack }, 'a', 'b'), run: never }).start()
  const { code, errors } = await settled(lc.shutdown())
  expect(code).toBe(1)
  expect(errors.map(String)).toEqual([expect.stringContaining('could not answer for job a, job b')])
  expect(lc.summary?.losses).toEqual([
    { step: 'shipper', code: 'LC_JOBS_GIVEN_UP', count: 2, names: ['a', 'b'] },
  ])
})

test('outside a shutdown such an answer gets a warning, and frees its slot', async () => {
  const { lc, add, seen, note, logger } = app()
  const done = (job: string) => (job === 'hangs' ? never() : Promise.reject(new Error('Closed')))
  const from = pull({ read: batchOf('hangs', 'fails', 'last'), done, handBack() {} })
  await add({ from, run: note('run') }).start()
  await vi.advanceTimersByTimeAsync(10_100)
  await vi.waitFor(() => expect(seen).toEqual(['run hangs', 'run fails', 'run last']))
  expect(logger.lines.warn[0]).toMatch(/Job hangs could not be answered.*did not reply/)
  expect([(await settled(lc.shutdown())).code, lc.summary?.losses]).toEqual([0, []])
})

test('a source that does not stop is named', async () => {
  const { lc, add } = app()
  await add({ from: () => ({ stop: never }), run() {} }).start()
  const { errors } = await settled(lc.shutdown())
  expect(errors.map(String)).toEqual([expect.stringContaining('waiting for its source to stop')])
})

test.each([
  [400, []],
  [Infinity, [expect.stringContaining('Its source did not stop in time')]],
])('a source that closes %d ms after its last hand-back', async (ms, messages) => {
  const { lc, add } = app({ shutdownTimeout: 10_000 })
  function from({ take }: Intake<string>) {
    const answered = take('a', { handBack() {} })
    return { stop: () => answered.then(() => (ms === Infinity ? never() : delay(ms))) }
  }
  await add({ from, run: never }).start()
  expect((await settled(lc.shutdown())).errors.map(String)).toEqual(messages)
})

test('jobTimeout aborts the signal and fails the job, and timeLeft counts down to it', async () => {
  const { add, seen, answers } = app()
  let ctx: any
  const run = (_: string, given: unknown) => ((ctx = given), never())
  await add({ from: offering(answers, 'a'), run, jobTimeout: 500 }).start()
  await vi.advanceTimersByTimeAsync(200)
  expect({ ...ctx }).toMatchObject({ db: 'pool', name: 'shipper', signal: { aborted: false } })
  expect(ctx.timeLeft()).toBe(300)
  await vi.advanceTimersByTimeAsync(300)
  expect([seen, ctx.signal.reason.code]).toEqual([['fail a'], 'LC_TIMEOUT'])
})

test.each([
  [99, never, 'ready'],
  [100, never, 'destroyed'],
  [200, (_: unknown, { signal }: any) => aborted(signal), 'ready'],
])('%i handlers that time out: only 100 that go on fail the app', async (count, run, state) => {
  const { lc, add, answers } = app()
  const jobs = Array.from({ length: count }, (_, n) => String(n))
  await add({ from: offering(answers, ...jobs), run, jobTimeout: 100 }).start()
  await vi.advanceTimersByTimeAsync(1000)
  expect(lc.state).toBe(state)
})

test('a source that dies fails the app, unless it was stopping', async () => {
  const cause = new Error('Gone')
  const [dying, stopping] = [app(), app()]
  await dying.add({ from: ({ die }) => void setTimeout(die, 10, cause), run() {} }).start()
  await stopping.add({ from: ({ die }) => ({ stop: () => die(cause) }), run() {} }).start()
  expect(await settled(stopping.lc.shutdown())).toMatchObject({ code: 0 })
  expect(dying.lc.errors).toMatchObject([{ code: 'LC_WORKER_FAILED', step: 'shipper', cause }])
})

test('the jobs of a source that fails to start are handed back', async () => {
  const { add, seen, answers } = app()
  function from(intake: Intake<string>) {
    offering(answers, 'a')(intake)
    throw new Error('No second queue')
  }
  const error = await settled(rejection(add({ from, run: never }).start()))
  expect([error.code, seen]).toEqual(['LC_STEP_FAILED', ['back a', 'db closed']])
})

test('it starts again after a stop that handed back, and one step serves two lifecycles', async () => {
  const { seen, answers } = app()
  const step = worker({ name: 'shipper', from: offering(answers, 'a'), run: () => delay(40_000) })
  const [first, second] = [lifecycle({ shutdownTimeout: 3000 }), lifecycle()]
  await Promise.all([first.register(step).start(), second.register(step).start()])
  await settled(first.stop())
  await first.start()
  await vi.advanceTimersByTimeAsync(40_000)
  expect(seen).toEqual(['back a', 'done a', 'done a'])
  await Promise.all([first.destroy(), second.destroy()])
})

test.each<[string, (stop: () => void) => unknown]>([
  ['a function', (stop) => stop],
  ['a promise of a function', async (stop) => stop],
])('a source that returns %s is cleaned up, and fails the boot', async (_, wrap) => {
  const { add, seen } = app()
  const from: any = () => wrap(() => void seen.push('stopped'))
  const error = await settled(rejection(add({ from, run() {} }).start()))
  expect(error.message).toContain('Return { stop }')
  expect(seen).toEqual(['stopped', 'db closed'])
})

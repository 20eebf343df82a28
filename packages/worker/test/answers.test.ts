// What the gate tells a broker, the log and the summary of each job, and when.
import { aborted, delay, memoryLogger, never, rejection } from '@lc/testkit'
import type { Answers, Intake } from '@lc/worker'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { app, offering, settled } from './helpers.ts'

beforeEach(() => void vi.useFakeTimers())
afterEach(() => void vi.useRealTimers())

const advance = (ms: number) => vi.advanceTimersByTimeAsync(ms)
const failAfter = (ms: number) => delay(ms).then(() => Promise.reject(new Error('Closed')))
const handBack = () => {}

/** A started app whose jobs come from the test. A job that is a function is its own handler. */
async function started(options = {}, lifecycleOptions = {}) {
  const made = app(lifecycleOptions)
  let intake!: Intake<unknown>
  const run = (job: unknown, ctx: unknown) => (typeof job === 'function' ? job(ctx) : never())
  await made.add({ from: (given) => void (intake = given), run, ...options }).start()
  const take = (job: unknown, answers?: Partial<Answers>) =>
    intake.take(job, { name: 'a', handBack, ...answers })
  return { ...made, intake, take }
}

test('done gets the result and fail the error, and both may be left out', async () => {
  const { take, logger } = await started()
  const [done, fail, error] = [vi.fn(), vi.fn(), new Error('No item')]
  await take(() => 'shipped', { done, fail })
  await take(() => Promise.reject(error), { done, fail })
  await take(() => 'shipped')
  expect([done.mock.calls, fail.mock.calls]).toEqual([[['shipped']], [[error]]])
  expect(logger.lines.warn).toEqual([])
})

test('an error that steers the queue goes to fail unlogged, also after handBack', async () => {
  const { lc, take, logger } = await started()
  const fail = vi.fn()
  const answers = { fail, isSteering: (thrown: unknown) => thrown === 'later' }
  await take(() => Promise.reject('later'), answers)
  void take(({ signal }: any) => aborted(signal).then(() => Promise.reject('later')), answers)
  await settled(lc.shutdown())
  expect([fail.mock.calls, logger.lines.error]).toEqual([[['later'], ['later']], []])
})

test('an isSteering that throws counts as a no', async () => {
  const { take, logger } = await started()
  await take(() => Promise.reject(new Error('No item')), { isSteering: () => JSON.parse('') })
  expect(logger.lines.error).toEqual([expect.stringContaining('Job a failed')])
})

test('a job with no name is named by itself, cut to 80 characters, or by its number', async () => {
  const { lc, take } = await started()
  for (const job of ['x'.repeat(100), 5, { id: 'b' }, true]) void take(job, { name: undefined })
  await advance(20)
  expect(lc.work.running).toEqual(
    ['x'.repeat(80), '5', 'b', '#4'].map((name) => ({
      kind: 'job',
      step: 'shipper',
      name,
      age: 20,
    })),
  )
})

test('a worker counts as taking jobs while it is idle, and lists them while it stops', async () => {
  const { lc, take } = await started()
  expect(lc.steps[1]).toMatchObject({ takesJobs: true })
  void take('hangs')
  const outcome = lc.shutdown()
  await advance(100)
  expect(lc.work.running).toMatchObject([{ name: 'a' }])
  await settled(outcome)
})

test.each([undefined, {}])('take() with the answers %o fails the app', async (answers) => {
  const { lc, intake } = await started()
  const job = vi.fn()
  await settled(intake.take(job, answers as never))
  expect(job).not.toHaveBeenCalled()
  expect(lc.errors.map(({ message }) => message)).toEqual([
    'Worker "shipper" cannot go on: its source called take() with no "handBack" function',
  ])
})

test("a source's error is given by its first line", async () => {
  const { lc, intake } = await started()
  intake.die(new Error('Gone\nfor good'))
  await advance(100)
  expect(lc.errors[0]!.message).toBe(
    'Worker "shipper" cannot go on: its source failed with Error: Gone',
  )
})

test('a source that returns a function is told so by worker()', async () => {
  const from: any = () => () => {}
  const error = await settled(
    rejection(
      app()
        .add({ from, run() {} })
        .start(),
    ),
  )
  expect(error.message).toContain('worker(): its source returned a function')
})

test('take() waits for a turn of the event loop once jobs have run for over 10 ms', async () => {
  await advance(1000)
  const { take } = await started()
  /** Whether take() outlasts the microtasks that a quick job needs. */
  async function pauses(): Promise<boolean> {
    let isAnswered = false
    const answered = take(() => {}).then(() => (isAnswered = true))
    for (let tick = 0; tick < 50; tick++) await Promise.resolve()
    const hasPaused = !isAnswered
    await answered
    return hasPaused
  }
  const results = []
  for (const ms of [10, 1, 0, 11]) {
    vi.advanceTimersByTime(ms)
    results.push(await pauses())
  }
  expect(results).toEqual([false, true, false, true])
})

test('after such a pause, take() still waits for the answer', async () => {
  const { take, seen } = await started()
  await advance(20)
  const slow = take(() => delay(100)).then(() => seen.push('slow'))
  await take(() => {})
  expect(seen).toEqual([])
  await settled(slow)
})

test.each([
  ['returns', () => delay(200)],
  ['throws', () => failAfter(200)],
])('a handler that %s after its jobTimeout changes nothing', async (_, job) => {
  const { take, logger } = await started({ jobTimeout: 100 })
  const [done, fail] = [vi.fn(), vi.fn()]
  void take(job, { done, fail })
  await advance(300)
  const message = 'It was still running after its "jobTimeout" of 100 ms.'
  expect(fail.mock.calls).toMatchObject([[{ code: 'LC_TIMEOUT', step: 'shipper', message }]])
  expect(done).not.toHaveBeenCalled()
  expect(logger.lines.error).toEqual([expect.stringContaining(message)])
})

test('jobs that ended in time do not make up for handlers that hang', async () => {
  const { lc, take } = await started({ jobTimeout: 100 })
  await take(() => {})
  for (let count = 0; count < 100; count++) void take('hangs')
  await advance(200)
  expect(lc.errors[0]!.message).toContain('100 handlers have timed out and still run')
})

test('timeLeft is that of the job while the worker starts, and no more than the stop has', async () => {
  const { lc, add } = app()
  let timeLeft!: () => number
  const from = (intake: Intake<string>) => (offering({ handBack }, 'a')(intake), delay(100))
  const run = (_: string, ctx: any) => (({ timeLeft } = ctx), never())
  const booted = add({ from, run, jobTimeout: 60_000 }).start()
  await advance(50)
  expect(timeLeft()).toBe(59_950)
  await advance(50)
  await booted
  const outcome = lc.shutdown()
  await advance(400)
  expect(timeLeft()).toBe(2000)
  await settled(outcome)
})

test('a signal aborts 500 ms before the end of draining, and the job goes back at 250', async () => {
  const { lc, take } = await started()
  const times: Record<string, number> = {}
  const begunAt = performance.now()
  const note = (what: string) => () => void (times[what] = performance.now() - begunAt)
  void take(({ signal }: any) => aborted(signal).then(note('aborted')).then(never), {
    handBack: note('back'),
  })
  await settled(lc.shutdown())
  expect(times).toEqual({ aborted: 1900, back: 2150 })
})

test('only a job that had begun and had no answer is aborted, and logged once', async () => {
  const { lc, take, logger } = await started()
  const signals: AbortSignal[] = []
  const keep = ({ signal }: any) => signals.push(signal)
  void take(keep, { name: 'finished', done: () => delay(2300) })
  void take((ctx: any) => (keep(ctx), never()), { name: 'deaf', handBack: () => delay(100) })
  const outcome = lc.shutdown()
  await advance(10)
  void take(keep, { name: 'late' })
  await settled(outcome)
  expect(signals.map((signal) => signal.aborted)).toEqual([false, true])
  expect(logger.lines.info.filter((line) => line.includes('Handing back'))).toEqual([
    expect.stringContaining('Handing back job deaf, which had begun.'),
  ])
  expect(lc.summary?.finished).toMatchObject({ jobs: 1, handedBack: 2 })
})

test('while stop waits, a broker may take longer than 10 s', async () => {
  const { lc, take } = await started({}, { shutdownTimeout: 25_000 })
  void take(() => {}, { done: () => delay(15_000) })
  expect(await settled(lc.shutdown())).toMatchObject({ code: 0 })
  expect(lc.summary).toMatchObject({ losses: [], finished: { jobs: 1 } })
})

test('once stop has returned, the limit of 10 s holds again', async () => {
  const { lc, take, logger } = await started()
  void take('hangs', { handBack: never })
  await settled(lc.stop())
  expect(logger.lines.warn).toEqual([expect.stringContaining('Job a could not be answered')])
})

test.each([
  ['comes', () => delay(11_000)],
  ['fails', () => failAfter(11_000)],
])('a reply that %s after it was given up on is not counted again', async (_, done) => {
  const { lc, take, logger } = await started()
  void take(() => {}, { done })
  void take('keeps the shutdown going', { name: 'b' })
  await advance(10_500)
  await settled(lc.shutdown())
  expect(logger.lines.warn).toHaveLength(1)
  expect(lc.summary).toMatchObject({ losses: [], finished: { jobs: 0 } })
})

test('the warning of a failed answer has the code LC_BROKER_ERROR', async () => {
  // With child() and addStream() it passes for bunyan, which gets a record's fields.
  const child = vi.fn(memoryLogger)
  const { take } = await started({}, { logger: { ...memoryLogger(), child, addStream() {} } })
  await take(() => {}, { done: () => Promise.reject(new Error('Closed')) })
  expect(child).toHaveBeenLastCalledWith(expect.objectContaining({ code: 'LC_BROKER_ERROR' }))
})

test('an answer that fails during stop fails that phase', async () => {
  const { lc, take } = await started()
  void take(() => delay(100), { done: () => failAfter(10) })
  const error = await settled(rejection(lc.stop()))
  expect(error).toMatchObject({ cause: { code: 'LC_WORKER_FAILED' } })
})

test('a source that stops only after a slow hand-back has until destroy', async () => {
  const { lc, add } = app({ shutdownTimeout: 25_000 })
  function from({ take }: Intake<string>) {
    const answered = take('a', { handBack: () => delay(1000) })
    return { stop: () => answered }
  }
  await add({ from, run: never }).start()
  expect(await settled(lc.shutdown())).toMatchObject({ code: 0 })
})

test.each([
  [1881, { cause: { code: 'LC_WORKER_FAILED' }, phase: 'destroy' }],
  [1880, { code: 'LC_TIMEOUT', phase: 'stop' }],
])('a stuck source has until destroy only after a recent answer (at %d ms)', async (ms, error) => {
  const { lc, add } = app()
  const from = (intake: Intake<string>) => (offering({ handBack }, 'a')(intake), { stop: never })
  await add({ from, run: () => delay(ms) }).start()
  expect((await settled(lc.shutdown())).errors).toMatchObject([error])
})

test('force aborts the signal of a job, and handBack gets no argument', async () => {
  const { lc, take, seen } = await started()
  const handBack = vi.fn()
  void take(({ signal }: any) => aborted(signal).then(() => seen.push('aborted')), { handBack })
  await settled(lc.shutdown({ force: true }))
  expect([seen, handBack.mock.calls]).toEqual([['aborted', 'db closed'], [[]]])
})

test('a job that has been answered leaves no timer', async () => {
  const { take } = await started({ jobTimeout: 100 })
  const timers = vi.getTimerCount()
  await take(() => {})
  expect(vi.getTimerCount()).toBe(timers)
})

test('jobTimeout may be as long as a timer can be', async () => {
  const { take } = await started({ jobTimeout: 2 ** 31 - 1 })
  const fail = vi.fn()
  void take('hangs', { fail })
  await advance(2 ** 31)
  expect(fail).toHaveBeenCalledOnce()
})

test('an answer that outlasts a long stop is still given up on', async () => {
  const { lc, take, logger } = await started({}, { shutdownTimeout: 15_000 })
  void take(() => {}, { done: never })
  await settled(lc.stop())
  expect(logger.lines.warn.at(-1)).toContain('Job a could not be answered')
})

test('a stop with almost no time still hands back', async () => {
  const { lc, take } = await started({ timeout: { stop: 25 } })
  const handBack = vi.fn()
  void take('hangs', { handBack })
  await settled(lc.stop())
  expect(handBack).toHaveBeenCalledOnce()
})

test('after a failed start, jobs go back at once', async () => {
  const { add, seen, answers } = app()
  const from = (intake: Intake<string>) => (offering(answers, 'a')(intake), failAfter(10))
  const failed = rejection(add({ from, run: never }).start())
  await advance(10)
  expect(seen).toEqual(['back a', 'db closed'])
  await failed
})

import { aborted, delay, never, thrown } from '@lc/testkit'
import { expect, test, vi } from 'vitest'
import { advance, fails, setup, timed, useFakeTimers } from './helpers.ts'

useFakeTimers()

function collect(fn: (ctx: any) => unknown, options: object = {}) {
  const made = setup()
  const errors: any[] = []
  const onError = (error: unknown) => void errors.push(error)
  made.lc.loop(fn, { name: 'sweep', timeout: 1000, interval: 60_000, onError, ...options })
  return { ...made, errors }
}

test.each<[string, (ctx: any) => unknown, number]>([
  ['hangs', never, 1500],
  ['returns when told', ({ signal }) => aborted(signal), 1000],
  ['throws the reason', ({ signal }) => aborted(signal).then(() => signal.throwIfAborted()), 1000],
  ['throws its own error', ({ signal }) => aborted(signal).then(fails(new Error('Own'))), 1000],
  ['ends a little later', () => delay(1200), 1200],
  ['defers a clean-up that hangs', ({ defer }) => void defer(never), 1500],
])('a run that %s fails once, with LC_TIMEOUT', async (_, run, failsAt) => {
  const { lc, errors } = collect((ctx) => (ctx.waitingFor(() => 'invoice 42'), run(ctx)))
  await lc.start()
  await advance(failsAt - 1)
  expect(errors).toEqual([])
  await advance(1)
  expect(errors).toMatchObject([{ code: 'LC_TIMEOUT', phase: 'loop', duration: 1000 }])
  expect(errors[0].message).toContain(
    'loop routine "sweep" (waiting for invoice 42) timed out after 1000 ms',
  )
  expect(await timed(lc.shutdown())).toMatchObject({ ms: 0, result: { code: 0 } })
  expect([errors.length, lc.summary.losses]).toEqual([1, []])
})

test('a run in time is left alone, and knows the time that it has', async () => {
  const left: number[] = []
  const { lc, errors } = collect(({ timeLeft }) => delay(999).then(() => left.push(timeLeft())), {
    interval: 1,
  })
  await lc.start()
  await advance(2000)
  await timed(lc.destroy())
  expect([errors, left]).toEqual([[], [1, 1, 1]])
})

test('the time that onError takes is not that of the run', async () => {
  const seen: string[] = []
  const onError = ({ message }: Error) => (seen.push(message), delay(5000))
  const { lc } = collect(fails(new Error('Deadlock')), { onError })
  await lc.start()
  await advance(10_000)
  expect(seen).toEqual(['Deadlock'])
})

test('a run that is left behind keeps its ctx, and cleans up when it ends', async () => {
  const runs: any[] = []
  const { lc, calls, note, errors } = collect(
    (ctx) => {
      ctx.defer(note(`clean-up ${runs.push(ctx)}`))
      return runs.length === 1 ? delay(3000).then(fails(new Error('Late'))) : undefined
    },
    { retry: { attempts: 2, delay: 0 } },
  )
  await lc.start()
  await advance(2000)
  expect(runs.map(({ signal }) => signal.reason?.code)).toEqual(['LC_TIMEOUT', undefined])
  expect([calls, lc.work.running]).toEqual([
    ['clean-up 2'],
    [{ kind: 'loop', name: 'sweep', age: 2000 }],
  ])
  await advance(1000)
  expect([calls, lc.work.running, errors]).toEqual([['clean-up 2', 'clean-up 1'], [], []])
})

test('a run that times out while draining, and does not end, is one loss', async () => {
  const { lc } = collect(never)
  await lc.start()
  await advance(0)
  expect((await timed(lc.shutdown())).ms).toBe(1500)
  expect(lc.summary.losses).toMatchObject([{ code: 'LC_JOBS_GIVEN_UP', count: 1 }])
})

test.each([
  [undefined, 1, ['LC_TIMEOUT'], ['LC_ONCE_INCOMPLETE']],
  [() => {}, 0, [], ['LC_ONCE_INCOMPLETE']],
])('a once that times out ends the app (%#)', async (onError, code, errors, losses) => {
  const { lc } = setup()
  await lc.once(never, { timeout: 100, onError }).start()
  await advance(1000)
  expect(lc.state).toBe('destroyed')
  const codesOf = (list: any[]) => list.map((each) => each.code)
  expect([(await lc.shutdown()).code, codesOf(lc.errors), codesOf(lc.summary.losses)]).toEqual([
    code,
    errors,
    losses,
  ])
})

test.each([0, -1, '5s'])('a timeout of %j is refused', (timeout) => {
  expect(thrown(() => setup().lc.loop(never, { timeout })).message).toContain('"timeout" must be')
})

test.each([
  ['invoice 42', 1],
  ['', 0],
])('draining tells of a run that is waiting for %j', async (words, warnings) => {
  const { lc, logger } = setup()
  await lc.loop((ctx: any) => (ctx.waitingFor(() => words), never()), { name: 'bill' }).start()
  await advance(0)
  const { result } = await timed(lc.shutdown())
  const named = `loop routine "bill"${words && ` (waiting for ${words})`}`
  expect(result.errors[0].message).toContain(`${named} and timed out`)
  expect(logger.lines.warn.filter((line) => line.includes(`${named} after`))).toHaveLength(warnings)
})

test('a run that the shutdown gives up on leaves no timer', async () => {
  const { lc, errors } = collect(never, { timeout: 3_600_000 })
  await lc.start()
  await advance(0)
  await timed(lc.shutdown())
  expect([vi.getTimerCount(), errors]).toEqual([0, []])
})

test('after a restart, the next run waits for the timeout of one that stop() gave up on', async () => {
  const begun: number[] = []
  const { lc } = collect(() => (begun.push(performance.now()), never()), { timeout: 60_000 })
  await lc.start()
  await advance(0)
  await timed(lc.stop())
  await lc.start()
  await advance(50_000)
  expect(begun.map((at) => at - begun[0]!)).toEqual([0, 60_500])
})

test('the warning of a retry says once what has timed out', async () => {
  const { lc, logger } = collect(never, { retry: { attempts: 2, delay: 0 } })
  await lc.start()
  await advance(1500)
  expect(logger.lines.warn).toEqual([
    expect.stringMatching(
      /^\[app\] The loop routine "sweep" timed out after 1000 ms.*attempt 1 of 2/,
    ),
  ])
})

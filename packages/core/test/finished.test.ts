import { lifecycle } from '@lc/core'
import { aborted, delay, never, thrown } from '@lc/testkit'
import { expect, test } from 'vitest'
import { setup, timed, useFakeTimers } from './helpers.ts'

useFakeTimers()

test.each([
  [{ requests: 17, jobs: 6, handedBack: 1 }, '34 requests and 12 jobs, and handed 2 back.'],
  [{ jobs: undefined }, '0 requests and 0 jobs.'],
])('two reports of %j add up in the line', async (report, words) => {
  const { lc, logger } = setup()
  const stop = (ctx: any) => ctx.lifecycle.reportFinished(report)
  lc.register({ name: 'a', stop }).register(lifecycle().register({ name: 'b', stop }))
  await lc.start()
  await timed(lc.shutdown())
  expect(logger.lines.info.at(-1)).toContain(`. Finished ${words} No loss was seen.`)
})

test('only what ends during the shutdown counts', async () => {
  const { lc, logger } = setup()
  await lc.register({ name: 'a', stop: () => lc.reportFinished({ requests: 1, jobs: 1 }) }).start()
  lc.reportFinished({ requests: 5 })
  await lc.stop()
  await lc.start()
  await timed(lc.shutdown())
  expect(lc.summary.finished).toEqual({ requests: 1, jobs: 1, handedBack: 0 })
  expect(logger.lines.info.at(-1)).toContain('Finished 1 request and 1 job.')
})

test.each([
  [undefined, 'must be an object'],
  [{ jobs: -1 }, '"jobs" must be a whole number'],
  [{ requests: 0.5 }, '"requests" must be a whole number'],
  [{ job: 1 }, 'Did you mean "jobs"?'],
])('the report %j is refused', (report, words) => {
  expect(thrown(() => setup().lc.reportFinished(report)).message).toContain(words)
})

test('each tracked call and promise is finished, cancelled, handed back or lost, and only one of them', async () => {
  const { lc } = setup({ shutdownTimeout: 5000, onError() {} })
  lc.register({ name: 'db', destroy: () => delay(400) }).register({
    name: 'worker',
    start({ track, waitUntil, handBack, signal }: any) {
      void track(() => aborted(signal).then(() => signal.throwIfAborted()))()
      void track(() => 'ends before the shutdown')()
      void track(() => delay(10))()
      void track(() => delay(10).then(() => Promise.reject(new Error('Declined'))))()
      void waitUntil(delay(20))
      void track(() => aborted(handBack).then(() => handBack.throwIfAborted()))()
      void waitUntil(never())
      // It ends after it was given up on, and before the summary.
      void waitUntil(delay(3900))
    },
  })
  await lc.start()
  await timed(delay(1).then(() => lc.shutdown()))
  expect(lc.summary).toMatchObject({ finished: { jobs: 3, handedBack: 1 }, losses: [{ count: 2 }] })
})

test('of 10,000 promises that a shutdown rejects, all are counted and the first are logged', async () => {
  const { lc, logger } = setup()
  await lc.start()
  const { handBack } = lc
  const handedBack = aborted(handBack).then(() => handBack.throwIfAborted())
  for (let count = 0; count < 10_000; count++) void lc.waitUntil(handedBack)
  await timed(lc.shutdown())
  expect(lc.summary).toMatchObject({ finished: { handedBack: 10_000 }, losses: [] })
  expect(logger.lines.info.filter((line) => line.includes('was rejected'))).toHaveLength(100)
})

test('outside a shutdown, every rejected promise is logged', async () => {
  const { lc, logger } = setup()
  await lc.start()
  for (let count = 0; count < 150; count++) void lc.waitUntil(Promise.reject(new Error('Refused')))
  await timed(delay(1))
  expect(logger.lines.info.filter((line) => line.includes('was rejected'))).toHaveLength(150)
})

test('a refusal names reportFinished()', () => {
  expect(thrown(() => setup().lc.reportFinished(1)).message).toMatch(/^reportFinished\(\): /)
})

test('a job counts as handed back, though the signal of another step has not aborted', async () => {
  const { lc } = setup()
  lc.register({ name: 'idle', init: ({ handBack }: any) => handBack })
  lc.register({
    name: 'busy',
    init: ({ handBack, waitUntil }: any) =>
      void waitUntil(aborted(handBack).then(() => handBack.throwIfAborted())),
  })
  await lc.start()
  await timed(lc.shutdown())
  expect(lc.summary.finished).toMatchObject({ jobs: 0, handedBack: 1 })
})

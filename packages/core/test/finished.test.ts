import { lifecycle } from '@lc/core'
import { thrown } from '@lc/testkit'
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

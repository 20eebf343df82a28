// Each waits some seconds for a success.
import { expect, test } from 'vitest'
import { drill, server } from './helpers.ts'

test.each([
  [{ STATUS: '401' }, /\d+ with 401\), so a run would prove nothing\. Check --url, --header/],
  [{ STATUS: '429', BOOT: '200 200 200' }, /prove nothing\. Raise the rate limit/],
  [{ STATUS: '500' }, /not ready within 4000 ms \(status 500\)/],
])('a run with no success proves nothing: %j', async (env, cause) => {
  const run = await drill(server(), { env, flags: ['--start-timeout', '4s'] })
  expect(run).toMatchObject({ code: 2, error: expect.stringMatching(cause), rounds: [] })
  expect(run.survivors()).toEqual([])
})

test('nor does one whose successes have ended while --before ran', async () => {
  const refusals = (count: number) =>
    `until [ $(wc -l < refused) -ge ${count} ]; do sleep 0.1; done`
  const before = `touch refused expired; ${refusals(20)}; sleep 1.2; : > refused; ${refusals(120)}`
  const run = await drill(server('expires'), { flags: ['--before', before] })
  expect(run).toMatchObject({ code: 2, error: expect.stringContaining('would prove nothing') })
})

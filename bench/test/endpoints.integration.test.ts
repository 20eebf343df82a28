import { expect, test } from 'vitest'
import { LONG_LAG, lostIn, NOTHING } from './rolling.ts'

test.each([1500, 0])(
  'rolling restarts behind a lagging endpoint list lose nothing (delay: %d)',
  async (delay) => {
    expect(await lostIn('endpoints', delay)).toEqual(NOTHING)
  },
)

test('the trial does count losses, as when the delay is shorter than the lag', async () => {
  expect(await lostIn('endpoints', 1, LONG_LAG)).toMatchObject({
    code: 1,
    how: expect.stringContaining('ECONNREFUSED'),
  })
})

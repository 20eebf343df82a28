import { describe, expect, test } from 'vitest'
import { LONG_LAG, lostIn, NOTHING } from './rolling.ts'

describe.each([
  { balancer: 'nftables', loss: 'ECONNREFUSED' },
  { balancer: 'nginx', loss: 'HTTP 502' },
])('behind $balancer', ({ balancer, loss }) => {
  test.each([1500, 0])('rolling restarts lose nothing (delay: %d)', async (delay) => {
    expect(await lostIn(balancer, delay)).toEqual(NOTHING)
  })

  test('a service that closes its port at once does lose requests', async () => {
    expect(await lostIn(balancer, 1, LONG_LAG)).toMatchObject({
      code: 1,
      how: expect.stringContaining(loss),
    })
  })
})

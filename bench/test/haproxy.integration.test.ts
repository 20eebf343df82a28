import { expect, test } from 'vitest'
import { lostIn, NOTHING } from './rolling.ts'

test.each([1500, 0])('rolling restarts behind HAProxy lose nothing (delay: %d)', async (delay) => {
  expect(await lostIn('haproxy', delay)).toEqual(NOTHING)
})

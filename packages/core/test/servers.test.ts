// One server cannot use up another's time.
import { lifecycle } from '@lc/core'
import { delay, never } from '@lc/testkit'
import { expect, test, vi } from 'vitest'
import { setup, timed, useFakeTimers } from './helpers.ts'

useFakeTimers()

/** Draining has 8 s. `began` tells when each stop was called. */
function stopTimes() {
  const { lc } = setup({ shutdownTimeout: 10_000 })
  const from = performance.now()
  const began: [string, number][] = []
  const step = (name: string, ms = 0) => ({
    name,
    stop() {
      began.push([name, performance.now() - from])
      return ms === Infinity ? never() : ms > 0 && delay(ms)
    },
  })
  const server = (name: string, ms?: number) => ({ ...step(name, ms), '~requestActivity'() {} })
  return { lc, began, step, server }
}

test('an earlier server stays open while a later one drains', async () => {
  const { lc, began, server } = stopTimes()
  await lc.register([server('shop'), server('admin', 3000)]).start()
  await timed(lc.stop())
  expect(Object.fromEntries(began)).toEqual({ admin: 0, shop: 3000 })
  expect(vi.getTimerCount()).toBe(0)
})

test('behind a stuck server it stops at half time, once, and other steps keep their turn', async () => {
  const { lc, began, step, server } = stopTimes()
  const nested = lifecycle({ name: 'inner' }).register(server('shop', 3000))
  await lc.register([step('db'), nested, step('cache'), server('admin', Infinity)]).start()
  const { result } = await timed(lc.shutdown())
  expect(began).toEqual([
    ['admin', 0],
    ['shop', 4000],
    ['cache', 7250],
    ['db', 7250],
  ])
  expect(result.errors.map((error: any) => error.step)).toEqual(['admin'])
})

test('a step before an early server waits for it', async () => {
  const { lc, began, step, server } = stopTimes()
  await lc.register([step('db'), server('shop', 2000), server('admin', 5000)]).start()
  await timed(lc.stop())
  expect(Object.fromEntries(began)).toEqual({ admin: 0, shop: 4000, db: 6000 })
})

test('three servers share one half time', async () => {
  const { lc, began, server } = stopTimes()
  await lc.register([server('a'), server('b', Infinity), server('c', 3000)]).start()
  await timed(lc.shutdown())
  expect(Object.fromEntries(began)).toEqual({ c: 0, b: 3000, a: 4000 })
})

test('a server stays open for a slow step that is no server', async () => {
  const { lc, began, step, server } = stopTimes()
  await lc.register([server('shop'), step('crawler', 6000), server('admin', 100)]).start()
  await timed(lc.stop())
  expect(Object.fromEntries(began)).toEqual({ admin: 0, crawler: 100, shop: 6100 })
})

test('only the servers before a stuck one stop at half time', async () => {
  const { lc, began, step, server } = stopTimes()
  const beside = { ...step('worker', 6000), parallel: true }
  const later = { ...server('metrics'), parallel: true }
  const stuck = { ...server('admin', Infinity), parallel: true }
  await lc.register([server('shop'), stuck, later, { ...beside, imports: ['metrics'] }]).start()
  await timed(lc.shutdown())
  expect(Object.fromEntries(began)).toMatchObject({ admin: 0, shop: 4000, metrics: 6000 })
})

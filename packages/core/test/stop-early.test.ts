import { lifecycle } from '@lc/core'
import { delay, never } from '@lc/testkit'
import { expect, test } from 'vitest'
import { advance, fails, setup, timed, useFakeTimers } from './helpers.ts'

useFakeTimers()

const early = (ms: number) => ({ stopEarly: true, stop: () => delay(ms) })

test('early stops begin with the drain, side by side, and hold up only earlier steps', async () => {
  const { lc, step, only } = setup()
  const inner = lifecycle({ name: 'inner' }).register(step('video', early(3000)))
  lc.register([step('db'), step('mail', early(2000)), inner, step('http')])
  await lc.on('beforeDrain', () => delay(1000)).start()
  const stopped = lc.stop()
  expect(only('stop')).toEqual(['video', 'mail'])
  await advance(1000)
  expect(only('stop')).toEqual(['video', 'mail', 'http'])
  expect(await timed(stopped)).toEqual({ result: undefined, ms: 2000 })
  expect(only('stop')).toEqual(['video', 'mail', 'http', 'db'])
})

test('its timeLeft() is when it is given up on, whatever holds up its turn', async () => {
  const { lc, step } = setup({ shutdownTimeout: 10_000 })
  const seen: number[] = []
  function stop({ timeLeft, signal }: any) {
    const began = performance.now()
    seen.push(timeLeft())
    signal.addEventListener('abort', () => seen.push(performance.now() - began))
    return never()
  }
  lc.register([
    step('db'),
    step('worker', { stopEarly: true, stop }),
    step('http', { stop: never }),
  ])
  await lc.start()
  await timed(lc.shutdown())
  expect(seen).toEqual([7750, 7750])
})

test('its error rejects stop(), and it stops early again after a restart', async () => {
  const { lc, step, only } = setup()
  lc.register([step('worker', { stopEarly: true, stop: fails(new Error('no')) }), step('http')])
  for (const _ of [1, 2]) {
    await lc.start()
    await expect(lc.stop()).rejects.toThrow('"worker" failed in stop')
  }
  expect(only('stop')).toEqual(['worker', 'http', 'worker', 'http'])
})

test.each([
  ['is cancelled', (lc: any) => void lc.shutdown()],
  ['fails', () => advance(100)],
])('it begins when the boot %s, also for a start that ends after that', async (_, end) => {
  const { lc, step, only } = setup({ parallel: true })
  const failLater = () => delay(150).then(fails(new Error('no')))
  lc.register(step('up', early(0))).register(step('late', { ...early(0), start: () => delay(300) }))
  lc.register(step('slow', { start: () => delay(5000) })).register(
    step('bad', { start: failLater }),
  )
  const started = lc.start().catch(() => {})
  await advance(50)
  await end(lc)
  expect(only('stop')).toEqual(['up'])
  await advance(300)
  expect(only('stop')).toEqual(['up', 'late'])
  await timed(started)
  expect(only('stop')).toEqual(['up', 'late', 'slow'])
})

test('a forced shutdown calls it before any destroy, also through a plugin that dawdles', async () => {
  const { lc, step, calls } = setup()
  const wrap = ({ phase }: any, next: any) => (phase === 'stop' ? delay(500).then(next) : next())
  await lc
    .use({ name: 'slow', wrap })
    .register([step('worker', early(5000)), step('http')])
    .start()
  calls.length = 0
  await timed(lc.shutdown({ force: true }))
  expect(calls).toEqual(['stop worker', 'destroy http', 'destroy worker'])
})

test("a step's own field of that name is left alone, and text gets a warning", async () => {
  const { lc, step, only, logger } = setup()
  lc.register([step('a', { stopEarly: () => {} }), step('b', { stopEarly: 'true' }), step('c')])
  await lc.start()
  await lc.stop()
  expect(only('stop')).toEqual(['c', 'b', 'a'])
  expect(logger.lines.warn).toEqual([expect.stringContaining('"b" has "stopEarly": "true"')])
})

test('when a boot fails, it begins while another start is still awaited', async () => {
  const { lc, step, only } = setup()
  const slow = step('slow', { parallel: true, start: () => delay(1000) })
  const broken = step('broken', { parallel: true, start: () => delay(10).then(fails(new Error())) })
  const boot = lc.register([step('worker', { stopEarly: true }), slow, broken]).start()
  boot.catch(() => {})
  await advance(20)
  expect(only('stop')).toEqual(['worker'])
  await timed(boot)
})

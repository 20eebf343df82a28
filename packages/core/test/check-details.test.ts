import { delay, never } from '@lc/testkit'
import { expect, test, vi } from 'vitest'
import { advance, setup, timed, useFakeTimers } from './helpers.ts'

useFakeTimers()

test('a result has the time that its check took', async () => {
  const { lc } = setup()
  await lc.register({ name: 'db', check: () => delay(7) }).start()
  await advance(100)
  expect((await timed(lc.check())).result.checks[0].duration).toBe(7)
})

test('a step that is down says so', async () => {
  const { checks } = await setup()
    .lc.register({ name: 'db', check() {} })
    .check()
  expect(checks[0].error.message).toBe('Step "db" is unhealthy: it is not up.')
})

test('without slowAfter, a slow check that passes degrades nothing', async () => {
  const { lc, logger } = setup()
  await lc.register({ name: 'cache', critical: false, check: () => delay(6000) }).start()
  await timed(lc.check())
  expect(logger.lines.warn).toEqual([])
})

test('options may have no prototype, and an instance such as a request is not read', async () => {
  const { lc, logger } = setup()
  const filter = vi.fn()
  lc.register({ name: 'db', check() {} })
  await lc.check(
    new (class {
      url = '/'
    })(),
  )
  expect(logger.lines.warn).toEqual([])
  await lc.check(Object.assign(Object.create(null), { filter }))
  expect(filter).toHaveBeenCalledOnce()
})

test('a check that is under way is cancelled before its step is destroyed', async () => {
  const { lc } = setup()
  let signal: AbortSignal
  const destroy = vi.fn(() => signal.aborted)
  function check(ctx: any) {
    signal = ctx.signal
    return never()
  }
  await lc.register({ name: 'db', check, destroy }).start()
  void lc.check()
  await lc.destroy()
  expect(destroy).toHaveReturnedWith(true)
})

test("validateSetup has the limit of its step's init", async () => {
  const { lc } = setup()
  lc.register({ name: 'db', timeout: { init: 40 }, init() {}, validateSetup: never })
  const { result, ms } = await timed(lc.validate())
  expect(ms).toBe(40)
  expect(result.phase).toBe('validate')
})

test('a check that is quicker than slowAfter is not taken for slow later', async () => {
  const { lc, logger } = setup()
  await lc.register({ name: 'cache', critical: false, check() {} }).start()
  await lc.check({ slowAfter: 10 })
  await advance(20)
  expect(logger.lines.warn).toEqual([])
})

test('a step that limits only its init has no limit of its own for its check', async () => {
  const { lc } = setup()
  const seen: boolean[] = []
  await lc.register({ name: 'a', timeout: { init: 10 }, check() {} }).start()
  await lc.check({ filter: ({ hasCheckTimeout }: any) => seen.push(hasCheckTimeout) })
  expect(seen).toEqual([false])
})

import { lifecycle } from '@lc/core'
import { delay, never } from '@lc/testkit'
import { expect, test, vi } from 'vitest'
import { advance, fails, setup, timed, useFakeTimers } from './helpers.ts'

useFakeTimers()

test.each([
  ['returns false', () => false],
  ['throws', fails(new Error('refused'))],
  ['hangs', never],
])('a check that is not critical and %s degrades the app, which stays ok', async (_, check) => {
  const { lc } = setup()
  await lc
    .register([
      { name: 'db', check() {} },
      { name: 'cache', critical: false, check },
    ])
    .start()
  const { result } = await timed(lc.check())
  expect(result).toMatchObject({ ok: true, degraded: true })
  expect(result.checks[0]).toEqual({ name: 'db', ok: true, duration: expect.any(Number) })
  expect(result.checks[1]).toMatchObject({ name: 'cache', ok: false, critical: false })
})

test('a critical check that fails is not ok, and is not what degraded means', async () => {
  const { lc } = setup()
  lc.register({ name: 'db', critical: true, check: () => false })
  await lc.register({ name: 'cache', critical: false, check() {} }).start()
  expect(await lc.check()).toMatchObject({ ok: false, degraded: false })
  expect(lc.steps).toMatchObject([{ critical: true }, { critical: false }])
})

test('each change is logged once, also from inside a nested lifecycle', async () => {
  const { lc, logger } = setup()
  let up = true
  const library = lifecycle({ name: 'lib' }).register({
    name: 'cache',
    critical: false,
    check: () => up,
  })
  await lc.register(library).start()
  for (up of [true, false, false, true, true]) await Promise.all([lc.check(), library.check()])
  expect(logger.lines.warn).toEqual([
    '[app] Degraded: Step "lib/cache" is unhealthy: its check returned false.',
  ])
  expect(logger.lines.info.slice(1)).toEqual(['[app] Step "lib/cache" is healthy again.'])
})

test('a step that is down because the lifecycle is, is not logged as degraded', async () => {
  const { lc, logger } = setup()
  await lc.register({ name: 'cache', critical: false, check() {} }).check()
  expect(logger.text()).toBe('')
})

test('a filter picks the checks to run', async () => {
  const { lc } = setup()
  const cache = { name: 'cache', critical: false, check: vi.fn() }
  await lc.register([{ name: 'db', check() {} }, cache]).start()
  const filter = vi.fn(({ critical }) => critical)
  expect((await lc.check({ filter })).checks).toMatchObject([{ name: 'db' }])
  expect(filter).toHaveBeenLastCalledWith({
    name: 'cache',
    hasCheckTimeout: false,
    definition: cache,
    critical: false,
  })
  expect(cache.check).not.toHaveBeenCalled()
})

test('each result is told as it comes', async () => {
  const { lc } = setup()
  const [filter, onResult] = [vi.fn().mockReturnValue(true), vi.fn()]
  await lc
    .register([
      { name: 'slow', check: () => delay(50) },
      { name: 'quick', check() {} },
    ])
    .start()
  void lc.check({ filter, onResult })
  await advance(1)
  expect(onResult.mock.calls).toMatchObject([[{ name: 'quick', ok: true }, { name: 'quick' }]])
  expect(onResult.mock.calls[0]![1]).toBe(filter.mock.calls[1]![0])
  await advance(50)
})

test('with slowAfter, a slow check degrades its step until a quick one passes', async () => {
  const { lc, logger } = setup()
  let ms = 500
  const library = lifecycle({ name: 'lib' })
    .register({ name: 'cache', critical: false, check: () => delay(ms) })
    .register({ name: 'patient', critical: false, timeout: { check: 900 }, check: () => delay(ms) })
  await lc.register([library, { name: 'db', check: () => delay(ms) }]).start()
  await timed(lc.check({ slowAfter: 100 }))
  expect(lc.steps).toMatchObject([
    { degraded: true, steps: [{ degraded: true }, { degraded: false }] },
    { degraded: false },
  ])
  expect(logger.lines.warn).toEqual([
    '[app] Degraded: Step "lib/cache" is still in check after 100 ms.',
  ])
  ms = 1
  await timed(lc.check({ slowAfter: 100 }))
  expect(lc.steps[0].degraded).toBe(false)
  expect(vi.getTimerCount()).toBe(0)
})

test.each([
  [
    'a misspelt option',
    { filtre: () => false },
    ['"filtre" is not an option. Did you mean "filter"?'],
  ],
  ['a filter that throws', { filter: fails(new Error('odd')) }, ['failed with Error: odd']],
  [
    'an onResult that rejects',
    { onResult: () => Promise.reject(new Error('odd')) },
    ['failed with Error: odd'],
  ],
  ['what a callback is given', new Date(), []],
  ['a number', 3, []],
])('with %s, every check still runs', async (_, options, warnings) => {
  const { lc, logger } = setup()
  await lc.register({ name: 'db', check() {} }).start()
  expect((await lc.check(options)).checks).toHaveLength(1)
  expect(logger.lines.warn).toEqual(warnings.map((text) => expect.stringContaining(text)))
})

test('a check that hung does not undo a later one that passed', async () => {
  const { lc, logger } = setup()
  const check = vi.fn().mockImplementationOnce(never)
  await lc.register({ name: 'cache', critical: false, timeout: { check: 200 }, check }).start()
  await timed(Promise.all([lc.check(), lc.check()]))
  expect(lc.steps[0].degraded).toBe(false)
  expect(logger.lines.warn).toEqual([])
})

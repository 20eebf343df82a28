import { delay, never, rejection } from '@lc/testkit'
import { expect, test, vi } from 'vitest'
import { advance, fails, setup, timed, useFakeTimers } from './helpers.ts'

useFakeTimers()
const [one, two] = [new Error('one'), new Error('two')]

test.each(['stop', 'destroy'])(
  'a throw in %s skips no other step, and every error is kept',
  async (phase) => {
    const { lc, step, only } = setup()
    await lc
      .register([step('a', { [phase]: fails(one) }), step('b'), step('c', { [phase]: fails(two) })])
      .start()
    const error = await rejection(lc[phase]())
    expect(only(phase)).toEqual(['c', 'b', 'a'])
    expect(error.errors).toMatchObject([
      { step: 'c', phase, cause: two },
      { step: 'a', phase, cause: one },
    ])
    expect(error.message).toMatch(/two[^]*one/)
  },
)

test.each([
  [undefined, { code: 0, reason: 'manual', errors: [] }],
  [{ error: one }, { code: 1, reason: 'error', errors: [one] }],
  [one, { code: 1, reason: 'error', errors: [one] }],
  [
    { error: one, code: 0 },
    { code: 0, reason: 'error', errors: [one] },
  ],
  [
    { code: 7, reason: 'done' },
    { code: 7, reason: 'done', errors: [] },
  ],
  [{ force: true }, { code: 1, reason: 'manual', errors: [] }],
  [
    { reason: 'signal', signal: 'SIGTERM' },
    { code: 0, reason: 'signal', signal: 'SIGTERM', errors: [] },
  ],
  [{ error: 'text' }, { code: 1, errors: [{ code: 'LC_NON_ERROR', cause: 'text' }] }],
  [
    { code: 3, reason: 'deploy' },
    { code: 3, errors: [{ code: 'LC_INVALID_OPTION' }] },
  ],
  [{ code: 256 }, { code: 1, errors: [{ code: 'LC_INVALID_OPTION' }] }],
  [3, { code: 1, errors: [{ code: 'LC_INVALID_OPTION' }] }],
])('shutdown(%o) resolves to its outcome, which exit hooks get too', async (options, outcome) => {
  const { lc } = setup()
  const exit = vi.fn()
  await lc.on('exit', exit).start()
  expect(await lc.shutdown(options)).toMatchObject(outcome)
  expect(exit.mock.calls).toMatchObject([[outcome, {}]])
})

test('later calls add their error once, and cannot turn a failure into a success', async () => {
  const { lc, logger } = setup()
  void lc.shutdown({ error: one })
  void lc.shutdown({ error: two, code: 0 })
  expect(await lc.shutdown({ error: one })).toEqual({
    code: 1,
    reason: 'error',
    errors: [one, two],
  })
  expect(logger.lines.error).toHaveLength(2)
})

test('exit hooks do not run for destroy(), but do for a shutdown after it', async () => {
  const { lc, calls, note } = setup()
  await lc.on('exit', note('exit')).destroy()
  expect(calls).toEqual([])
  await advance(60_000)
  expect((await timed(lc.on('exit', () => delay(100)).shutdown())).result.code).toBe(0)
  expect(calls).toEqual(['exit'])
})

test('each call gets what is left of its stage, less 250 ms for each later call', async () => {
  const { lc } = setup({ shutdownTimeout: 10_000 })
  const left: number[] = []
  const look = (ctx: any) => left.push(ctx.timeLeft())
  for (const name of 'abc') lc.register({ name, stop: look, destroy: look })
  await lc.start()
  await lc.shutdown()
  expect(left).toEqual([7500, 7750, 8000, 9250, 9500, 9750])
})

test('parallel steps do not count as later calls of each other', async () => {
  const { lc } = setup({ shutdownTimeout: 10_000, parallel: true })
  const left = new Set()
  for (const name of 'abc') lc.register({ name, stop: (ctx: any) => left.add(ctx.timeLeft()) })
  await lc.start()
  await lc.stop()
  expect([...left]).toEqual([8000])
})

test('a call never gets less than half of what is left', async () => {
  const { lc } = setup({ shutdownTimeout: 1000 })
  const left: number[] = []
  for (const name of 'abcdef')
    lc.register({ name, destroy: (ctx: any) => left.push(ctx.timeLeft()) })
  await lc.start()
  await lc.destroy()
  expect(left[0]).toBe(500)
})

test('a hung destroy is named, and the rest still run within the budget', async () => {
  const { lc, step, only, logger, calls, note } = setup()
  lc.register([step('a', { destroy: () => delay(200) }), step('b', { destroy: never })]).on(
    'exit',
    note('exit'),
  )
  await lc.start()
  const { result, ms } = await timed(lc.shutdown())
  expect(result).toMatchObject({
    code: 1,
    errors: [{ code: 'LC_TIMEOUT', step: 'b', phase: 'destroy' }],
  })
  expect([ms, only('destroy'), calls.at(-1)]).toEqual([24_700, ['b', 'a'], 'exit'])
  expect(logger.lines.warn).toEqual([
    '[app] Step "b" is still in destroy after 5 s.',
    expect.stringContaining('LC_CALL_GIVEN_UP'),
  ])
})

test('when everything hangs, everything is still called, within the budget', async () => {
  const { lc, step, calls } = setup({ shutdownTimeout: 5000 })
  for (const name of 'abc') lc.register(step(name, { stop: never, destroy: never }))
  for (const event of ['beforeDrain', 'drain', 'terminate', 'exit']) lc.on(event, never)
  await lc.loop(never).start()
  void lc.track(never)()
  const { result, ms } = await timed(lc.shutdown())
  expect([calls.length, result.errors.length, vi.getTimerCount()]).toEqual([12, 12, 0])
  expect(ms).toBeLessThanOrEqual(5000)
})

test('force skips what is left of draining, says what, and gives the rest 1 s', async () => {
  const { lc, step, only, logger } = setup()
  await lc.register([step('a', { destroy: never }), step('b', { stop: never })]).start()
  void lc.shutdown()
  await advance(2000)
  const { result, ms } = await timed(lc.shutdown({ force: true }))
  expect([result.code, ms, only('stop'), only('destroy')]).toEqual([1, 750, ['b'], ['b', 'a']])
  expect(logger.lines.warn[0]).toContain('Step "b" is still in stop')
})

test('force shortens a destroy that is under way', async () => {
  const { lc, step } = setup()
  await lc.register(step('a', { destroy: never })).start()
  void lc.shutdown()
  await advance(2000)
  expect((await timed(lc.shutdown({ force: true }))).ms).toBe(750)
})

test.each([
  [() => '3 uploads', 'is still in stop (waiting for 3 uploads) and timed out'],
  [fails(one), 'is still in stop and timed out'],
])('a step can name what holds it up (%#)', async (describe, text) => {
  const { lc } = setup()
  await lc
    .register({ name: 'a', stop: ({ waitingFor }: any) => (waitingFor(describe), never()) })
    .start()
  expect((await timed(lc.stop())).result.message).toContain(text)
})

test('a plugin hears of the first shutdown() at once, with what is left of the budget', async () => {
  const { lc, step, logger } = setup({ shutdownTimeout: 1000 })
  const heard: unknown[] = []
  lc.use({ name: 'broken', beforeShutdown: fails(one) }).use({
    name: 'own member',
    beforeShutdown: 1,
  })
  lc.use({ name: 'p', beforeShutdown: ({ timeLeft }: any) => heard.push(timeLeft()) })
  await lc.register(step('a', { stop: () => delay(300) })).start()
  void lc.stop()
  await advance(100)
  expect(heard).toEqual([])
  void lc.shutdown()
  expect(heard).toEqual([900])
  expect((await timed(lc.shutdown())).result.code).toBe(0)
  expect(heard).toHaveLength(1)
  expect(logger.lines.warn).toEqual([expect.stringContaining('Plugin "broken"')])
})

test('a plugin hears of a shutdown() that comes before any boot', async () => {
  const beforeShutdown = vi.fn()
  await setup().lc.use({ name: 'p', beforeShutdown }).shutdown()
  expect(beforeShutdown).toHaveBeenCalledTimes(1)
})

test('a call that says it waits for nothing is warned of only once it does', async () => {
  const { lc, logger } = setup()
  let held = ''
  await lc
    .register({ name: 'a', stop: ({ waitingFor }: any) => (waitingFor(() => held), delay(16_000)) })
    .start()
  void lc.stop()
  await advance(9000)
  expect(logger.lines.warn).toEqual([])
  held = 'GET /report'
  await advance(7000)
  expect(logger.lines.warn).toEqual([
    '[app] Step "a" is still in stop (waiting for GET /report) after 10 s.',
  ])
})

test('once the budget is spent, the remaining steps are called without adding to it', async () => {
  const { lc, step, only } = setup({ shutdownTimeout: 100 })
  lc.register(step('quick', { destroy: async () => {} }))
  for (let count = 0; count < 200; count++)
    lc.register(step('slow', { stop: never, destroy: never }))
  await lc.start()
  const { result, ms } = await timed(lc.shutdown())
  expect(ms).toBeLessThanOrEqual(100)
  expect(only('destroy')).toHaveLength(201)
  expect(result.errors).toHaveLength(400)
})

// How the 25 s of a shutdown are shared out: draining ends at 20 s, and 250 ms are kept for each
// call that has to wait.
import { delay, gate, never } from '@lc/testkit'
import { expect, test, vi } from 'vitest'
import { advance, setup, timed, useFakeTimers } from './helpers.ts'

useFakeTimers()

/** `step` and `hook` make functions that note, in `left`, how much time their call was given. */
function clocked(options: object = {}) {
  const left: Record<string, number> = {}
  const step = (name: string) => (ctx: any) => void (left[name] = ctx.timeLeft())
  const hook = (name: string) => (_: unknown, limit: any) => step(name)(limit)
  return { ...setup(options), left, step, hook }
}

test('every clean-up, hook and plugin after the drain counts as a call', async () => {
  const { lc, left, step, hook } = clocked()
  lc.use({ name: 'idle' }).use({ name: 'audit', dispose: hook('dispose'), last: hook('last') })
  lc.on('terminate', hook('terminate')).on('exit', hook('exit'))
  const init = (ctx: any) => {
    ctx.defer(() => step('first deferred')(ctx))
    ctx.defer(() => step('second deferred')(ctx))
    return ctx
  }
  await lc.register({ name: 'db', init, destroy: step('destroy') }).start()
  lc.beforeDestroy('db', () => step('beforeDestroy')(lc.get('db')))
  await lc.shutdown()
  expect(left).toEqual({
    terminate: 23_750,
    beforeDestroy: 24_000,
    destroy: 24_250,
    'second deferred': 24_500,
    'first deferred': 24_750,
    exit: 24_750,
    dispose: 24_750,
    last: 25_000,
  })
})

test.each([
  ['dispose', 24_750],
  ['last', 24_750],
  ['afterInit', 25_000],
])('before a plugin with only %s, an exit handler gets %d ms', async (member, ms) => {
  const { lc, left, hook } = clocked()
  lc.use({ name: 'audit', [member]() {} }).on('exit', hook('exit'))
  await lc.shutdown()
  expect(left.exit).toBe(ms)
})

test("the wait for a step's jobs counts as a call, and so does the last wait", async () => {
  const { lc, left, step, hook } = clocked()
  lc.on('beforeDrain', hook('beforeDrain')).on('drain', hook('drain'))
  lc.register([
    { name: 'db', stop: step('db') },
    { name: 'config', init() {} },
    { name: 'queue', start: ({ track }: any) => track(() => {}), stop: step('queue') },
    { name: 'http', stop: step('http') },
    setup({ name: 'lib' }).lc,
  ])
  await lc.start()
  await lc.stop()
  expect(left).toEqual({
    beforeDrain: 18_750,
    drain: 19_750,
    http: 19_000,
    queue: 19_250,
    db: 19_750,
  })
})

test.each([
  ['drain', 19_750],
  ['terminate', 20_000],
])('with a nested %s handler and no stop, beforeDrain gets %d ms', async (event, ms) => {
  const { lc, left, hook } = clocked()
  lc.register(setup({ name: 'lib' }).lc.on(event, () => {}))
  await lc.on('beforeDrain', hook('beforeDrain')).start()
  await lc.stop()
  expect(left.beforeDrain).toBe(ms)
})

test('a cancelled start is drained, ahead of the stops that are owed', async () => {
  const { lc, step } = setup()
  lc.track(() => {})
  lc.register([step('db'), step('http', { start: never }), step('never started')])
  lc.start().catch(() => {})
  await advance(0)
  const { result, ms } = await timed(lc.stop())
  expect(ms).toBe(19_500)
  expect(result.message).toContain('That was its share of the shutdown')
})

test('a run of a routine is waited for as a part of draining', async () => {
  const { lc } = setup()
  await lc.loop(never, { name: 'sweep' }).start()
  await advance(0)
  const { result, ms } = await timed(lc.stop())
  expect(ms).toBe(20_000)
  expect(result).toMatchObject({ code: 'LC_TIMEOUT', phase: 'stop' })
  expect(result.message).toContain('The lifecycle is still waiting for loop routine "sweep"')
})

test("a plugin's hooks have the lifecycle's timeout going up, and only the budget going down", async () => {
  const { lc, left, hook } = clocked({ timeout: 100 })
  const on = { ready: hook('ready'), drain: hook('drain') }
  lc.use({ name: 'audit', beforeBoot: hook('beforeBoot'), last: hook('last'), on })
  await lc.start()
  await lc.shutdown()
  expect(left).toEqual({ beforeBoot: 100, ready: 100, drain: 20_000, last: 25_000 })
})

test('a timeout for one phase leaves the others that of the lifecycle, also when nested', async () => {
  const { lc, left, step } = clocked({ timeout: 700 })
  const db = { name: 'db', timeout: { init: 50 }, init: step('init'), start: step('start') }
  await lc.register(setup({ name: 'lib' }).lc.register(db)).start()
  expect(left).toEqual({ init: 50, start: 700 })
})

test('a nested lifecycle has the budget of the outermost', () => {
  const inner = setup({ name: 'lib', shutdownTimeout: 5 }).lc
  expect(inner.shutdownTimeout).toBe(5)
  setup({ shutdownTimeout: 900 }).lc.register(inner)
  expect(inner.shutdownTimeout).toBe(900)
})

test.each(['shutdown', 'destroy'])('%s() joins the budget of a stop() under way', async (call) => {
  const { lc, left, step } = clocked()
  await lc.register({ name: 'db', stop: () => delay(3000), destroy: step('destroy') }).start()
  void lc.stop()
  await advance(1000)
  await timed(lc[call]())
  expect(left.destroy).toBe(21_750)
})

test('a shutdown long after destroy() has a budget of its own', async () => {
  const { lc, left, hook } = clocked()
  await lc.on('exit', hook('exit')).destroy()
  await advance(60_000)
  await lc.shutdown()
  expect(left.exit).toBe(25_000)
})

test('a check has its timeout, whatever is left of the budget', async () => {
  const { lc, left, step } = clocked()
  await lc.register({ name: 'db', check: step('check') }).start()
  await lc.stop()
  await lc.check()
  expect(left.check).toBe(30_000)
})

test('a routine has no limit', async () => {
  const { lc, left, step } = clocked()
  await lc.once(step('once')).start()
  await advance(0)
  expect(left.once).toBe(Infinity)
})

/** A step whose `phase` is given up on after 10 ms, and ends when `late` is opened. */
async function overdue(phase: string, undo: string) {
  const { lc, left, step } = clocked({ timeout: Infinity })
  const late = gate()
  lc.register({ name: 'db', timeout: { [phase]: 10 }, [phase]: () => late, [undo]: step('undo') })
  await timed(lc.start())
  return { lc, left, late }
}

test.each([
  ['init', 'destroy'],
  ['start', 'stop'],
])('after a late %s, the %s has a whole budget of its own', async (phase, undo) => {
  const { left, late } = await overdue(phase, undo)
  await advance(60_000)
  late.open()
  await advance(0)
  expect(left.undo).toBe(25_000)
})

test('after a forced shutdown it has half a second', async () => {
  const { lc, left, late } = await overdue('init', 'destroy')
  await lc.shutdown({ force: true })
  late.open()
  await advance(0)
  expect(left.undo).toBe(500)
})

test('force that comes after the end changes nothing', async () => {
  const { lc } = setup()
  await lc.shutdown()
  expect((await lc.shutdown({ force: true })).code).toBe(0)
})

test('a call that force cut short says so, and left time for those after it', async () => {
  const { lc, step } = setup()
  await lc.register([step('a'), step('b', { destroy: never })]).start()
  void lc.shutdown()
  await advance(100)
  const { result } = await timed(lc.shutdown({ force: true }))
  expect(result.errors[0].message).toBe(
    'Step "b" is still in destroy and timed out after 600 ms. The shutdown was forced.',
  )
})

test('a forced shutdown calls no drain handler, and its steps count as stopped', async () => {
  const { lc, step, calls, note } = setup()
  const states: string[] = []
  lc.on('drain', note('drain')).on('terminate', () => states.push(lc.steps[0].state))
  await lc.register(step('a')).start()
  await lc.shutdown({ force: true })
  expect(calls).toEqual(['init a', 'start a', 'destroy a'])
  expect(states).toEqual(['stopped'])
})

test('a timeout beyond the longest timer is kept', async () => {
  const { lc } = setup({ timeout: 2 ** 32 })
  const { ms } = await timed(lc.register({ name: 'db', init: never }).start())
  expect(ms).toBe(2 ** 32)
})

test.each<[string, (lc: any) => unknown]>([
  ['a terminate handler', (lc) => lc.on('terminate', never)],
  ['an exit handler', (lc) => lc.on('exit', never)],
  ["a plugin's dispose", (lc) => lc.use({ name: 'audit', dispose: never })],
  ["a plugin's last act", (lc) => lc.use({ name: 'audit', last: never })],
  ['the wait before the destroys', (lc) => lc.on('terminate', () => void lc.waitUntil(never()))],
  [
    'the wait after them',
    (lc) => lc.register({ name: 'a', destroy: () => void lc.waitUntil(never()) }),
  ],
])('force shortens %s that is under way', async (_, arrange) => {
  const { lc } = setup()
  arrange(lc)
  await lc.start()
  void lc.shutdown()
  await advance(100)
  expect((await timed(lc.shutdown({ force: true }))).ms).toBeLessThanOrEqual(1000)
})

test('force shortens a late destroy too', async () => {
  const { lc, step } = setup({ timeout: Infinity })
  lc.register(step('db', { timeout: { init: 10 }, init: () => delay(20), destroy: never }))
  await timed(lc.start())
  await advance(20)
  await timed(lc.shutdown({ force: true }))
  expect(lc.errors).toContainEqual(expect.objectContaining({ step: 'db', phase: 'destroy' }))
})

test('a step that is needed on several paths has time kept for the longest', async () => {
  const { lc, left, step } = clocked({ parallel: true })
  lc.register([
    { name: 'a', stop() {} },
    { name: 'b', imports: ['a'], stop() {} },
    { name: 'c', stop() {} },
    { name: 'http', imports: ['b', 'c'], stop: step('http') },
  ])
  await lc.start()
  await lc.stop()
  expect(left.http).toBe(19_500)
})

test('a boot after a stop() is not bound by the budget of that stop', async () => {
  const { lc, left, step } = clocked()
  await lc.register({ name: 'db', start: step('start') }).start()
  await lc.stop()
  await lc.start()
  expect(left.start).toBe(30_000)
})

test('a warning and a timeout count from the start of their own call', async () => {
  const { lc, logger } = setup({ timeout: 6000 })
  await advance(60_000)
  const { result } = await timed(lc.register({ name: 'db', init: never }).init())
  expect(logger.lines.warn).toEqual(['[app] Step "db" is still in init after 5 s.'])
  expect(result.message).toContain('timed out after 6000 ms')
})

test.each([
  ['a raised budget', { shutdownTimeout: 120_000 }, {}, [96_000, 96_000, 119_750]],
  [
    "the lifecycle's own limit",
    { shutdownTimeout: 120_000, timeout: 30_000 },
    {},
    [30_000, 30_000, 30_000],
  ],
  ["the step's own limit", { shutdownTimeout: 120_000 }, { timeout: 9000 }, [96_000, 9000, 9000]],
  ['the default, with no budget', { shutdownTimeout: Infinity }, {}, [30_000, 30_000, 30_000]],
])('going down, a hook, a stop and a destroy get %s', async (_, options, fields, expected) => {
  const { lc } = setup(options)
  const given: number[] = []
  const note = ({ timeLeft }: any) => given.push(timeLeft())
  lc.register({ name: 'a', stop: note, destroy: note, ...fields })
  await lc.on('drain', (_event: unknown, limit: unknown) => note(limit)).start()
  await lc.shutdown()
  expect(given).toEqual(expected)
})

test('a cancelled boot call reports its share of the shutdown, not its age', async () => {
  const { lc } = setup({ shutdownTimeout: 4000 })
  lc.register({ name: 'a', init: never })
    .start()
    .catch(() => {})
  await advance(7000)
  const { result } = await timed(lc.shutdown())
  expect(result.errors[0].message).toContain('timed out after 3200 ms. That was its share')
})

test('the error of a cancelled boot call has its share of the shutdown as its duration', async () => {
  const { lc } = setup({ shutdownTimeout: 1000 })
  lc.register({ name: 'db', init: never })
    .start()
    .catch(() => {})
  await advance(3000)
  const { result } = await timed(lc.shutdown())
  expect(result).toMatchObject({ errors: [{ code: 'LC_TIMEOUT', duration: 800 }] })
})

test('a destroy that blocks past the budget gets no plugin blamed', async () => {
  const { lc, logger } = setup({ shutdownTimeout: 1000 })
  const clock = performance.now.bind(performance)
  const block = () => void vi.spyOn(performance, 'now').mockImplementation(() => clock() + 1100)
  await lc
    .use({ name: 'exit', last: () => delay(10) })
    .register({ name: 'a', destroy: block })
    .start()
  expect(await timed(lc.shutdown())).toMatchObject({ result: { code: 0, errors: [] } })
  expect(logger.lines.warn).toEqual([expect.stringContaining('has overrun its time')])
})

test('a ready hook that never ends has the default limit', async () => {
  const { lc } = setup()
  const { result, ms } = await timed(lc.on('ready', never).start())
  expect([result.code, ms]).toEqual(['LC_TIMEOUT', 30_000])
})

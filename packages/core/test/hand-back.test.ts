import { lifecycle } from '@lc/core'
import { aborted, delay, never } from '@lc/testkit'
import { describe, expect, test, vi } from 'vitest'
import { advance, setup, timed, useFakeTimers } from './helpers.ts'

useFakeTimers()

/** Draining may take 8 s of this. */
const BUDGET = { shutdownTimeout: 10_000 }

const handsBack = (signal: AbortSignal) => aborted(signal).then(() => signal.throwIfAborted())

/** Each gives its work the signal that is meant for it. */
const WORK: Record<string, (lc: any) => unknown> = {
  'a stop': (lc) => lc.register({ name: 'a', stop: ({ handBack }: any) => handsBack(handBack) }),
  'a job that a stop awaits': (lc) =>
    lc.register({
      name: 'a',
      start: ({ handBack }: any) => ({ job: aborted(handBack) }),
      stop: (_ctx: any, _value: any, { job }: any) => job,
    }),
  'a loop': (lc) => lc.loop(({ handBack }: any) => handsBack(handBack)),
  'lc.waitUntil': (lc) => lc.waitUntil(aborted(lc.handBack)),
  'lc.track': (lc) => void lc.track(handsBack)(lc.handBack),
  "a routine's waitUntil": (lc) =>
    lc.loop(({ waitUntil, handBack }: any) => void waitUntil(aborted(handBack)), { interval: 1e6 }),
}

describe.each(['outermost', 'nested'])('in the %s lifecycle', (place) => {
  async function started(add: (lc: any) => unknown) {
    const { lc, logger } = setup(BUDGET)
    const own = place === 'nested' ? lifecycle() : lc
    add(own)
    if (own !== lc) lc.register(own)
    await lc.start()
    await advance(1)
    return { lc, logger }
  }

  test.each(Object.keys(WORK))(
    '%s hands back 500 ms before its deadline, with no error',
    async (name) => {
      const { lc, logger } = await started(WORK[name]!)
      expect(await timed(lc.shutdown())).toMatchObject({ result: { code: 0 }, ms: 7500 })
      expect(logger.lines.error).toEqual([])
    },
  )
})

test.each([true, false])(
  "a step's jobs hand back before its own deadline (stopEarly: %s)",
  async (stopEarly) => {
    const { lc, step } = setup(BUDGET)
    const start = ({ track, handBack }: any) => void track(handsBack)(handBack)
    await lc.register([step('db'), step('worker', { start, stopEarly })]).start()
    // The stop of db and the last wait come after it.
    expect(await timed(lc.shutdown())).toMatchObject({ result: { code: 0 }, ms: 7000 })
  },
)

test('a routine with a stop behind it hands back at half of draining', async () => {
  const { lc, step } = setup(BUDGET)
  const seen: number[] = []
  lc.register(step('http')).loop(async ({ handBack, signal, timeLeft }: any) => {
    seen.push(timeLeft())
    signal.addEventListener('abort', () => seen.push(timeLeft()))
    await aborted(handBack)
    seen.push(timeLeft())
  })
  await lc.start()
  await advance(1)
  expect(await timed(lc.shutdown())).toMatchObject({ result: { code: 0 }, ms: 4000 })
  expect(seen).toEqual([Infinity, 7750, 3750])
})

test('force aborts every signal at once, and leaves a routine 250 ms', async () => {
  const { lc, step } = setup(BUDGET)
  const contexts: any[] = [lc]
  const keep = (ctx: any) => void contexts.push(ctx)
  await lc
    .register(step('a', { start: keep }))
    .loop((ctx: any) => (keep(ctx), never()))
    .start()
  await advance(1)
  const signals = contexts.map(({ handBack }) => handBack)
  void lc.shutdown()
  await advance(100)
  expect(signals.map((signal) => signal.aborted)).toEqual([false, false, false])
  const ended = lc.shutdown({ force: true })
  expect(signals.map((signal) => signal.aborted)).toEqual([true, true, true])
  expect(contexts[2].timeLeft()).toBe(250)
  expect(await timed(ended)).toMatchObject({ ms: 250, result: { code: 1, errors: [] } })
  expect(lc.summary.losses).toMatchObject([
    { code: 'LC_JOBS_GIVEN_UP' },
    { code: 'LC_STOP_SKIPPED' },
  ])
})

test("a worker's stop may wait for a job that listens to the lifecycle's signal", async () => {
  const { lc, step } = setup(BUDGET)
  const job = lc.track(() => aborted(lc.handBack).then(() => delay(400)))
  const start = () => ({ done: job() })
  const stop = (_ctx: any, _value: any, { done }: any) => done
  await lc.register([step('db'), { name: 'worker', stopEarly: true, start, stop }]).start()
  expect(await timed(lc.shutdown())).toMatchObject({ result: { code: 0 } })
})

test('a run that was given up on keeps its aborted signal, through a restart and a destroy', async () => {
  const { lc, step } = setup(BUDGET)
  let context: any
  lc.register(step('db')).loop(async (ctx: any) => {
    context = ctx
    await aborted(ctx.handBack)
    await delay(9000)
    ctx.handBack.throwIfAborted()
  })
  await lc.start()
  await advance(1)
  await timed(lc.stop().catch(() => {}))
  await lc.start()
  expect(context.handBack.aborted).toBe(true)
  await advance(9000)
  expect([lc.state, context.handBack.aborted]).toEqual(['ready', false])
  await timed(lc.shutdown())
  expect(context.handBack.aborted).toBe(true)
})

test('a restart and a destroy each get a fresh signal, and a limit of its own counts', async () => {
  const { lc, step } = setup(BUDGET)
  const wait = ({ handBack }: any) => handsBack(handBack)
  lc.register(step('a', { stop: wait, destroy: wait, timeout: 2000 }))
  for (const _ of [1, 2]) {
    await lc.start()
    expect(await timed(lc.stop())).toEqual({ result: undefined, ms: 1500 })
    expect(lc.steps[0].state).toBe('stopped')
  }
  expect(await timed(lc.destroy())).toEqual({ result: undefined, ms: 1500 })
})

test('it does not abort for work that ends in time, and takes any number of listeners', async () => {
  const { lc, step } = setup(BUDGET)
  await lc
    .register(step('a', { init: ({ handBack }: any) => handBack, stop: () => delay(7000) }))
    .start()
  const signal = lc.get('a')
  const warn = vi.spyOn(process, 'emitWarning')
  for (let count = 0; count < 100; count++) signal.addEventListener('abort', () => {})
  await timed(lc.shutdown())
  expect([signal.aborted, warn.mock.calls]).toEqual([false, []])
})

test('an import of that name hides it', async () => {
  const { lc, step } = setup()
  lc.register(step('handBack')).register(
    step('a', { imports: ['handBack'], init: (ctx: any) => ctx.handBack }),
  )
  await lc.start()
  expect(lc.get('a')).toBe('handBack value')
})

test.each([
  [{ done: true }, 0],
  [{ done: false }, 1],
  [{ done: 'yes' }, 1],
  [undefined, 1],
])('a once that returns %j after its abort ends with %i', async (value, code) => {
  const { lc } = setup()
  await lc.once(() => delay(1000).then(() => value)).start()
  await advance(1)
  expect((await timed(lc.shutdown())).result.code).toBe(code)
})

test('after a once has finished during stop(), a restart shuts down without running it', async () => {
  const { lc } = setup()
  let runs = 0
  await lc.once(() => delay(100).then(() => ({ done: ++runs > 0 }))).start()
  await advance(10)
  await timed(lc.stop())
  await advance(10)
  await lc.start()
  await advance(1000)
  expect([runs, lc.state, lc.summary?.reason]).toEqual([1, 'destroyed', 'done'])
})

test("a worker's own limit does not make the lifecycle's other work hand back", async () => {
  const { lc } = setup(BUDGET)
  const { handBack } = lc
  lc.register({ name: 'worker', stopEarly: true, timeout: 1000, stop: () => delay(700) })
  await lc.start()
  await timed(lc.shutdown())
  expect(handBack.aborted).toBe(false)
})

test('a stop that has no time at all is told to hand back, and costs no timer', async () => {
  const { lc } = setup({ shutdownTimeout: 1 })
  let signal: AbortSignal | undefined
  await lc.register({ name: 'a', stop: (ctx: any) => ((signal = ctx.handBack), never()) }).start()
  const { result, ms } = await timed(lc.stop())
  expect([result.code, signal?.aborted, ms]).toEqual(['LC_TIMEOUT', true, 0])
})

test('a hook that runs out of time has nothing to hand back, and is named', async () => {
  const { lc } = setup({ shutdownTimeout: 1 })
  await lc.on('drain', never, { name: 'flush' }).start()
  expect((await timed(lc.stop())).result.message).toContain('Hook "flush"')
})

test('with less than a second, a stop hands back at half of its time', async () => {
  const { lc } = setup({ shutdownTimeout: 500 })
  await lc.register({ name: 'a', stop: ({ handBack }: any) => handsBack(handBack) }).start()
  expect(await timed(lc.stop())).toEqual({ result: undefined, ms: 200 })
})

test('a boot call that nears its own limit is not told to hand back', async () => {
  const { lc } = setup()
  const init = ({ handBack }: any) => delay(900).then(() => handBack)
  await timed(lc.register({ name: 'a', timeout: 1000, init }).start())
  expect(lc.get('a').aborted).toBe(false)
})

test("a routine's time leaves room for a drain hook and the last wait", async () => {
  const { lc } = setup(BUDGET)
  let timeLeft = () => 0
  lc.on('drain', () => {}).track(() => {})
  await lc.loop((ctx: any) => ((timeLeft = ctx.timeLeft), never())).start()
  await advance(1)
  void lc.shutdown()
  expect(timeLeft()).toBe(7500)
})

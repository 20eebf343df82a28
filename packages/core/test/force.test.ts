// What a forced shutdown still waits for.
import { lifecycle } from '@lc/core'
import { aborted, delay, never } from '@lc/testkit'
import { describe, expect, test } from 'vitest'
import { advance, setup, timed, useFakeTimers } from './helpers.ts'

useFakeTimers()

const BUDGET = { shutdownTimeout: 10_000 }

/** Boots what `add` adds, and forces its shutdown 100 ms into it. */
async function forced(add: (made: ReturnType<typeof setup>) => unknown) {
  const made = setup(BUDGET)
  add(made)
  await made.lc.start()
  await advance(1)
  void made.lc.shutdown()
  await advance(100)
  const { ms } = await timed(made.lc.shutdown({ force: true }))
  return { ...made, ms }
}

describe.each([0, 100])('with force %d ms into the shutdown', (forceAt) => {
  const requeue = (signal: AbortSignal, calls: string[]) =>
    aborted(signal)
      .then(() => delay(50))
      .then(() => void calls.push('requeued'))

  test.each<[string, (lc: any, calls: string[]) => unknown]>([
    [
      'an early stop',
      (lc, calls) =>
        lc.register({
          name: 'a',
          stopEarly: true,
          stop: ({ handBack }: any) => requeue(handBack, calls),
        }),
    ],
    ['a loop', (lc, calls) => lc.loop(({ handBack }: any) => requeue(handBack, calls))],
    ['lc.waitUntil', (lc, calls) => lc.waitUntil(requeue(lc.handBack, calls))],
    [
      'ctx.waitUntil',
      (lc, calls) => lc.register((ctx: any) => void ctx.waitUntil(requeue(ctx.handBack, calls))),
    ],
  ])('%s hands back before the first destroy, and nothing is lost', async (_, add) => {
    const { lc } = setup(BUDGET)
    const calls: string[] = []
    lc.register({ name: 'db', destroy: () => void calls.push('destroyed') })
    add(lc, calls)
    await lc.start()
    await advance(1)
    void lc.shutdown()
    if (forceAt) await advance(forceAt)
    expect(await timed(lc.shutdown({ force: true }))).toMatchObject({ ms: 50 })
    expect(calls).toEqual(['requeued', 'destroyed'])
    expect(lc.summary.losses).toEqual([])
  })
})

test('an ordinary stop that is under way gets the time to hand back after force', async () => {
  const { lc } = setup(BUDGET)
  await lc
    .register({ name: 'a', stop: ({ handBack }: any) => aborted(handBack).then(() => delay(50)) })
    .start()
  void lc.shutdown()
  await advance(100)
  expect(await timed(lc.shutdown({ force: true }))).toMatchObject({ ms: 50 })
  expect(lc.summary.losses).toEqual([])
})

test.each<[string, number, (lc: any) => unknown]>([
  ['nothing that could hand back', 0, () => {}],
  ['a step with stopEarly', 250, (lc) => lc.register({ name: 'a', stopEarly: true, stop() {} })],
  ['a signal that was taken', 250, (lc) => lc.handBack],
  [
    'a signal that a library took before it was nested',
    250,
    (lc) => {
      const inner = lifecycle()
      const { handBack } = inner
      return [handBack, lc.register(inner)]
    },
  ],
])('with %s, a stuck loop gets %d ms', async (_, expected, add) => {
  const { ms, logger } = await forced(({ lc }) => add(lc.loop(never)))
  expect(ms).toBe(expected)
  expect(logger.lines.warn.filter((line) => line.includes('Forced'))).toHaveLength(1)
})

test('a hook is given up on at once, also where jobs may hand back', async () => {
  const { ms } = await forced(({ lc }) => lc.on('beforeDrain', never).handBack)
  expect(ms).toBe(0)
})

test('once the time to hand back has gone, no further wait begins', async () => {
  const { ms, logger } = await forced(({ lc }) => {
    void lc.loop(never).waitUntil(never())
    return lc.handBack
  })
  expect(ms).toBe(250)
  expect(logger.lines.warn.filter((line) => line.includes('Forced'))).toEqual([
    expect.stringContaining('loop routine'),
  ])
})

test.each([
  [true, ['stop a'], 0],
  [false, [], 0],
])('a stop that a plugin holds, with stopEarly: %s', async (stopEarly, stops, expected) => {
  const wrap = ({ phase }: any, next: any) => (phase === 'stop' ? never() : next())
  const { ms, calls } = await forced(({ lc, step }) => {
    return lc.use({ name: 'slow', wrap }).register(step('a', { stopEarly })).handBack
  })
  expect([calls.filter((call) => call.startsWith('stop')), ms]).toEqual([stops, expected])
})

test('a signal that is first taken after force has aborted already', async () => {
  let wasAborted: boolean | undefined
  const destroy = ({ handBack }: any) => (wasAborted = handBack.aborted)
  await forced(({ lc }) => lc.register({ name: 'a', stop: never, destroy }))
  expect(wasAborted).toBe(true)
})

test('a worker whose start ends as force comes is stopped, on a clock of its own', async () => {
  const { lc } = setup(BUDGET)
  let timeLeft: number | undefined
  lc.register({
    name: 'worker',
    stopEarly: true,
    start: ({ signal }: any) => aborted(signal).then(() => delay(10)),
    stop: (ctx: any) => (timeLeft = ctx.timeLeft()),
  })
  lc.start().catch(() => {})
  await advance(1)
  await timed(lc.shutdown({ force: true }))
  expect(timeLeft).toBe(500)
})

test('the time to hand back is whole, whatever calls come after', async () => {
  const { lc, step } = setup(BUDGET)
  lc.register(step('db')).register(({ waitUntil, handBack }: any) => {
    void waitUntil(aborted(handBack).then(() => delay(240)))
  })
  await lc.start()
  expect(await timed(lc.shutdown({ force: true }))).toMatchObject({ ms: 240 })
  expect(lc.summary.losses).toMatchObject([{ code: 'LC_STOP_SKIPPED' }])
})

test('a destroy after force does not get a fresh signal, though the step had taken one', async () => {
  const seen: boolean[] = []
  const look = ({ handBack }: any) => seen.push(handBack.aborted)
  await forced(({ lc }) => lc.loop(never).register({ name: 'a', start: look, destroy: look }))
  expect(seen).toEqual([false, true])
})

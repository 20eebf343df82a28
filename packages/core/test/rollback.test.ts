import { setTimeout as sleep } from 'node:timers/promises'
import { aborted, delay, gate, never, rejection } from '@lc/testkit'
import { describe, expect, test, vi } from 'vitest'
import { advance, fails, setup, timed, useFakeTimers } from './helpers.ts'

const boom = new Error('boom')

test('when B throws, only A is destroyed, before start() rejects', async () => {
  const { lc, step, calls, note } = setup()
  lc.register([
    step('a', { destroy: () => sleep(5).then(note('a is gone')) }),
    step('b', { init: fails(boom) }),
    step('c'),
  ])
  const error = await rejection(lc.start())
  expect(error).toMatchObject({ code: 'LC_STEP_FAILED', step: 'b', phase: 'init', cause: boom })
  expect(calls).toEqual(['init a', 'init b', 'destroy a', 'a is gone'])
  expect([lc.state, lc.errors]).toEqual(['failed', [error]])
  expect(() => lc.get('a')).toThrow('is not up')
})

test.each([
  ['start() alone undoes the inits too', false, ['b', 'a']],
  ['after init() it leaves them', true, []],
])('a failed start: %s', async (_, initFirst, destroyed) => {
  const { lc, step, only } = setup()
  lc.register([step('a'), step('b', { start: fails(boom) })])
  if (initFirst) await lc.init()
  await rejection(lc.start())
  expect([only('stop'), only('destroy')]).toEqual([['a'], destroyed])
  await lc.destroy()
  expect([only('stop'), only('destroy')]).toEqual([['a'], ['b', 'a']])
})

test('a ready hook that throws rolls back, and the state is never ready', async () => {
  const { lc, step, calls } = setup()
  lc.register(step('a'))
    .on('ready', fails(boom), { name: 'warm' })
    .on('state', ({ state }: any) => state === 'ready' && calls.push(state))
  expect(await rejection(lc.start())).toMatchObject({
    code: 'LC_HOOK_FAILED',
    phase: 'ready',
    cause: boom,
  })
  expect(calls).toEqual(['init a', 'start a', 'stop a', 'destroy a'])
})

test('a failed boot can be tried again, with fresh imports, and success clears its errors', async () => {
  const { lc } = setup()
  let tries = 0
  lc.register({ name: 'a', init: () => ++tries })
  lc.register({ name: 'b', imports: ['a'], init: ({ a }: any) => (a < 2 ? fails(boom)() : a) })
  await rejection(lc.start())
  await lc.start()
  expect([lc.get('b'), lc.errors, lc.steps[1].error]).toEqual([2, [], undefined])
  expect((await lc.shutdown()).code).toBe(0)
})

test('parallel siblings are cancelled and awaited, and those that came up are released', async () => {
  const { lc, step, only } = setup({ parallel: true })
  lc.register([
    step('gives up', { init: ({ signal }: any) => sleep(60_000, null, { signal }) }),
    step('finishes', { init: ({ signal }: any) => aborted(signal) }),
    step('fails', { init: () => sleep(1).then(fails(boom)) }),
    step('later', { imports: ['finishes'] }),
  ])
  expect(await rejection(lc.start())).toMatchObject({ step: 'fails', cause: boom })
  expect([only('destroy'), lc.errors.length]).toEqual([['finishes'], 1])
  expect(only('init')).not.toContain('later')
})

test('errors of the rollback are kept behind the one that caused it', async () => {
  const { lc, step } = setup()
  lc.register([step('a', { destroy: fails('text') }), step('b', { init: fails(boom) })])
  expect(await rejection(lc.start())).toMatchObject({
    step: 'b',
    cause: boom,
    errors: [{ step: 'b' }, { step: 'a', cause: 'text' }],
  })
})

describe.each(['stop', 'destroy', 'shutdown'])('%s() during boot', (call) => {
  test('tells and awaits the running step, releases it, and runs nothing later', async () => {
    const { lc, step, calls, note } = setup()
    const running = gate()
    const init = ({ signal }: any) => (running.open(), aborted(signal).then(() => sleep(5)))
    lc.register([step('a'), step('b', { init }), step('c')]).on('ready', note('ready'))
    const starting = rejection(lc.start())
    await running
    await lc[call]()
    expect(calls).toEqual(['init a', 'init b', 'destroy b', 'destroy a'])
    expect((await starting).code).toBe('LC_ABORTED')
    expect([lc.state, lc.errors]).toEqual([call === 'stop' ? 'stopped' : 'destroyed', []])
  })

  test('works from inside a step', async () => {
    const { lc, step, calls } = setup()
    lc.register([step('a', { start: () => void lc[call]() }), step('b')])
    expect((await rejection(lc.start())).code).toBe('LC_ABORTED')
    expect(calls).toEqual(['init a', 'init b', 'start a', 'stop a', 'destroy b', 'destroy a'])
  })
})

describe('with limits', () => {
  useFakeTimers()

  test('a timeout names the step and the phase, and aborts the signal', async () => {
    const { lc } = setup()
    let signal!: AbortSignal
    lc.register({
      name: 'a',
      timeout: { init: 100 },
      init: (ctx: any) => (({ signal } = ctx), never()),
    })
    const { result, ms } = await timed(lc.start())
    expect(result).toMatchObject({ code: 'LC_TIMEOUT', step: 'a', phase: 'init' })
    expect([ms, signal.reason, vi.getTimerCount()]).toEqual([100, result, 0])
  })

  test.each([Infinity, 2 ** 32])('a limit of %d does not fire early', async (timeout) => {
    const { lc } = setup({ timeout })
    expect((await timed(lc.register(() => delay(100_000)).start())).result).toBeUndefined()
  })

  test('an init that finishes late is released once, apart from the attempt that followed it', async () => {
    const { lc, calls, note } = setup({ timeout: 100 })
    let attempts = 0
    lc.register({
      name: 'a',
      async init({ defer }: any) {
        const attempt = ++attempts
        await delay(attempt === 1 ? 500 : 0)
        defer(note(`deferred ${attempt}`))
        return attempt
      },
      destroy: (_: unknown, attempt: number) => calls.push(`destroy ${attempt}`),
    })
    await timed(lc.start())
    await timed(lc.start())
    await advance(1000)
    expect(calls).toEqual(['destroy 1', 'deferred 1'])
    await lc.destroy()
    expect(calls.slice(2)).toEqual(['destroy 2', 'deferred 2'])
    expect(vi.getTimerCount()).toBe(0)
  })

  test('a start that finishes late is stopped', async () => {
    const { lc, step, only } = setup({ timeout: 100 })
    await timed(lc.register(step('a', { start: () => delay(500) })).start())
    await advance(1000)
    expect([only('stop'), only('destroy')]).toEqual([['a'], ['a']])
  })

  test('a start that finishes late does not stop the same thing once it has been started again', async () => {
    const { lc, calls, note } = setup({ timeout: 100 })
    await timed(
      lc
        .register({ name: 'a', start: vi.fn().mockReturnValueOnce(delay(500)), stop: note('stop') })
        .start(),
    )
    await lc.start()
    await advance(1000)
    expect(calls).toEqual([])
    await lc.stop()
    expect(calls).toEqual(['stop'])
  })

  test('rollback gets a fresh budget', async () => {
    const { lc, step } = setup({ shutdownTimeout: 1000 })
    lc.register([
      step('a', { destroy: never }),
      step('b', { init: () => delay(5000).then(fails(boom)) }),
    ])
    expect((await timed(lc.start())).ms).toBe(5750)
  })

  test('retry backs off, cleans up between attempts, and ends on success', async () => {
    const { lc, logger, calls, note } = setup()
    const times: number[] = []
    const init = ({ defer }: any) => {
      defer(note('cleaned'))
      return times.push(performance.now()) < 4 ? fails(boom)() : 'up'
    }
    await timed(lc.register({ name: 'a', retry: { attempts: 9, delay: 100 }, init }).start())
    for (const [index, most] of [100, 200, 400].entries()) {
      expect(times[index + 1]! - times[index]!).toSatisfy(
        (gap: number) => gap >= most / 2 && gap <= most,
      )
    }
    expect([lc.get('a'), calls.length, lc.errors]).toEqual(['up', 3, []])
    expect(logger.lines.warn[0]).toContain('attempt 1 of 9')
  })

  test('retry gives up with the last error', async () => {
    const { lc, step, only } = setup()
    const { result } = await timed(
      lc.register(step('a', { retry: { attempts: 3 }, init: fails(boom) })).start(),
    )
    expect([result.cause, only('init').length]).toEqual([boom, 3])
  })

  test('a shutdown ends the pause of a retry', async () => {
    const { lc, step } = setup()
    const starting = rejection(
      lc.register(step('a', { retry: { attempts: 3, delay: 9000 }, init: fails(boom) })).start(),
    )
    await advance(1)
    expect(await timed(lc.shutdown())).toMatchObject({ ms: 0, result: { code: 0 } })
    expect([(await starting).code, vi.getTimerCount()]).toEqual(['LC_ABORTED', 0])
  })
})

describe('a call with no limit', () => {
  useFakeTimers()

  test.each(['init', 'destroy'])(
    'keeps the process up while %s hangs, and no longer',
    async (phase) => {
      const { lc } = setup({ timeout: Infinity, shutdownTimeout: Infinity, parallel: true })
      const [first, second] = [gate(), gate()]
      lc.register([first, second].map((held) => ({ name: 'a', [phase]: () => held })))
      const done = lc.start().then(lc.destroy)
      await advance(6000)
      first.open()
      await advance(0)
      expect(vi.getTimerCount()).toBe(1)
      second.open()
      await done
      expect(vi.getTimerCount()).toBe(0)
    },
  )

  test('does not where it is a check', async () => {
    const { lc } = setup({ timeout: Infinity })
    await lc.register({ name: 'a', check: never }).start()
    void lc.check()
    expect(vi.getTimerCount()).toBe(0)
  })

  test.each([
    ['a plugin ends the process on an empty loop', { handlesEmptyLoop: true }, true, 0],
    ['a plugin has a last act, and the application listens', { last() {} }, true, 1],
    ['only the application listens', {}, true, 1],
  ])('where %s', async (_, hooks, listens, timers) => {
    const { lc } = setup({ timeout: Infinity })
    const count = vi.spyOn(process, 'listenerCount').mockReturnValue(listens ? 1 : 0)
    void lc
      .use({ name: 'other' })
      .use({ name: 'p', ...hooks })
      .register(never)
      .start()
    await advance(6000)
    count.mockRestore()
    expect(vi.getTimerCount()).toBe(timers)
  })
})

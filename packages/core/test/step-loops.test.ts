import { lifecycle } from '@lc/core'
import { aborted, delay, never, thrown } from '@lc/testkit'
import { describe, expect, test, vi } from 'vitest'
import { advance, fails, setup, timed, useFakeTimers } from './helpers.ts'

useFakeTimers()

/** A run that lasts until it is told, and 100 ms more. */
const lasting = (calls: string[]) => async (ctx: any) => {
  calls.push(`run while ${ctx.state}`)
  await aborted(ctx.signal)
  calls.push(`told while ${ctx.state}`)
  await delay(100)
  calls.push('run ends')
}
const loopNames = (lc: any) => lc.work.loops.map(({ name }: any) => name)

describe('from start', () => {
  test('it runs while ready, ends before any stop, and is not doubled by a restart', async () => {
    const { lc, step, calls } = setup()
    lc.register(step('a', { start: ({ loop }: any) => loop(lasting(calls)) })).register(step('b'))
    await lc.init()
    for (const _ of [1, 2]) {
      calls.length = 0
      await lc.start()
      await advance(10)
      expect(loopNames(lc)).toEqual(['a'])
      await timed(lc.stop())
      expect(loopNames(lc)).toEqual([])
      expect(calls).toEqual([
        'start a',
        'start b',
        'run while ready',
        'told while draining',
        'run ends',
        'stop b',
        'stop a',
      ])
    }
  })

  test('it is dropped with a boot that fails', async () => {
    const { lc, calls } = setup()
    let boots = 0
    lc.register({ name: 'a', start: ({ loop }: any) => loop(lasting(calls)) })
    lc.register({ name: 'b', start: () => boots++ === 0 && Promise.reject(new Error()) })
    await timed(lc.start())
    await lc.start()
    await advance(10)
    expect(calls).toEqual(['run while ready'])
  })

  test('it may be added later, until its step has stopped', async () => {
    const { lc, calls } = setup()
    const kept: any[] = []
    await lc.register({ name: 'a', start: ({ loop }: any) => kept.push(loop) }).start()
    kept[0](lasting(calls))
    await advance(10)
    await timed(lc.stop())
    await lc.start()
    kept[0](lasting(calls))
    await advance(10)
    expect(calls).toEqual(['run while ready', 'told while draining', 'run ends'])
  })
})

describe('from init', () => {
  test('it begins during the boot, and ends after all else that comes before its destroy', async () => {
    const { lc, step, calls, note } = setup()
    lc.register(step('a', { init: ({ loop }: any) => (loop(lasting(calls)), delay(10)) }))
    await timed(lc.register(step('b')).start())
    lc.beforeDestroy('a', note('before destroy a'))
    await timed(lc.shutdown())
    expect(calls).toEqual([
      'init a',
      'run while initializing',
      'init b',
      'start a',
      'start b',
      'stop b',
      'stop a',
      'destroy b',
      'before destroy a',
      'told while terminating',
      'run ends',
      'destroy a',
    ])
  })

  test('it lasts through a restart, and the end of draining does not hand it back', async () => {
    const { lc } = setup()
    const runs: any[] = []
    const renew = (ctx: any) => (runs.push(ctx), aborted(ctx.signal))
    await lc.register({ name: 'lease', init: ({ loop }: any) => loop(renew) }).start()
    void lc.waitUntil(never())
    await timed(lc.stop())
    await lc.start()
    expect(runs).toMatchObject([{ signal: { aborted: false }, handBack: { aborted: false } }])
    expect(loopNames(lc)).toEqual(['renew'])
  })

  test('a failed attempt ends it before the next attempt', async () => {
    const { lc, calls } = setup()
    let attempts = 0
    async function init({ loop }: any) {
      calls.push(`attempt ${++attempts}`)
      loop(lasting(calls))
      await delay(10)
      if (attempts === 1) throw new Error('Taken')
    }
    await timed(lc.register({ name: 'lease', retry: { attempts: 2, delay: 0 }, init }).init())
    expect(calls).toEqual([
      'attempt 1',
      'run while initializing',
      'told while initializing',
      'run ends',
      'attempt 2',
      'run while initializing',
    ])
  })

  test('an init that was given up on can begin none', async () => {
    const { lc, calls } = setup({ timeout: 100 })
    lc.register({ name: 'a', init: ({ loop }: any) => delay(200).then(() => loop(lasting(calls))) })
    await timed(lc.start())
    await advance(1000)
    expect(calls).toEqual([])
  })

  test('its last run keeps to the budget, and is named if it does not end', async () => {
    const { lc, step, calls } = setup({ shutdownTimeout: 5000 })
    const times: number[] = []
    async function renew({ signal, handBack, timeLeft }: any) {
      await aborted(signal)
      times.push(timeLeft())
      await aborted(handBack)
      times.push(timeLeft())
      await never()
    }
    lc.register(step('db')).register(step('lease', { init: ({ loop }: any) => loop(renew) }))
    await lc.start()
    const { result, ms } = await timed(lc.shutdown())
    expect([times, ms]).toEqual([[4250, 500], 4250])
    expect(calls.slice(-2)).toEqual(['destroy lease', 'destroy db'])
    expect(result.errors[0].message).toContain('loop routine "renew"')
    expect(lc.summary.losses).toMatchObject([{ step: 'lease', code: 'LC_JOBS_GIVEN_UP', count: 1 }])
  })

  test('the calls before and after its end each keep their share of the budget', async () => {
    const { lc } = setup({ shutdownTimeout: 5000 })
    const times: Record<string, number> = {}
    function init({ loop, defer }: any) {
      defer(() => {})
      loop(({ signal, timeLeft }: any) => aborted(signal).then(() => (times.loop = timeLeft())))
    }
    lc.register({ name: 'lease', init, destroy() {} })
    lc.register({ name: 'later', destroy: ({ timeLeft }: any) => (times.later = timeLeft()) })
    await lc.start()
    await advance(0)
    await timed(lc.shutdown())
    // 250 ms are kept for each of: the loop, destroy, the deferred call and the exit hooks.
    expect(times).toEqual({ later: 4000, loop: 4250 })
  })

  test('a clean-up that comes before its end keeps time for it', async () => {
    const { lc } = setup({ shutdownTimeout: 5000 })
    let ctx: any
    let timeLeft = 0
    const init = (given: any) => (ctx = given).loop(() => {}, { interval: 1000 })
    await lc.register({ name: 'lease', init, destroy() {} }).start()
    lc.beforeDestroy('lease', () => (timeLeft = ctx.timeLeft()))
    await timed(lc.shutdown())
    expect(timeLeft).toBe(4250)
  })

  test('it is not listed once its init has failed', async () => {
    const { lc } = setup()
    let listed: string[] | undefined
    lc.on('step', ({ phase, error }: any) => phase === 'init' && error && (listed = loopNames(lc)))
    lc.register({ name: 'lease', init: ({ loop }: any) => (loop(never), Promise.reject('Taken')) })
    await timed(lc.start())
    expect(listed).toEqual([])
  })

  test.each([0, 1000])('its pause of %i ms does not hold the process', async (interval) => {
    const { lc } = setup()
    const timers = vi.spyOn(globalThis, 'setTimeout')
    const init = ({ loop }: any) => loop(() => {}, { interval })
    await lc.register({ name: 'lease', init }).start()
    await advance(0)
    const pause = timers.mock.calls.findIndex(([, ms]) => ms === interval)
    expect(timers.mock.results[pause]!.value.hasRef()).toBe(false)
  })

  test('it fails no more once its error has begun a shutdown', async () => {
    const { lc } = setup()
    const renew = () => delay(10).then(fails(new Error('Lost')))
    lc.register({ name: 'lease', init: ({ loop }: any) => loop(renew) })
    await lc.register({ name: 'slow', stop: () => delay(1000) }).start()
    await advance(2000)
    expect([lc.state, lc.errors.length]).toEqual(['destroyed', 1])
  })
})

test('in a nested lifecycle it has the prefix, and its errors go to onError there', async () => {
  const { lc } = setup()
  const errors: unknown[] = []
  const error = new Error('Full')
  const lib = lifecycle({ name: 'lib', onError: (thrown) => errors.push(thrown) }).register({
    name: 'audit',
    start: ({ loop }) => loop(fails(error), { interval: 1000 }),
  })
  await lc.register(lib).start()
  await advance(10)
  expect([loopNames(lc), errors]).toEqual([['lib/audit'], [error]])
})

test.each(['stop', 'destroy', 'check', 'a routine'])('%s cannot begin one', async (where) => {
  const { lc } = setup()
  let error: unknown
  const attempt = ({ loop }: any) => void (error = thrown(() => loop(never)))
  if (where === 'a routine') lc.loop(attempt, { interval: 1000 })
  else lc.register({ name: 'a', [where]: attempt })
  await lc.start()
  await lc.check()
  await timed(lc.shutdown())
  expect(error).toMatchObject({ code: 'LC_INVALID_STATE' })
})

test('it takes no imports', async () => {
  const { lc } = setup()
  lc.register({ name: 'a', init: ({ loop }: any) => loop(never, { imports: [] }) })
  await expect(lc.start()).rejects.toThrow('"imports" is not an option')
})

test("an import and a plugin's member called loop are still what ctx has", async () => {
  const { lc } = setup()
  const seen: unknown[] = []
  const init = ({ loop }: any) => seen.push(loop)
  lc.use({ name: 'p', context: () => ({ loop: 'of the plugin' }) })
  lc.register({ name: 'loop', init: () => 'of the step', loop: 'its own field' })
  await lc
    .register({ name: 'a', imports: ['loop'], init })
    .register({ name: 'b', init })
    .start()
  expect(seen).toEqual(['of the step', 'of the plugin'])
})

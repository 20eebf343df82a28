// The quiet time between a server's last request and the first destroy.
import { lifecycle } from '@lc/core'
import { delay, thrown } from '@lc/testkit'
import { expect, test, vi } from 'vitest'
import { advance, fails, setup, timed, useFakeTimers } from './helpers.ts'

useFakeTimers()

/** A server whose last request ends just now. */
function server(more: object = {}) {
  const lastEndedAt = performance.now()
  return { name: 'http', stop() {}, '~requestActivity': () => ({ lastEndedAt, ...more }) }
}

const platform = (hint: object) => ({
  name: 'platform',
  beforeShutdown: ({ adjustLinger }: any) => adjustLinger(hint),
})

test.each([
  ['by default', {}, {}, {}, 1000],
  ['as the option says', { linger: 300 }, {}, {}, 300],
  ['as the platform says', {}, { byDefault: 5000 }, {}, 5000],
  ['as the option says, whatever the default', { linger: 0 }, { byDefault: 5000 }, {}, 0],
  ['no longer than the platform allows', { linger: 9000 }, { atMost: 800 }, {}, 800],
  ['longer where handlers are not watched', {}, {}, { unwatched: true }, 5000],
  ['as the option says there too', { linger: 300 }, {}, { unwatched: true }, 300],
  ['within the share of draining', { linger: 9000, shutdownTimeout: 5000 }, {}, {}, 3750],
  ['not at all after no request', {}, {}, { lastEndedAt: -Infinity }, 0],
])('a shutdown lingers %s', async (_, options, hint, activity, expected) => {
  const { lc, logger } = setup(options)
  await lc.use(platform(hint)).register(server(activity)).start()
  const { result, ms } = await timed(lc.shutdown())
  expect([ms, result.code, logger.lines.warn]).toEqual([expected, 0, []])
})

test.each([
  [400, 600],
  [1000, 0],
])('after %i ms without a request, %i ms are left of it', async (idle, left) => {
  const { lc } = setup()
  await lc.register(server()).start()
  await advance(idle)
  expect((await timed(lc.shutdown())).ms).toBe(left)
})

test('it comes after the last stop, so the time of the stops counts towards it', async () => {
  const { lc, step } = setup()
  const times: number[] = []
  const from = performance.now()
  const note = () => times.push(performance.now() - from)
  lc.register(step('worker', { stop: () => (note(), delay(700)), destroy: note }))
  await lc.register(lifecycle({ name: 'inner' }).register(server())).start()
  await timed(lc.shutdown())
  expect(times).toEqual([0, 1000])
})

test('a tracked call is accepted during it, and waited for', async () => {
  const { lc, step, calls, logger } = setup()
  const save = lc.track(async () => calls.push(await delay(500).then(() => 'saved')))
  await lc.register([step('db'), server()]).start()
  setTimeout(() => save(), 900)
  await timed(lc.shutdown())
  expect([calls.slice(-2), logger.lines.warn]).toEqual([['saved', 'destroy db'], []])
})

test.each(['stop', 'destroy'])('%s() lingers only for a request that was missed', async (call) => {
  const times = []
  for (const activity of [{ unwatched: true }, { lastMissedAt: performance.now() }]) {
    const { lc } = setup()
    await lc.register(server(activity)).start()
    times.push((await timed(lc[call]())).ms)
  }
  expect(times).toEqual([0, 5000])
})

test('a shutdown lingers also after a stop(), and in a boot that it cancels', async () => {
  const [stopped, booting] = [setup().lc, setup().lc]
  await stopped.register(server()).start()
  await stopped.stop()
  expect((await timed(stopped.shutdown())).ms).toBe(1000)

  booting.register([server(), { name: 'slow', start: () => delay(100) }])
  booting.start().catch(() => {})
  await advance(0)
  expect((await timed(booting.shutdown())).ms).toBe(1000)
})

test('force ends it at once, with no warning and no timer', async () => {
  const { lc, logger } = setup()
  await lc.register(server()).start()
  void lc.shutdown()
  await advance(100)
  expect((await timed(lc.shutdown({ force: true }))).ms).toBe(0)
  expect(logger.lines.warn).toEqual([])
})

test.each([fails(new Error('no')), () => null, () => ({ lastEndedAt: Infinity }), 'busy'])(
  'a requestActivity that tells nothing holds nothing up (%#)',
  async (requestActivity) => {
    const { lc } = setup()
    await lc.register({ name: 'http', stop() {}, '~requestActivity': requestActivity }).start()
    expect(await timed(lc.shutdown())).toMatchObject({ ms: 0, result: { code: 0 } })
  },
)

test.each([-1, Infinity, '1s'])('a linger of %s is refused', (linger: any) => {
  expect(thrown(() => lifecycle({ linger })).message).toContain('"linger" must be a number')
})

test('it leaves the last wait time for the jobs that it lets in', async () => {
  const { lc } = setup({ shutdownTimeout: 5000, linger: 60_000 })
  const job = lc.register(lifecycle()).track(() => delay(700))
  const timer = setInterval(() => void job(), 100)
  lc.register({
    name: 'http',
    init() {},
    '~requestActivity': () => ({ lastEndedAt: performance.now() }),
  })
  await lc.on('terminate', () => clearInterval(timer)).start()
  expect(await timed(lc.shutdown())).toMatchObject({ result: { code: 0 } })
  expect(lc.summary.stages.linger).toBe(2000)
})

test("a step's own method called requestActivity is left alone", async () => {
  const { lc } = setup()
  let calls = 0
  await lc.register({ name: 'strava', init() {}, requestActivity: () => calls++ }).start()
  await timed(lc.shutdown())
  expect(calls).toBe(0)
})

test('a server that is replaced, or never came up, is not asked for its requests', async () => {
  const ask = vi.fn()
  for (const isReplaced of [true, false]) {
    const { lc } = setup()
    lc.register({ name: 'http', init() {}, '~requestActivity': ask })
    if (isReplaced) await lc.replace('http', {}).start()
    await timed(lc.shutdown())
  }
  expect(ask).not.toHaveBeenCalled()
})

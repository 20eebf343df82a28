import { lifecycle } from '@lc/core'
import { aborted, delay, never } from '@lc/testkit'
import { expect, test } from 'vitest'
import { advance, fails, setup, timed, useFakeTimers } from './helpers.ts'

useFakeTimers()

test('lc.work lists each kind of work with its age, until it has ended', async () => {
  const { lc } = setup()
  const work = () => delay(1000)
  let jobs = [{ name: 'order 7', startedAt: performance.now() }]
  const lib = lifecycle({ name: 'lib' })
    .register({ name: 'shipper', init: () => 5, '~jobs': (value) => (value === 5 ? jobs : []) })
    .loop(work, { name: 'sweep', interval: 60_000 })
  await lc.register(lib).once(work, { name: 'migrate' }).start()
  await advance(100)
  void lc.track(work, { name: 'ship' })()
  void lc.waitUntil(work(), { name: 'mail' })
  void lc.waitUntil(work())
  await advance(200)
  expect(lc.work.running).toEqual([
    { kind: 'once', name: 'migrate', age: 300 },
    { kind: 'loop', name: 'lib/sweep', age: 300 },
    { kind: 'track', name: 'ship', age: 200 },
    { kind: 'waitUntil', name: 'mail', age: 200 },
    { kind: 'waitUntil', name: expect.stringContaining('work.test.ts'), age: 200 },
    { kind: 'job', name: 'order 7', step: 'lib/shipper', age: 300 },
  ])
  jobs = []
  await advance(800)
  expect(lc.work.running).toEqual([])
})

test('a loop has its last success, and the failures since', async () => {
  const { lc } = setup({ onError() {} })
  const results = ['fails', 'works', 'fails', 'its clean-up fails', 'works']
  function sync({ defer }: any) {
    const result = results.shift()
    if (result === 'fails') throw new Error()
    if (result === 'its clean-up fails') defer(fails(new Error()))
  }
  lc.loop(sync, { interval: 100 })
  const seen = [...lc.work.loops]
  const now = Date.now()
  await lc.start()
  for (const ms of [50, 100, 100, 100, 100]) {
    await advance(ms)
    seen.push(...lc.work.loops)
  }
  expect(
    seen.map(({ name, lastSuccess, failures }) => [
      name,
      lastSuccess && lastSuccess - now,
      failures,
    ]),
  ).toEqual([
    ['sync', undefined, 0],
    ['sync', undefined, 1],
    ['sync', 100, 0],
    ['sync', 100, 1],
    ['sync', 100, 2],
    ['sync', 400, 0],
  ])
})

test('a secret in a name is masked, and a step that cannot list its jobs has none', async () => {
  const { lc } = setup()
  lc.use({ name: 'vault', '~secretValues': () => ['tk-4f9a81c07be2'] })
  lc.register({ name: 'odd', init() {}, '~jobs': fails(new Error()) })
  await lc.loop(never, { name: 'poll tk-4f9a81c07be2' }).start()
  await advance(0)
  expect(lc.work).toMatchObject({ running: [{ name: 'poll ***' }], loops: [{ name: 'poll ***' }] })
})

test('each attempt of a run and each check is told, also to the lifecycles around', async () => {
  const { lc, logger } = setup()
  const error = new Error('Deadlock')
  const told: object[] = []
  let runs = 0
  const sweep = () => delay(30).then(() => runs++ === 0 && Promise.reject(error))
  const lib = lifecycle({ name: 'lib' })
    .register({ name: 'db', check: () => delay(20) })
    .register({ name: 'cache', check: () => delay(40).then(() => false) })
    .loop(sweep, { interval: 60_000, retry: { attempts: 2, delay: 0 } })
  for (const event of ['run', 'check']) {
    lc.on(event, never).on(event, fails(new Error('A fault in the exporter')))
    lc.on(event, (result: object) => told.push({ event, ...result }))
  }
  await lc.register(lib).start()
  await advance(100)
  await timed(lc.check())
  expect(told).toEqual([
    { event: 'run', name: 'lib/sweep', duration: 30, error },
    { event: 'run', name: 'lib/sweep', duration: 30 },
    { event: 'check', name: 'lib/db', duration: 20 },
    {
      event: 'check',
      name: 'lib/cache',
      duration: 40,
      error: expect.objectContaining({ code: 'LC_UNHEALTHY' }),
    },
  ])
  expect(logger.lines.warn.filter((line) => line.includes('an observer'))).toHaveLength(4)
  expect((await timed(lc.shutdown())).result.code).toBe(0)
})

test.each<[string, object, true | undefined]>([
  ['stops early', { stopEarly: true }, true],
  ['stops early, and lists its jobs', { stopEarly: true, '~jobs': () => [] }, true],
  ['runs no consumer', { stopEarly: true, '~jobs': () => undefined }, undefined],
  ['stops in its turn', {}, undefined],
])('whether a step that %s takes jobs, while it is started', async (_, fields, takesJobs) => {
  const { lc, step } = setup()
  await lc.register(step('a', fields)).init()
  expect(lc.steps[0].takesJobs).toBe(undefined)
  await lc.start()
  expect(lc.steps[0].takesJobs).toBe(takesJobs)
})

test('the jobs of a step that is not up, or is replaced, are not asked for', async () => {
  const { lc, step } = setup()
  const jobs = () => [{ name: 'mail', startedAt: 0 }]
  lc.register(step('a', { '~jobs': jobs }), step('b', { '~jobs': jobs })).replace('b', {})
  expect(lc.work.running).toEqual([])
  await lc.start()
  expect(lc.work.running).toMatchObject([{ step: 'a' }])
})

test('a plugin is told which calls are running, apart from checks', async () => {
  const { lc } = setup()
  let describeCalls = (): string[] => []
  lc.use({ name: 'spy', beforeShutdown: (start: any) => (describeCalls = start.describeCalls) })
  await lc.register({ name: 'db', check: never, stop: () => delay(100) }).start()
  void lc.check()
  void lc.shutdown()
  await advance(10)
  expect(describeCalls()).toEqual(['Step "db" is still in stop'])
})

test('jobs with a name do not use up the places that are looked up', async () => {
  const { lc } = setup()
  await lc.start()
  for (let count = 0; count < 101; count++) void lc.waitUntil(never(), { name: 'mail' })
  void lc.waitUntil(never())
  expect(lc.work.running.at(-1).name).toContain('work.test.ts')
})

test('a run that is aborted is no success', async () => {
  const { lc } = setup()
  await lc.loop(({ signal }: any) => aborted(signal).then(() => signal.throwIfAborted())).start()
  await advance(1)
  await timed(lc.stop())
  expect(lc.work.loops).toMatchObject([{ lastSuccess: undefined, failures: 0 }])
})

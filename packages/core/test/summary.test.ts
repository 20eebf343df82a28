import { Writable } from 'node:stream'
import { lifecycle, logWarning } from '@lc/core'
import { aborted, delay, never, thrown } from '@lc/testkit'
import { pino } from 'pino'
import { expect, test } from 'vitest'
import { advance, fails, setup, timed, useFakeTimers } from './helpers.ts'

useFakeTimers()

function withPino() {
  const records: any[] = []
  const write = (chunk: Buffer, _: unknown, done: () => void) => {
    records.push(JSON.parse(String(chunk)))
    done()
  }
  return { ...setup({ logger: pino(new Writable({ write })) }), records }
}

test('a clean shutdown ends with one record, which exit hooks can read too', async () => {
  const { lc, records } = withPino()
  let seen: unknown
  lc.register({
    name: 'http',
    '~requestActivity': () => ({ lastEndedAt: performance.now() }),
    stop: () => void lc.waitUntil(delay(1030)),
    destroy: () => delay(40),
  })
  lc.register({ name: 'worker', stop: () => delay(20) })
  await lc
    .on('beforeDrain', () => delay(10))
    .on('exit', () => (seen = lc.summary))
    .start()
  expect(lc.summary).toBeUndefined()
  await timed(lc.shutdown({ signal: 'SIGTERM' }))
  const stages = { beforeDrain: 10, stop: 20, linger: 1000, lastWait: 30, destroy: 40 }
  const counts = { finished: { requests: 0, jobs: 1, handedBack: 0 }, losses: [] }
  const summary = { reason: 'signal', signal: 'SIGTERM', duration: 1100, stages, ...counts }
  expect([seen, lc.summary]).toEqual([summary, summary])
  expect(records.filter((record) => record.summary)).toEqual([records.at(-1)])
  expect(records.at(-1)).toMatchObject({ level: 30, summary })
  expect(records.at(-1).msg).toBe(
    '[app] Destroyed in 40 ms. The shutdown (SIGTERM) took 1100 ms: beforeDrain 10, stop 20, linger 1000, lastWait 30, destroy 40. Finished 0 requests and 1 job. No loss was seen.',
  )
})

const loss = (step: string, code: string, count: number, ...names: string[]) => ({
  step,
  code,
  count,
  names,
})

test.each<[string, (lc: any) => unknown, object[]]>([
  [
    'a stuck stop',
    (lc) => lc.register({ name: 'a', stop: never }),
    [loss('a', 'LC_CALL_GIVEN_UP', 1, 'stop')],
  ],
  [
    'a stuck destroy',
    (lc) => lc.register({ name: 'a', destroy: never }),
    [loss('a', 'LC_CALL_GIVEN_UP', 1, 'destroy')],
  ],
  [
    "a step's stuck jobs",
    (lc) => lc.register({ name: 'a', start: (ctx: any) => void [1, 2].map(ctx.track(never)) }),
    [loss('a', 'LC_JOBS_GIVEN_UP', 2, 'tracked call "never"')],
  ],
  [
    'a stuck waitUntil',
    (lc) => void lc.waitUntil(never(), { name: 'mail' }),
    [loss('app', 'LC_JOBS_GIVEN_UP', 1, 'waitUntil() "mail"')],
  ],
  [
    'a stuck loop, beside one that pauses',
    (lc) => lc.loop(never, { name: 'sweep' }).loop(() => {}, { interval: 1000 }),
    [loss('app', 'LC_JOBS_GIVEN_UP', 1, 'loop routine "sweep"')],
  ],
  [
    'a tracked call that comes too late',
    (lc) => lc.on('terminate', () => void lc.track(never)()),
    [loss('app', 'LC_JOBS_REFUSED', 1, 'tracked call "never"')],
  ],
])('%s is a loss, and makes the summary a warning', async (_, arrange, losses) => {
  const { lc, records } = withPino()
  arrange(lc)
  await lc.start()
  await advance(0)
  await timed(lc.shutdown())
  expect(records.at(-1)).toMatchObject({ level: 40, code: 'LC_WORK_LOST', summary: { losses } })
  for (const { level, code } of records) if (level === 40) expect(code).toMatch(/^LC_/)
})

test('force counts the stops that it skips and the jobs that it leaves, and no idle loop', async () => {
  const { lc } = setup()
  lc.register({ name: 'db', destroy() {} }).register({ name: 'http', stop() {} })
  await lc.loop(() => {}, { interval: 1000 }).start()
  void lc.waitUntil(never(), { name: 'mail' })
  await advance(0)
  await timed(lc.shutdown({ force: true }))
  expect(lc.summary.losses).toEqual([
    loss('http', 'LC_STOP_SKIPPED', 1),
    loss('app', 'LC_JOBS_GIVEN_UP', 1, 'waitUntil() "mail"'),
  ])
})

test('an error is mentioned, and is no loss by itself', async () => {
  const { lc, logger } = setup()
  await lc.register({ name: 'db', destroy: fails(new Error()) }).start()
  await timed(lc.shutdown())
  expect(logger.lines.info.at(-1)).toMatch(/It had an error\. No loss was seen\.$/)
})

test('reports add up under the path of their step, and leave the exit code alone', async () => {
  const { lc, logger } = setup()
  const inner = lifecycle({ name: 'lib' }).register({
    name: 'mail',
    stop({ name: step, lifecycle }) {
      lifecycle.reportLoss({ step, code: 'UNSENT', names: 'a b c d e f'.split(' ') })
      lifecycle.reportLoss({ step, code: 'UNSENT', count: 10 })
      lifecycle.reportLoss({ step, code: 'NONE', names: [] })
    },
  })
  lc.on('exit', () => lc.reportLoss({ step: 'tracing', code: 'SPANS' }))
  await lc.register(inner).start()
  expect((await timed(lc.shutdown())).result).toEqual({ code: 0, reason: 'manual', errors: [] })
  expect(inner.summary?.losses).toEqual([
    loss('lib/mail', 'UNSENT', 16, 'a', 'b', 'c', 'd', 'e'),
    loss('tracing', 'SPANS', 1),
  ])
  expect(logger.lines.warn).toEqual([
    expect.stringContaining('Lost: 16 UNSENT in "lib/mail" (a, b, c, d, e).'),
    expect.stringContaining('Lost after the summary: 1 SPANS in "tracing".'),
  ])
})

test.each([
  [undefined, 'step'],
  [{ step: 'a' }, 'code'],
  [{ step: 'a', code: 'X', count: -1 }, 'count'],
  [{ step: 'a', code: 'X', names: [1] }, 'names'],
])('the report %j is refused', (report, field) => {
  expect(thrown(() => setup().lc.reportLoss(report)).message).toContain(`"${field}" must be`)
})

test("logWarning() puts its code in a step's and a plugin's record", async () => {
  const { lc, records } = withPino()
  lc.use({ name: 'p', setup: (_: any, logger: any) => logWarning(logger, 'ONE', 'first') })
  await lc
    .register({ name: 's', init: (ctx: any) => logWarning(ctx.logger, 'TWO', 'second') })
    .init()
  expect(records).toMatchObject([
    { level: 40, plugin: 'p', code: 'ONE' },
    { level: 40, step: 's', code: 'TWO' },
  ])
})

test.each([
  ['dispose', 100, true, 1],
  ['last', 100, true, 1],
  ['last', 100, false, 1],
  ['last', 10_000, true, 2],
  ['exit', 100, true, 2],
])(
  'a stuck %s hook, with a budget of %i ms and an earlier error (%s), makes %i errors',
  async (hook, shutdownTimeout, hasFailed, count) => {
    const { lc } = setup({ shutdownTimeout })
    lc.use({ name: 'p', ...(hook === 'exit' ? { on: { exit: never } } : { [hook]: never }) })
    await lc.register({ name: 'db', destroy: hasFailed ? never : () => {} }).start()
    expect((await timed(lc.shutdown())).result.errors).toHaveLength(count)
  },
)

test('the losses of a stop() are forgotten at the next boot', async () => {
  const { lc, logger } = setup()
  let stops = 0
  await lc.register({ name: 'a', stop: () => stops++ === 0 && never() }).start()
  await timed(lc.stop())
  await lc.start()
  await timed(lc.shutdown())
  expect(lc.summary.losses).toEqual([])
  expect(logger.lines.info.filter((line) => line.includes('Destroyed'))).toHaveLength(1)
})

test('a boot that timed out is no loss, and two errors are counted', async () => {
  const { lc, logger } = setup({ timeout: 100 })
  lc.register({ name: 'a', destroy: fails(new Error()) }).register(never)
  await timed(lc.start())
  await timed(lc.shutdown())
  expect(logger.lines.info.at(-1)).toMatch(/It had 2 errors\. No loss was seen\.$/)
})

test.each([
  ['SIGPIPE', 0],
  ['SIGTERM', 1],
])('after %s, an aborted once is logged %i times', async (signal, count) => {
  const { lc, logger } = setup()
  await lc.once((ctx: any) => aborted(ctx.signal)).start()
  await advance(0)
  await timed(lc.shutdown({ signal }))
  expect(logger.lines.error).toHaveLength(count)
})

test.each<[string, (lc: any) => unknown]>([
  ['LC_SLOW', (lc) => lc.register(() => delay(6000)).start()],
  ['LC_MISSPELT', (lc) => lc.use({ name: 'p', dispos() {} })],
  ['LC_HOOK_FAILED', (lc) => lc.on('state', fails(new Error())).init()],
  [
    'LC_HOOK_FAILED',
    (lc) =>
      lc
        .use({ name: 'p', wrap: fails(new Error()) })
        .register(() => {})
        .init(),
  ],
  [
    'LC_HOOK_FAILED',
    (lc) =>
      lc
        .use({ name: 'p', aroundCall: fails(new Error()) })
        .register(() => {})
        .init(),
  ],
  ['LC_INVALID_OPTION', (lc) => lc.check({ slowAfter: 'soon' })],
  ['LC_INVALID_STATE', (lc) => lc.destroy().then(() => lc.loop(() => {}))],
  ['LC_INVALID_STATE', (lc) => lc.destroy().then(() => lc.waitUntil(delay(1)))],
  [
    'LC_STEP_FAILED',
    (lc) =>
      lc
        .loop(fails(new Error()), { retry: { attempts: 2 } })
        .start()
        .then(() => delay(1)),
  ],
  [
    'LC_FORCED',
    (lc) =>
      lc
        .register({ name: 'a', stop: () => lc.shutdown({ force: true }) })
        .start()
        .then(lc.shutdown),
  ],
])('the warning %s has that code in its record (%#)', async (code, act) => {
  const { lc, records } = withPino()
  await timed(Promise.resolve(act(lc)))
  expect(records.find(({ level }) => level === 40)).toMatchObject({ code })
})

test('logWarning() also takes a logger that is not ours', () => {
  const { logger } = setup()
  logWarning(logger, 'CODE', 'text')
  expect(logger.lines.warn).toEqual(['text'])
})

test('a loss during the boot counts, and one before a restart does not', async () => {
  const { lc } = setup()
  let boots = 0
  lc.register({ name: 'a', start: () => lc.reportLoss({ step: 'a', code: `BOOT_${++boots}` }) })
  await lc.start()
  await lc.stop()
  await lc.start()
  await timed(lc.shutdown())
  expect(lc.summary.losses).toMatchObject([{ code: 'BOOT_2', count: 1 }])
})

test.each(['beforeDrain', 'drain', 'terminate'])(
  'a %s hook that is given up on is a loss',
  async (event) => {
    const { lc } = setup({ name: 'shop' })
    await lc.on(event, never, { name: 'flush' }).on('exit', never).start()
    await timed(lc.shutdown())
    expect(lc.summary.losses).toEqual([
      { step: 'shop', code: 'LC_CALL_GIVEN_UP', count: 1, names: [`${event} hook "flush"`] },
    ])
  },
)

test('a drain hook that force skips is a loss', async () => {
  const { lc } = setup()
  await lc.on('drain', () => {}, { name: 'flush' }).start()
  await timed(lc.shutdown({ force: true }))
  expect(lc.summary.losses).toMatchObject([{ names: ['drain hook "flush"'] }])
})

test('a loss between init() and start() counts, and one of a boot that failed does not', async () => {
  const { lc } = setup()
  let boots = 0
  lc.register(() => {
    lc.reportLoss({ step: 'a', code: `BOOT_${++boots}` })
    if (boots === 1) throw new Error('not yet')
  })
  await lc.init().catch(() => {})
  await lc.init()
  await lc.start()
  await timed(lc.shutdown())
  expect(lc.summary.losses).toMatchObject([{ code: 'BOOT_2' }])
})

test('the line lists each loss', async () => {
  const { lc, logger } = setup()
  for (const code of ['X', 'Y']) lc.reportLoss({ step: 'a', code })
  await timed(lc.shutdown())
  expect(logger.lines.warn).toEqual([expect.stringContaining('Lost: 1 X in "a"; 1 Y in "a".')])
  expect(thrown(() => lc.reportLoss({})).message).toMatch(/^reportLoss\(\): /)
})

test('neither a check that the shutdown cancels nor a call after its end is a loss', async () => {
  const { lc } = setup()
  const job = lc.track(() => {})
  await lc.register({ name: 'a', check: never }).start()
  void lc.check()
  await timed(lc.shutdown())
  await job().catch(() => {})
  expect(lc.summary.losses).toEqual([])
})

test('after SIGPIPE, the error of the broken pipe is not logged', async () => {
  const { lc, logger } = setup()
  const error = Object.assign(new Error('write EPIPE'), { code: 'EPIPE' })
  await timed(lc.shutdown({ signal: 'SIGPIPE', error }))
  expect(logger.lines.error).toEqual([])
})

test('a loop that has not begun its first run loses nothing by force', async () => {
  const { lc } = setup()
  lc.loop(() => {}).on(
    'state',
    ({ state }: any) => state === 'ready' && void lc.shutdown({ force: true }),
  )
  await lc.start().catch(() => {})
  await timed(lc.shutdown())
  expect(lc.summary.losses).toEqual([])
})

test('a shutdown says when it has drained, ahead of its summary', async () => {
  const { lc, logger } = setup()
  await lc.start()
  await timed(lc.shutdown())
  expect(logger.lines.info.at(-2)).toBe('[app] Drained in 0 ms.')
})

test('of the work that a terminate hook leaves, only what does not end is a loss', async () => {
  for (const [work, losses] of [
    [() => delay(10), []],
    [never, [{ names: ['waitUntil() "flush"'] }]],
  ] as const) {
    const { lc } = setup()
    await lc.on('terminate', () => void lc.waitUntil(work(), { name: 'flush' })).start()
    await timed(lc.shutdown())
    expect(lc.summary.losses).toMatchObject(losses)
  }
})

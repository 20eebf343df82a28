import { Writable } from 'node:stream'
import { lifecycle } from '@lc/core'
import { never, rejection, until } from '@lc/testkit'
import bunyan from 'bunyan'
import { pino } from 'pino'
import { describe, expect, test, vi } from 'vitest'
import winston from 'winston'
import { fails, setup } from './helpers.ts'

const LOGGERS: Record<string, (stream: Writable) => any> = {
  pino: (stream) => pino({ level: 'debug' }, stream),
  bunyan: (stream) => bunyan.createLogger({ name: 'test', level: 'debug', stream }),
  winston: (stream) =>
    winston.createLogger({ level: 'debug', transports: new winston.transports.Stream({ stream }) }),
}

function recording(create: (stream: Writable) => any, options = {}) {
  const lines: string[] = []
  const logger = create(
    new Writable({ write: (chunk, _, done) => (lines.push(String(chunk)), done()) }),
  )
  async function lineWith(text: string) {
    await until(() => lines.some((line) => line.includes(text)))
    return lines.find((line) => line.includes(text))!
  }
  const record = async (text: string) => JSON.parse(await lineWith(text))
  return { ...setup({ logger, ...options }), lines, lineWith, record }
}

const refused = () =>
  Object.assign(new TypeError('no login', { cause: new Error('socket closed') }), {
    code: '28P01',
    attempts: 2,
    fatal: true,
    client: { password: 'made-up-secret' },
  })

describe.each(Object.entries(LOGGERS))('with %s', (_, create) => {
  test("a failure names the step that it is about, and has the error's own fields", async () => {
    const { lc, record, lines } = recording(create)
    await rejection(
      lc
        .register(lifecycle({ name: 'lib' }).register({ name: 'db', init: fails(refused()) }))
        .start(),
    )
    expect(await record('failed in init')).toMatchObject({
      step: 'lib/db',
      phase: 'init',
      code: 'LC_STEP_FAILED',
      duration: expect.any(Number),
      err: {
        name: 'TypeError',
        message: expect.stringContaining('no login'),
        stack: expect.stringContaining('records.test.ts'),
        code: '28P01',
        attempts: 2,
        fatal: true,
      },
    })
    expect(lines.join()).not.toContain('made-up-secret')
    expect(lines.join()).not.toContain('ended its')
  })

  test('a timeout, a retry and a degraded step do too', async () => {
    const { lc, record } = recording(create)
    const init = vi.fn().mockImplementationOnce(fails('text'))
    lc.register({
      name: 'db',
      init,
      retry: { attempts: 2, delay: 0 },
      destroy: never,
      timeout: { destroy: 5 },
    })
    const check = vi.fn().mockReturnValueOnce(false)
    await lc.register({ name: 'cache', critical: false, check }).start()
    await lc.check().then(lc.check)
    await lc.shutdown()
    expect(await record('attempt 1')).toMatchObject({
      step: 'db',
      phase: 'init',
      err: { message: '"text"' },
    })
    expect(await record('Degraded')).toMatchObject({
      step: 'cache',
      phase: 'check',
      code: 'LC_UNHEALTHY',
    })
    expect(await record('healthy again')).toMatchObject({ step: 'cache', phase: 'check' })
    expect(await record('timed out')).toMatchObject({
      step: 'db',
      phase: 'destroy',
      code: 'LC_TIMEOUT',
    })
  })

  test('progress has its duration, and is about no step', async () => {
    const { lc, record, lines } = recording(create)
    await lc.register({ name: 'db', init() {} }).start()
    expect((await record('Ready in')).duration).toBeTypeOf('number')
    expect(await record('Ready in')).not.toHaveProperty('step')
    expect(await record('ended its init')).toMatchObject({
      step: 'db',
      phase: 'init',
      duration: expect.any(Number),
    })
    expect(lines).toHaveLength(2)
  })

  test('the lines of a step, a routine and a plugin say whose they are', async () => {
    const { lc, record } = recording(create)
    lc.use({ name: 'audit', setup: (_: unknown, logger: any) => logger.info('from plugin') })
    lc.register({ name: 'db', init: ({ logger }: any) => logger.debug('from step') })
    await lc
      .once(({ logger }: any) => (logger.warn('from routine'), fails(refused())()), {
        name: 'migrate',
      })
      .start()
    expect(await record('from plugin')).toMatchObject({ plugin: 'audit' })
    expect(await record('from step')).toMatchObject({ step: 'db' })
    expect(await record('from routine')).toMatchObject({ routine: 'migrate' })
    expect(await record('failed with')).toMatchObject({
      routine: 'migrate',
      phase: 'once',
      code: '28P01',
    })
  })

  test("a tracked call's failure names its step", async () => {
    const { lc, record } = recording(create)
    await lc
      .register({
        name: 'queue',
        init: ({ track }: any) => track(fails(refused()), { name: 'job' }),
      })
      .start()
    await rejection(lc.get('queue')())
    expect(await record('failed with')).toMatchObject({
      step: 'queue',
      routine: 'job',
      phase: 'track',
    })
  })
})

test("a step's own fields are kept, and a field that its logger has is not written twice", async () => {
  const { lc, lineWith } = recording((stream) => (step: string) => pino(stream).child({ step }))
  await lc
    .register({ name: 'db', init: ({ logger }: any) => logger.info({ rows: 3 }, 'loaded') })
    .init()
  expect(await lineWith('loaded')).toMatch(/"hostname":"[^"]*","step":"db","rows":3,"msg":"loaded"/)
})

test('an error that is its own cause is cut short', async () => {
  const { lc, record } = recording(LOGGERS.bunyan!)
  const error = new Error('loop')
  await lc.shutdown({ error: Object.assign(error, { cause: error }) })
  expect(JSON.stringify((await record('loop')).err).match(/"cause"/g)).toHaveLength(5)
})

test('another logger gets one string for each line, even where it has a child()', async () => {
  const logger = {
    debug: vi.fn(),
    info: vi.fn(),
    error: vi.fn(),
    child: vi.fn(),
    add() {},
    bindings() {},
  }
  await rejection(
    setup({ logger })
      .lc.register([() => {}, fails(refused())])
      .start(),
  )
  expect(logger.error.mock.calls).toEqual([[expect.stringContaining('no login')]])
  expect(logger.child).not.toHaveBeenCalled()
  expect(logger.debug).not.toHaveBeenCalled()
})

test.each<[string, string, unknown[]]>([
  ['pino', 'an object with msg', [{ msg: 'hello' }]],
  ['pino', 'an object with err', [{ err: new Error('hello') }]],
  ['pino', 'an error', [new Error('hello')]],
  ['pino', 'fields and a format', [{ a: 1 }, '%s', 'hello']],
  ['bunyan', 'an object with err', [{ err: new Error('hello') }]],
  ['bunyan', 'an error', [new Error('hello')]],
  ['bunyan', 'an error and a format', [new Error('other'), '%s', 'hello']],
  ['winston', 'an object with message', [{ message: 'hello' }]],
  ['winston', 'a text and fields', ['hello', { a: 1 }]],
])('%s keeps the message of %s', async (kind, _, args) => {
  const { lc, record } = recording(LOGGERS[kind]!)
  await lc.register({ name: 'db', init: (ctx: any) => ctx.logger.info(...args) }).start()
  const { msg, message = msg, step } = await record('hello')
  expect({ message, step }).toEqual({ message: expect.stringContaining('hello'), step: 'db' })
})

test('a logger may have log() in place of info()', async () => {
  const logger = { log: vi.fn(), warn() {}, error() {} }
  await lifecycle({ logger }).start()
  expect(logger.log).toHaveBeenCalledWith(expect.stringContaining('Ready'))
})

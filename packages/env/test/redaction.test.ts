// A value that env() knows to be secret is removed from all that the lifecycle writes.
import { Console } from 'node:console'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { Writable } from 'node:stream'
import { describeError, lifecycle } from '@lc/core'
import { env } from '@lc/env'
import { memoryLogger, rejection, tempFolder } from '@lc/testkit'
import bunyan from 'bunyan'
import fc from 'fast-check'
import { pino } from 'pino'
import { describe, expect, test } from 'vitest'
import winston from 'winston'

const LOGGERS: Record<string, (stream: Writable) => any> = {
  console: (stream) => new Console(stream),
  pino: (stream) => pino({ level: 'debug' }, stream),
  bunyan: (stream) => bunyan.createLogger({ name: 'test', level: 'debug', stream }),
  winston: (stream) =>
    winston.createLogger({ level: 'debug', transports: new winston.transports.Stream({ stream }) }),
}

function recording(kind: string) {
  let text = ''
  const stream = new Writable({ write: (chunk, _, done) => ((text += chunk), done()) })
  return { logger: LOGGERS[kind]!(stream), text: () => text }
}

/** No encoding changes these two, so each shows a leak in whatever form the rest is written. */
const [HEAD, TAIL] = ['Zq7x', 'Kw9j']
const secrets = fc
  .string({ unit: fc.constantFrom(...'aB3 #%&+/:=?@"\\\'$*.()é'.split('')), maxLength: 24 })
  .map((middle) => HEAD + middle + TAIL)

/** How the environment holds the secret. */
const HOLDERS: Record<string, (secret: string) => [declaration: object, text: string]> = {
  'by its name': (secret) => [{ name: 'DB_PASSWORD' }, secret],
  'by showValue': (secret) => [{ name: 'PEPPER', showValue: false }, secret],
  'in a URL': (secret) => [
    { name: 'DB_URL' },
    `postgres://shop:${encodeURIComponent(secret)}@db/x`,
  ],
  'in JSON': (secret) => [{ name: 'LOGIN', type: 'json' }, JSON.stringify({ password: secret })],
}

const FORMS: Record<string, (secret: string) => string> = {
  plain: (secret) => secret,
  url: (secret) => `postgres://shop:${encodeURIComponent(secret)}@db/x`,
  query: (secret) => String(new URLSearchParams({ secret })),
  json: (secret) => JSON.stringify({ secret }),
}

const fail = (thrown: unknown) => {
  throw thrown
}

/** Where a step puts the text. */
const PLACES: Record<string, (text: string, logger: any) => unknown> = {
  message: (text) => fail(new Error(`marker ${text}`)),
  cause: (text) => fail(new Error('marker', { cause: new Error('b', { cause: new Error(text) }) })),
  part: (text) => fail(new AggregateError([new Error(text)], 'marker')),
  field: (text) => fail(Object.assign(new Error('marker'), { input: text })),
  stack: (text) => fail(Object.assign(new Error('marker'), { stack: `Error\n    at f (${text})` })),
  string: (text) => fail(`marker ${text}`),
  line: (text, logger) => logger.info(`marker ${text}`),
  argument: (text, logger) => logger.warn('marker %s', text),
  record: (text, logger) => logger.error({ deep: { list: [text] }, message: 'marker' }, 'marker'),
  'logged error': (text, logger) => logger.error(new Error(`marker ${text}`)),
}

const keyOf = (table: object) => fc.constantFrom(...Object.keys(table))

test('no secret reaches any logger, from any place and in any form', async () => {
  const parts = [secrets, keyOf(HOLDERS), keyOf(FORMS), keyOf(PLACES), keyOf(LOGGERS)] as const
  const property = fc.asyncProperty(...parts, async (secret, holder, form, place, kind) => {
    const [declaration, value] = HOLDERS[holder]!(secret) as [{ name: string }, string]
    const { logger, text } = recording(kind)
    const lc: any = lifecycle({ logger }).use(env({ source: { [declaration.name]: value } }))
    const init = (ctx: any) => PLACES[place]!(FORMS[form]!(secret), ctx.logger)
    await lc
      .register({ name: 'db', env: [declaration], init })
      .start()
      .catch(() => {})
    await lc.shutdown()
    expect(text()).toContain('marker')
    expect(text()).not.toMatch(new RegExp(`${HEAD}|${TAIL}`))
  })
  await fc.assert(property, { seed: 19, numRuns: Number(process.env.LC_RUNS ?? 1000) })
})

function failing(source: object, init: (ctx: any) => unknown, name = 'db') {
  const logger = memoryLogger()
  const config = env({ source } as any)
  const lc: any = lifecycle({ logger }).use(config)
  lc.register({ name, env: [{ name: 'DB_PASSWORD' }], init })
  return { lc, logger, config }
}

test('the error that a caller catches stays as it is, and describeError() cleans it', async () => {
  const cause = Object.assign(new Error('no login with s3cret-pw'), { input: 's3cret-pw' })
  const { lc } = failing({ DB_PASSWORD: 's3cret-pw' }, () => fail(cause))
  const error = await rejection(lc.start())
  expect(error.cause).toBe(cause)
  expect(cause).toMatchObject({ message: 'no login with s3cret-pw', input: 's3cret-pw' })
  expect(describeError(error, lc)).toContain('no login with ***')
})

test.each(['postgres', 'failed', 'LC_STEP_FAILED', 'in init'])(
  'the secret "%s" is removed from what others say, and not from our words',
  async (secret) => {
    const init = () => fail(new Error(`<${secret}>`))
    const { lc, logger } = failing({ DB_PASSWORD: secret }, init, 'postgres')
    await rejection(lc.start())
    expect(logger.lines.error[0]).toMatch(
      /LC_STEP_FAILED: Step "postgres" failed in init.*<\*\*\*>/s,
    )
  },
)

test('a secret of fewer than six characters is left', async () => {
  const { lc, logger } = failing({ DB_PASSWORD: 'local' }, (ctx) => ctx.logger.info('localhost'))
  await lc.start()
  expect(logger.text()).toContain('localhost')
})

test('both values of a secret that has rotated are removed', async () => {
  const file = join(tempFolder({ password: 'first-pw1' }), 'password')
  const { lc, logger, config } = failing({ DB_PASSWORD_FILE: file }, (ctx) => ctx.logger)
  await lc.start()
  writeFileSync(file, 'second-pw2')
  lc.get('db').info(`from first-pw1 to ${await config.read('DB_PASSWORD')}`)
  expect(logger.text()).toContain('from *** to ***')
})

describe.each(Object.keys(LOGGERS))('with %s', (kind) => {
  test.each<[string, () => unknown]>([
    ['a cause', () => fail(new Error('no answer', { cause: new Error('redis://:s3cret-pw@db') }))],
    ['a parser', () => fail(new Error('no answer', { cause: parseError('s3cret-pw') }))],
    ['a field', () => fail(Object.assign(new Error('no answer'), { body: 'x s3cret-pw' }))],
  ])('a failed source shows no secret in %s', async (_, source) => {
    const { logger, text } = recording(kind)
    await rejection(
      lifecycle({ logger })
        .use(env({ source } as any))
        .start(),
    )
    expect(text()).toContain('no answer')
    expect(text()).not.toContain('s3cret')
  })
})

function parseError(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch (error) {
    return error
  }
}

/** What the log shows of `said`, once a boot has read `source` and `meanwhile` has run. */
async function shown(said: string, source: any, meanwhile = async (_config: any) => {}) {
  const logger = memoryLogger()
  const config = env({ source })
  const names = ['BROKER', 'API_KEY', 'TOKEN'].map((name) => ({ name, optional: true }))
  const lc: any = lifecycle({ logger }).use(config)
  await lc.register({ name: 'a', env: names, init: (ctx: any) => ctx.logger }).init()
  await meanwhile(config)
  lc.get('a').info(said)
  return logger.lines.info.at(-1)!.replace('[a] ', '')
}

test.each([
  ['amqp://app:Fir5t-pw@h1,amqp://app:Sec0nd-pw@h2', 'Fir5t-pw Sec0nd-pw', '*** ***'],
  ['smtp://app:Fir5t-pw@mail/?from=shop@example.com', 'Fir5t-pw', '***'],
  ['redis://:Fir5t-pw@h1:6379,redis://:Sec0nd-pw@h2:6379', 'Fir5t-pw Sec0nd-pw', '*** ***'],
  ['pg://db/a?password=Fir5t-pw&sslpassword=Sec0nd-pw&user=a@b', 'Fir5t-pw Sec0nd-pw', '*** ***'],
  ['https://T0ken-abc:x@example.com', 'T0ken-abc', '***'],
  ['Server=db;Password=Fi5,t&pw9x;Encrypt=true', 'Fi5,t&pw9x', '***'],
])('the passwords of %s are removed', async (BROKER, said, expected) => {
  expect(await shown(said, { BROKER })).toBe(expected)
})

test('a secret that rotates often pushes out only its own older values', async () => {
  let reads = 0
  const source = () => ({ API_KEY: 'key-12345', TOKEN: `token-${reads++}-x` })
  async function rotate(config: any) {
    for (let count = 0; count < 1200; count++) await config.read('TOKEN')
  }
  const said = 'key-12345 token-0-x token-1-x token-1160-x token-1200-x'
  expect(await shown(said, source, rotate)).toBe('*** *** token-1-x *** ***')
})

test("the fields of a read's failure do not garble later lines", async () => {
  let reads = 0
  function source() {
    if (reads++ > 0) throw Object.assign(new Error('failed'), { type: 'system', path: '/orders' })
    return {}
  }
  const said = 'file system full in GET /orders'
  expect(await shown(said, source, (config) => config.read('TOKEN'))).toBe(said)
})

test.each(Object.keys(LOGGERS))('ctx.env may be given to ctx.logger, with %s', async (kind) => {
  const { logger, text } = recording(kind)
  const variables = [{ name: 'DB_PASSWORD' }, { name: 'REGION' }]
  await lifecycle({ logger })
    .use(env({ source: { DB_PASSWORD: 's3cret-pw', REGION: 'north' } }))
    .register({ name: 'db', env: variables, init: (ctx) => ctx.logger.info(ctx.env) })
    .init()
  expect(text()).toMatch(/REGION"?: ?["']north/)
  expect(text()).not.toContain('s3cret')
})

// What core does with the values that a plugin names as secret.
import { inspect } from 'node:util'
import { describeError, lifecycle } from '@lc/core'
import { rejection } from '@lc/testkit'
import { pino } from 'pino'
import { expect, test, vi } from 'vitest'
import { fails, setup } from './helpers.ts'

const SECRET = 'a b"/é@1:x'

function withSecrets(values: unknown[], options = {}) {
  const made = setup(options)
  made.lc.use({ name: 'vault', '~secretValues': () => values })
  return made
}

function withPino(secrets: string[]) {
  const lines: string[] = []
  const logger = pino({}, { write: (line) => lines.push(line) })
  return { lc: withSecrets(secrets, { logger }).lc, lines }
}

/** What the application's logger gets when a step logs `value`. */
async function logged(value: unknown, secrets: unknown[] = [SECRET]): Promise<any> {
  const target = { info: vi.fn(), error() {} }
  const { lc } = withSecrets(secrets, { logger: () => target })
  await lc.register({ name: 'db', init: (ctx: any) => ctx.logger.info(value) }).init()
  return target.info.mock.calls[0]![0]
}

test.each([
  SECRET,
  'a b\\"/é@1:x',
  'a b\\\\\\"/é@1:x',
  'a%20b%22%2F%C3%A9%401%3Ax',
  'a%20b%22%2f%c3%a9%401%3ax',
  'a%20b%22/%C3%A9@1:x',
  'a+b%22%2F%C3%A9%401%3Ax',
])('the form %s is removed wherever it stands', async (form) => {
  expect(await logged(`${form} and <${form}>`)).toBe('*** and <***>')
})

test.each<[string, unknown[], string, string]>([
  ['two that overlap', ['567890', '123456'], '<1234567890>', '<***>'],
  ['one inside another', ['12345678x', '234567'], '<12345678x>', '<***>'],
  ['two side by side', ['123456'], '123456123456', '******'],
  ['one of five characters', ['12345'], '12345', '12345'],
  ['one that is no text', [123456, undefined], '123456', '123456'],
  ['one that no URL can hold', ['abc\ud800def1'], '<abc\ud800def1>', '<***>'],
])('secrets: %s', async (_, secrets, text, expected) => {
  expect(await logged(text, secrets)).toBe(expected)
})

test('lists, plain objects and errors are copied, and the rest is passed on', async () => {
  const error = Object.assign(new TypeError(SECRET, { cause: SECRET }), { input: SECRET })
  const [clean, date] = [{ a: null, b: 1 }, Object.assign(new Date(), { SECRET })]
  const bare = Object.assign(Object.create(null), { SECRET })
  const given = { list: [1, SECRET], error, all: new AggregateError([error]), clean, date, bare }
  const got = await logged(given)
  expect(got.list).toEqual([1, '***'])
  expect(Array.isArray(got.list)).toBe(true)
  expect(got.error).toBeInstanceOf(TypeError)
  expect(Object.keys(got.error)).toEqual(['input'])
  expect(got.error).toMatchObject({ message: '***', cause: '***', input: '***' })
  expect(got.error.stack).toMatch(/^TypeError: \*\*\*\n/)
  expect([got.all.errors[0].message, got.bare.SECRET]).toEqual(['***', '***'])
  expect(got.clean).toBe(clean)
  expect(got.date).toBe(date)
  expect([given.list[1], error.message]).toEqual([SECRET, SECRET])
})

test('an object that holds itself, or cannot be read, is still logged', async () => {
  const loop: any = { SECRET }
  loop.self = loop
  expect((await logged(loop)).self.self.SECRET).toBe('***')
  const { proxy, revoke } = Proxy.revocable({}, {})
  revoke()
  expect((await logged({ proxy })).proxy === proxy).toBe(true)
})

test.each<[string, (text: string) => unknown]>([
  ['a message', (text) => new Error(text)],
  ['a string', (text) => text],
  ['a cause', (text) => new Error('a', { cause: new Error('b', { cause: new Error(text) }) })],
  ['a part', (text) => new AggregateError([new Error('a'), new Error(text)])],
  [
    'a suppressed error',
    (text) =>
      Object.assign(new Error('a'), {
        name: 'SuppressedError',
        error: 'b',
        suppressed: new Error(text),
      }),
  ],
  [
    'a suppressing error',
    (text) =>
      Object.assign(new Error('a'), {
        name: 'SuppressedError',
        suppressed: 'b',
        error: new Error(text),
      }),
  ],
])('a secret that is a word leaves %s, and stays in our own words', async (_, make) => {
  const { lc, logger } = withSecrets(['failed in'])
  await rejection(lc.register({ name: 'db', init: fails(make('<failed in>')) }).start())
  expect(logger.lines.error[0]).toMatch(/Step "db" failed in init[^]*<\*\*\*>/)
})

test.each([
  ['db-01x', 'step', '***'],
  ['main-db1', 'step', 'main-db1'],
  ['main-db1', 'routine', 'main-db1'],
  ['10.0.0.1:80', 'none', '10.0.0.1:80'],
  ['word1x', 'none', '***'],
  ['xKqPwLmZrTvB', 'none', '***'],
  ['Shutting', 'none', 'Shutting'],
  ['SIGTERM', 'none', 'SIGTERM'],
  ['1words', 'none', '***'],
  ['a'.repeat(23), 'none', 'a'.repeat(23)],
  ['a'.repeat(24), 'none', '***'],
])(
  "in a plugin's own line, the secret %s (the name of: %s) is %s",
  async (secret, owner, shown) => {
    const { lc, logger } = withSecrets([secret])
    if (owner === 'step') lc.register({ name: 'the main-db1', init() {} })
    if (owner === 'routine') lc.loop(() => {}, { name: secret })
    lc.use({ name: 'p', setup: (_: any, own: any) => own.info(`<${secret}>`) })
    expect(logger.lines.info).toEqual([`[p] <${shown}>`])
  },
)

test("a step's fixedText keeps a word, but no real secret", async () => {
  const { lc, logger } = withSecrets(['server', SECRET])
  const init = (ctx: any) => ctx.logger.fixedText.warn(`server ${SECRET}`)
  await lc.register({ name: 'db', init }).init()
  expect(logger.lines.warn).toEqual(['[db] server ***'])
})

test('a secret that a long quotation cuts in two is removed', async () => {
  const { lc, logger } = withSecrets(['s3cret-value'])
  await rejection(lc.register(fails(`s3c ${'x'.repeat(188)}s3cret-value`)).start())
  expect(logger.lines.error[0]).toContain(`"s3c ${'x'.repeat(188)}***"…`)
})

test("a record's error, its fields and the names of a loss hold no secret", async () => {
  const { lc, lines } = withPino(['s3cret-value'])
  const error = Object.assign(new Error('s3cret-value', { cause: 's3cret-value' }), {
    input: 'x s3cret-value',
  })
  await lc.register({ name: 'db', destroy: fails(error) }).start()
  lc.reportLoss({ step: 'db', code: 'X', names: ['s3cret-value'] })
  await lc.shutdown()
  expect(lines.join('')).toContain('"input":"x ***"')
  expect(lines.join('')).not.toContain('s3cret')
})

test.each(['s3cret-value', 'correcthorse'])(
  "the secret %s is removed from an error's name, code and keys",
  async (secret) => {
    const { lc, lines } = withPino([secret])
    const fields = { name: `a ${secret}`, code: `b ${secret}`, [`c ${secret}`]: 1 }
    await lc.shutdown({ error: Object.assign(new Error('refused'), fields) })
    expect(JSON.parse(lines[0]!)).toMatchObject({
      code: 'b ***',
      err: { name: 'a ***', code: 'b ***', 'c ***': 1 },
    })
    expect(lines.join('')).not.toContain(secret)
  },
)

test("describeError() knows a nested plugin's secrets, later ones too, and the routine", async () => {
  const values: string[] = []
  const inner = lifecycle({ name: 'lib' }).use({ name: 'vault', '~secretValues': () => values })
  const { lc } = setup()
  lc.use({ name: 'broken', '~secretValues': fails(new Error()) }).register(inner)
  const error = Object.assign(new Error('s3cret-value'), { stack: '' })
  await lc.start()
  values.push('s3cret-value')
  expect(describeError(error, inner)).toBe('Error: ***')
  expect(describeError(error)).toBe('Error: s3cret-value')
  await lc
    .track(fails(error), { name: 'job' })()
    .catch(() => {})
  expect(describeError(error, lc)).toBe('The tracked call "job" failed with Error: ***')
})

test("a secret in a job's name is removed from the summary", async () => {
  const { lc } = withSecrets([SECRET], { shutdownTimeout: 10 })
  await lc.start()
  void lc.waitUntil(new Promise(() => {}), { name: `POST ${SECRET}` })
  await lc.shutdown()
  expect(lc.summary.losses).toMatchObject([{ names: [expect.stringContaining('POST ***')] }])
})

test('a secret is removed at any depth, from a key, from a URL and from a DOMException', async () => {
  const secret = 's3cret-value'
  const deep = Array.from({ length: 20 }).reduce((inner) => ({ inner }), { secret })
  const loop: any = { secret }
  loop.pool = { client: loop }
  const url = new URL(`pg://user:${secret}@db`)
  const aborted = new DOMException(secret, 'AbortError')
  const got = await logged({ deep, loop, [secret]: 1, url, aborted }, [secret])
  expect(inspect(got, { depth: 30 })).not.toContain('s3cret')
  expect(got).toMatchObject({ '***': 1, url: 'pg://user:***@db' })
  expect(got.loop.pool.client).toBe(got.loop)
  expect([got.aborted.name, got.aborted.message, got.aborted.code]).toEqual([
    'AbortError',
    '***',
    20,
  ])
})

test('an object that holds itself and no secret is passed on as it is', async () => {
  const loop: any = { url: new URL('pg://db') }
  loop.self = loop
  expect(await logged(loop)).toBe(loop)
  expect((await logged({ url: loop.url, SECRET })).url).toBe(loop.url)
})

test("an error's toJSON still works, and gives no secret", async () => {
  class Failure extends Error {
    #status = 500
    toJSON() {
      return { status: this.#status, text: this.message }
    }
  }
  expect(JSON.stringify(await logged(new Failure(SECRET)))).toBe('{"status":500,"text":"***"}')
})

test('a debug line that is turned off is not searched', async () => {
  const read = vi.fn()
  const row = Object.defineProperty({}, 'field', { get: read, enumerable: true })
  const { lc } = withSecrets([SECRET], { logger: pino({ level: 'warn' }) })
  await lc.register((ctx: any) => ctx.logger.debug(row)).init()
  expect(read).not.toHaveBeenCalled()
})

test("a plugin's own member called secretValues is left alone", async () => {
  const own = { name: 'vault', secretValues: vi.fn() }
  const { lc, logger } = setup()
  await lc
    .use(own)
    .register({ name: 'a', init() {}, requestActivity() {} })
    .start()
  expect(own.secretValues).not.toHaveBeenCalled()
  expect(logger.lines.warn).toEqual([])
})

test('a copy has the fields of its original and no others, and hidden ones are not read', async () => {
  const [tag, read] = [Symbol('tag'), vi.fn()]
  const error = Object.defineProperty(new Error(SECRET), 'hidden', { get: read })
  const got = await logged({ error, [tag]: SECRET, list: [SECRET] })
  expect(Reflect.ownKeys(got)).toEqual(['error', 'list', tag])
  expect(Reflect.ownKeys(got.error).map(String).toSorted()).toEqual([
    'hidden',
    'message',
    'name',
    'stack',
  ])
  expect(read).not.toHaveBeenCalled()
  expect(Object.getOwnPropertyDescriptor(got, 'list')).toEqual({
    value: ['***'],
    enumerable: true,
    writable: true,
    configurable: true,
  })
})

test('a secret that stands only in a key, or in an object that inherits, is removed', async () => {
  expect(await logged({ [SECRET]: 1 })).toEqual({ '***': 1 })
  const inheriting = Object.assign(Object.create({}), { SECRET })
  expect((await logged(inheriting)).SECRET).toBe('***')
})

test('the secrets of a plugin count, though a line was logged before it was added', async () => {
  const { lc, logger } = setup()
  lc.use({ name: 'early', setup: (_: any, own: any) => own.info('Hello') })
  lc.use({ name: 'vault', '~secretValues': () => [SECRET] })
  await lc.register((ctx: any) => ctx.logger.info(SECRET)).init()
  expect(logger.text()).toContain('***')
})

test('a debug line reaches a logger that cannot say whether it is on', async () => {
  const target = { debug: vi.fn(), info() {}, error() {}, isLevelEnabled: fails(new Error()) }
  const { lc } = setup({ logger: () => target })
  await lc.register((ctx: any) => ctx.logger.debug('Hello')).init()
  expect(target.debug).toHaveBeenCalledWith('Hello')
})

test('an error whose causes never end is still logged, without its secret', async () => {
  const endless = (): Error =>
    Object.defineProperty(new Error('failed in'), 'cause', { get: endless })
  const { lc } = withSecrets(['failed in'])
  expect(describeError(endless(), lc)).toMatch(/^Error: \*\*\*\n/)
})

test('a word is removed from the quoted beginning of a long string', async () => {
  const { lc, logger } = withSecrets(['hunter'])
  await rejection(lc.register(fails(`"hunter" ${'x'.repeat(300)}`)).start())
  expect(logger.lines.error[0]).not.toContain('hunter')
})

test("a library's object is cleaned, though its text is left", async () => {
  const { lc, logger } = withSecrets([SECRET])
  await lc.register((ctx: any) => ctx.logger.fixedText.warn('got', { SECRET })).init()
  expect(logger.lines.warn).toEqual([expect.stringContaining("SECRET: '***'")])
})

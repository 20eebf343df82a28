// The search for secrets: what it finds, what it leaves of a record, and when it is spared.
import { Writable } from 'node:stream'
import { describeError, lifecycle, LifecycleError } from '@lc/core'
import bunyan from 'bunyan'
import fc from 'fast-check'
import { pino } from 'pino'
import { describe, expect, test, vi } from 'vitest'
import winston from 'winston'

async function boot(secrets: () => Iterable<string>, logger: any) {
  const lc: any = lifecycle({ logger }).use({ name: 'vault', '~secretValues': secrets })
  await lc.register({ name: 'db', init: (ctx: any) => ctx.logger }).init()
  return { lc, log: lc.get('db') }
}

/** Gives a function from what a step logs to what the application's logger gets. */
async function masker(secrets: () => Iterable<string>) {
  let last: any
  const { log } = await boot(secrets, () => ({ info: (got: unknown) => (last = got), error() {} }))
  return (value: unknown) => (log.info(value), last)
}

/** Tries each secret at each place. */
function maskedSlowly(text: string, secrets: string[]): string {
  let masked = ''
  let done = 0
  for (let at = 0; at < text.length; at++) {
    const lengths = secrets.flatMap((secret) =>
      Array.from(secret, (_, index) => secret.slice(0, index + 1))
        .filter((part) => text.startsWith(part, at))
        .filter((part) => part === secret || (part.length > 2 && text.startsWith(`${part}"…`, at)))
        .map((part) => part.length),
    )
    if (at >= done) masked += lengths.length > 0 ? '***' : text[at]
    done = Math.max(done, at + Math.max(0, ...lengths))
  }
  return masked
}

// It has its own limit, as it outlasts the short one of a mutation run on a busy machine.
test('the search finds what trying each secret at each place finds', async () => {
  // With so few letters, secrets overlap, and share their beginnings and ends.
  const secret = fc.string({
    unit: fc.constantFrom('a', 'a', 'b', '1'),
    minLength: 6,
    maxLength: 14,
  })
  const cases = fc.array(secret, { minLength: 1, maxLength: 6 }).chain((secrets) => {
    const whole = fc.constantFrom(...secrets)
    const part = fc.tuple(whole, fc.nat(13)).map(([text, end]) => text.slice(0, end))
    const pieces = fc.oneof(whole, part, part, fc.constantFrom('"…', 'x', 'xyz', 'some other text'))
    return fc.tuple(fc.constant(secrets), fc.array(fc.array(pieces), { minLength: 5 }))
  })
  const property = fc.asyncProperty(cases, async ([secrets, texts]) => {
    const mask = await masker(() => secrets)
    for (const text of texts.map((pieces) => pieces.join('')))
      expect(mask(text)).toBe(maskedSlowly(text, secrets))
  })
  await fc.assert(property, { seed: 27, numRuns: Number(process.env.LC_RUNS ?? 200) })
}, 120_000)

test('a word is removed from all of a long message that repeats itself', async () => {
  const { lc } = await boot(() => ['hunter'], undefined)
  const error = Object.assign(new Error('hunter '.repeat(5000)), { stack: '' })
  expect(describeError(error, lc)).toBe(`Error: ${'*** '.repeat(5000)}`)
})

test.each<[string, (values: string[]) => Iterable<string>]>([
  ['the same list', (values) => values],
  ['a frozen copy', (values) => Object.freeze([...values])],
  ['a set', (values) => new Set(values)],
  ['an iterator', (values) => values.values()],
])("a plugin's secrets are followed as they change, given as %s", async (_, give) => {
  const values = ['first-1']
  const mask = await masker(() => give(values))
  expect(mask('first-1 second-2')).toBe('*** second-2')
  values[0] = 'second-2'
  expect(mask('first-1 second-2')).toBe('first-1 ***')
})

test('a frozen list of secrets is not read for each line', async () => {
  const get = vi.fn(() => 'first-1')
  const values = Object.freeze(Object.defineProperty([], 0, { get, enumerable: true }))
  const mask = await masker(() => values)
  mask('Hello')
  get.mockClear()
  expect(mask('first-1')).toBe('***')
  expect(get).not.toHaveBeenCalled()
})

describe('no field vanishes', () => {
  test('where keys are masked alike', async () => {
    const mask = await masker(() => ['first-1', 'second-2'])
    expect(mask({ 'first-1': 1, 'second-2': 2 })).toEqual({ '***': 1, '*** (2)': 2 })
    expect(mask({ 'first-1': 1, '***': 2, '*** (2)': 3 })).toEqual({
      '*** (3)': 1,
      '***': 2,
      '*** (2)': 3,
    })
  })

  test("where a secret is the name of an error's field, or an item's index", async () => {
    const mask = await masker(() => ['message', '100000'])
    expect(mask(new Error('no message')).message).toBe('no ***')
    expect(mask(Object.assign([], { 100_000: 'a message' }))[100_000]).toBe('a ***')
  })
})

test('a number that is a secret is removed, and one that only holds its digits is left', async () => {
  const mask = await masker(() => ['482917'])
  expect(mask({ pin: 482_917, at: 14_829_170, rate: Number.NaN })).toEqual({
    pin: '***',
    at: 14_829_170,
    rate: Number.NaN,
  })
})

test('an object that a record holds many times over is searched once', async () => {
  const get = vi.fn(() => 'harmless')
  let record: object = Object.defineProperty({}, 'field', { get, enumerable: true })
  for (let depth = 0; depth < 6; depth++) record = Array.from({ length: 5 }).fill(record)
  const mask = await masker(() => ['first-1'])
  expect(mask(record)).toBe(record)
  expect(get).toHaveBeenCalledOnce()
})

function recording() {
  const lines: string[] = []
  const stream = new Writable({ write: (line, _, done) => (lines.push(String(line)), done()) })
  return { lines, stream }
}

const LOGGERS: Record<string, (level: any, stream: Writable) => any> = {
  pino: (level, stream) => pino({ level }, stream),
  bunyan: (level, stream) => bunyan.createLogger({ name: 'test', level, stream }),
  winston: (level, stream) =>
    winston.createLogger({ level, transports: new winston.transports.Stream({ stream }) }),
}

test.each(Object.keys(LOGGERS))('nothing is searched at a level that %s has off', async (kind) => {
  const { lines, stream } = recording()
  const logger = LOGGERS[kind]!('error', stream)
  const secrets = vi.fn(() => ['first-1'])
  const { log } = await boot(secrets, logger)
  secrets.mockClear()
  for (const level of ['debug', 'info', 'warn']) log[level]('first-1')
  expect(secrets).not.toHaveBeenCalled()
  log.error('first-1')
  if (kind === 'bunyan') logger.level('info')
  else logger.level = 'info'
  log.info('first-1')
  await expect.poll(() => lines).toEqual(Array(2).fill(expect.stringContaining('[db] ***')))
})

test.each<[string, (stream: Writable) => unknown]>([
  [
    'a winston with no such level',
    (stream) =>
      winston.createLogger({
        levels: winston.config.syslog.levels,
        transports: new winston.transports.Stream({ stream }),
      }),
  ],
  [
    'a winston whose own level is misspelt',
    (stream) =>
      winston.createLogger({
        level: 'INFO',
        transports: new winston.transports.Stream({ stream, level: 'info' }),
      }),
  ],
  [
    'a logger with other names for its levels',
    (stream) => {
      const write = (line: string) => stream.write(line)
      return { info: write, warn: write, error: write, isLevelEnabled: (level: any) => level >= 30 }
    },
  ],
])('a warning still reaches %s', async (_, create) => {
  const { lines, stream } = recording()
  const { log } = await boot(() => [], create(stream))
  log.warn('Hello')
  await expect.poll(() => lines.join('')).toContain('Hello')
})

test.each<[string, unknown, string]>([
  ['the default logger', undefined, 'info'],
  ['a logger with no debug', { info() {}, error() {} }, 'debug'],
  [
    'a logger that says it is off',
    { debug() {}, info() {}, error() {}, isLevelEnabled: () => false },
    'debug',
  ],
])('nothing is searched in a line that %s drops', async (_, logger, level) => {
  const secrets = vi.fn(() => ['first-1'])
  const { log } = await boot(secrets, logger)
  secrets.mockClear()
  log[level]('first-1')
  expect(secrets).not.toHaveBeenCalled()
})

test('a secret is found wherever a record keeps it', async () => {
  const mask = await masker(() => ['first-1'])
  const nested = (inner: unknown, depth: number): unknown =>
    depth === 0 ? inner : [{ inner: nested(inner, depth - 1) }]
  expect(mask(nested('first-1', 10))).toEqual(nested('***', 10))
  expect(mask(Object.assign(['a'], { note: 'first-1' })).note).toBe('***')
  expect(mask(Object.assign(Array(1), { 'first-1': 1, other: 2 }))['***']).toBe(1)
  const shared = { key: 'first-1' }
  expect(mask([shared, { shared }])).toEqual([{ key: '***' }, { shared: { key: '***' } }])
})

test("a second plugin's secrets are followed too", async () => {
  let last: unknown
  let values = ['second-2']
  const logger = () => ({ info: (got: unknown) => (last = got), error() {} })
  const lc: any = lifecycle({ logger })
    .use({ name: 'vault', '~secretValues': () => ['first-1'] })
    .use({ name: 'keys', '~secretValues': () => values })
  await lc.register({ name: 'db', init: (ctx: any) => ctx.logger }).init()
  for (const [secrets, masked] of [
    [['second-2', 'third-3'], '*** *** ***'],
    [['second-2', 'fourth-4'], '*** *** third-3'],
    [['second-2'], '*** *** third-3'],
    [[], '*** second-2 third-3'],
  ] as [string[], string][]) {
    values = secrets
    lc.get('db').info('first-1 second-2 third-3')
    expect(last).toBe(masked)
  }
})

test('a record of plain data with no secret is read once, and not copied', async () => {
  const looks: PropertyKey[] = []
  const hidden = Symbol('only a copy would take this')
  const fields = { items: [{ id: 1, tags: ['a'] }, null], at: new Date(), ok: true, [hidden]: 1 }
  const record = new Proxy(fields, {
    getOwnPropertyDescriptor: (...args) => (
      looks.push(args[1]),
      Reflect.getOwnPropertyDescriptor(...args)
    ),
  })
  const mask = await masker(() => ['first-1'])
  expect(mask(record) === record).toBe(true)
  expect(looks).toEqual(['items', 'at', 'ok'])
})

test.each<[string, (record: object) => unknown]>([
  ['a field', (record) => record],
  ['a list', (record) => [record]],
])('a record that holds itself in %s is not followed round and round', async (_, hold) => {
  let reads = 0
  const record = {
    get self(): unknown {
      reads++
      return hold(record)
    },
  }
  const mask = await masker(() => ['first-1'])
  expect(mask(record) === record).toBe(true)
  expect(reads).toBeLessThan(20)
})

test('only the parts of a record that hold a secret are copied', async () => {
  const mask = await masker(() => ['first-1'])
  const [error, bare] = [new Error('Harmless'), Object.assign(Object.create(null), { a: 1 })]
  const masked = mask({ error, bare, key: 'first-1' })
  expect(masked.error).toBe(error)
  expect(masked.bare).toBe(bare)
})

test('a secret that is not written as a number masks no number', async () => {
  const mask = await masker(() => ['first-1', '0000012', '1e0000003'])
  expect(mask([Number.NaN, 12, 1000])).toEqual([Number.NaN, 12, 1000])
})

test('a word of ours is left where the line only begins as a quoted message does', async () => {
  const { lc } = await boot(() => ['failed'], undefined)
  const start = 'The connection to the database has been'
  const cause = Object.assign(new Error(`${start} closed, and failed`), { stack: '' })
  const error = new LifecycleError('LC_STEP_FAILED', `${start} lost, so it failed.`, { cause })
  expect(describeError(error, lc).split('\n')).toEqual([
    `LC_STEP_FAILED: ${start} lost, so it failed.`,
    `  Caused by Error: ${start} closed, and ***`,
  ])
})

test.each(['name', 'message', 'code', 'stack', 'cause', 'errors'])(
  "an error's %s is masked, though it is hidden",
  async (field) => {
    const mask = await masker(() => ['first-1'])
    const error = Object.defineProperty(new Error(), field, { value: 'first-1', enumerable: false })
    expect(mask(error)[field]).toBe('***')
  },
)

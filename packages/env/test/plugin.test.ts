import { join } from 'node:path'
import { lifecycle } from '@lc/core'
import { env } from '@lc/env'
import { rejection, tempFolder, thrown } from '@lc/testkit'
import { expect, test, vi } from 'vitest'
import { read } from './helpers.ts'

const create = (options?: object): any => lifecycle().use(env(options))
const step = (name: string, variables: unknown) => ({
  name,
  env: variables,
  init: vi.fn((ctx) => ctx.env),
})

test('three bad variables in two steps are one error, and no step runs', async () => {
  const first = step('first', [])
  const inner = lifecycle({ name: 'lib' }).register(
    step('mail', [{ name: 'SMTP_URL', type: 'url', hint: 'Ask the mail team' }]) as any,
  )
  const lc = create({ source: { PORT: '80abc', FLAG: 'maybe' } }).register([
    first,
    step('http', [
      { name: 'PORT', type: 'port' },
      { name: 'FLAG', default: true },
    ]),
    inner,
  ])
  const { code, message } = await rejection(lc.start())
  expect([code, first.init.mock.calls]).toEqual(['LC_INVALID_ENV', []])
  expect(message).toBe(`The environment has 3 problems. Fix them and start again:
  - PORT (step "http") must be a port, from 0 to 65535; got "80abc".
  - FLAG (step "http") must be true or false (or yes, no, on, off, 1, 0); got "maybe".
  - SMTP_URL (step "lib/mail") is not set.
    Ask the mail team`)
})

test('process.env is read at boot, and again when a failed boot is retried', async () => {
  const lc = create().register(step('a', [{ name: 'LC_TEST_LATE' }]))
  await rejection(lc.start())
  vi.stubEnv('LC_TEST_LATE', 'now')
  await lc.start()
  vi.unstubAllEnvs()
  expect(lc.get('a')).toEqual({ LC_TEST_LATE: 'now' })
})

test('each step has its own variables; others are readable but not listed; the source is not written', async () => {
  const lc = create({ source: Object.freeze({ N: '1', OTHER: 'raw' }) })
  lc.register([
    step('a', [
      { name: 'N', default: 0 },
      { name: 'D', default: 2 },
    ]),
    step('b', [{ name: 'N' }]),
  ])
  const inRoutine = new Promise((resolve) => lc.loop((ctx: any) => resolve(ctx.env.OTHER)))
  await lc.start()
  expect([
    { ...lc.get('a') },
    { ...lc.get('b') },
    lc.get('b').OTHER,
    lc.get('b').D,
    await inRoutine,
  ]).toEqual([{ N: 1, D: 2 }, { N: '1' }, 'raw', 2, 'raw'])
  await lc.destroy()
})

test("a replaced step's variables are not needed, and use() may come last", async () => {
  const lc: any = lifecycle().register([
    step('db', [{ name: 'URL' }]),
    step('a', [{ name: 'A', default: 1 }]),
  ] as any)
  await lc
    .use(env({ source: {} }))
    .replace('db', 'fake')
    .init()
  expect(lc.get('a').A).toBe(1)
})

test.each([
  [{ name: 'A' }, 'must be a list'],
  [['A'], 'env[0] must be an object'],
  [[{ name: '' }], '"name" must be'],
  [[{ name: 'A', type: 'int' }], 'one of string, number'],
  [[{ name: 'A', defualt: 1 }], 'Did you mean "default"?'],
  [[{ name: 'A', type: 'port', default: '80' }], 'the default of env "A" must be a port'],
  [[{ name: 'A', choices: ['a'], default: 'b' }], 'one of its choices'],
  [[{ name: 'A', type: 'port', choices: ['a'] }], 'each of the choices'],
  [[{ name: 'A', schema: {} }], 'Standard Schema'],
  [[{ name: 'A' }, { name: 'A' }], 'declared twice'],
])('register refuses %j', (variables, text) => {
  const lc = create()
  expect(thrown(() => lc.register(step('a', variables)))).toMatchObject({
    code: 'LC_INVALID_STEP',
    step: 'a',
    message: expect.stringContaining(text),
  })
  expect(lc.steps).toEqual([])
})

const DOCUMENTED = [
  { name: 'DB_URL', type: 'url', hint: 'Where orders | live\nOne line more' },
  { name: 'GREETING', default: `it's "#1"` },
  { name: 'HOSTS', default: ['a', 'b'] },
  { name: 'LIMITS', default: { a: 1 } },
  { name: 'LEVEL', choices: ['info', 'debug'], optional: true },
  { name: 'API_KEY', default: 'hunter2' },
]

test('example() needs no boot, and reads back as the defaults', async () => {
  const plugin = env()
  lifecycle()
    .use(plugin)
    .register(step('a', DOCUMENTED) as any)
  const text = plugin.example()
  expect(text).toContain(
    '# Where orders | live\n# One line more\n# Required url. Used by a.\nDB_URL=\n',
  )
  expect(text).not.toContain('hunter2')
  const file = join(tempFolder({ '.env': text }), '.env')
  const undefaulted = [
    { name: 'GREETING' },
    { name: 'HOSTS', type: 'list' },
    { name: 'LIMITS', type: 'json' },
  ]
  expect((await read(undefaulted, {}, [file])).values).toEqual({
    GREETING: `it's "#1"`,
    HOSTS: ['a', 'b'],
    LIMITS: { a: 1 },
  })
})

test('markdown() is a table with one row for each name', () => {
  const plugin = env()
  lifecycle()
    .use(plugin)
    .register([step('a', DOCUMENTED), step('b', [DOCUMENTED[0]])] as any)
  expect(plugin.markdown().split('\n')).toEqual([
    '| Variable | Type | Default | Used by | Hint |',
    '| --- | --- | --- | --- | --- |',
    '| `DB_URL` | url | required | a, b | Where orders \\| live One line more |',
    '| `GREETING` | string | `it\'s "#1"` | a |  |',
    '| `HOSTS` | list | `a,b` | a |  |',
    '| `LIMITS` | json | `{"a":1}` | a |  |',
    '| `LEVEL` | string: info, debug | optional | a |  |',
    '| `API_KEY` | string | (hidden) | a |  |',
    '',
  ])
})

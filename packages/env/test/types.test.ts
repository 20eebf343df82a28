import * as v from 'valibot'
import { expect, test } from 'vitest'
import { z } from 'zod'
import { read } from './helpers.ts'

const one = (declaration: object, text?: string) =>
  read([{ name: 'X', ...declaration }], { X: text })

test.each([
  ['string', ' as is ', ' as is '],
  ['number', ' -1.5 ', -1.5],
  ['number', '1e3', 1000],
  ['integer', '007', 7],
  ['port', '0', 0],
  ['port', '65535\r', 65_535],
  ...['TRUE', 'yes', 'On', '1'].map((text) => ['boolean', text, true]),
  ...['false', 'NO', 'off', ' 0'].map((text) => ['boolean', text, false]),
  ...[
    'postgres://u:p@db:5432/x',
    'mongodb://a:1,b:2/x',
    'postgres://u@/x?host=/run',
    'file:./dev.db',
  ].map((text) => ['url', ` ${text} `, text]),
  ['duration', '250', 250],
  ['duration', '30s', 30_000],
  ['duration', '1.1 S', 1100],
  ['duration', '1h 30min', 5_400_000],
  ['list', 'a, b,,c ,', ['a', 'b', 'c']],
  ['json', '{"a":[1]}', { a: [1] }],
  ['json', 'null', null],
  ['list', '["a", "b,c"]', ['a', 'b,c']],
])('%s reads %j', async (type, text: any, value) => {
  expect((await one({ type }, text)).values).toEqual({ X: value })
})

test.each([
  ['number', ['1,5', '0x10', 'Infinity', '1e999', '1 000', '5%']],
  ['integer', ['1.5', '9007199254740993']],
  ['port', ['80abc', '65536', '-1', '80.0']],
  ['boolean', ['maybe', '2', '"true"']],
  [
    'url',
    ['example.com', 'localhost:5432', 'user:pass@db/x', 'localhost:abc', 'C:\\x.db', 'http://'],
  ],
  ['duration', ['soon', '-5s', '5 parsecs', '1h30', '1,5s']],
  ['json', ['{a:1}']],
])('%s refuses %j', async (type, texts) => {
  for (const text of texts)
    expect((await one({ type }, text)).message).toContain('X (step "step") must be')
})

test.each([
  [5, '6', 6],
  [true, 'false', false],
  ['a', '1', '1'],
  [[], 'a,b', ['a', 'b']],
  [{}, '{"a":1}', { a: 1 }],
])('the default %j gives the type', async (fallback, text, value) => {
  expect((await one({ default: fallback }, text)).values.X).toEqual(value)
})

test.each([0, false, ''])(
  '%j is a real default, for a variable that is absent or empty',
  async (fallback) => {
    for (const text of [undefined, ''])
      expect((await one({ default: fallback }, text)).values.X).toBe(fallback)
  },
)

test('an empty or blank value is unset, and a duration may default to text', async () => {
  expect((await one({ type: 'port' }, '')).message).toContain('is not set')
  expect((await one({ type: 'port', optional: true }, '  ')).values).toStrictEqual(
    expect.objectContaining({ X: undefined }),
  )
  expect((await one({ type: 'duration', default: '2s' })).values.X).toBe(2000)
})

test('choices limit a value, or the items of a list', async () => {
  expect((await one({ choices: [1, 2] }, '2')).values.X).toBe(2)
  expect((await one({ choices: ['a', 'b'] }, 'c')).message).toContain(
    'must be one of a, b; got "c"',
  )
  expect((await one({ type: 'list', choices: ['a', 'b'] }, 'b,c')).message).toContain(
    'must list only a, b',
  )
})

test('valid sees the parsed value, defaults included, but not an unset optional', async () => {
  const valid = (value: number) => value > 0
  expect((await one({ type: 'integer', valid }, '1')).values.X).toBe(1)
  expect((await one({ default: 0, valid })).message).toContain(
    'refused by its valid(); got 0 from its default',
  )
  expect((await one({ optional: true, valid })).error).toBeUndefined()
  expect((await one({ valid: async () => false }, 'a')).message).toContain('refused')
  expect((await one({ valid: JSON.parse }, 'a')).message).toContain('made its validator throw')
})

test.each([
  [
    'zod',
    z.string().min(3).transform(Number),
    z.string().default('own'),
    z.string().refine(async () => false, 'never'),
  ],
  [
    'valibot',
    v.pipe(v.string(), v.minLength(3), v.transform(Number)),
    v.optional(v.string(), 'own'),
    v.pipeAsync(
      v.string(),
      v.checkAsync(async () => false, 'never'),
    ),
  ],
])(
  'a %s schema transforms, refuses, may have a default and may be async',
  async (_, schema, withDefault, slow) => {
    expect((await one({ schema }, '123')).values.X).toBe(123)
    expect((await one({ schema }, '1')).message).toMatch(/does not fit its schema \(.*3/)
    expect((await one({ schema })).message).toContain('is not set')
    expect((await one({ schema: withDefault })).values.X).toBe('own')
    expect((await one({ schema: slow }, 'a')).message).toContain('(never)')
  },
)

test('a schema gets the parsed value, and cannot coerce an unset one into text', async () => {
  expect(
    (await one({ type: 'json', schema: z.object({ a: z.number() }) }, '{"a":1,"b":2}')).values.X,
  ).toEqual({ a: 1 })
  expect((await one({ schema: z.coerce.string() })).message).toContain('is not set')
})

test('a port that a Kubernetes Service set is explained', async () => {
  const { message } = await read([{ name: 'REDIS_PORT', type: 'port' }], {
    REDIS_PORT: 'tcp://10.0.0.1:6379',
  })
  expect(message).toContain('A Kubernetes Service called "redis" set it')
})

test("a schema's issue names its place in the value", async () => {
  expect(
    (await one({ type: 'json', schema: z.object({ a: z.number() }) }, '{}')).message,
  ).toContain('as type json (a: ')
})

import { readEnv } from '@lc/env'
import * as v from 'valibot'
import { expect, test } from 'vitest'
import { z } from 'zod'
import { app, read } from './helpers.ts'

const RECORDS: [string, any][] = [
  [
    'zod',
    z.object({
      PORT: z.coerce.number(),
      REGION: z.string().default('eu'),
      NOTE: z.string().optional(),
    }).shape,
  ],
  [
    'valibot',
    v.object({
      PORT: v.pipe(v.string(), v.toNumber()),
      REGION: v.optional(v.string(), 'eu'),
      NOTE: v.optional(v.string()),
    }).entries,
  ],
]

test.each(RECORDS)('env takes a record of %s schemas, and so does readEnv()', async (_, record) => {
  const source = { PORT: '8080', NOTE: '' }
  const expected = { PORT: 8080, REGION: 'eu', NOTE: undefined }
  expect({ ...(await read(record, source)).values }).toStrictEqual(expected)
  expect(readEnv(record, { source })).toEqual(expected)
  expect((await read(record)).message).toContain('PORT (step "step") is not set')
})

test("a record's variable is hidden by its name, and can be read again", async () => {
  const source = { API_KEY: 'first-key1' }
  const { lc, config, logger } = app({ API_KEY: z.string() } as any, { source })
  await lc.init()
  source.API_KEY = 'second-key2'
  expect([await config.read('API_KEY'), logger.text()]).toEqual([
    'second-key2',
    '[env] API_KEY = (hidden)',
  ])
})

test.each<[any, string]>([
  [{ PORT: 8080 }, 'its "PORT" is no schema'],
  [z.object({ PORT: z.string() }), 'Pass the .shape'],
  [v.object({ PORT: v.string() }), 'the .entries'],
  [new Map([['PORT', z.string()]]), 'or a record of Standard Schemas'],
  [{ 'A B': z.string() }, 'a name such as'],
])('what is no record of schemas is refused (%#)', (given, advice) => {
  const refusal = { code: 'LC_INVALID_STEP', message: expect.stringContaining(advice) }
  expect(() => app(given)).toThrow(expect.objectContaining(refusal))
})

test.each<[string, unknown, string, string]>([
  ['no default', z.string(), 'Required string. Used by step.\nA=\n', 'required'],
  ['a default', z.coerce.number().default(10), 'Optional string. Used by step.\nA=10\n', '`10`'],
  [
    "valibot's default",
    v.optional(v.string(), 'eu'),
    'Optional string. Used by step.\nA=eu\n',
    '`eu`',
  ],
  ['no need of a value', z.string().optional(), 'Optional string. Used by step.\nA=\n', 'optional'],
  ['a new default each time', z.string().default(() => crypto.randomUUID()), 'A=\n', 'optional'],
  ['a default that would not read back', z.coerce.boolean().default(false), 'A=\n', 'optional'],
  ['a password in its default', z.string().default('pg://a:hunter2@db'), 'A=\n', '`pg://a:***@db`'],
  [
    'only an async answer',
    v.optionalAsync(v.string(), 'eu'),
    'Its schema says if it may be unset',
    'up to its schema',
  ],
])('example() and markdown() describe a schema with %s', (_, schema, inExample, inTable) => {
  const { config } = app([{ name: 'A', schema }])
  expect(config.example()).toContain(inExample)
  expect(config.markdown()).toContain(`| string | ${inTable} |`)
})

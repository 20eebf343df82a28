import { join } from 'node:path'
import { inspect } from 'node:util'
import { lifecycle } from '@lc/core'
import { env } from '@lc/env'
import { memoryLogger, tempFolder } from '@lc/testkit'
import * as v from 'valibot'
import { expect, test } from 'vitest'
import { read } from './helpers.ts'

async function allOutput(...args: Parameters<typeof read>) {
  const { values, error, logger } = await read(...args)
  return inspect([values, error], { depth: 9, showHidden: true }) + logger.text()
}

test('the boot report prints values and where they came from', async () => {
  const { logger } = await read(
    [
      { name: 'AUTHOR' },
      { name: 'SIZE', default: 1 },
      { name: 'PUBLIC_KEY', showValue: true },
      { name: 'TOKEN' },
    ],
    { AUTHOR: 'me', PUBLIC_KEY: 'k', TOKEN: 't' },
  )
  expect(logger.lines.info).toEqual([
    '[env] AUTHOR = "me"',
    '[env] SIZE = 1 (default)',
    '[env] PUBLIC_KEY = "k"',
    '[env] TOKEN = (hidden)',
  ])
})

test.each([
  'DB_PASSWORD',
  'DB_PASS',
  'JWT_SECRET',
  'API_KEY',
  'APIKEY',
  'apiToken',
  'SENTRY_DSN',
  'BASIC_AUTH',
  'AWS_SECRET_ACCESS_KEY',
])('%s is hidden by its name', async (name) => {
  expect(await allOutput([{ name }], { [name]: 'hunter2' })).not.toContain('hunter2')
})

test.each([
  { type: 'port' },
  { type: 'json' },
  { choices: ['a'] },
  { schema: v.pipe(v.string(), v.email()) },
  { valid: JSON.parse },
])('a hidden value that fails %o appears nowhere', async (rule) => {
  const output = await allOutput([{ name: 'X', showValue: false, ...rule }], { X: 'hunter2' })
  expect([output.includes('LC_INVALID_ENV'), output.includes('hunter2')]).toEqual([true, false])
})

test.each([
  [{ type: 'url' }, 'postgres://me:hunter2@db/x'],
  [{ type: 'url' }, 'redis://:hunter2@db'],
  [{ type: 'url' }, 'postgres://me:a/b#c@hunter2@db:port/x'],
  [{ type: 'url' }, 'me:hunter2@db'],
  [{ type: 'url' }, 'postgres://u: hunter2@h/db'],
  [{}, 'cache:6379,ssl=true,password=hunter2'],
  [{}, 'Server=db;Password="a hunter2"'],
  [{}, 'host=db password = hunter2'],
  [{ type: 'list' }, 'redis://u:a,hunter2@h'],
  [{ type: 'json' }, "{password:'hunter2'}"],
  [{ type: 'json' }, '{"redis://u:hunter2@h":1}'],
  [{ type: 'url' }, 'https://hunter2@example.com/x'],
  [{ type: 'url' }, 'host=db password=hunter2'],
  [{}, 'Password=hunter2;Server=x'],
  [{ type: 'json' }, '{"password":"hunter2"}'],
  [{ type: 'json' }, '{"password":"hunter2",'],
  [{ type: 'url' }, 'postgres://db/x?user=me&password=hunter2'],
  [{ showValue: true }, 'jdbc:mysql://me:hunter2@db'],
  [{ type: 'list' }, 'amqp://a,amqp://me:hunter2@b'],
  [{ type: 'json' }, '{"url":"https://me:hunter2@x"}'],
  [{ schema: v.pipe(v.string(), v.email()) }, 'https://me:hunter2@x'],
  [
    {
      schema: v.pipe(
        v.string(),
        v.transform((text) => new URL(text)),
      ),
    },
    'https://me:hunter2@x',
  ],
])("a URL's password is always masked (%#)", async (rule, text) => {
  const output = await allOutput([{ name: 'X', ...rule }], { X: text })
  expect([output.includes('***'), output.includes('hunter2')]).toEqual([true, false])
})

test('what one step hides is hidden for all', async () => {
  const logger = memoryLogger()
  await lifecycle({ logger })
    .use(env({ source: { X: 'hunter2' } }))
    .register({ name: 'a', env: [{ name: 'X' }], init() {} })
    .register({ name: 'b', env: [{ name: 'X', showValue: false }], init() {} })
    .init()
  expect(logger.text()).toBe('[env] X = (hidden)')
})

test.each([
  ['hunter2\n', 'hunter2'],
  ['hunter2\r\n', 'hunter2'],
  ['hunter2\r', 'hunter2'],
  ['\ufeff hunter2\n\n', ' hunter2\n'],
  [Buffer.from('\ufeffhunter2\r\n', 'utf16le'), 'hunter2'],
])('NAME_FILE supplies NAME, less its final newline, and hides it (%#)', async (content, value) => {
  const { values, logger } = await read([{ name: 'X' }], {
    X_FILE: join(tempFolder({ secret: content }), 'secret'),
  })
  expect([values.X, logger.text().includes('hunter2')]).toEqual([value, false])
  expect(logger.lines.warn).toHaveLength(value.endsWith('\n') ? 1 : 0)
})

test('a NAME_FILE that is missing, or set beside NAME, is a problem even with a default', async () => {
  const declared = [{ name: 'X', default: 'a' }]
  expect((await read(declared, { X_FILE: '/no/such/file' })).message).toContain(
    'X_FILE, which names /no/such/file: there is no such file',
  )
  expect((await read(declared, { X: 'b', X_FILE: '/no/such/file' })).message).toContain(
    'Unset one of them',
  )
})

test('a NAME_FILE that is itself declared is just a variable', async () => {
  const source = { LOG: 'info', LOG_FILE: 'app.log' }
  expect((await read([{ name: 'LOG' }, { name: 'LOG_FILE' }], source)).values).toEqual(source)
})

test('a secret that was put in NAME_FILE by mistake is not quoted', async () => {
  expect(await allOutput([{ name: 'API_KEY' }], { API_KEY_FILE: 'hunter2' })).not.toContain(
    'hunter2',
  )
})

test.each([
  'https://auth:8443/x?page=1',
  'Support: help@example.com',
  'postgres://me@db:5432/shop',
])('%s has nothing to mask', async (text) => {
  expect(await allOutput([{ name: 'X' }], { X: text })).toContain(`X = "${text}"`)
})

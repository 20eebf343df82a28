// Which texts count as secret: not the plain value of a setting, and each part of a hidden value.
import { join } from 'node:path'
import { lifecycle } from '@lc/core'
import { env } from '@lc/env'
import { memoryLogger, tempFolder } from '@lc/testkit'
import { expect, test } from 'vitest'
import { envFiles, read } from './helpers.ts'

/** What the log shows of `said`, where each declaration is that of a step. */
async function shown(said: string, declarations: object[], options: object) {
  const logger = memoryLogger()
  const lc: any = lifecycle({ logger }).use(env(options))
  for (const declaration of declarations) lc.register({ name: 'a', env: [declaration], init() {} })
  await lc.register({ name: 'b', init: (ctx: any) => ctx.logger.info(said) }).init()
  return logger.lines.info.at(-1)!.replace('[b] ', '')
}

const shownWith = (name: string, value: string, said = value, more = {}) =>
  shown(said, [{ name, ...more }], { source: { [name]: value } })

test.each([
  ['SORT_KEY', 'createdAt'],
  ['PARTITION_KEY', 'tenant_id'],
  ['ROUTING_KEY', 'orders.created'],
  ['CACHE_KEY_PREFIX', 'orders:'],
  ['COOKIE_DOMAIN', '.example.com'],
  ['COOKIE_NAME', 'session'],
  ['AUTH_HOST', '10.0.0.12:8443'],
  ['AUTH_PROVIDER', 'Google'],
  ['API_KEY_HEADER', 'x-api-key'],
  ['TOKEN_TTL', '3600000'],
  ['JWT_EXPIRES_IN', '15 minutes'],
  ['tokenType', 'Bearer'],
])('%s=%s stays in other text, though the report hides it', async (name, value) => {
  expect(await shownWith(name, value)).toBe(value)
  expect((await read([{ name }], { [name]: value })).logger.text()).toContain('(hidden)')
})

test.each([
  ['DB_PASSWORD', 'postgres'],
  ['DB_PASSWORD_PREFIX', 'postgres'],
  ['JWT_SECRET', 'example.com'],
  ['CARD_PIN', '482917'],
  ['API_KEY', 'changeme'],
  ['API_KEY_STAGING', 'changeme'],
  ['ADMIN_TOKEN', '12345678'],
  ['AUTH_CODE', '482917'],
  ['PRIVATE_GROUP_KEY', '482917361234'],
  ['SORT_KEY', 'Zq7xKp2LmN9v'],
  ['SORT_KEY', 'xKqPwLmZrTvB'],
  ['SORT_KEY', 'qzxwvkjhtr'],
  ['SORT_KEY', 'correct-horse-battery-staple'],
  ['PRIMARY_KEY', '4829173650482917'],
  ['AUTH_HEADER', 'Bearer letmein'],
  ['AUTH_DOMAIN', 'admin:letmein'],
])('%s=%s is removed', async (name, value) => {
  expect(await shownWith(name, value)).toBe('***')
})

test("a setting's value is removed where more than its name says that it is secret", async () => {
  const name = 'SORT_KEY'
  const file = join(tempFolder({ key: 'createdAt' }), 'key')
  const hiddenByOne = [{ name }, { name, showValue: false }]
  const expanded = { source: { PASSWORD: 'At' }, files: envFiles('SORT_KEY=created$PASSWORD') }
  expect([
    await shown('createdAt', hiddenByOne, { source: { SORT_KEY: 'createdAt' } }),
    await shown('createdAt', [{ name }], { source: { SORT_KEY_FILE: file } }),
    await shown('createdAt', [{ name }], { ...expanded, expand: true }),
  ]).toEqual(['***', '***', '***'])
})

test.each([
  ['Zq7xKp2L, Yb8cHd3f,legacy', 'Zq7xKp2L Yb8cHd3f legacy', '*** *** legacy'],
  ['"Zq7xKp2L","Yb8cHd3f"', 'Zq7xKp2L Yb8cHd3f', '*** ***'],
  [
    '{"globex":"Zq7xKp2L","type":"service_account"}',
    'globex Zq7xKp2L service_account',
    'globex *** service_account',
  ],
  ['{"a":[{"b":"Zq7xKp2L,Yb8cHd3f"}],"c":48291736}', 'Zq7xKp2L Yb8cHd3f 48291736', '*** *** ***'],
  ['{"a":"{\\"b\\":\\"Zq7xKp2L\\"}"}', 'Zq7xKp2L', '***'],
  ['{"Zq7xKp2L":"globex","client_x509_url":1}', 'Zq7xKp2L client_x509_url', '*** client_x509_url'],
  ['{"user":"reader","password":"letmein"}', 'reader letmein', 'reader ***'],
  ['{"a":{"primaryKey":"letmein"}}', 'letmein', '***'],
  ['["letmein"]', 'letmein', '***'],
])('of the hidden value %s, "%s" is shown as "%s"', async (value, said, expected) => {
  expect(await shownWith('API_KEYS', value, said)).toBe(expected)
  expect(await shownWith('TENANTS', value, said, { showValue: false })).toBe(expected)
})

test.each(['correct-horse-battery,legacy', '{"legacy":"correct-horse-battery"}'])(
  'a phrase among the passwords %s is removed',
  async (value) => {
    expect(await shownWith('ADMIN_PASSWORDS', value, 'correct-horse-battery legacy')).toBe(
      '*** legacy',
    )
  },
)

test('the last of a thousand keys in a list is removed too', async () => {
  const keys = Array.from({ length: 1000 }, (_, index) => `Zq7x-${index}-Kp2L`)
  expect(await shownWith('API_KEYS', keys.join(','), keys.at(-1))).toBe('***')
})

test('the parts of a value that is shown stay, but for those with the name of a secret', async () => {
  const value =
    '{"queue":"orders-v2,mail-v2","sortKey":"createdAt","credentials":{"id":"Zq7xKp2L"}}'
  expect(await shownWith('OPTIONS', value, 'orders-v2 createdAt Zq7xKp2L')).toBe(
    'orders-v2 createdAt ***',
  )
})

// Messages name the real cause.
import { join, resolve } from 'node:path'
import { readEnv } from '@lc/env'
import { describe, expect, test } from 'vitest'
import { app, envFiles, read } from './helpers.ts'

describe('a .env file that is not found', () => {
  const file = join('no-such-folder', '.env')
  const line = `The file ${resolve(file)} was not found, so it was skipped.`

  test("is named by its full path in the boot's report, with no warning", async () => {
    const { logger } = await read([{ name: 'A' }], {}, [file, ...envFiles('A=1')])
    expect(logger.lines.info).toEqual([`[env] ${line}`, expect.stringContaining('A = "1"')])
    expect(logger.lines.warn).toEqual([])
  })

  test('is named in the error, and is no problem of its own', async () => {
    const { message } = await read([{ name: 'A' }], {}, [file])
    expect(message).toMatch(/has a problem\./)
    expect(message).toContain(line)
    expect(() => readEnv([{ name: 'A' }], { source: {}, files: [file] })).toThrow(line)
  })
})

describe('a password that is not percent-encoded', () => {
  test.each([
    'postgres://shop:tea#Saucer77@db:5432/shop',
    'postgres://shop:tea/Saucer77@db/shop?user=a@b',
    'postgres://shop@server:tea?a=Saucer77@db/shop',
    'postgres://shop:tea#Saucer77@/shop?host=/run',
    'redis://:2024/Saucer77@cache',
    'https://shop:tea/Saucer77@example.com',
    'mongodb://shop:tea?Saucer77@a:27017,b:27017/shop',
  ])('refuses the url %s, and only warns where it has no type', async (X) => {
    const asUrl = await read([{ name: 'X', type: 'url' }], { X })
    expect(asUrl.message).toMatch(/X \(step "step"\) seems to be a URL whose .*Percent-encode/)
    const asText = await read([{ name: 'X' }], { X })
    expect(asText.values.X).toBe(X)
    expect(asText.logger.lines.warn).toEqual([expect.stringMatching(/X .*Percent-encode/)])
    expect(asUrl.message + asUrl.logger.text() + asText.logger.text()).not.toMatch(
      /tea|2024|Saucer/,
    )
  })

  test.each([
    'postgres://shop:2024#Saucer77@db',
    'postgres://shop:/Saucer77@db/shop',
    'mysql://first.last:2024?Saucer77@db:3306/shop',
    'postgres://shop:p@ss#Saucer77@db',
    'amqp://shop:good-pw@a,amqp://shop:2024/Saucer77@b',
  ])('only warns of %s, which can be read as a URL', async (X) => {
    const { values, logger } = await read([{ name: 'X', type: X.includes(',') ? 'list' : 'url' }], {
      X,
    })
    expect(String(values.X)).toBe(X)
    expect(logger.lines.warn).toEqual([expect.stringMatching(/X .*Percent-encode/)])
    expect(logger.text()).not.toMatch(/2024|Saucer/)
  })

  test.each([
    'postgres://shop:tea%23Saucer77@db:5432/shop',
    'postgres://db:5432/shop?user=shop@server',
    'postgres://[::1]:5432/shop?user=shop@server',
    'mongodb://shop:pw@a:27017,b:27017/shop?appName=a@b',
    'smtp://shop:pw@mail/?from=shop@example.com',
    'amqp://shop:pw@a:5672,amqp://shop:pw@b:5672',
    'jdbc:sqlserver://db:1433;password=a/b;user=shop@server',
    'git+ssh://git@example.com:22/shop.git@v1',
    'docker://registry:5000/shop@sha256:0a1b',
    'https://example.com:8443/users/ann@example.com/orders',
    'http://registry:4873/@shop/theme',
    'https://shop:2024#Saucer77@example.com',
    'wss://chat:8443/@me',
  ])('is not seen in %s', async (X) => {
    const { values, logger } = await read([{ name: 'X' }], { X })
    expect([values.X, logger.lines.warn]).toEqual([X, []])
  })

  test("is named beside a validator's refusal", async () => {
    const X = 'postgres://shop:tea#Saucer77@db/shop'
    const { message } = await read([{ name: 'X', valid: URL.canParse }], { X })
    expect(message).toMatch(/refused by its valid\(\)\. It seems to be a URL .*Percent-encode/)
  })

  test('is removed where a driver quotes a half of it', async () => {
    const source = { X: 'postgres://shop:2024/Saucer77@db/shop' }
    const { lc, logger } = app([{ name: 'X' }], { source })
    await lc.register((ctx: any) => ctx.logger.error('No database "Saucer77@db/shop"')).init()
    expect(logger.lines.error).toEqual([expect.stringContaining('No database "***@db/shop"')])
  })
})

test.each([false, true])(
  'with expand %s, the warning about "$" first says how to keep the value',
  async (expand) => {
    const hash = '$2b$10$N9qo8uLOickgx2ZMRZoMye'
    const warned = await read([{ name: 'HASH' }], {}, envFiles(`HASH=${hash}`), expand)
    expect(warned.logger.lines.warn).toEqual([
      expect.stringMatching(/^[^]*?\. To keep .*single quotes/),
    ])
    expect(warned.logger.lines.warn[0]).not.toMatch(/(expand: true|in the environment).*To keep/)
    const kept = await read([{ name: 'HASH' }], {}, envFiles(`HASH='${hash}'`), expand)
    expect([kept.values.HASH, kept.logger.lines.warn]).toEqual([hash, []])
  },
)

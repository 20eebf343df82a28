import { execFileSync } from 'node:child_process'
import { writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { lifecycle } from '@lc/core'
import { env, readEnv } from '@lc/env'
import { runScript, tempFolder, thrown } from '@lc/testkit'
import { expect, test } from 'vitest'
import { app, envFiles, read } from './helpers.ts'

test.each(['A=# to do', 'A=#', 'A=## to do', 'A= # to do'])('%s leaves A unset', async (line) => {
  const { values } = await read([{ name: 'A', default: 'unset' }], {}, envFiles(line))
  expect(values.A).toBe('unset')
})

test('a value that starts with # could be a colour, and is refused', async () => {
  const { message } = await read([{ name: 'A' }], {}, envFiles('A=#ff0000'))
  expect(message).toContain('Quote the value')
})

test.each([
  ['\\n', 1],
  [' ', 1],
  ['\n', 0],
])('a key with %j for its line breaks gets %i warnings', async (end, count) => {
  const KEY = ['-----BEGIN PRIVATE KEY-----', 'MIIabc', '-----END PRIVATE KEY-----', ''].join(end)
  const { logger } = await read([{ name: 'KEY' }], { KEY })
  expect(logger.lines.warn).toEqual(Array(count).fill(expect.stringContaining('KEY')))
  expect(logger.text()).not.toContain('MIIabc')
})

function withPasswordFile(...variables: object[]) {
  const DB_PASSWORD_FILE = join(tempFolder({ password: 'from-file\n' }), 'password')
  const files = envFiles('URL=pg://${DB_PASSWORD:-dev}')
  return read([{ name: 'URL' }, ...variables], { DB_PASSWORD_FILE }, files, true)
}

test('a reference gets the value of a declared variable from NAME_FILE', async () => {
  const { values, logger } = await withPasswordFile({ name: 'DB_PASSWORD' })
  expect(values.URL).toBe('pg://from-file')
  expect(logger.lines.warn).toEqual([])
  expect(logger.text()).not.toContain('from-file')
})

test('a reference that passes over NAME_FILE gets a warning', async () => {
  const { logger } = await withPasswordFile()
  expect(logger.lines.warn).toEqual([expect.stringContaining('DB_PASSWORD_FILE')])
})

test('values that expand to too much in all are refused', async () => {
  const copies = Array.from({ length: 100 }, (_, n) => `W${n}=\${V}`)
  const files = envFiles([`V=${'x'.repeat(500_000)}`, ...copies].join('\n'))
  expect((await read([], {}, files, true)).message).toContain('more than 8 MB in all')
})

function fifo(): string {
  const path = join(tempFolder(), 'pipe')
  execFileSync('mkfifo', [path])
  return path
}

test('a FIFO is read when its writer comes', async () => {
  const A_FILE = fifo()
  const [{ values }] = await Promise.all([
    read([{ name: 'A' }], { A_FILE }),
    writeFile(A_FILE, 'piped\n'),
  ])
  expect(values.A).toBe('piped')
})

test('a FIFO with no writer fails the boot, and does not hold the process', async () => {
  const source = `import { lifecycle } from '@lc/core'
    import { env } from '@lc/env'
    await lifecycle({ timeout: 2000 }).use(env()).register({ name: 'a', env: [{ name: 'A' }], init() {} }).start()`
  const options = { cwd: import.meta.dirname, env: { A_FILE: fifo() } }
  const { code, stderr } = await runScript(source, options).exited
  expect(stderr).toContain('it is a pipe')
  expect(code).toBe(1)
})

test('a step may keep something else in its env field after register', async () => {
  const config = env({ source: { A: 'a' } })
  const step: any = { name: 'db', env: [{ name: 'A' }], init: (ctx: any) => (step.env = ctx.env) }
  await lifecycle().use(config).register(step).start()
  expect(await config.read('A')).toBe('a')
  expect(config.example()).toContain('A=')
})

test('readEnv() says that a schema may have thrown, and keeps the other problems', () => {
  const validate = () => Promise.resolve({ issues: [] })
  const schema: any = { '~standard': { version: 1, vendor: 'test', validate } }
  const { message } = thrown(() =>
    readEnv([{ name: 'A', schema }, { name: 'B' }], { source: { A: 'a' } }),
  )
  expect(message).toMatch(/may have thrown on the value.*B.* is not set/s)
})

test.each([
  [64, 'q1Zx8A=='],
  [76, 'q1Z='],
])('a base64 value that was wrapped after %d characters is refused', async (length, end) => {
  const start = `SECRET=${'aB3+'.repeat(length / 4)}\n`
  const { message } = await read([{ name: 'SECRET' }], {}, envFiles(`${start}${end}\n`))
  expect(message).toMatch(/:2: this is not NAME=value/)
  const { error } = await read([{ name: 'SECRET' }], {}, envFiles(`${start}EMPTY=\n`))
  expect(error).toBeUndefined()
})

test('read() follows a value that is built from two secret files', async () => {
  const [USER_FILE, PASSWORD_FILE, file] = envFiles('shop', 'old', 'LOGIN=${USER}:${PASSWORD}')
  const variables = ['USER', 'PASSWORD', 'LOGIN'].map((name) => ({ name }))
  const options = { source: { USER_FILE, PASSWORD_FILE }, files: [file], expand: true }
  const { lc, config, logger } = app(variables, options)
  await lc.init()
  await writeFile(PASSWORD_FILE!, 'new')
  expect(await config.read('LOGIN')).toBe('shop:new')
  expect(logger.lines.warn).toEqual([])
})

test('an empty variable may follow a key in hex', async () => {
  const files = envFiles(`key=${'a1'.repeat(32)}\nmailKey=\n`)
  expect((await read([{ name: 'key' }], {}, files)).error).toBeUndefined()
})

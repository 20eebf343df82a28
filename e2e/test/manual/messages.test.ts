// The mistakes that a new user is most likely to make, and what each one prints.
import { Child, lines, takenPort, tempFolder } from '@lc/testkit'
import { expect, test } from 'vitest'
import { e2e } from '../support/launched.ts'
import { libraries, read } from '../support/manual.ts'

const PRELUDE = `import { lifecycle } from '@lc/core'
import { env } from '@lc/env'
import { routes, serve, services, web } from '@lc/express'
import { signals } from '@lc/signals'
import express from 'express'
const never = () => new Promise(() => {})
const lc = lifecycle({ timeout: 2000, shutdownTimeout: 1000 }).use(signals())
`
const WEB = 'lc.use(web(express()))'

const MISTAKES: [string, string, cause: string, action: string][] = [
  [
    'no env plugin',
    `lc.register({ name: 'db', env: [{ name: 'URL' }], init() {} })`,
    'no plugin reads it',
    '.use(env())',
  ],
  ['no web plugin', `lc.register(serve())`, 'needs an Express app', '.use(web(app))'],
  ['a plugin that is not called', `lc.use(env)`, 'got a function', 'use(env())'],
  ['a plugin as a step', `lc.register(env())`, '"env"', 'use()'],
  ['a step as a plugin', `lc.use(serve())`, 'which is a step', 'register()'],
  ['a router as a step', `lc.register(express.Router())`, 'takes (req, res, next)', 'routes()'],
  [
    'a misspelled phase',
    `lc.register({ name: 'db', init() {}, destory() {} })`,
    '"destory"',
    '"destroy"',
  ],
  [
    'a misspelled import',
    `lc.register({ name: 'db', init() {} }).register({ name: 'a', imports: ['bd'], init() {} })`,
    'imports "bd"',
    'Did you mean "db"',
  ],
  [
    'a forgotten import',
    `lc.register({ name: 'db', init: () => ({}) }).register({ name: 'a', init: ({ db }) => db.query() })`,
    'Step "a" failed in init',
    `add imports: ['db']`,
  ],
  [
    'a late register',
    `await lc.start(); lc.register(() => {})`,
    'had begun',
    'before init() or start()',
  ],
  [
    'a missing variable',
    `lc.use(env()).register({ name: 'db', env: [{ name: 'DB_URL', hint: 'See the wiki' }], init() {} })`,
    'DB_URL (step "db") is not set',
    'See the wiki',
  ],
  ['a wrong path', `${WEB}.register(routes('./rotues'))`, 'no folder or file', 'import.meta.url'],
  [
    'a route file with no router',
    `${WEB}.register(routes('./routes'))`,
    'users.js',
    'must be a router',
  ],
  [
    'a missing service',
    `${WEB}.register(services(['a', class {}, ['@b']]))`,
    'needs "b"',
    'Register it',
  ],
  [
    'a taken port',
    `${WEB}.register(serve({ host: '127.0.0.1' }))`,
    'it is in use',
    'choose another port',
  ],
  [
    'a hung init',
    `lc.register({ name: 'db', timeout: 50, init: never })`,
    '"db" is still in init',
    'never settles',
  ],
  [
    'a hung destroy',
    `lc.register({ name: 'db', destroy: never })`,
    '"db" is still in destroy',
    'shutdownTimeout',
  ],
]

test.each(MISTAKES)(
  '%s: the cause and the next action, once, with no internal frames',
  async (_, mistake, cause, action) => {
    const cwd = tempFolder(
      {
        'main.js': `${PRELUDE}${mistake}\nawait lc.start()`,
        'routes/users.js': 'export const router = 1',
      },
      e2e,
    )
    const { code, stderr } = await new Child(process.execPath, ['main.js'], {
      cwd,
      env: { PORT: String(await takenPort()) },
    }).exited
    expect([code, stderr.split(cause).length - 1]).toEqual([1, 1])
    expect(stderr).toContain(action)
    expect(
      lines(stderr).filter((line) => /^\s+at /.test(line) && !line.includes('main.js')),
    ).toEqual([])
  },
)

test('no package logs a warning without a code', () => {
  const uncoded = libraries.flatMap(
    (name) =>
      read(`packages/${name}/dist/esm/lc-${name}.js`).match(
        /ogger(\(ctx\))?\.warn\(\s*[`"](?!LC_).*/g,
      ) ?? [],
  )
  // readEnv() has no lifecycle, and so no records.
  expect(uncoded).toEqual([expect.stringContaining('[env]')])
})

import { symlinkSync } from 'node:fs'
import { join, relative } from 'node:path'
import { pathToFileURL } from 'node:url'
import { middlewares, routes } from '@lc/express'
import { rejection, tempFolder, thrown, type Files } from '@lc/testkit'
import { beforeAll, describe, expect, test } from 'vitest'
import { versions, webApp } from './helpers.ts'

// Files are to be loaded as in production, by Node. The loaders do so where vitest says that it does.
beforeAll(() => {
  const { experimental } = (globalThis as any).__vitest_worker__.config
  const { viteModuleRunner } = experimental
  experimental.viteModuleRunner = false
  return () => Object.assign(experimental, { viteModuleRunner })
})

const folder = (files: Files) => tempFolder(files, import.meta.dirname)
const mark = (text: string) => `(req, res, next) => { (req.marks ??= []).push('${text}'); next() }`
const showMarks = (req: any, res: any) => res.send(String(req.marks))

describe.each(versions)('%s', (version, express) => {
  const from = version === 'Express 4' ? 'express4' : 'express'
  const router = (name: string) =>
    `express.Router().get('/${name}', (req, res) => res.send('${name}'))`
  const esm = `import express from '${from}'\n`
  const cjs = `const express = require('${from}')\n`

  test('routes come from CommonJS, ESM, compiled ESM and factories, in folders within folders', async () => {
    const root = folder({
      'a.cjs': `${cjs}module.exports = ${router('a')}`,
      'b.mjs': `${esm}await null\nexport default ${router('b')}`,
      'deep/er #1/c.cjs': `${cjs}Object.defineProperty(exports, '__esModule', { value: true })\nexports.default = ${router('c')}`,
      'd.js': `${esm}export default async ({ db, config, name }) => express.Router().get('/d', (req, res) => res.send([db, config.size, name].join()))`,
    })
    const { lc, get } = webApp(
      express,
      [{ name: 'db', init: () => 'pool' }, routes(root, '/api')],
      { size: 3 },
    )
    await lc.start()
    expect(await Promise.all(['/api/a', '/api/b', '/api/c', '/api/d', '/a'].map(get))).toEqual([
      'a',
      'b',
      'c',
      'pool,3,routes',
      404,
    ])
  })

  test('TypeScript loads where the runtime can, and else is named', async () => {
    const root = folder({
      'a.ts': `${esm}const typed: unknown = ${router('a')}\nexport default typed`,
    })
    const { lc, get } = webApp(express, [routes(root)])
    const result = await lc.start().then(
      () => get('/a'),
      (error: Error) => error.message,
    )
    expect(result).toMatch(process.features.typescript ? /^a$/ : /a\.ts is TypeScript.*Compile it/)
  })

  test('a source is a relative path, a URL, a file without its ending, a router, an app or a factory', async () => {
    const root = folder(
      Object.fromEntries(
        ['a', 'b', 'c'].map((name) => [`${name}.js`, `${esm}export default ${router(name)}`]),
      ),
    )
    const answer = (target: any, name: string) =>
      target.get(`/${name}`, (_req: any, res: any) => res.send(name))
    const paths = [
      relative(process.cwd(), join(root, 'a.js')),
      pathToFileURL(join(root, 'b.js')),
      join(root, 'c'),
    ]
    const { lc, get } = webApp(express, [
      routes([...paths, answer(express.Router(), 'd'), answer(express(), 'e')]),
      routes(() => answer(express.Router(), 'f')),
    ])
    await lc.start()
    expect((await Promise.all(['/a', '/b', '/c', '/d', '/e', '/f'].map(get))).join('')).toBe(
      'abcdef',
    )
  })

  test('files load by path, digits as numbers, once each, and only those that are meant', async () => {
    const names = ['10-x.js', '2-x.js', '2-x/inner.js', 'B.js', 'a.js', 'é.js']
    const skipped = [
      'a.d.ts',
      'a.ts',
      'a.js.map',
      'a.test.js',
      'b.spec.mjs',
      'c.d.mts',
      '.hidden.js',
      '_helper.js',
      '__tests__/x.js',
      'node_modules/x.js',
      'README.md',
    ]
    const root = folder(
      Object.fromEntries([
        ...names.map((name) => [name, `export default ${mark(name)}`]),
        ...skipped.map((name) => [name, 'throw new Error()']),
      ]),
    )
    symlinkSync(root, join(root, '2-x/loop'))
    symlinkSync(join(root, 'a.js'), join(root, 'z-link.js'))
    const { lc, get } = webApp(express, [middlewares([root, showMarks])])
    await lc.start()
    expect(await get('/')).toBe('2-x.js,2-x/inner.js,10-x.js,B.js,a.js,é.js')
  })

  test('middlewares take their place in the order, and error middleware works', async () => {
    const root = folder({
      'before.js': `export default [${mark('one')}, ${mark('two')}]`,
      'after.js': `export default (error, req, res, next) => res.send(error.message + req.marks)`,
    })
    const failing = express
      .Router()
      .get('/', (_req: any, _res: any, next: any) => next(new Error('caught ')))
    const { lc, get } = webApp(express, [
      middlewares(join(root, 'before.js')),
      routes(failing),
      middlewares(join(root, 'after.js')),
    ])
    await lc.start()
    expect(await get('/')).toBe('caught one,two')
  })

  test('a retried boot mounts nothing twice, keeps its order, and uses the new values', async () => {
    let boots = 0
    const { lc, get } = webApp(express, [
      { name: 'boot', init: () => ++boots },
      middlewares(folder({ 'a.js': `export default ${mark('once')}` })),
      routes(({ boot }: any) =>
        express.Router().get('/', (req: any, res: any) => res.send(`${req.marks} ${boot}`)),
      ),
      ({ app }: any) => app.use((_req: any, res: any) => res.sendStatus(418)),
      () => boots < 3 && Promise.reject(new Error('not yet')),
    ])
    await rejection(lc.start())
    await rejection(lc.start())
    await lc.start()
    expect([await get('/'), await get('/other')]).toEqual(['once 3', 418])
  })

  test.each([
    [routes, `throw new Error('broken')`, 'could not be loaded: Error: broken'],
    [routes, `export default (`, 'SyntaxError'],
    [routes, `import 'not-installed'`, 'not-installed'],
    [routes, `export const router = 1`, 'default export must be a router'],
    [routes, `export default () => {}`, 'returned no router'],
    [routes, `export default () => { throw new Error('broken') }`, 'threw Error: broken'],
    [routes, `export default (req, res) => {}`, 'goes in middlewares()'],
    [middlewares, `export default {}`, 'No middleware'],
    [middlewares, `export default (options) => () => {}`, 'call it'],
  ])('a bad file fails the boot and is named (%#)', async (loader: any, source, text) => {
    const root = folder({ 'bad.js': source })
    const { code, message } = await rejection(webApp(express, [loader(root)]).lc.start())
    expect([code, message, message]).toEqual([
      'LC_LOAD_FAILED',
      expect.stringContaining(join(root, 'bad.js')),
      expect.stringContaining(text),
    ])
  })
})

const express = versions[1]![1]

test('a missing folder and a broken link fail the boot; an empty folder is a warning', async () => {
  const root = folder({})
  const empty = webApp(express, [routes(root)])
  await empty.lc.init()
  expect(empty.logger.lines.warn).toEqual([`[routes] ${root} has no files to load.`])
  expect((await rejection(webApp(express, [routes('./rotues')]).lc.init())).message).toContain(
    join(process.cwd(), 'rotues'),
  )
  symlinkSync(join(root, 'gone.js'), join(root, 'link.js'))
  expect((await rejection(webApp(express, [routes(root)]).lc.init())).message).toContain('link.js')
})

test('a wrong argument is refused at once', () => {
  expect(thrown(() => routes(undefined as any)).message).toContain('got undefined')
  expect(thrown(() => routes('./a', './b')).message).toContain('starts with "/"')
})

test('of a glob too, a.ts gives way to the a.js beside it', async () => {
  const loaded: string[] = []
  const entry = (name: string) => async () => (loaded.push(name), { default: showMarks })
  const glob = { './in/a.js': entry('js'), './in/a.ts': entry('ts') }
  await webApp(versions[0]![1], [middlewares(glob)]).lc.init()
  expect(loaded).toEqual(['js'])
})

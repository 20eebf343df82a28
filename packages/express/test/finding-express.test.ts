// How serve() finds each copy of Express, and what that does to requests.
import { createServer } from 'node:http'
import { runScript } from '@lc/testkit'
import { describe, expect, test } from 'vitest'
import { serving, versions } from './helpers.ts'

describe.each([
  ['express4', 'express'],
  ['express', 'express4'],
])('an app of %s that hands requests to %s', (from, otherFrom) => {
  /** In a process of its own, since a copy that has been found stays found. */
  async function outputOf(setUp: string, paths: string[]) {
    const program = `
      import { createServer } from 'node:http'
      import { setTimeout as sleep } from 'node:timers/promises'
      import { lifecycle } from '@lc/core'
      import { serve } from '@lc/express'
      import express from '${from}'
      const loadOther = async () => (await import('${otherFrom}')).default
      const work = async (req, res) => { res.end(); await sleep(300); console.log('work') }
      const app = express()
      let listener = app
      ${setUp}
      const server = createServer(listener)
      const lc = lifecycle().register(serve({ server, port: 0, host: '127.0.0.1', idleGrace: 0 }))
      await lc.start()
      for (const path of ${JSON.stringify(paths)})
        await fetch('http://127.0.0.1:' + server.address().port + path)
      await lc.destroy()
      console.log('destroyed')`
    const { stdout, stderr } = await runScript(program, { cwd: import.meta.dirname }).exited
    return stdout + stderr
  }

  describe.each([
    ['an app', '(await loadOther())().use(work)'],
    ['a router', `(await loadOther()).Router().get(/.*/, work)`],
  ])('waits for %s that is loaded on its first request', (_, make) => {
    const handOver = `;(${make})(req, res, next)`

    test.each([
      ['by a route', `app.get('/a/b', async (req, res, next) => { ${handOver} })`],
      [
        'by a mounted middleware that reads the URL',
        `app.use('/a', async (req, res, next) => { res.set('Path', req.path); ${handOver} })`,
      ],
      [
        'by a middleware that rewrites the URL',
        `app.use(async (req, res, next) => { req.url = '/c'; res.set('Path', req.path); ${handOver} })`,
      ],
    ])('%s', async (_how, setUp) => {
      expect(await outputOf(setUp, ['/a/b'])).toBe('work\ndestroyed\n')
    })
  })

  describe.each([
    ['an app', 'other().use(work)'],
    ['a router', 'other.Router().use(work)'],
    ["a router's param handler", `other.Router().param('id', work).get('/:id', () => {})`],
  ])('waits for %s that the first request does not reach', (_, make) => {
    test.each([
      ['a middleware', 'app.use((req, res, next) => choose(req, res, next, next))'],
      [
        "the server's listener",
        'listener = (req, res) => choose(req, res, () => {}, () => app(req, res))',
      ],
    ])('chosen by %s', async (_by, dispatch) => {
      const setUp = `
        const other = await loadOther()
        const legacy = ${make}
        function choose(req, res, next, otherwise) {
          if (req.url === '/old') legacy(req, res, next)
          else otherwise()
        }
        ${dispatch}
        app.use((req, res) => res.end())`
      expect(await outputOf(setUp, ['/new', '/old'])).toBe('work\ndestroyed\n')
    })
  })
})

// A request with an accessor in place of a field slows every later request of the process.
describe.each(versions)('%s', (_, express) => {
  const describeParams = (req: any, res: any) =>
    res.json(Object.getOwnPropertyDescriptor(req, 'params'))
  const pass = (_req: any, _res: any, next: any) => next()
  const places: Record<string, (app: any, handler: any) => unknown> = {
    'a route': (app, handler) => app.get('/a/b', handler),
    'a mounted app': (app, handler) => app.use('/a', express().use(handler)),
    'a router behind a middleware': (app, handler) =>
      app.use('/a', pass, express.Router().use('/b', handler)),
    'a route after a router that passed': (app, handler) =>
      app.use(express.Router().use(pass)).get('/a/b', handler),
    'a route after a mounted middleware that reads the URL': (app, handler) =>
      app.use('/a', (req: any, _res: any, next: any) => req.path && next()).get('/a/b', handler),
  }

  test.each(Object.keys(places))('the first request for %s keeps plain params', async (place) => {
    const app = express().get('/first', (_req: any, res: any) => res.end())
    places[place]!(app, describeParams)
    const { port } = await serving({ create: () => createServer(app) })
    await fetch(`http://127.0.0.1:${port}/first`)
    const response = await fetch(`http://127.0.0.1:${port}/a/b`)
    expect(await response.json()).toMatchObject({ value: {}, writable: true })
  })

  test("a server's first request keeps plain params", async () => {
    const app = express().use(describeParams)
    const { port } = await serving({ create: () => createServer(app) })
    const response = await fetch(`http://127.0.0.1:${port}`)
    expect(await response.json()).toMatchObject({ value: {}, writable: true })
  })
})

test('the requests of a server without Express keep their fast shape', async () => {
  const program = `
    import { createServer } from 'node:http'
    import { setFlagsFromString } from 'node:v8'
    import { lifecycle } from '@lc/core'
    import { serve } from '@lc/express'
    setFlagsFromString('--allow-natives-syntax')
    const isFast = new Function('object', 'return %HasFastProperties(object)')
    const server = createServer((req, res) => res.end(String(isFast(req))))
    const lc = lifecycle().register(serve({ server, port: 0, host: '127.0.0.1', idleGrace: 0 }))
    await lc.start()
    for (let sent = 0; sent < 3; sent++)
      console.log(await (await fetch('http://127.0.0.1:' + server.address().port)).text())
    await lc.destroy()`
  const { stdout } = await runScript(program, { cwd: import.meta.dirname }).exited
  expect(stdout).toBe('true\ntrue\ntrue\n')
})

test('a framework that sets params itself keeps those of each request apart', async () => {
  const requests: any[] = []
  function handler(req: any, res: any) {
    req.params = { url: req.url }
    requests.push(req)
    res.end()
  }
  const { port } = await serving({ handler })
  for (const path of ['/a', '/b']) await fetch(`http://127.0.0.1:${port}${path}`)
  expect(requests.map((req) => ({ ...req }).params)).toEqual([{ url: '/a' }, { url: '/b' }])
})

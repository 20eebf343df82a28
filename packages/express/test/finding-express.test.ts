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
      const lc = lifecycle({ linger: 2000 }).register(serve({ server, port: 0, host: '127.0.0.1', idleGrace: 0 }))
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

describe.each(versions)('%s', (_, express) => {
  test('a request gets no accessor', async () => {
    const accessors = (req: any) =>
      Object.values(Object.getOwnPropertyDescriptors(req)).filter((field) => 'get' in field).length
    const app = express().use((req: any, res: any) =>
      res.json([req, req._parsedUrl].map(accessors)),
    )
    const { port } = await serving({ create: () => createServer((req, res) => app(req, res)) })
    expect(await (await fetch(`http://127.0.0.1:${port}`)).json()).toEqual([0, 0])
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

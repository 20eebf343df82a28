// What serve() changes outside its own server, beside other code that changes the same.
import { runScript } from '@lc/testkit'
import { describe, expect, test } from 'vitest'

/** In a process of its own, since prototypes are shared. */
async function outputOf(source: string) {
  const program = `
    import { EventEmitter, once } from 'node:events'
    import { createServer } from 'node:http'
    import { createRequire } from 'node:module'
    import { setTimeout as sleep } from 'node:timers/promises'
    import { lifecycle } from '@lc/core'
    import { serve } from '@lc/express'
    const require = createRequire(process.cwd() + '/')
    const work = async (req, res) => { res.end(); await sleep(300); console.log('work') }
    async function serving(app, options) {
      const server = createServer(app)
      const lc = lifecycle().register(serve({ server, port: 0, host: '127.0.0.1', idleGrace: 0, ...options }))
      await lc.start()
      const ask = (path = '/') => fetch('http://127.0.0.1:' + server.address().port + path)
      return { lc, server, ask }
    }
    ${source}`
  const { stdout, stderr } = await runScript(program, { cwd: import.meta.dirname }).exited
  return stdout + stderr
}

test('with Express 5.3 and no upgrade, no shared prototype changes, also in a drain', async () => {
  const output = await outputOf(`
    const app = require('express')().param('id', (req, res, next) => next())
    const { IncomingMessage, Server, ServerResponse } = require('node:http')
    const look = () => [app.router.stack[0], app.router, app.request, app.response, new Server(), new IncomingMessage(), new ServerResponse({})]
      .flatMap(function members(object) {
        const prototype = Object.getPrototypeOf(object)
        if (!prototype) return []
        const own = Object.values(Object.getOwnPropertyDescriptors(prototype))
        return [...own.map(({ value, get }) => value ?? get), ...members(prototype)]
      })
    const isUnchanged = () => look().every((member, index) => member === before[index])
    app.get('/:id', async (req, res) => {
      console.log(isUnchanged())
      res.end()
      await once(server, 'close')
      console.log(isUnchanged())
    })
    const before = look()
    const { lc, server, ask } = await serving(app)
    await ask('/1')
    await lc.destroy()`)
  expect(output).toBe('true\ntrue\n')
})

test("a subscriber to Express's channel gets the app's own handler and layer", async () => {
  const output = await outputOf(`
    const app = require('express')().use(work)
    require('node:diagnostics_channel').subscribe('tracing:express.router.request:start', ({ handler, layer }) =>
      console.log(handler === work, layer === app.router.stack[0]))
    const { lc, ask } = await serving(app)
    await ask()
    await lc.destroy()`)
  expect(output).toBe('true true\nwork\n')
})

test('in Express 4, a tracer gets the real layer, and a handler the real next', async () => {
  const output = await outputOf(`
    const app = require('express4')()
    app.use((req, res, next) => { console.log(next === req.next, layer.handle === handler); return work(req, res) })
    const layer = app._router.stack.at(-1)
    const handler = layer.handle
    const prototype = Object.getPrototypeOf(layer)
    const { handle_request } = prototype
    prototype.handle_request = function (...args) {
      if (!app._router.stack.includes(this)) console.log('a copy')
      return handle_request.apply(this, args)
    }
    const { lc, ask } = await serving(app)
    await ask()
    await lc.destroy()`)
  expect(output).toBe('true true\nwork\n')
})

test('a router from before the tracing channel is waited for', async () => {
  const output = await outputOf(`
    const router = require('router22')().get('/', work)
    const { lc, ask } = await serving((req, res) => void router(req, res, () => {}))
    await ask()
    await lc.destroy()
    console.log('destroyed')`)
  expect(output).toBe('work\ndestroyed\n')
})

test("a URL that only ends like Socket.IO's leaves the emit of all emitters alone", async () => {
  const output = await outputOf(`
    const native = EventEmitter.prototype.emit
    const { lc, server } = await serving((req, res) => res.end())
    await fetch('http://127.0.0.1:' + server.address().port + '/?token=dGVzdEIO=')
    server.on('close', () => console.log(EventEmitter.prototype.emit === native))
    await lc.destroy()`)
  expect(output).toBe('true\n')
})

test('watchHandlers: false leaves the channels, Express, the listeners and the request alone', async () => {
  const output = await outputOf(`
    const keys = (req, res) => [req, res].flatMap(Reflect.ownKeys).map(String).join()
    const app = require('express4')().use((req, res) => res.end(keys(req, res)))
    const listener = (req, res) => app(req, res)
    const look = () => [app._router.handle, app._router.stack[0].handle_request, EventEmitter.prototype.emit]
    const before = look()
    const bare = createServer(listener).listen(0, '127.0.0.1')
    await once(bare, 'listening')
    const bareKeys = await (await fetch('http://127.0.0.1:' + bare.address().port)).text()
    bare.close()
    const { lc, server, ask } = await serving(listener, { watchHandlers: false })
    console.log(await (await ask()).text() === bareKeys, server.rawListeners('request')[0] === listener)
    console.log(require('node:diagnostics_channel').hasSubscribers('tracing:express.router.request:end'))
    server.on('close', () => console.log(look().every((method, index) => method === before[index])))
    await lc.destroy()`)
  expect(output).toBe('true true\nfalse\ntrue\n')
})

describe.each(['express4', 'express'])('%s', (from) => {
  test("routers that OpenTelemetry's instrumentation has wrapped answer, and are waited for", async () => {
    const output = await outputOf(`
      const { ExpressInstrumentation } = require('@opentelemetry/instrumentation-express')
      new ExpressInstrumentation()
      const express = require('${from}')
      const router = express.Router().use('/b', express.Router().get('/c', work))
      const app = express().use('/a', router)
      console.log('wrapped', (app._router ?? app.router).stack.at(-1).handle !== router)
      const { lc, ask } = await serving(app)
      console.log((await ask('/a/b/c')).status)
      await lc.destroy()
      console.log('destroyed')`)
    expect(output).toBe('wrapped true\n200\nwork\ndestroyed\n')
  })

  test('Express is as it was once the last server is destroyed, and is watched anew after that', async () => {
    const output = await outputOf(`
      const app = require('${from}')().use(work)
      const router = app._router ?? app.router
      const methods = () => [router.handle, router.stack[0].handle_request ?? router.stack[0].handleRequest]
      const before = methods()
      const [first, second] = [await serving(app), await serving(app)]
      await first.ask()
      await first.lc.destroy()
      await second.ask()
      await second.lc.destroy()
      console.log(methods().map((method, index) => method === before[index]).join())
      const third = await serving(app)
      await third.ask()
      await third.lc.destroy()
      console.log('destroyed')`)
    expect(output).toBe('work\nwork\ntrue,true\nwork\ndestroyed\n')
  })
})

describe('EventEmitter.prototype.emit', () => {
  const helpers = `
    const native = EventEmitter.prototype.emit
    function wrapEmit() {
      const inner = EventEmitter.prototype.emit
      EventEmitter.prototype.emit = function (...args) { return inner.apply(this, args) }
      return EventEmitter.prototype.emit
    }
    const { WebSocket, WebSocketServer } = require('ws')
    /** A server with one open WebSocket, whose closing sets off work. */
    async function streaming(streamGrace = 0) {
      const served = await serving(() => {}, { streamGrace })
      new WebSocketServer({ server: served.server }).on('connection', (socket) => {
        socket.on('close', async () => { await sleep(200); console.log('work') })
      })
      await once(new WebSocket('ws://127.0.0.1:' + served.server.address().port), 'open')
      return served
    }`

  test('stays wrapped until the last of two drains has ended', async () => {
    const output = await outputOf(`${helpers}
      const [fast, slow] = [await streaming(), await streaming(600)]
      await Promise.all([fast, slow].map(({ lc }) => lc.destroy().then(() => console.log('destroyed'))))
      console.log(EventEmitter.prototype.emit === native)`)
    expect(output.match(/work/g)).toHaveLength(2)
    expect(output).toMatch(/destroyed\ntrue\n$/)
  })

  test('keeps a wrapper that other code adds during a drain', async () => {
    const output = await outputOf(`${helpers}
      const { lc, server } = await streaming()
      let theirs
      server.on('close', () => { theirs = wrapEmit() })
      await lc.destroy()
      console.log(EventEmitter.prototype.emit === theirs)`)
    expect(output).toBe('work\ntrue\n')
  })

  test('is wrapped again after other code has put back what it had found', async () => {
    const output = await outputOf(`${helpers}
      wrapEmit()
      const first = await streaming()
      first.server.on('close', () => { EventEmitter.prototype.emit = native })
      await first.lc.destroy()
      await (await streaming()).lc.destroy()
      console.log(EventEmitter.prototype.emit === native)`)
    expect(output).toBe('work\nwork\ntrue\n')
  })
})

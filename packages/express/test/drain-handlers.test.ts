// A closed socket is not finished work.
import { once } from 'node:events'
import { createServer } from 'node:http'
import { connect, createServer as createHttp2Server } from 'node:http2'
import { setTimeout as sleep } from 'node:timers/promises'
import { serve } from '@lc/express'
import { gate, never, portOf, RawClient, runScript, until } from '@lc/testkit'
import { describe, expect, onTestFinished, test } from 'vitest'
import { serving, setup, versions } from './helpers.ts'

/** A server after a database. `events` tells whether work ended before the database did. */
async function withDatabase(server: any, options: object = {}, limits?: object) {
  const { lc, logger } = setup(limits)
  const events: string[] = []
  const began = gate()
  const release = gate()
  async function work() {
    began.open()
    await release
    events.push('work')
  }
  lc.register({ name: 'db', destroy: () => events.push('destroy') })
  lc.register(serve({ server, port: 0, host: '127.0.0.1', idleGrace: 0, ...options }))
  await lc.start()
  /** Lets the work end only when a drain that did not wait for it would be over. */
  async function destroy() {
    await began
    const destroyed = lc.destroy()
    await once(server, 'close')
    await sleep(50)
    release.open()
    await destroyed
    return events
  }
  return { lc, logger, began, work, destroy, port: portOf(server) }
}

const ask = (port: number, path: string) =>
  fetch(`http://127.0.0.1:${port}${path}`, { headers: { connection: 'close' } })

const inChild = (source: string) => runScript(source, { cwd: import.meta.dirname }).exited

describe.each(versions)('%s', (version, express) => {
  const other = versions.find(([name]) => name !== version)![1]
  const from = version === 'Express 4' ? 'express4' : 'express'

  const places: Record<string, (app: any, handler: any) => unknown> = {
    'a route': (app, handler) => app.get('/a/b', handler),
    'a middleware': (app, handler) => app.use(handler),
    'a function that is not async': (app, handler) =>
      app.use((req: any, res: any) => handler(req, res)),
    'a router in a router': (app, handler) =>
      app.use('/a', express.Router().use(express.Router().get('/b', handler))),
    'a mounted app': (app, handler) => app.use('/a', express().get('/b', handler)),
    'an app of the other Express': (app, handler) => app.use('/a', other().use(handler)),
    'a router of the other Express': (app, handler) => app.use('/a', other.Router().use(handler)),
    'a router that a middleware calls': (app, handler) => {
      const router = express.Router().get('/a/b', handler)
      app.use((req: any, res: any, next: any) => void router(req, res, next))
    },
    'an error handler': (app, handler) => {
      app.use((_req: any, _res: any, next: any) => next(new Error()))
      app.use((_error: any, req: any, res: any, _next: any) => handler(req, res))
    },
    'a param handler': (app, handler) => app.param('id', handler).get('/a/:id', () => {}),
    "a router's param handler": (app, handler) => {
      const router = express.Router().get('/:id', () => {})
      router.param('id', handler)
      app.use('/a', router)
    },
  }

  test.each(Object.keys(places))('work after the response is waited for in %s', async (place) => {
    const app = express()
    const { port, work, destroy, logger } = await withDatabase(createServer(app))
    // The handler is added while the server is already serving.
    await ask(port, '/first')
    places[place]!(app, async (_req: any, res: any) => {
      res.sendStatus(202)
      await work()
    })
    expect((await ask(port, '/a/b')).status).toBe(202)
    expect(await destroy()).toEqual(['work', 'destroy'])
    expect(logger.lines.warn).toEqual([])
  })

  test.each([
    ['a middleware', 'app.use(handler)'],
    ['a param handler', `app.param('id', handler).get('/:id', () => {})`],
    ['an app of the other Express', 'app.use(other().use(handler))'],
    ['a router of the other Express', 'app.use(other.Router().use(handler))'],
  ])("a process's first request is watched, in %s behind another listener", async (_, mount) => {
    const { stdout } = await inChild(`
      import { createServer } from 'node:http'
      import { setTimeout as sleep } from 'node:timers/promises'
      import { lifecycle } from '@lc/core'
      import { serve } from '@lc/express'
      import express from '${from}'
      import other from '${from === 'express' ? 'express4' : 'express'}'
      const handler = async (req, res) => { res.end(); await sleep(300); console.log('work') }
      const app = express()
      ${mount}
      const server = createServer((req, res) => void setImmediate(app, req, res))
      const lc = lifecycle().register(serve({ server, port: 0, host: '127.0.0.1', idleGrace: 0 }))
      await lc.start()
      await fetch('http://127.0.0.1:' + server.address().port + '/a')
      await lc.destroy()
      console.log('destroyed')`)
    expect(stdout).toBe('work\ndestroyed\n')
  })

  test.each(['async', 'callback'])('a client leaves its %s handler', async (style) => {
    const app = express().use(async (_req: any, _res: any, next: any) => next(await sleep(1)))
    const { port, work, began, destroy, logger } = await withDatabase(createServer(app))
    app.get('/', (_req: any, res: any) => {
      const answered = work().then(() => res.end())
      return style === 'async' ? answered : undefined
    })
    const client = (await RawClient.connect(port)).get('/')
    await began
    client.socket.destroy()
    expect(await destroy()).toEqual(['work', 'destroy'])
    expect(logger.lines.warn).toEqual([])
  })

  test('an async handler need not answer a client that has left', async () => {
    const app = express()
    const { port, work, began, destroy, logger } = await withDatabase(createServer(app))
    app.get('/', work)
    const client = (await RawClient.connect(port)).get('/')
    await began
    client.socket.destroy()
    await destroy()
    expect(logger.lines.warn).toEqual([])
  })

  test("the app's own stack still holds its handlers, and one that is swapped is used", async () => {
    const handler = (_req: any, res: any) => res.send('old')
    const router = express.Router().use(handler)
    const { port } = await withDatabase(createServer(express().use(router)))
    await ask(port, '/')
    expect(router.stack[0].handle).toBe(handler)
    router.stack[0].handle = (_req: any, res: any) => res.send('new')
    expect(await (await ask(port, '/')).text()).toBe('new')
  })

  test('a thenable that a handler returns is run no more often than by Express', async () => {
    let runs = 0
    // oxlint-disable-next-line unicorn/no-thenable
    const query = { then: () => runs++ }
    const app = express().use((_req: any, res: any) => res.end() && query)
    const { port, lc } = await withDatabase(createServer(app))
    await ask(port, '/')
    await lc.destroy()
    expect(runs).toBe(version === 'Express 4' ? 0 : 1)
  })

  test('a rejection is unhandled exactly where it would be without serve()', async () => {
    const { stdout } = await inChild(`
      import { createServer } from 'node:http'
      import { lifecycle } from '@lc/core'
      import { serve } from '@lc/express'
      import express from '${from}'
      process.on('unhandledRejection', (error) => console.log('unhandled', error.message))
      const fail = async (req, res) => { res.end(); await null; throw new Error(req.url) }
      const app = express()
        .get('/async', fail)
        .get('/plain', (req, res) => fail(req, res))
        .get('/caught', (req, res) => { const done = fail(req, res); done.catch(() => {}); return done })
        .use((error, req, res, next) => console.log('next', error.message))
      const server = createServer(app)
      const lc = lifecycle().register(serve({ server, port: 0, host: '127.0.0.1', idleGrace: 0 }))
      await lc.start()
      for (const path of ['/async', '/plain', '/caught'])
        await fetch('http://127.0.0.1:' + server.address().port + path)
      await lc.destroy()`)
    expect(stdout).toBe(
      version === 'Express 4'
        ? 'unhandled /async\nunhandled /plain\n'
        : 'next /async\nnext /plain\nnext /caught\n',
    )
  })

  test.each(['async', ''])('%s handlers that never settle leave the heap flat', async (kind) => {
    const { stdout } = await inChild(`
      import { createServer } from 'node:http'
      import { connect } from 'node:net'
      import { setFlagsFromString } from 'node:v8'
      import { runInNewContext } from 'node:vm'
      import { lifecycle } from '@lc/core'
      import { serve } from '@lc/express'
      import express from '${from}'
      setFlagsFromString('--expose-gc')
      const server = createServer(express().use(${kind} (req, res) => { res.end(); return new Promise(() => {}) }))
      await lifecycle().register(serve({ server, port: 0, host: '127.0.0.1' })).start()
      const socket = connect(server.address().port, '127.0.0.1')
      async function heapAfter(requests) {
        for (let sent = 0; sent < requests; sent++) {
          socket.write('GET /' + sent + 'x'.repeat(200) + ' HTTP/1.1\\r\\nHost: test\\r\\n\\r\\n')
          await new Promise((resolve) => socket.once('data', resolve))
        }
        runInNewContext('gc')()
        return process.getBuiltinModule('node:v8').getHeapStatistics().used_heap_size
      }
      const before = await heapAfter(6000)
      console.log(await heapAfter(12_000) - before)
      process.exit()`)
    // Keeping each one would take 4 MB.
    expect(Number.parseInt(stdout)).toBeLessThan(1_500_000)
  })
})

describe.each([
  ['HTTP/1', createServer, async (port: number) => (await RawClient.connect(port)).get('/').socket],
  [
    'HTTP/2',
    createHttp2Server,
    async (port: number) => {
      const client = connect(`http://127.0.0.1:${port}`)
      onTestFinished(() => client.destroy())
      return client.request({ ':path': '/' }).on('error', () => {})
    },
  ],
])('a plain %s server', (_, create: any, send) => {
  test('work after the response is waited for, from a listener that is added late', async () => {
    const server = create()
    const { port, work, destroy } = await withDatabase(server)
    server.on('request', (_req: any, res: any) => res.end() && work())
    ;(await send(port)).resume()
    expect(await destroy()).toEqual(['work', 'destroy'])
  })

  test.each([
    ['res', 'on'],
    ['res', 'once'],
    ['req', 'on'],
  ])('clean-up in %s.%s that began before the drain is waited for', async (emitter, method) => {
    const server = create()
    const { port, work, destroy, logger } = await withDatabase(server)
    const arrived = gate()
    server.on('request', (req: any, res: any) => {
      res.write('open')
      const source = emitter === 'req' ? req : res
      source[method]('close', work)
      arrived.open()
    })
    const request = await send(port)
    await arrived
    request.destroy()
    expect(await destroy()).toEqual(['work', 'destroy'])
    expect(logger.lines.warn).toEqual([])
  })

  test.each([
    ['finish', 'an async', (work: any) => async () => work()],
    ['finish', 'a plain', (work: any) => () => work()],
    ['close', 'an async', (work: any) => async () => work()],
  ])(
    "after a whole response, %s has %s listener's work waited for",
    async (event, _, listenerFor) => {
      const server = create()
      const { port, work, destroy, logger } = await withDatabase(server)
      server.on('request', (_req: any, res: any) => void res.once(event, listenerFor(work)).end())
      ;(await send(port)).resume()
      expect(await destroy()).toEqual(['work', 'destroy'])
      expect(logger.lines.warn).toEqual([])
    },
  )

  test.each(['async', 'callback'])('a client leaves its %s listener', async (style) => {
    const server = create()
    const { port, work, began, destroy, logger } = await withDatabase(server)
    server.on('request', (_req: any, res: any) => {
      const answered = work().then(() => res.end())
      return style === 'async' ? answered : undefined
    })
    const request = await send(port)
    await began
    request.destroy()
    expect(await destroy()).toEqual(['work', 'destroy'])
    expect(logger.lines.warn).toEqual([])
  })
})

test("an HTTP/2 server's 'stream' listener is waited for", async () => {
  const server = createHttp2Server()
  const { port, work, destroy } = await withDatabase(server)
  server.on('stream', (stream: any): any => {
    stream.respond({}, { endStream: true })
    return work()
  })
  const client = connect(`http://127.0.0.1:${port}`)
  onTestFinished(() => client.destroy())
  client.request({ ':path': '/' }).resume()
  expect(await destroy()).toEqual(['work', 'destroy'])
})

test('listeners can still be listed and removed, and are as they were after destroy', async () => {
  const [answer, extra] = [(_req: any, res: any) => res.end(), () => {}]
  const server = createServer(answer).on('request', extra)
  const { port, lc } = await withDatabase(server)
  await ask(port, '/')
  const added: string[] = []
  server.on('newListener', (event) => added.push(event))
  await ask(port, '/')
  expect(added).toEqual([])
  expect(server.listeners('request')).toEqual([answer, extra])
  server.off('request', extra)
  await lc.destroy()
  expect(server.rawListeners('request')).toEqual([answer])
})

test.each([
  ['handlerGrace', { handlerGrace: 50 }, {}],
  ['the budget', { handlerGrace: Infinity }, { shutdownTimeout: 2000 }],
])('a handler that outlasts %s is named in a warning, not an error', async (_, options, limits) => {
  const server = createServer((_req, res): any => res.end() && never())
  const { port, lc, logger } = await withDatabase(server, options, limits)
  await ask(port, '/hook?token=secret')
  expect((await lc.shutdown()).code).toBe(0)
  expect(logger.lines.warn).toEqual([
    expect.stringContaining('handlers of GET /hook, whose'),
    expect.stringContaining('Lost: 1'),
  ])
})

test('a handler that never answers a client that left is noted in one stop, with no warning', async () => {
  const { lc, port, arrived, logger } = await serving({ handlerGrace: 1000 })
  const client = (await RawClient.connect(port)).get('/hold')
  await arrived()
  const stopped = lc.stop()
  client.socket.destroy()
  await stopped
  await lc.start()
  await lc.stop()
  expect(logger.lines.warn).toEqual([])
  expect(logger.lines.info.filter((line) => line.includes('for GET /hold,'))).toHaveLength(1)
})

test('a client that left longer ago than handlerGrace gives no warning', async () => {
  const left = gate()
  const handler = (_req: any, res: any) => res.on('close', left.open)
  const { lc, port, arrived, logger } = await serving({ handler, handlerGrace: 20 })
  const client = (await RawClient.connect(port)).get('/')
  await arrived()
  client.socket.destroy()
  await left
  await sleep(40)
  await lc.stop()
  expect(logger.lines.warn).toEqual([])
})

test.each([
  ['is waited for', 1000, true],
  ['is given up after handlerGrace', 20, false],
])('a callback handler whose client left long ago %s', async (_, handlerGrace, ends) => {
  const { lc, server, port, arrived, release, logger } = await serving({ handlerGrace })
  const client = (await RawClient.connect(port)).get('/hold')
  await arrived()
  client.socket.destroy()
  await sleep(handlerGrace + 200)
  const stopped = lc.stop()
  if (ends) {
    await once(server, 'close')
    await sleep(50)
    release.open()
  }
  const stateAtRelease = lc.state
  await stopped
  expect(stateAtRelease).toBe('draining')
  expect(logger.lines.warn).toEqual([])
  expect(logger.lines.info.some((line) => line.includes('for GET /hold,'))).toBe(!ends)
})

describe.each(versions)('%s', (_, express) => {
  test('long polls that were let go of when their clients left give no warning', async () => {
    const waiting = new Set()
    const app = express().get('/', (_req: any, res: any) => {
      waiting.add(res.on('close', () => waiting.delete(res)))
    })
    const { lc, port, logger } = await withDatabase(createServer(app), { handlerGrace: 20 })
    const client = (await RawClient.connect(port)).get('/')
    await until(() => waiting.size === 1)
    client.socket.destroy()
    await until(() => waiting.size === 0)
    await sleep(40)
    await lc.stop()
    expect(logger.lines.warn).toEqual([])
  })
})

test('more handlers than can be named are all waited for', async () => {
  const releases: (() => void)[] = []
  const server = createServer(
    (_req, res): any => res.end() && new Promise<void>((resolve) => releases.push(resolve)),
  )
  const { port, lc } = await withDatabase(server, { handlerGrace: 60_000 })
  ;(await RawClient.connect(port)).get(...Array.from({ length: 5000 }, () => '/'))
  await until(() => releases.length === 5000)
  const stopped = lc.stop()
  await once(server, 'close')
  for (const release of releases.toSpliced(1500, 1)) release()
  await sleep(100)
  expect(lc.state).toBe('draining')
  releases[1500]!()
  await stopped
})

test('the oldest of thousands of pending handlers is waited for, and its error is its own', async () => {
  const { stdout, stderr } = await inChild(`
    import { once } from 'node:events'
    import { createServer } from 'node:http'
    import { connect } from 'node:net'
    import { setTimeout as sleep } from 'node:timers/promises'
    import { lifecycle } from '@lc/core'
    import { serve } from '@lc/express'
    process.on('unhandledRejection', (error) => console.log('unhandled', error))
    const pending = []
    const server = createServer((req, res) => {
      res.end()
      const promise = new Promise((resolve, reject) => pending.push({ resolve, reject }))
      if (pending.length === 1) promise.catch((error) => console.log('handled', error))
      return promise
    })
    const lc = lifecycle().register(serve({ server, port: 0, host: '127.0.0.1', idleGrace: 0 }))
    await lc.start()
    connect(server.address().port, '127.0.0.1').resume().write('GET / HTTP/1.1\\r\\nHost: a\\r\\n\\r\\n'.repeat(5000))
    while (pending.length < 5000) await sleep(10)
    const destroyed = lc.destroy().then(() => console.log('destroyed'))
    await once(server, 'close')
    for (const { resolve } of pending.slice(2)) resolve()
    await sleep(200)
    pending[0].reject('first')
    pending[1].reject('second')
    await destroyed`)
  expect(stdout).toBe('handled first\nunhandled second\ndestroyed\n')
  expect(stderr).toBe('')
})

test("one server does not wait for another's handlers", async () => {
  const app = versions[1]![1]().use((_req: any, res: any) => res.end() && never())
  const busy = await withDatabase(createServer(app))
  const idle = await withDatabase(createServer(app))
  await ask(busy.port, '/')
  await idle.lc.destroy()
  expect(idle.logger.lines.warn).toEqual([])
})

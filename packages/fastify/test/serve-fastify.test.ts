import { once } from 'node:events'
import { get } from 'node:http'
import { connect as connectHttp2 } from 'node:http2'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import websocket from '@fastify/websocket'
import { serveFastify } from '@lc/fastify'
import { gate, never, portOf, rejection, takenPort, tempFolder, thrown, until } from '@lc/testkit'
import { fastify } from 'fastify'
import { expect, onTestFinished, test, vi } from 'vitest'
import { WebSocket } from 'ws'
import { setup } from './helpers.ts'

test('onListen runs once the port is open, and the server is the value', async () => {
  const app = fastify()
  const seen: boolean[] = []
  app.register(async (api) => api.addHook('onListen', async () => seen.push(app.server.listening)))
  const { lc } = setup(app)
  await lc.init()
  expect(seen).toEqual([])
  await lc.start()
  expect(await until(() => seen.length > 0 && seen)).toEqual([true])
  expect(lc.get('http')).toBe(app.server)
})

test.each([undefined, true, 'idle'] as const)(
  'preClose ends a long poll, and onClose waits for the rest (forceCloseConnections: %s)',
  async (forceCloseConnections) => {
    const [poll, order, calls] = [gate<string>(), gate<string>(), [] as string[]]
    const app = fastify({ forceCloseConnections }).register(async (api) => {
      api.get('/poll', () => (calls.push('poll'), poll))
      api.get('/order', () => (calls.push('order'), order))
      api.addHook('preClose', async () => poll.open('no news'))
      api.addHook('onClose', async () => calls.push('onClose'))
    })
    const { lc, ask, logger } = setup(app)
    await lc.start()
    const [polling, ordering] = [await ask('/poll'), await ask('/order')]
    await until(() => calls.length === 2)
    const stopped = lc.stop()
    await polling.read('no news')
    await sleep(100)
    order.open('saved')
    await ordering.read('saved')
    await stopped
    expect(calls).not.toContain('onClose')
    await lc.destroy()
    expect(calls.at(-1)).toBe('onClose')
    expect(logger.lines.warn).toEqual([])
  },
)

test('a request on an open connection after the port has closed gets no 503', async () => {
  const app = fastify().get('/', async () => 'served')
  const { lc, ask } = setup(app, { idleGrace: 600_000 }, { shutdownTimeout: Infinity })
  await lc.start()
  const client = await ask('/')
  await client.read('served')
  const stopped = lc.stop()
  await until(() => !app.server.listening)
  await sleep(100)
  await client.get('/').closed
  await stopped
  expect(client.responses.map((text) => text.slice(9, 12))).toEqual(['200', '200'])
})

test('a stream that preClose ends takes its connection with it', async () => {
  let end = () => {}
  const app = fastify().addHook('preClose', async () => end())
  app.get('/', (_request, reply) => {
    reply.hijack().raw.write('first')
    end = () => void reply.raw.end('last')
  })
  const { lc, ask } = setup(app)
  await lc.start()
  const client = await ask('/')
  await client.read('first')
  client.socket.on('data', () => client.received.includes('last') && client.get('/'))
  await lc.stop()
  await client.closed
  expect(client.responses).toEqual([expect.stringContaining('last')])
})

test('the preClose of @fastify/websocket finds its clients', async () => {
  const app = fastify().register(websocket, {
    async preClose() {
      for (const client of app.websocketServer.clients) client.close(1012)
    },
  })
  app.register(async (api) => api.get('/', { websocket: true }, () => {}))
  const { lc } = setup(app, { streamGrace: 600_000 }, { shutdownTimeout: Infinity })
  await lc.start()
  const client = new WebSocket(`ws://127.0.0.1:${portOf(app.server)}`)
  await once(client, 'open')
  const [[code]] = await Promise.all([once(client, 'close'), lc.destroy()])
  expect(code).toBe(1012)
})

test('HTTP/2: preClose answers a stream that is under way', async () => {
  const [poll, polling] = [gate<string>(), gate()]
  const app = fastify({ http2: true }).addHook('preClose', async () => poll.open('no news'))
  app.get('/', () => (polling.open(), poll))
  const { lc } = setup(app)
  await lc.start()
  const session = connectHttp2(`http://127.0.0.1:${portOf(app.server)}`)
  onTestFinished(() => session.destroy())
  const body = session.request({ ':path': '/' }).toArray()
  await polling
  await lc.destroy()
  expect(String(await body)).toBe('no news')
})

test.each(['/plugin', '/route', '/raw'])(
  'the onResponse hook of %s runs to its end',
  async (path) => {
    const calls: string[] = []
    const audit = async () => void calls.push(await sleep(300, 'audited'))
    const app = fastify().addHook('onClose', async () => calls.push('onClose'))
    app.register(async (api) => api.addHook('onResponse', audit).get('/plugin', async () => 'ok'))
    app.register(async (api) =>
      api.addHook('onResponse', audit).get('/raw', (_, reply) => void reply.hijack().raw.end('ok')),
    )
    app.register(async (api) => api.get('/route', { onResponse: audit }, async () => 'ok'))
    const { lc, ask, logger } = setup(app)
    await lc.start()
    await (await ask(path)).read('ok')
    await (await ask('/missing')).read('404')
    await lc.destroy()
    expect(calls).toEqual(['audited', 'onClose'])
    expect(logger.lines.warn).toEqual([])
  },
)

test('an onResponse hook that is stuck is named by its request', async () => {
  const app = fastify().addHook('onResponse', never)
  const { lc, ask, logger } = setup(app, { handlerGrace: 50 })
  await lc.start()
  await (await ask('/a?token=1')).read('404')
  await lc.destroy()
  expect(logger.lines.warn).toEqual([expect.stringContaining('onResponse hooks of GET /a,')])
})

test.each<[string, (app: any) => unknown, string]>([
  ['a plugin', (app) => app.register(() => Promise.reject(new Error())), 'LC_STEP_FAILED'],
  ['onReady', (app) => app.addHook('onReady', () => Promise.reject(new Error())), 'LC_STEP_FAILED'],
  ['a taken port', () => {}, 'LC_LISTEN_FAILED'],
])('onClose runs after a boot that %s fails', async (_, spoil, code) => {
  const onClose = vi.fn(async () => {})
  const app = fastify().register(async (api) => api.addHook('onClose', onClose))
  spoil(app)
  const { lc } = setup(app, { port: await takenPort() })
  expect((await rejection(lc.start())).code).toBe(code)
  expect(onClose).toHaveBeenCalledOnce()
})

test.each(['preClose', 'onClose'])('%s fails the shutdown if it throws or hangs', async (name) => {
  const messages = [() => Promise.reject(new Error('no luck')), never].map(async (hook) => {
    const app: any = fastify()
    app.addHook(name, hook)
    const { lc } = setup(app, {}, { shutdownTimeout: 1500 })
    await lc.start()
    return (await lc.shutdown()).errors[0]?.message
  })
  expect(await Promise.all(messages)).toEqual([
    expect.stringContaining('no luck'),
    expect.stringContaining(name),
  ])
})

test.each([
  ['localhost', /^(127\.0\.0\.1|::1)$/],
  [undefined, /^(0\.0\.0\.0|::)$/],
])('the host %s is one server', async (host, address) => {
  const app = fastify()
  await setup(app, { host }).lc.start()
  expect(app.addresses()).toMatchObject([{ address: expect.stringMatching(address) }])
})

test('PORT may be the path of a socket', async () => {
  const socketPath = join(tempFolder(), 'app.sock')
  vi.stubEnv('PORT', socketPath)
  onTestFinished(() => void vi.unstubAllEnvs())
  await setup(fastify(), { port: undefined, host: undefined }).lc.start()
  const [res] = await once(get({ socketPath, agent: false }), 'response')
  expect(res.resume().statusCode).toBe(404)
})

test('an app that is ready already is served, with a warning', async () => {
  const app = fastify()
  await app.ready()
  const { lc, logger } = setup(app)
  await lc.start()
  await lc.destroy()
  expect(logger.lines.warn).toEqual([expect.stringContaining('ready already')])
})

test('a second start, a wrong app and a wrong option are refused', async () => {
  const { lc } = setup(fastify())
  await lc.start()
  await lc.stop()
  expect((await rejection(lc.start())).message).toContain('cannot listen again')
  expect(thrown(() => serveFastify(fastify as any)).message).toContain('what fastify() returns')
  expect(thrown(() => serveFastify(fastify(), { prot: 1 } as any)).message).toContain('"port"')
})

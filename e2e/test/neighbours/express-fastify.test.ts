import { once } from 'node:events'
import { request } from 'node:http'
import { PassThrough } from 'node:stream'
import { setTimeout as sleep } from 'node:timers/promises'
import websocket from '@fastify/websocket'
import { lifecycle } from '@lc/core'
import { serve } from '@lc/express'
import { gate, memoryLogger, never, portOf } from '@lc/testkit'
import { fastify, type FastifyInstance, type FastifyReply } from 'fastify'
import { expect, onTestFinished, test } from 'vitest'
import { WebSocket } from 'ws'

async function serving(app: FastifyInstance, options: object = {}) {
  await app.ready()
  const logger = memoryLogger()
  const lc = lifecycle({ logger, shutdownTimeout: Infinity }).register(
    serve({ server: app.server, port: 0, host: '127.0.0.1', idleGrace: 0, ...options }),
  )
  onTestFinished(async () => {
    await lc.shutdown({ force: true })
  })
  await lc.start()
  return {
    lc,
    logger,
    ask: (query = '') => fetch(`http://127.0.0.1:${portOf(app.server)}/${query}`),
  }
}

test.each<[string, (reply: FastifyReply) => unknown]>([
  ['sent', (reply) => reply.send('ok')],
  ['hijacked', (reply) => reply.hijack().raw.end('ok')],
])("a Fastify handler's work after its reply was %s is waited for", async (_, answer) => {
  const release = gate()
  const app = fastify().get('/', async (_request, reply) => {
    answer(reply)
    await release
  })
  const { lc, logger, ask } = await serving(app, { handlerGrace: 2000 })
  expect(await (await ask()).text()).toBe('ok')
  const stopped = lc.stop()
  await once(app.server, 'close')
  await sleep(100)
  expect(lc.state).toBe('draining')
  release.open()
  await stopped
  expect(logger.lines.warn).toEqual([])
})

test("Fastify still gets a handler's value and its error, also after a hook has failed", async () => {
  const app = fastify()
    .addHook('preHandler', async ({ url }) => {
      if (url.endsWith('hook')) throw new Error('from the hook')
    })
    .get('/', async ({ url }) => {
      if (url.endsWith('throw')) throw new Error('from the handler')
      return 'value'
    })
  const { ask } = await serving(app)
  expect(await (await ask('?hook')).text()).toContain('from the hook')
  expect(await (await ask()).text()).toBe('value')
  expect(await (await ask('?throw')).text()).toContain('from the handler')
})

test('a stuck handler of Fastify is named', async () => {
  const app = fastify().get('/', async (_request, reply) => {
    void reply.send('ok')
    await never()
  })
  const { lc, logger, ask } = await serving(app, { handlerGrace: 50 })
  await ask()
  await lc.stop()
  expect(logger.lines.warn).toEqual([expect.stringContaining('handlers of GET /,')])
})

test('an idle WebSocket of Fastify leaves no handler to wait for', async () => {
  const app = fastify()
  await app.register(websocket)
  app.get('/', { websocket: true }, (socket) => socket.send('hello'))
  const { lc, logger } = await serving(app, { streamGrace: 0, handlerGrace: 600_000 })
  await once(new WebSocket(`ws://127.0.0.1:${portOf(app.server)}/`), 'message')
  await lc.stop()
  expect(logger.lines.warn).toEqual([])
})

const held: unknown[] = []
const stuck = (): Promise<void> => new Promise((resolve) => held.push(resolve))

test.each<[string, object]>([
  ['a preHandler hook', { preHandler: stuck, handler: () => 'ok' }],
  [
    'a handler that has hijacked its reply',
    { handler: async (_: any, reply: any) => (reply.hijack(), stuck()) },
  ],
  [
    'a callback that has yet to send the returned reply',
    { handler: async (_: any, reply: any) => (void stuck().then(() => reply.send()), reply) },
  ],
  [
    'a handler that works on after it has sent a stream',
    { handler: async (_: any, reply: any) => (reply.send(new PassThrough()), stuck()) },
  ],
])('%s is a loss if it is given up on', async (_, route) => {
  const app = fastify().route({ method: 'POST', url: '/', ...route } as any)
  const { lc } = await serving(app, { handlerGrace: 200 })
  const client = request({ host: '127.0.0.1', port: portOf(app.server), method: 'POST' })
  client.on('error', () => {}).end()
  const [, res] = await once(app.server, 'request')
  client.destroy()
  if (!res.closed) await once(res, 'close')
  await lc.shutdown()
  expect(lc.summary?.losses).toMatchObject([{ code: 'LC_HANDLERS_GIVEN_UP', count: 1 }])
})

test('a handler that has answered through a hijacked reply, and works on, is a loss', async () => {
  const app = fastify().post('/', async (_request, reply) => {
    if (reply.hijack().sent) reply.raw.end()
    await stuck()
  })
  const { lc } = await serving(app, { handlerGrace: 50 })
  await fetch(`http://127.0.0.1:${portOf(app.server)}`, { method: 'POST' })
  await lc.shutdown()
  expect(lc.summary?.losses).toMatchObject([{ code: 'LC_HANDLERS_GIVEN_UP', names: ['POST /'] }])
})

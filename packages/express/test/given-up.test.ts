// Which of the handlers that a drain gives up on are losses, and that each is counted once.
import { once } from 'node:events'
import { createServer, request } from 'node:http'
import { connect, createServer as createHttp2Server } from 'node:http2'
import { setTimeout as sleep } from 'node:timers/promises'
import { serve } from '@lc/express'
import { gate, never, portOf, RawClient, runScript, until } from '@lc/testkit'
import { collectGarbageOften } from '@lc/testkit/garbage'
import { describe, expect, onTestFinished, test } from 'vitest'
import { setup, versions } from './helpers.ts'

const sendHttp1 = (port: number, method: string, path: string): any =>
  request({ host: '127.0.0.1', port, method, path, agent: false }).end()

function sendHttp2(port: number, method: string, path: string): any {
  const session = connect(`http://127.0.0.1:${port}`).on('error', () => {})
  onTestFinished(() => session.destroy())
  return session.request({ ':method': method, ':path': path }, { endStream: true })
}

async function serving(server: any, options: object = {}, limits = {}, send = sendHttp1) {
  const { lc, logger } = setup({ linger: 0, ...limits })
  const graces = { idleGrace: 0, handlerGrace: 100, streamGrace: 0 }
  await lc.register(serve({ server, port: 0, host: '127.0.0.1', ...graces, ...options })).start()
  async function ask(method: string, path = '/a') {
    const client = send(portOf(server), method, path).on('error', () => {})
    const closed = gate()
    server.prependOnceListener('request', (req: any, res: any) =>
      (req.stream ?? res).on('close', () => setImmediate(closed.open)),
    )
    await once(server, 'request')
    return { client, closed }
  }
  async function askAndLeave(method: string) {
    const { client, closed } = await ask(method)
    client.destroy()
    await closed
  }
  async function losses(how?: object) {
    await lc.shutdown(how)
    return Object.fromEntries(lc.summary.losses.map(({ code, count }: any) => [code, count]))
  }
  return { lc, logger, ask, askAndLeave, losses }
}

describe.each([
  ['HTTP/1', createServer, sendHttp1],
  ['HTTP/2', createHttp2Server, sendHttp2],
])('%s', (_, create: any, send) => {
  describe.each<[string, (req: any, res: any) => unknown]>([
    ['a promise', () => never()],
    ['a callback', (_req, res) => void never().then(() => res.end())],
  ])('a handler with %s, whose client has left', (_style, handler) => {
    test.each(['POST', 'PUT', 'PATCH', 'DELETE'])('is a loss for %s', async (method) => {
      const { askAndLeave, losses, logger } = await serving(create(handler), {}, {}, send)
      await askAndLeave(method)
      expect(await losses()).toEqual({ LC_HANDLERS_GIVEN_UP: 1 })
      expect(logger.lines.warn[0]).toContain(`handlers of ${method} /a,`)
    })

    test.each(['GET', 'HEAD'])('is only named for %s', async (method) => {
      const { askAndLeave, losses, logger } = await serving(create(handler), {}, {}, send)
      await askAndLeave(method)
      expect(await losses()).toEqual({})
      expect(logger.lines.warn).toEqual([])
      expect(logger.lines.info).toContainEqual(expect.stringContaining(`for ${method} /a,`))
    })
  })

  test.each(['GET', 'HEAD'])(
    'a handler that has answered %s and works on is a loss',
    async (method) => {
      const server = create((_req: any, res: any) => (res.end(), never()))
      const { ask, losses } = await serving(server, {}, {}, send)
      const { client, closed } = await ask(method)
      client.resume?.()
      await closed
      expect(await losses()).toEqual({ LC_HANDLERS_GIVEN_UP: 1 })
    },
  )

  test('a callback handler that had begun to answer a POST is a loss', async () => {
    const server = create((_req: any, res: any) => {
      res.write('begun')
      void never().then(() => res.end())
    })
    const { askAndLeave, losses } = await serving(server, {}, {}, send)
    await askAndLeave('POST')
    expect(await losses()).toEqual({ LC_HANDLERS_GIVEN_UP: 1 })
  })

  test.each<[string, (req: any, res: any) => unknown]>([
    ['whose promise nothing can settle', () => new Promise(() => {})],
    ['that has let go of its response', () => {}],
  ])('an abandoned handler %s is not waited for once collected', async (_kind, handler) => {
    collectGarbageOften()
    const options = { handlerGrace: Infinity }
    const limits = { shutdownTimeout: Infinity }
    const { askAndLeave, losses } = await serving(create(handler), options, limits, send)
    await askAndLeave('POST')
    expect(await losses()).toEqual({})
  })
})

describe.each(versions)('%s', (_, express) => {
  const behindMiddleware = (handler: unknown) =>
    createServer(
      express().use(async (_req: any, _res: any, next: any) => (next(), never()), handler),
    )

  test('a request with two stuck handlers is one loss', async () => {
    const { ask, losses } = await serving(
      behindMiddleware((_req: any, res: any) => (res.end(), never())),
    )
    await (
      await ask('POST')
    ).closed
    expect(await losses()).toEqual({ LC_HANDLERS_GIVEN_UP: 1 })
  })

  test.each([
    ['the budget', {}],
    ['force', { force: true }],
  ])('a request that %s cuts is one loss, and hides no other of its path', async (_by, how) => {
    const limits = { shutdownTimeout: 2000 }
    const { ask, askAndLeave, losses } = await serving(
      behindMiddleware(() => never()),
      {},
      limits,
    )
    await askAndLeave('POST')
    await ask('POST')
    expect(await losses(how)).toEqual({ LC_REQUESTS_CUT: 1, LC_HANDLERS_GIVEN_UP: 1 })
  })
})

test.each([{}, { force: true }])(
  'a stream that is ended on a guess is one loss, though its handler goes on (%o)',
  async (how) => {
    const server = createServer((_req, res): any => {
      res.writeHead(200, { 'content-type': 'text/event-stream' }).write(':\n')
      return never()
    })
    const { ask, losses } = await serving(server)
    await ask('GET')
    expect(await losses(how)).toEqual({ LC_STREAMS_ENDED: 1 })
  },
)

test('thousands of stuck handlers are counted exactly', async () => {
  const server = createServer((_req, res): any => (res.end(), never()))
  const { losses } = await serving(server)
  const client = (await RawClient.connect(portOf(server))).get(...Array(3000).fill('/'))
  await until(() => client.responses.length === 3000)
  expect(await losses()).toEqual({ LC_HANDLERS_GIVEN_UP: 3000 })
})

test('a handler that answered before the shutdown and ends in it is finished', async () => {
  const work = gate()
  const server = createServer((_req, res): any => (res.end(), work))
  const { lc, ask, losses } = await serving(server, { handlerGrace: 60_000 })
  await (
    await ask('POST')
  ).closed
  server.on('close', () => void sleep(20).then(() => work.open()))
  expect(await losses()).toEqual({})
  expect(lc.summary.finished.requests).toBe(1)
})

test('a handler that had answered is not waited for once its promise is collected', async () => {
  const program = `
    import { createServer } from 'node:http'
    import { setTimeout as sleep } from 'node:timers/promises'
    import { lifecycle } from '@lc/core'
    import { serve } from '@lc/express'
    const server = createServer(async (req, res) => { res.end(); await new Promise(() => {}) })
    const lc = lifecycle({ linger: 0 }).register(serve({ server, port: 0, host: '127.0.0.1', idleGrace: 0 }))
    await lc.start()
    await fetch('http://127.0.0.1:' + server.address().port, { method: 'POST' })
    await sleep(300)
    gc()
    await lc.shutdown()
    console.log(lc.summary.losses.length)`
  const options = { cwd: import.meta.dirname, env: { NODE_OPTIONS: '--expose-gc' } }
  expect((await runScript(program, options).exited).stdout).toBe('0\n')
})

test("a shutdown does not linger after the work of a probe's handler", async () => {
  const work = gate()
  const server = createServer((_req, res): any => (res.end(), work))
  const limits = { linger: 600_000, shutdownTimeout: Infinity }
  const { losses } = await serving(server, { handlerGrace: 60_000 }, limits)
  const headers = { 'user-agent': 'kube-probe/1.34' }
  await fetch(`http://127.0.0.1:${portOf(server)}`, { headers })
  server.on('close', () => void sleep(20).then(() => work.open()))
  expect(await losses()).toEqual({})
})

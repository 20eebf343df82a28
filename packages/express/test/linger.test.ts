// What serve() tells core of its requests, for the linger.
import { once } from 'node:events'
import { createServer } from 'node:http'
import { connect, createServer as createHttp2Server } from 'node:http2'
import { constants, PerformanceObserver } from 'node:perf_hooks'
import { setTimeout as sleep } from 'node:timers/promises'
import { RawClient, until } from '@lc/testkit'
import { describe, expect, onTestFinished, test } from 'vitest'
import { serving } from './helpers.ts'

/** With a linger this long, a shutdown that ends at all has not lingered. */
const FOR_EVER = { linger: 600_000, shutdownTimeout: Infinity }

describe.each([true, false])('with watchHandlers: %s', (watchHandlers) => {
  const options = { watchHandlers, idleGrace: 0, streamGrace: 0, limits: FOR_EVER }

  async function expectLinger({ lc, server }: any) {
    const closed = once(server, 'close')
    void lc.shutdown()
    await closed
    await sleep(200)
    expect(lc.state).toBe('draining')
    expect((await lc.shutdown({ force: true })).errors).toEqual([])
  }

  test('a shutdown lingers after a request', async () => {
    const served = await serving(options)
    await (await RawClient.connect(served.port)).get('/').read('</>')
    await expectLinger(served)
  })

  test('a shutdown lingers after an upgraded connection', async () => {
    const served = await serving(options)
    served.server.on('upgrade', (_req: any, socket: any) => socket.write('upgraded'))
    const client = await RawClient.connect(served.port)
    client.socket.write('GET / HTTP/1.1\r\nHost: a\r\nConnection: upgrade\r\nUpgrade: x\r\n\r\n')
    await client.read('upgraded')
    await expectLinger(served)
  })

  test('a shutdown lingers after an HTTP/2 stream', async () => {
    const served = await serving({ ...options, create: () => createHttp2Server() })
    served.server.on('stream', (stream: any) => stream.respond({}, { endStream: true }))
    const client = connect(`http://127.0.0.1:${served.port}`)
    onTestFinished(() => client.destroy())
    await once(client.request({ ':path': '/' }).resume(), 'close')
    await expectLinger(served)
  })

  test('stop() and destroy() do not linger', async () => {
    const { lc, port } = await serving(options)
    await (await RawClient.connect(port)).get('/').read('</>')
    await lc.stop()
    await lc.destroy()
    expect(lc.state).toBe('destroyed')
  })

  test('a connection with no request is no activity, and nor is a probe', async () => {
    const handler = (_req: any, res: any) =>
      Object.assign(res, { [Symbol.for('lc.probe')]: true }).end('ok')
    const { lc, port } = await serving({ ...options, handler })
    await RawClient.connect(port)
    await (await RawClient.connect(port)).get('/').read('ok')
    expect((await lc.shutdown()).code).toBe(0)
  })

  test("nor is the kubelet's request for a route of the app, in either protocol", async () => {
    const headers = { 'user-agent': 'kube-probe/1.34' }
    const http1 = await serving(options)
    const http2 = await serving({ ...options, create: createHttp2Server })
    await (await fetch(`http://127.0.0.1:${http1.port}/healthz`, { headers })).text()
    const client = connect(`http://127.0.0.1:${http2.port}`)
    onTestFinished(() => client.destroy())
    await client.request({ ':path': '/healthz', ...headers }).toArray()
    for (const { lc } of [http1, http2]) expect((await lc.shutdown()).code).toBe(0)
  })
})

test('work of a shape that nobody watches ends before the first destroy', async () => {
  const events: string[] = []
  const create = () =>
    createServer((_req, res) => {
      res.end()
      void until(() => lc.draining).then(() => setTimeout(() => events.push('work'), 200))
    })
  const { lc, port, logger } = await serving({ create, idleGrace: 0, limits: { linger: 3000 } })
  lc.on('terminate', () => events.push('terminate'))
  await fetch(`http://127.0.0.1:${port}`)
  await lc.shutdown()
  expect(events).toEqual(['work', 'terminate'])
  expect(logger.lines.warn).toEqual([])
})

test('a long poll that was dropped forces no collection', async () => {
  const { lc, port, arrived } = await serving({ handler() {}, handlerGrace: 400 })
  const client = (await RawClient.connect(port)).get('/')
  await arrived()
  client.socket.destroy()
  await sleep(100)
  const flags: number[] = []
  const observer = new PerformanceObserver((list) => {
    for (const entry of list.getEntries()) flags.push((entry as any).detail.flags)
  })
  observer.observe({ type: 'gc' })
  onTestFinished(() => observer.disconnect())
  await lc.destroy()
  await sleep(50)
  expect(flags.filter((flag) => flag & constants.NODE_PERFORMANCE_GC_FLAGS_FORCED)).toEqual([])
})

test('the linger begins anew when a handler answers a client that has left', async () => {
  const events: string[] = []
  const handler = (_req: any, res: any) =>
    res.on('close', () =>
      setTimeout(() => {
        res.end()
        setTimeout(() => events.push('work'), 100)
      }, 1200),
    )
  const { lc, port, arrived } = await serving({ handler, limits: { linger: 1000 } })
  lc.on('terminate', () => events.push('terminate'))
  const client = (await RawClient.connect(port)).get('/')
  await arrived()
  client.socket.destroy()
  await lc.shutdown()
  expect(events).toEqual(['work', 'terminate'])
})

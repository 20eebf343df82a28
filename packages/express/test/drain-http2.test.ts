import { once } from 'node:events'
import { connect, createSecureServer, createServer } from 'node:http2'
import { connect as connectTcp, createServer as createRelay } from 'node:net'
import { setTimeout as sleep } from 'node:timers/promises'
import { connect as connectTls } from 'node:tls'
import { gate, portOf, RawClient, rejection } from '@lc/testkit'
import { describe, expect, onTestFinished, test } from 'vitest'
import { NO_WAITING, selfSigned, serving } from './helpers.ts'

const secure = (handler: any) => createSecureServer({ ...selfSigned(), allowHTTP1: true }, handler)
const body = async (stream: any) => Buffer.concat(await stream.toArray()).toString()

describe.each([
  ['http', (handler: any) => createServer(handler)],
  ['https', secure],
])('HTTP/2 over %s', (scheme, create) => {
  async function session(options: object) {
    const served = await serving({ create, ...options })
    const client = connect(`${scheme}://127.0.0.1:${served.port}`, { rejectUnauthorized: false })
    onTestFinished(() => client.destroy())
    await once(client, 'remoteSettings')
    return { ...served, client, get: (path: string) => client.request({ ':path': path }) }
  }

  test('an idle session gets GOAWAY and is closed', async () => {
    const { lc, client } = await session({ ...NO_WAITING, idleGrace: 50 })
    const [[code]] = await Promise.all([once(client, 'goaway'), once(client, 'close'), lc.stop()])
    expect(code).toBe(0)
  })

  test('a busy session gets GOAWAY, and its streams finish', async () => {
    const { lc, client, get, arrived, release } = await session(NO_WAITING)
    const answers = Promise.all([body(get('/hold1')), body(get('/hold2'))])
    await arrived(2)
    const stopped = lc.stop()
    await once(client, 'goaway')
    release.open()
    expect(await answers).toEqual(['</hold1>', '</hold2>'])
    await stopped
  })

  test('an idle session is still served after the port has closed, and then gets GOAWAY', async () => {
    const { client, get, closePort } = await session(NO_WAITING)
    const { stopped } = await closePort()
    const burst = Promise.all(['/a', '/b', '/c'].map((path) => body(get(path))))
    const [answers] = await Promise.all([burst, once(client, 'goaway'), stopped])
    expect(answers).toEqual(['</a>', '</b>', '</c>'])
  })

  test('a slow reader gets every byte', async () => {
    const { get, arrived, closePort } = await session({
      idleGrace: 200,
      handler: (_req: any, res: any) => res.end(Buffer.alloc(4 << 20)),
    })
    const stream = get('/').pause()
    await arrived()
    const { stopped } = await closePort()
    await sleep(1000)
    expect((await body(stream)).length).toBe(4 << 20)
    await stopped
  })

  test('a client on a slow line gets what the kernel still holds', async () => {
    const handler = (_req: any, res: any) => res.end(Buffer.alloc(1e6))
    const { port, lc, arrived } = await serving({
      create,
      handler,
      streamGrace: 20_000,
      idleGrace: 20,
    })
    const line = createRelay({ allowHalfOpen: true }, (near) => {
      const far = near.pipe(connectTcp({ port, host: '127.0.0.1', allowHalfOpen: true }))
      far.on('error', () => near.destroy()).on('end', () => near.end())
      far.on(
        'data',
        (chunk) => (near.write(chunk), far.pause(), setTimeout(() => far.resume(), 30)),
      )
      near.on('error', () => far.destroy())
    }).listen(0, '127.0.0.1')
    await once(line, 'listening')
    onTestFinished(() => void line.close())
    const client = connect(`${scheme}://127.0.0.1:${portOf(line)}`, {
      rejectUnauthorized: false,
      settings: { initialWindowSize: 12e5 },
    })
    await once(client, 'connect')
    client.setLocalWindowSize(12e5)
    const answer = body(client.request({ ':path': '/' }))
    await arrived()
    expect((await Promise.all([answer, lc.stop()]))[0].length).toBe(1e6)
  })

  test('an event stream is ended after streamGrace, with no error', async () => {
    const released = gate()
    function handler(_req: unknown, res: any) {
      res.writeHead(200, { 'content-type': 'text/event-stream' })
      const ticker = setInterval(() => res.write('data: tick\n\n'), 1)
      res.on('close', () => (clearInterval(ticker), released.open()))
    }
    const { lc, get } = await session({ handler, ...NO_WAITING, streamGrace: 50 })
    const stream = get('/events')
    await once(stream, 'readable')
    const [text] = await Promise.all([body(stream), lc.stop(), released])
    expect([text.endsWith('tick\n\n'), stream.rstCode]).toEqual([true, 0])
  })

  test('what the budget cuts is named', async () => {
    const { lc, get, arrived } = await session({ limits: { shutdownTimeout: 1000 } })
    get('/hold').on('error', () => {})
    await arrived()
    expect((await rejection(lc.stop())).message).toContain('GET /hold')
  })
})

test('HTTP/1 clients of an HTTP/2 server drain as on any other', async () => {
  const { port, closePort } = await serving({ create: secure, ...NO_WAITING })
  const client = new RawClient(
    connectTls({ port, host: '127.0.0.1', rejectUnauthorized: false }),
  ).get('/first')
  await client.read('</first>')
  const { stopped } = await closePort()
  await Promise.all([client.get('/late').closed, stopped])
  expect(client.responses[1]).toMatch(/Connection: close[^]*<\/late>/)
})

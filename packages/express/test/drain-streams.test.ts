import { once } from 'node:events'
import { gate, RawClient, rejection, until } from '@lc/testkit'
import { expect, test } from 'vitest'
import { WebSocket, WebSocketServer } from 'ws'
import { NO_WAITING, serving } from './helpers.ts'

function eventStream(chunk = 'data: tick\n\n') {
  const released = gate()
  function handler(_req: unknown, res: any) {
    res.writeHead(200, { 'Content-Type': 'text/event-stream', Connection: 'keep-alive' })
    const ticker = setInterval(() => res.write(chunk), 1)
    res.on('close', () => (clearInterval(ticker), released.open()))
  }
  return { handler, released }
}

test.each([
  ['streamGrace', { ...NO_WAITING, streamGrace: 100 }],
  ['what the budget allows', { streamGrace: 600_000, limits: { shutdownTimeout: 2500 } }],
])('an event stream goes on for %s, and is then ended cleanly', async (_, options) => {
  const { handler, released } = eventStream()
  const { lc, port, closePort } = await serving({ handler, ...options })
  const client = (await RawClient.connect(port)).get('/events')
  await client.read('tick')
  const { stopped } = await closePort()
  await Promise.all([stopped, released, client.closed])
  expect([client.received.slice(-5), lc.errors]).toEqual(['0\r\n\r\n', []])
})

test('an event stream that nobody reads does not hold the stop', async () => {
  const { handler, released } = eventStream('x'.repeat(1 << 20))
  const { lc, port, arrived } = await serving({
    handler,
    ...NO_WAITING,
    streamGrace: 50,
    idleGrace: 50,
  })
  ;(await RawClient.connect(port)).get('/events').socket.pause()
  await arrived()
  await Promise.all([lc.stop(), released])
  expect(lc.errors).toEqual([])
})

test('a streamed answer to a POST is a request, which streamGrace does not end', async () => {
  const { lc, port, arrived } = await serving({
    handler: eventStream().handler,
    streamGrace: 0,
    limits: { shutdownTimeout: 1000 },
  })
  ;(await RawClient.connect(port)).socket.write(
    'POST /chat HTTP/1.1\r\nHost: test\r\nContent-Length: 0\r\n\r\n',
  )
  await arrived()
  expect((await rejection(lc.stop())).message).toContain('POST /chat')
})

async function webSocket(options: object) {
  const served = await serving(options)
  const sockets = new WebSocketServer({ server: served.server }).on('connection', (socket) =>
    socket.on('message', (data) => socket.send(data)),
  )
  const client = new WebSocket(`ws://127.0.0.1:${served.port}`)
  await once(client, 'open')
  return { ...served, sockets, client }
}

test('a WebSocket works on after the port has closed, and the stop ends when it does', async () => {
  const { closePort, client } = await webSocket(NO_WAITING)
  const { stopped } = await closePort()
  client.send('still here')
  expect(String((await once(client, 'message'))[0])).toBe('still here')
  client.close()
  await stopped
})

test('after streamGrace a WebSocket is told that the server is going away', async () => {
  const { lc, sockets, client } = await webSocket({ ...NO_WAITING, streamGrace: 50 })
  const [[code]] = await Promise.all([once(client, 'close'), lc.stop()])
  await until(() => sockets.clients.size === 0)
  expect([code, lc.errors]).toEqual([1001, []])
})

test.each(['upgrade', 'connect'])(
  'a socket of another protocol (%s) is closed with nothing added, even if its client never does',
  async (event) => {
    const { lc, port, server } = await serving({ ...NO_WAITING, streamGrace: 20, idleGrace: 20 })
    server.on(event, (_req: unknown, socket: any) => socket.write('hello'))
    const client = await RawClient.connect(port, { allowHalfOpen: true })
    client.socket.write(
      event === 'upgrade'
        ? 'GET / HTTP/1.1\r\nHost: test\r\nConnection: Upgrade\r\nUpgrade: other\r\n\r\n'
        : 'CONNECT test:1 HTTP/1.1\r\nHost: test\r\n\r\n',
    )
    await client.read('hello')
    await Promise.all([lc.stop(), once(client.socket, 'end')])
    expect(client.received).toBe('hello')
  },
)

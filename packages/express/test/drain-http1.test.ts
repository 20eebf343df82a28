import { once } from 'node:events'
import { createServer as createTlsServer } from 'node:https'
import { connect } from 'node:net'
import { setTimeout as sleep } from 'node:timers/promises'
import { connect as connectTls } from 'node:tls'
import { gate, RawClient, rejection, runScript, until } from '@lc/testkit'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { NO_WAITING, selfSigned, serving } from './helpers.ts'

const says = (response: string) => /^connection: (.*)\r/im.exec(response)?.[1]
const tls = selfSigned()
const overTls = (socket: any) => new RawClient(connectTls({ socket, rejectUnauthorized: false }))
const accepted = (server: any, count = 1) =>
  until(
    () =>
      new Promise((resolve) =>
        server.getConnections((_: unknown, now: number) => resolve(now >= count)),
      ),
  )

describe.each([
  ['HTTP', {}, (port: number) => RawClient.connect(port)],
  [
    'HTTPS',
    { create: (handler: any) => createTlsServer(tls, handler) },
    async (port: number) => overTls(connect(port, '127.0.0.1')),
  ],
])('%s', (_, kind, open) => {
  test('a request under way gets its full answer, and the stop ends with it', async () => {
    const { port, arrived, closePort, release, isRefused } = await serving({
      ...kind,
      ...NO_WAITING,
    })
    const client = (await open(port)).get('/hold')
    await arrived()
    const { stopped } = await closePort()
    expect(await isRefused()).toBe(true)
    release.open()
    await Promise.all([stopped, client.closed])
    expect([says(client.received), client.received.endsWith('</hold>'), client.error]).toEqual([
      'close',
      true,
      undefined,
    ])
  })

  test('from beforeDrain on, responses say close while the port is still open', async () => {
    const { port, announce } = await serving({ ...kind, ...NO_WAITING })
    const old = (await open(port)).get('/before')
    await old.read('</before>')
    const { finish } = await announce()
    const fresh = (await open(port)).get('/new')
    await Promise.all([old.get('/during').closed, fresh.closed])
    expect([...old.responses, ...fresh.responses].map(says)).toEqual([
      'keep-alive',
      'close',
      'close',
    ])
    await finish()
  })

  test('an idle socket is still served after the port has closed', async () => {
    const { port, closePort } = await serving({ ...kind, ...NO_WAITING })
    const client = (await open(port)).get('/first')
    await client.read('</first>')
    const { stopped } = await closePort()
    await Promise.all([client.get('/late').closed, stopped])
    expect(client.received).toContain('</late>')
  })

  test('a slow reader gets every byte of 48 MB that had already been ended', async () => {
    const size = 48 * 1024 * 1024
    const { port, arrived, closePort } = await serving({
      ...kind,
      idleGrace: 50,
      handler: (_req: any, res: any) => res.end(Buffer.alloc(size, 'x')),
    })
    const client = await open(port)
    client.get('/').socket.pause()
    await arrived()
    const { stopped } = await closePort()
    await sleep(1500)
    client.socket.resume()
    await Promise.all([stopped, client.closed])
    expect(client.received.length - client.received.indexOf('\r\n\r\n') - 4).toBe(size)
  })

  test('a slow upload may stall for longer than idleGrace', async () => {
    const handler = async (req: any, res: any) => res.end(`<${(await req.toArray()).join('')}>`)
    const { port, arrived, closePort } = await serving({ ...kind, idleGrace: 20, handler })
    const client = await open(port)
    client.socket.write('POST / HTTP/1.1\r\nHost: test\r\nContent-Length: 6\r\n\r\nabc')
    await arrived()
    const { stopped } = await closePort()
    await sleep(300)
    client.socket.write('def')
    await Promise.all([stopped, client.closed])
    expect(client.received).toContain('<abcdef>')
  })

  test('sockets that are idle, silent, half-way through their headers or trickling are closed, with no error', async () => {
    const { lc, port, server } = await serving({
      ...kind,
      idleGrace: 100,
      limits: { shutdownTimeout: Infinity },
    })
    const clients = [
      await open(port),
      await open(port),
      await open(port),
      await RawClient.connect(port),
    ]
    await clients[0]!.get('/').read('</>')
    for (const client of clients.slice(1, 3)) client.socket.write('GET / HTTP/1.1\r\nX-Slow: ')
    const trickle = setInterval(() => clients[2]!.socket.write('x'), 20)
    onTestFinished(() => clearInterval(trickle))
    await accepted(server, 4)
    await lc.stop()
    await Promise.all(clients.map(({ closed }) => closed))
    expect(lc.errors).toEqual([])
  })

  test('of pipelined responses only the last says close, and each handler that ran is answered', async () => {
    const { port, arrived, closePort, release, handled } = await serving({ ...kind, ...NO_WAITING })
    const client = (await open(port)).get('/hold1', '/quick', '/hold2')
    await arrived(3)
    const { stopped } = await closePort()
    client.get('/hold3')
    await arrived(4)
    release.open()
    await Promise.all([stopped, client.closed])
    expect(client.responses.map(says)).toEqual(['keep-alive', 'keep-alive', 'keep-alive', 'close'])
    expect(client.received.match(/(?<=<).*?(?=>)/g)).toEqual(handled)
  })

  test('no handler runs behind a response that has said close', async () => {
    const { port, announce, handled } = await serving({ ...kind, ...NO_WAITING })
    const { finish } = await announce()
    const client = (await open(port)).get('/first', '/second', '/third')
    await client.closed
    await finish()
    expect([handled, client.responses.length, client.error]).toEqual([['/first'], 1, undefined])
  })

  test('a client that drops its pipelined requests leaks no count', async () => {
    const { lc, port, arrived } = await serving({ ...kind, ...NO_WAITING, handlerGrace: 50 })
    const client = (await open(port)).get('/hold1', '/hold2', '/hold3')
    await arrived(3)
    client.socket.destroy()
    await lc.stop()
    expect(lc.errors).toEqual([])
  })

  test('a handler whose client has gone gets to finish', async () => {
    const { lc, port, arrived, closePort, release } = await serving({ ...kind, ...NO_WAITING })
    const client = (await open(port)).get('/hold')
    await arrived()
    const { stopped } = await closePort()
    client.socket.destroy()
    await sleep(100)
    expect(lc.state).toBe('draining')
    release.open()
    await stopped
  })

  test('a response that the kernel still holds survives a further request from its slow reader', async () => {
    const handler = (_req: any, res: any) => res.end('x'.repeat(1_000_000))
    const { port, arrived, closePort } = await serving({
      ...kind,
      ...NO_WAITING,
      idleGrace: 20,
      handler,
    })
    const client = (await open(port)).get('/')
    client.socket.pause()
    await arrived()
    const { stopped } = await closePort()
    await sleep(300)
    client.get('/again')
    await sleep(50)
    client.socket.resume()
    await Promise.all([stopped, client.closed])
    expect(client.responses[0]!.split('\r\n\r\n')[1]).toHaveLength(1_000_000)
  })
})

test('a TLS handshake that began before the stop is finished and served', async () => {
  const { port, server, closePort } = await serving({
    create: (handler: any) => createTlsServer(tls, handler),
    ...NO_WAITING,
  })
  const socket = connect(port, '127.0.0.1')
  await accepted(server)
  const { stopped } = await closePort()
  const client = overTls(socket).get('/late')
  await Promise.all([stopped, client.closed])
  expect(client.received).toContain('</late>')
})

test('a client that never stops pipelining is brought to an end, with no handler unanswered', async () => {
  const pending: any[] = []
  // Each response is sent only when the next request is in, or when none comes.
  function handler(_req: unknown, res: any) {
    pending.pop()?.end('<>')
    pending.push(res)
    setTimeout(() => res.end(res.writableEnded ? undefined : '<>'), 200)
  }
  const { lc, port, arrived, handled } = await serving({
    handler,
    idleGrace: 50,
    limits: { shutdownTimeout: Infinity },
  })
  const client = await RawClient.connect(port)
  const flood = setInterval(() => client.socket.writable && client.get('/'), 5)
  onTestFinished(() => clearInterval(flood))
  await arrived(3)
  await Promise.all([lc.stop(), client.closed])
  expect(client.responses).toHaveLength(handled.length)
})

test.each([
  ['an object', { Connection: 'keep-alive' }],
  ['a list', ['Connection', 'keep-alive']],
  ['pairs', [['Connection', 'keep-alive']]],
])('a handler that passes keep-alive in %s still says close', async (_, headers) => {
  const { port, announce } = await serving({
    ...NO_WAITING,
    handler: (_req: any, res: any) => res.writeHead(200, headers).end(),
  })
  const { finish } = await announce()
  const client = (await RawClient.connect(port)).get('/')
  await client.closed
  await finish()
  expect(client.received.match(/^connection.*/gim)).toEqual(['Connection: close'])
})

test('an early answer reaches a client that is still uploading', async () => {
  const { port, announce } = await serving({
    ...NO_WAITING,
    handler: (_req: any, res: any) => res.writeHead(413).end(),
  })
  const { finish } = await announce()
  const client = await RawClient.connect(port, { allowHalfOpen: true })
  client.socket
    .pause()
    .write(`POST / HTTP/1.1\r\nHost: test\r\nContent-Length: ${16 << 20}\r\n\r\n`)
  client.socket.end(Buffer.alloc(16 << 20), () => client.socket.resume())
  await Promise.all([client.closed, finish()])
  expect([client.received.slice(0, 12), client.error]).toEqual(['HTTP/1.1 413', undefined])
})

test('a request that a checkContinue listener takes is waited for', async () => {
  const { port, server, closePort } = await serving({ idleGrace: 20 })
  const client = await RawClient.connect(port)
  client.socket.write(
    'PUT / HTTP/1.1\r\nHost: test\r\nExpect: 100-continue\r\nContent-Length: 1\r\n\r\n',
  )
  const [, res] = await once(server, 'checkContinue')
  const { stopped } = await closePort()
  await sleep(200)
  res.end('<late>')
  await Promise.all([stopped, client.closed])
  expect(client.received).toContain('<late>')
})

test('connections that the kernel has queued are served, not reset', async () => {
  const { lc, port } = await serving(NO_WAITING)
  const clients = Array.from({ length: 50 }, () =>
    new RawClient(connect(port, '127.0.0.1')).get('/queued'),
  )
  await lc.stop()
  await Promise.all(clients.map(({ closed }) => closed))
  expect(clients.filter(({ received }) => received.endsWith('</queued>'))).toHaveLength(50)
})

test('a close() from elsewhere drains too', async () => {
  const { port, server } = await serving(NO_WAITING)
  const client = (await RawClient.connect(port)).get('/first')
  await client.read('</first>')
  const closed = gate<unknown>()
  server.close(closed.open)
  await Promise.all([client.get('/late').closed, closed])
  expect(client.responses.map(says)).toEqual(['keep-alive', 'close'])
})

test.each([
  ['LC_REQUESTS_CUT', (clock: number) => vi.advanceTimersByTimeAsync(clock)],
  // All at once, as when the event loop has stalled.
  ['LC_TIMEOUT', async (clock: number) => vi.advanceTimersByTime(clock)],
])(
  'what the budget cuts is an error (%s) that names method and path, but not the query',
  async (code, advance) => {
    const { lc, port, arrived, closePort } = await serving()
    const client = (await RawClient.connect(port)).get('/hold/report?token=secret')
    await arrived()
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance'] })
    onTestFinished(() => void vi.useRealTimers())
    const { stopped } = await closePort()
    await advance(lc.shutdownTimeout)
    expect(await rejection(stopped)).toMatchObject({
      code,
      step: 'http',
      message: expect.stringMatching(/GET \/hold\/report[.)]/),
    })
    await client.closed
  },
)

test.each(['at once', 'midway'])('force %s closes everything', async (when) => {
  const { lc, port, arrived, closePort, isRefused, logger } = await serving(NO_WAITING)
  const client = (await RawClient.connect(port)).get('/hold')
  await arrived()
  if (when === 'midway') await closePort()
  await Promise.all([lc.shutdown({ force: true }), client.closed])
  expect([await isRefused(), logger.text().includes('Cut off GET /hold')]).toEqual([
    true,
    when === 'midway',
  ])
})

test('10,000 open sockets: the busy ones are answered and the idle ones closed', async () => {
  const { port, arrived, closePort, release, server } = await serving({
    limits: { shutdownTimeout: Infinity },
  })
  server.keepAliveTimeout = 0
  const clients = runScript(
    `import { connect } from 'node:net'
     import 'node:stream' // Bun's sockets have no toArray() without it.
     import { once } from 'node:events'
     const ends = []
     for (let n = 0; n < 10_000; n++) {
       const socket = connect(${port}, '127.0.0.1')
       socket.write('GET /' + (n % 2 ? 'hold' : 'quick') + ' HTTP/1.1\\r\\nHost: test\\r\\n\\r\\n')
       ends.push(socket.toArray().then((chunks) => chunks.join('').endsWith('>')))
       if (n % 100 === 0) await once(socket, 'data')
     }
     console.log(String((await Promise.all(ends)).filter(Boolean).length))`,
    {},
  )
  await arrived(10_000)
  const { stopped } = await closePort()
  release.open()
  await stopped
  expect(await clients.exited).toMatchObject({ code: 0, stdout: '10000\n' })
})

test('an upload that is read after its answer goes on for as long as it keeps coming', async () => {
  const body = gate<string>()
  function handler(req: any, res: any) {
    let text = ''
    // After an answer, Bun gives the rest of a body only to a 'data' listener, drain or no drain.
    if (process.versions.bun)
      req.on('data', (chunk: any) => (text += chunk)).on('end', () => body.open(text))
    else req.toArray().then((chunks: any) => body.open(chunks.join('')))
    res.end()
  }
  const { port, arrived, closePort } = await serving({ idleGrace: 200, handler })
  const client = await RawClient.connect(port)
  client.socket.setNoDelay().write('POST / HTTP/1.1\r\nHost: test\r\nContent-Length: 100\r\n\r\n')
  await arrived()
  const { stopped } = await closePort()
  for (let sent = 0; sent < 100; sent++) await sleep(10, client.socket.write('x'))
  expect((await Promise.all([body, stopped]))[0]).toHaveLength(100)
})

test('an upload that was answered and then left unread holds nothing up', async () => {
  const handler = (req: any, res: any) =>
    req.once('data', () => res.writeHead(413).end()).on('data', () => req.pause())
  const { lc, port } = await serving({
    idleGrace: 20,
    streamGrace: 20,
    handler,
    limits: { shutdownTimeout: Infinity },
  })
  const client = await RawClient.connect(port)
  client.socket.write(
    `POST / HTTP/1.1\r\nHost: test\r\nContent-Length: 1000000\r\n\r\n${'x'.repeat(1e6)}`,
  )
  await client.read('413')
  await lc.stop()
  expect(lc.errors).toEqual([])
})

test('an idle socket does not hold on to its last request', async () => {
  const script = `
    import { once } from 'node:events'
    import { createServer } from 'node:http'
    import { connect } from 'node:net'
    import { setImmediate } from 'node:timers/promises'
    import { setFlagsFromString } from 'node:v8'
    import { runInNewContext } from 'node:vm'
    import { lifecycle } from '@lc/core'
    import { serve } from '@lc/express'
    let request
    const server = createServer((req, res) => ((request = new WeakRef(req)), res.end()))
    await lifecycle().register(serve({ server, port: 0, host: '127.0.0.1' })).start()
    const socket = connect(server.address().port, '127.0.0.1')
    socket.write('GET / HTTP/1.1\\r\\nHost: test\\r\\n\\r\\n')
    await once(socket, 'data')
    await setImmediate()
    setFlagsFromString('--expose-gc')
    runInNewContext('gc')()
    console.log(request.deref() ? 'kept' : 'freed')
    process.exit()`
  const { stdout } = await runScript(script, { cwd: import.meta.dirname }).exited
  expect(stdout).toBe('freed\n')
})

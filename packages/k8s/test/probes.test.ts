import { once } from 'node:events'
import { createServer } from 'node:http'
import { k8s } from '@lc/k8s'
import { gate, never, portOf, RawClient, rejection, takenPort, thrown, until } from '@lc/testkit'
import express from 'express'
import { expect, onTestFinished, test, vi } from 'vitest'
import { probe, setup } from './helpers.ts'

test('live throughout a slow boot and a shutdown, ready only in between', async () => {
  const { lc, plugin, status } = setup()
  const seen: string[] = []
  const look = (when: string) => async () =>
    void seen.push(
      `${when} ${await status('/live')} ${await status('/startup')} ${await status('/ready')}`,
    )
  lc.register({
    name: 'a',
    init: look('init'),
    start: look('start'),
    stop: look('stop'),
    destroy: look('destroy'),
  }).on('exit', look('exit'))
  await lc.start().then(look('ready'))
  const { port } = plugin
  await lc.shutdown()
  expect(seen).toEqual([
    'init 200 503 503',
    'start 200 503 503',
    'ready 200 200 200',
    'stop 200 200 503',
    'destroy 200 200 503',
    'exit 200 200 503',
  ])
  expect([plugin.port, (await rejection(probe(port!, '/live'))).code]).toEqual([
    undefined,
    'ECONNREFUSED',
  ])
})

test('init() opens no port, a restart keeps it, and destroy() closes it', async () => {
  const { lc, plugin, status } = setup()
  await lc.init()
  expect(plugin.port).toBeUndefined()
  const statuses = []
  for (const call of ['start', 'stop', 'start'])
    statuses.push(await lc[call]().then(() => status('/ready')))
  await lc.destroy()
  expect([statuses, plugin.port]).toEqual([[200, 503, 200], undefined])
})

test('setLive and setReady', async () => {
  const { lc, plugin, status } = setup()
  await lc.start()
  for (const [value, expected] of [
    [false, 503],
    [true, 200],
  ] as const) {
    plugin.setLive(value)
    plugin.setReady(value)
    expect([await status('/live'), await status('/ready')]).toEqual([expected, expected])
  }
})

test('a failing check fails /ready but not /live, and is logged once, not shown', async () => {
  const { lc, plugin, status, logger } = setup()
  const check = vi.fn().mockRejectedValue(new Error('password hunter2'))
  await lc.register({ name: 'db', check }).start()
  expect([await status('/live'), check.mock.calls.length, await status('/ready')]).toEqual([
    200, 0, 503,
  ])
  expect((await probe(plugin.port!, '/ready')).body).toBe('failing checks: db\n')
  expect(logger.lines.warn).toEqual([expect.stringContaining('hunter2')])
  check.mockResolvedValue(true)
  expect(await status('/ready')).toBe(200)
})

test('a hung check gets 503 on the timer, and overlapping probes share its one run', async () => {
  const { lc, plugin } = setup()
  const check = vi.fn(never)
  await lc.register({ name: 'db', check }).start()
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
  onTestFinished(() => void vi.useRealTimers())
  const clients = await Promise.all(
    [1, 2, 3].map(async () => (await RawClient.connect(plugin.port!)).get('/ready')),
  )
  // The watchdog's timer, and one for each probe.
  await until(() => vi.getTimerCount() === 4)
  await vi.advanceTimersByTimeAsync(850)
  for (const client of clients) await client.read('503')
  expect(check).toHaveBeenCalledOnce()
  vi.useRealTimers()
  check.mockResolvedValue(true as never)
  expect((await probe(plugin.port!, '/ready')).status).toBe(200)
})

test('a probe whose checks pass after draining has begun is not ready', async () => {
  const { lc, status } = setup()
  const [asked, healthy] = [gate(), gate()]
  await lc.register({ name: 'db', check: () => (asked.open(), healthy) }).start()
  const answer = status('/ready')
  await asked
  await lc.stop()
  healthy.open()
  expect(await answer).toBe(503)
})

test('/state has states and timings, but no values or error text', async () => {
  const { lc, plugin } = setup()
  await rejection(
    lc
      .register([
        { name: 'a', init: () => 'hunter2' },
        { name: 'b', init: () => Promise.reject(new Error('hunter2')) },
      ])
      .start(),
  )
  const { body, headers } = await probe(plugin.port!, '/state')
  expect(JSON.parse(body)).toMatchObject({
    state: 'failed',
    ready: false,
    draining: false,
    terminating: false,
    steps: [
      { name: 'a', timings: { init: { duration: expect.any(Number) } } },
      { name: 'b', state: 'failed' },
    ],
  })
  expect([body.includes('hunter2'), headers['content-type']]).toEqual([
    false,
    'application/json; charset=utf-8',
  ])
})

test.each([
  ['HEAD', '/ready', 200],
  ['GET', '/ready?verbose=%', 200],
  ['GET', '/ready/', 200],
  ['GET', 'http://pod/ready', 200],
  ['GET', '/livez', 200],
  ['GET', '/live', 404],
  ['GET', '/%E0%A4%A', 404],
  ['GET', '//', 404],
  ['GET', '/constructor', 404],
  ['GET', 'http://[', 404],
  ['OPTIONS', '*', 404],
  ['POST', '/ready', 405],
  ['HEAD', '/terminate', 405],
  ['NONSENSE', '\0', 400],
])('%s %j gets %d, and changes nothing', async (method, path, expected) => {
  const { lc, plugin, status } = setup({ terminate: true, paths: { live: '/livez' } })
  await lc.start()
  const client = await RawClient.connect(plugin.port!)
  client.socket.write(`${method} ${path} HTTP/1.1\r\nHost: pod\r\n\r\n`)
  await client.closed
  expect([Number(client.received.split(' ')[1]), await status('/ready')]).toEqual([expected, 200])
})

test('clients that never finish do not hold up the shutdown', async () => {
  const { lc, plugin, status } = setup({}, { shutdownTimeout: Infinity })
  await lc.start()
  const clients = await Promise.all([1, 2].map(() => RawClient.connect(plugin.port!)))
  clients[0]!.socket.write('GET /live HTTP/1.1\r\nHo')
  await status('/live')
  expect((await lc.shutdown()).code).toBe(0)
  await Promise.all(clients.map(({ closed }) => closed))
})

test.each([
  [
    'Express',
    (handler: any) =>
      express()
        .use(handler)
        .get('/own', (_req, res) => res.send('own')),
    200,
  ],
  ['plain Node', (handler: any) => handler, 404],
])('endpoints() mounts on %s', async (_, mount, own) => {
  const { lc, plugin } = setup({ port: false })
  const server = createServer(mount(plugin.endpoints())).listen(0, '127.0.0.1')
  onTestFinished(() => void server.close())
  await Promise.all([once(server, 'listening'), lc.start()])
  const answers = await Promise.all(
    ['/live', '/startup', '/ready', '/state', '/terminate', '/own'].map((path) =>
      probe(portOf(server), path),
    ),
  )
  expect([answers.map(({ status }) => status), plugin.port]).toEqual([
    [200, 200, 200, 200, 403, own],
    undefined,
  ])
})

test('a taken port fails the boot before any step, and is named', async () => {
  const port = await takenPort()
  const init = vi.fn()
  const error = await rejection(setup({ port }, { timeout: 1000 }).lc.register(init).start())
  expect([error.code, error.message, init.mock.calls]).toEqual([
    'LC_LISTEN_FAILED',
    expect.stringContaining(`port ${port}`),
    [],
  ])
})

test.each([
  [{ port: '9000' }, '"port" must be'],
  [{ drainDelay: -1 }, '"drainDelay" must be'],
  [{ paths: { live: 'healthz' } }, 'starts with "/"'],
  [{ paths: { liveness: '/x' } }, 'not an option'],
  [{ paths: { live: '/ready/' } }, 'same path'],
  [{ terminate: { token: undefined } }, 'not empty'],
  [{ terminate: 'hunter2' }, '{ token }'],
])('k8s(%j) is refused', (options: any, text) => {
  const { message } = thrown(() => k8s(options))
  expect([message.includes(text), message.includes('hunter2')]).toEqual([true, false])
})

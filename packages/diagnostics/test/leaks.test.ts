import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { Agent, createServer, get, type ServerResponse } from 'node:http'
import { connect, type Socket } from 'node:net'
import { lifecycle } from '@lc/core'
import { leaks } from '@lc/diagnostics'
import { gate, memoryLogger, portOf, rejection, thrown } from '@lc/testkit'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { app } from './helpers.ts'

function leakInterval(): void {
  const timer = setInterval(() => {}, 5000)
  onTestFinished(() => clearInterval(timer))
}

const strict = () => lifecycle().use(leaks({ fail: true }))

test('a leak is a warning, and destroy() resolves', async () => {
  const logger = memoryLogger()
  const lc = lifecycle({ logger }).use(leaks()).register({ name: 'cache', init: leakInterval })
  await lc.start()
  await lc.destroy()
  expect(logger.lines.warn).toEqual([expect.stringContaining('init of step "cache"')])
})

test('with fail, destroy() rejects, and names the line of the TypeScript source', async () => {
  const lc = strict().register({ name: 'cache', init: leakInterval })
  await lc.start()
  const error = await rejection(lc.destroy())
  expect(error.code).toBe('LC_LEAKED')
  const line =
    readFileSync(import.meta.filename, 'utf8')
      .split('\n')
      .indexOf('function leakInterval(): void {') + 2
  expect(error.message).toContain(`leaks.test.ts:${line}:`)
})

test('with fail, a shutdown has exit code 1', async () => {
  const lc = lifecycle({ logger: memoryLogger() }).use(leaks({ fail: true }))
  await lc.register({ name: 'cache', init: leakInterval }).start()
  expect(await lc.shutdown()).toMatchObject({ code: 1, errors: [{ code: 'LC_LEAKED' }] })
})

test('fake timers do not hold destroy() up', async () => {
  const lc = strict().register({ name: 'cache', init: leakInterval })
  await lc.start()
  vi.useFakeTimers()
  onTestFinished(() => void vi.useRealTimers())
  expect((await rejection(lc.destroy())).code).toBe('LC_LEAKED')
})

test('a wrong option is refused', () => {
  expect(thrown(() => leaks({ fail: 'yes' as never })).message).toContain(
    '"fail" must be true or false',
  )
})

describe('no false alarm for', () => {
  test.each([
    ['a timer that is cleared', 'const timer = stayAlive(); ctx.defer(() => clearInterval(timer))'],
    [
      'a timer that has fired, and was refreshed',
      'const timer = setTimeout(() => {}, 1); await sleep(5); globalThis.kept = timer.refresh()',
    ],
    [
      "what is unref'd",
      'stayAlive().unref(); fs.watch(".").unref(); (await listening(net.createServer())).unref(); AbortSignal.timeout(90_000)',
    ],
    [
      'the first use of the standard streams',
      'process.stdout.write(""); process.stderr.write(""); process.stdin.isTTY',
    ],
    ['a signal listener', 'process.on("SIGUSR2", () => {})'],
    ['a UDP socket that was never bound', 'globalThis.kept = dgram.createSocket("udp4")'],
    ['a port that was taken', 'await once(net.createServer().listen(port, "127.0.0.1"), "error")'],
    [
      'a child that did not start',
      'globalThis.kept = childProcess.spawn("./missing"); await once(kept, "error")',
    ],
    [
      'a child that was just killed',
      'const child = childProcess.spawn("sleep", ["100"]); ctx.defer(() => void child.kill())',
    ],
    [
      'a socket that was just ended',
      'const socket = net.connect(port, "127.0.0.1").resume(); ctx.defer(() => void socket.end())',
    ],
    [
      'a worker that was just terminated',
      'const worker = new threads.Worker("for (;;);", { eval: true }); ctx.defer(() => void worker.terminate())',
    ],
    [
      'a worker that has ended',
      'globalThis.kept = new threads.Worker("", { eval: true }); await once(kept, "exit")',
    ],
    [
      'a watcher that its signal closed',
      'const stop = new AbortController(); fs.watch(".", { signal: stop.signal }); ctx.defer(() => stop.abort())',
    ],
    ["fetch's idle connection", 'for (const _ of [1, 2, 3]) await (await fetch(url)).text()'],
    ['a fetch whose short body is not read', 'await fetch(url)'],
    [
      "the global agent's idle connection",
      'await once((await once(http.get(url), "response"))[0].resume(), "end")',
    ],
  ])('%s', async (_, code) => {
    const child = app(`
      const server = await listening(http.createServer((_, res) => res.end('ok')))
      const { port } = server.address()
      const url = 'http://127.0.0.1:' + port
      const lc = lifecycle({ logger }).use(leaks()).register({ name: 'a', async init(ctx) { ${code} } })
      await lc.start()
      await lc.destroy()
      server.close().closeAllConnections()
    `)
    expect(await child.exited).toMatchObject({ code: 0, stdout: '', stderr: '' })
  })

  test.each([
    [
      'a step',
      `.register({ name: 'a', start: (ctx) => void setTimeout(() => ctx.shutdown(), 20) })`,
    ],
    ['a routine', '.loop((ctx) => void ctx.shutdown())'],
    ['the end of a once', '.once(() => {})'],
  ])("core's own timer, where %s began the shutdown", async (_, wiring) => {
    const child = app(
      `await lifecycle({ logger }).use(leaks())${wiring}.on('exit', () => say('exit')).start()`,
    )
    expect(await child.exited).toMatchObject({ code: 0, stdout: 'exit\n', stderr: '' })
  })

  test('what another plugin takes its time to close', async () => {
    let timer: NodeJS.Timeout
    const lc = strict().use({
      name: 'slow',
      beforeBoot() {
        timer = setInterval(() => {}, 5000)
      },
      dispose: () =>
        new Promise((resolve) => setTimeout(resolve, 400)).then(() => clearInterval(timer)),
    })
    await lc.start()
    await expect(lc.destroy()).resolves.toBeUndefined()
  })

  test('what the caller opens between the calls', async () => {
    const lc = strict().register({ name: 'a', init: async () => {} })
    const starting = lc.start()
    leakInterval()
    await starting
    leakInterval()
    await expect(lc.destroy()).resolves.toBeUndefined()
  })
})

describe('lifecycles side by side', () => {
  test('are each told only of their own, whichever ends first', async () => {
    const [tidy, left, right] = [
      strict().register({ name: 'tidy', init: async () => {} }),
      strict().register({ name: 'left', init: leakInterval }),
      strict().register({ name: 'right', destroy: leakInterval }),
    ]
    await Promise.all([tidy.start(), left.start(), right.start()])
    await expect(tidy.destroy()).resolves.toBeUndefined()
    expect((await rejection(left.destroy())).message.match(/step "\w+"/g)).toEqual(['step "left"'])
    expect((await rejection(right.destroy())).message.match(/step "\w+"/g)).toEqual([
      'step "right"',
    ])
  })

  test('are told apart where a step of one starts the other', async () => {
    const second = strict().register({ name: 'b', init: leakInterval })
    const first = strict().register({ name: 'a', init: () => second.start() })
    await first.start()
    await expect(first.destroy()).resolves.toBeUndefined()
    expect((await rejection(second.destroy())).message).toContain('step "b"')
  })

  const agent = new Agent({ keepAlive: true })
  test.each([
    ['fetch', async (url: string) => (await fetch(url)).text()],
    [
      'an http.Agent',
      async (url: string) => once((await once(get(url, { agent }), 'response'))[0].resume(), 'end'),
    ],
  ])('that share the pool of %s are blamed by who uses a socket now', async (_, request) => {
    const held = gate<ServerResponse>()
    const ports = new Set<number | undefined>()
    const server = createServer((req, res) => {
      ports.add(req.socket.remotePort)
      if (req.url === '/held') held.open(res)
      else res.end()
    })
    await once(server.listen(0, '127.0.0.1'), 'listening')
    onTestFinished(() => server.close().closeAllConnections())
    const url = `http://127.0.0.1:${portOf(server)}`

    const first = strict().register({ name: 'a', init: () => request(url) })
    const second = strict().register({
      name: 'b',
      init: () => void request(`${url}/held`).catch(() => {}),
    })
    await first.start()
    // The socket goes back to its pool a moment after the response has ended.
    await new Promise((resolve) => setTimeout(resolve, 10))
    await second.start()
    await held
    expect(ports.size).toBe(1)
    await expect(first.destroy()).resolves.toBeUndefined()
    expect((await rejection(second.destroy())).message).toMatch(/a socket to .* step "b"/)
  })
})

test.each([
  ['an object', {}],
  ['a function', () => {}],
])('a pool that is %s, and connects at its first query, is named', async (_, base) => {
  const server = createServer()
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => server.close().closeAllConnections())
  const pool = Object.assign(base, { clients: [] as Socket[] })
  const lc = lifecycle()
    .use(leaks({ fail: true }))
    .register({ name: 'db', init: () => pool })
  await lc.init()
  pool.clients.push(connect(portOf(server), '127.0.0.1'))
  await once(pool.clients[0]!, 'connect')
  expect((await rejection(lc.destroy())).message).toMatch(/a socket to .* step "db"/)
  pool.clients[0]!.destroy()
})

import { once } from 'node:events'
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { createServer, get } from 'node:http'
import { createServer as createTlsServer } from 'node:https'
import { connect } from 'node:net'
import { join } from 'node:path'
import { connect as connectTls } from 'node:tls'
import { serve } from '@lc/express'
import { portOf, RawClient, rejection, runScript, tempFolder, thrown, until } from '@lc/testkit'
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { selfSigned, setup } from './helpers.ts'

afterEach(() => void vi.unstubAllEnvs())

const socketPath = () => join(tempFolder(), 'app.sock')
const answering = (text = 'ok') => createServer((_req, res) => res.end(text))

async function started(options: object) {
  const made = setup()
  await made.lc.register(serve({ server: answering(), ...options })).start()
  return made
}

async function read(path: string) {
  const [res] = await once(get({ socketPath: path, agent: false }), 'response')
  return String(await res.toArray())
}

test.each([
  ['linux', { port: 80 }, 'a port of 1024 or above'],
  ['win32', { port: 50_000 }, 'Windows has reserved it'],
  ['win32', { path: 'app.sock' }, String.raw`such as \\.\pipe\app.`],
])('on %s, the advice for a forbidden %j fits the system', async (platform, address, advice) => {
  const spy = vi.spyOn(process, 'platform', 'get').mockReturnValue(platform as NodeJS.Platform)
  onTestFinished(() => spy.mockRestore())
  const listen = () => Promise.reject(Object.assign(new Error('denied'), { code: 'EACCES' }))
  expect((await rejection(started({ ...address, listen }))).message).toContain(advice)
})

describe('a socket file', () => {
  test.each(['path', 'a function', 'PORT'])('can be given by %s', async (way) => {
    const path = socketPath()
    if (way === 'PORT') vi.stubEnv('PORT', path)
    const options = { path: { path }, 'a function': { path: () => path } }[way] ?? {}
    const { lc, logger } = await started(options)
    expect(await read(path)).toBe('ok')
    expect(logger.text()).toContain(`Listening on ${path}`)
    await lc.destroy()
    expect(existsSync(path)).toBe(false)
  })

  test('that a killed process left is replaced', async () => {
    const path = socketPath()
    const script = `import { createServer } from 'node:net'
      createServer().listen(${JSON.stringify(path)}, () => process.kill(process.pid, 'SIGKILL'))`
    await runScript(script, {}).exited
    expect(existsSync(path)).toBe(true)
    await started({ path })
    expect(await read(path)).toBe('ok')
  })

  test('that is live is left to its owner', async () => {
    const path = socketPath()
    await started({ path, server: answering('first') })
    expect((await rejection(started({ path }))).message).toContain(`${path}: it is in use`)
    expect(await read(path)).toBe('first')
  })

  test('never takes the place of another kind of file', async () => {
    const path = socketPath()
    writeFileSync(path, 'data')
    expect((await rejection(started({ path }))).message).toContain('not a socket')
    expect(readFileSync(path, 'utf8')).toBe('data')
  })

  test.each([
    ['gone/app.sock', 'its folder is missing'],
    ['x'.repeat(120), 'bytes at most'],
  ])('that cannot be made says why (%#)', async (name, text) => {
    const error = await rejection(started({ path: join(tempFolder(), name) }))
    expect(error.code).toBe('LC_LISTEN_FAILED')
    expect(error.message).toContain(text)
  })

  test('goes with neither a port nor a host', () => {
    expect(thrown(() => serve({ path: 'a', port: 0 })).message).toContain('one or the other')
    expect(thrown(() => serve({ path: 'a', host: 'b' })).message).toContain('one or the other')
  })

  test('drains TLS clients that shook hands at the same time', async () => {
    const path = socketPath()
    let arrived = 0
    const server = createTlsServer(selfSigned(), (_req, res) => {
      arrived++
      setTimeout(() => res.end('<done>'), 300)
    })
    const { lc } = await started({ path, server, idleGrace: 20 })
    const clients = [connect(path), connect(path), connect(path)].map((socket) =>
      new RawClient(connectTls({ socket, rejectUnauthorized: false })).get('/'),
    )
    await until(() => arrived === 3)
    await Promise.all([lc.stop(), ...clients.map(({ closed }) => closed)])
    expect(clients.filter(({ received }) => received.endsWith('<done>'))).toHaveLength(3)
  })
})

test.each(['tcp://10.0.0.1:80', '8080/tcp', 'localhost:80', 'http', '70000'])(
  'PORT=%s is not taken for a path',
  async (port) => {
    vi.stubEnv('PORT', port)
    expect((await rejection(started({}))).message).toContain(`but is "${port}"`)
  },
)

test('a pipe in PORT is passed to listen() as it is', async () => {
  vi.stubEnv('PORT', String.raw`\\.\pipe\7f3a`)
  const server = answering()
  const listen = vi.spyOn(server, 'listen').mockImplementation(() => {
    server.emit('listening')
    return server
  })
  await started({ server })
  expect(listen.mock.calls[0]![0]).toBe(String.raw`\\.\pipe\7f3a`)
})

test('a host may bind a socket of its own in place of the port', async () => {
  const path = socketPath()
  const server = answering()
  const listen = server.listen.bind(server)
  server.listen = () => listen(path)
  const { logger } = await started({ server, port: 8080 })
  expect(logger.text()).toContain(`Listening on ${path}`)
  expect(await read(path)).toBe('ok')
})

test('a host may bind nothing, and only call back', async () => {
  const server = answering()
  server.listen = (...args: any[]) => args.at(-1)()
  const { lc, logger } = await started({ server, port: 8080 })
  await lc.destroy()
  expect(logger.text()).toContain('Listening on port 8080')
})

test("another process's LISTEN_FDS is ignored", async () => {
  vi.stubEnv('LISTEN_FDS', '1')
  vi.stubEnv('LISTEN_PID', String(process.ppid))
  vi.stubEnv('PORT', socketPath())
  await started({})
  expect(await read(process.env.PORT!)).toBe('ok')
})

describe('keepAliveTimeout', () => {
  test.each([
    [undefined, undefined, 72_000],
    [9000, undefined, 9000],
    [0, undefined, 0],
    [9000, 620_000, 620_000],
    [undefined, 0, 0],
    [undefined, Infinity, 0],
  ])('of %s on the server and %s as the option is %s', async (own, option, expected) => {
    const server = answering()
    if (own !== undefined) server.keepAliveTimeout = own
    await started({ server, port: 0, host: '127.0.0.1', keepAliveTimeout: option })
    expect(server.keepAliveTimeout).toBe(expected)
  })

  test('is what clients are told', async () => {
    const { lc } = await started({ port: 0, host: '127.0.0.1' })
    const response = await fetch(`http://127.0.0.1:${portOf(lc.get('http'))}`)
    expect(response.headers.get('keep-alive')).toBe('timeout=72')
  })
})

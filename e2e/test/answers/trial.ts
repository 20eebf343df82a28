// Runs every way to answer of one framework, and then shuts down.
import { on, once } from 'node:events'
import { request, type ClientRequest, type Server } from 'node:http'
import { Readable } from 'node:stream'
import { setTimeout as sleep } from 'node:timers/promises'
import { fileURLToPath } from 'node:url'
import { lifecycle } from '@lc/core'
import { memoryLogger, portOf } from '@lc/testkit'
import { collectGarbageOften } from '@lc/testkit/garbage'
import { expect, onTestFinished, test } from 'vitest'

/** A handler for each way, by its name. A name that ends in a number gives that status. */
export type Ways = Record<string, (...args: any[]) => unknown>

export const ADDRESS = { port: 0, host: '127.0.0.1', idleGrace: 50 }
export const FILE = fileURLToPath(import.meta.url)
export const CHUNK = Buffer.alloc(65_536)
/** More than the sockets' buffers hold, so that a client can leave in the middle of it. */
export const LARGE = Buffer.alloc(8_000_000)

export const pathOf = (name: string): string => `/${name.replaceAll(/\W+/g, '-')}`
export const later = (): Promise<void> => sleep(5)
export const download = (): Readable => Readable.from(slowChunks(), { objectMode: false })

export async function* slowChunks(): AsyncGenerator<Buffer> {
  for (let count = 0; count < 3; count++) yield await sleep(5, CHUNK)
}

/** For a first middleware. It holds a request that asks for it, until its client has left. */
export function holdIfAsked(req: any, res: any, next: () => void): void {
  if (req.headers['x-hold']) res.once('close', () => next())
  else next()
}

function open(server: Server, method: string, path: string, headers: object = {}) {
  const type = method === 'POST' ? { 'content-type': 'application/json' } : {}
  const options = { host: ADDRESS.host, port: portOf(server), method, path, agent: false }
  return request({ ...options, headers: { ...type, ...headers, 'x-path': path } }).on(
    'error',
    () => {},
  )
}

const bodyFor = (method: string) => (method === 'POST' ? '{}' : undefined)

async function leaveOnArrival(server: Server, client: ClientRequest): Promise<void> {
  let res: any
  for await (const [req, response] of on(server, 'request')) {
    res = response
    if (req.headers['x-path'] === client.path) break
  }
  client.destroy()
  if (!res.closed) await new Promise((resolve) => res.once('close', resolve))
}

type Client = (server: Server, method: string, name: string) => Promise<unknown>

const CLIENTS: Record<string, Client> = {
  async 'reads to the end'(server, method, name) {
    const [res] = await once(open(server, method, pathOf(name)).end(bodyFor(method)), 'response')
    await res.toArray()
    expect(res.statusCode, `${method} ${name}`).toBe(Number(/\d{3}$/.exec(name)?.[0] ?? 200))
  },
  'leaves before the handler runs': (server, method, name) =>
    leaveOnArrival(
      server,
      open(server, method, pathOf(name), { 'x-hold': 'yes' }).end(bodyFor(method)),
    ),
  'leaves while the handler runs': (server, method, name) =>
    leaveOnArrival(server, open(server, method, pathOf(name)).end(bodyFor(method))),
  async 'leaves at the first byte'(server, method, name) {
    const client = open(server, method, pathOf(name)).end(bodyFor(method))
    await once(client, 'response')
    client.destroy()
  },
  'leaves in the middle of its upload'(server, method, name) {
    const client = open(server, method, pathOf(name), { 'content-length': 100 })
    client.write('{')
    return leaveOnArrival(server, client)
  },
}

async function expectCleanShutdown(steps: unknown, names: string[], clients: string[]) {
  const logger = memoryLogger()
  const lc: any = lifecycle({ logger, linger: 0 })
  onTestFinished(() => lc.shutdown({ force: true }))
  await lc.register(steps).start()
  const server = lc.get('http').setMaxListeners(0)
  for (const client of clients) {
    for (const method of client.endsWith('upload') ? ['POST'] : ['GET', 'HEAD', 'POST'])
      await Promise.all(names.map((name) => CLIENTS[client]!(server, method, name)))
  }
  const { code } = await lc.shutdown()
  const { info, warn, error } = logger.lines
  const waits = info.filter((line) => line.includes('Stopped waiting'))
  expect([...error, ...warn, ...waits]).toEqual([])
  expect({ code, losses: lc.summary.losses }).toEqual({ code: 0, losses: [] })
}

/**
 * `makeSteps` gives the steps that serve each of `names` at its path, by any method. Those in
 * `signless` may give no sign of their end, so they alone are tried with the collector running.
 */
export function tryEachWay(names: string[], makeSteps: () => unknown, signless: string[] = []) {
  const clients = Object.keys(CLIENTS)
  const others = names.filter((name) => !signless.includes(name))
  test.each(clients)('with a client that %s, the shutdown gives up on nothing', (client) =>
    expectCleanShutdown(makeSteps(), others, [client]),
  )
  if (signless.length === 0) return
  test('a handler that gives no sign of its end is not waited for once it is collected', () => {
    collectGarbageOften()
    return expectCleanShutdown(makeSteps(), signless, clients)
  })
}

// Each pod is a process of its own, since the delay watches every server of its process.
import { once } from 'node:events'
import { connect as connectHttp2 } from 'node:http2'
import { connect } from 'node:net'
import { setTimeout as sleep } from 'node:timers/promises'
import { runScript } from '@lc/testkit'
import { expect, test } from 'vitest'
import { preStop, probe } from './helpers.ts'

type Send = (port: number) => Promise<unknown>

const get =
  (path: string): Send =>
  (port) =>
    preStop(port, { 'User-Agent': 'curl/8', Connection: 'close' }, path)

const byHttp2 =
  (agent: string): Send =>
  async (port) => {
    const session = connectHttp2(`http://127.0.0.1:${port}`).on('error', () => {})
    await session.request({ ':path': '/', 'user-agent': agent }).toArray()
    session.close()
  }

/** As a proxy does that sends its checks on the connections of its pool. */
const getAndProbe: Send = async (port) => {
  const socket = connect(port, '127.0.0.1')
  const head = 'HTTP/1.1\r\nHost: a\r\n'
  socket.write(`GET / ${head}\r\nGET /ready ${head}Connection: close\r\n\r\n`)
  await socket.toArray()
}

const onlyConnect: Send = (port) => once(connect(port, '127.0.0.1').end(), 'close')

/** Sends SIGTERM, and then a request every 50 ms for `lag` ms, or until one is refused. */
async function drainBehind(send: Send, lag: number, settings: Record<string, unknown> = {}) {
  const { drainDelay, shutdownTimeout, protocol = 'http' } = settings
  const source = `import { createServer } from 'node:${String(protocol)}'
    import { lifecycle } from '@lc/core'
    import { serve } from '@lc/express'
    import { k8s } from '@lc/k8s'
    const probes = k8s({ port: false, drainDelay: ${String(drainDelay)} })
    const server = createServer((req, res) => probes.endpoints()(req, res, () => res.end()))
    await lifecycle({ logger: console, linger: 0, shutdownTimeout: ${String(shutdownTimeout)} })
      .use(probes).register(serve({ server, port: 0, host: '127.0.0.1' })).start()`
  const env = { KUBERNETES_SERVICE_HOST: 'set' }
  const child = runScript(source, { cwd: import.meta.dirname, env })
  const [, port] = await child.printed(/Listening on \S+:(\d+)\n[^]*Ready/)
  child.signal('SIGTERM')
  let wasRefused = false
  for (const end = performance.now() + lag; !wasRefused && performance.now() < end; await sleep(50))
    await send(Number(port)).catch((error) => (wasRefused = error.name !== 'AbortError'))
  const { code, stderr } = await child.exited
  return { wasRefused, code, stderr }
}

const CLEAN = { code: 0, stderr: '' }
const warningTo = (option: string) => ({
  wasRefused: true,
  code: 0,
  stderr: expect.stringMatching(new RegExp(`Traffic was still arriving.*Raise "${option}"`)),
})

test('the default delay lasts while traffic arrives, to half of the budget', async () => {
  const [http1, http2, endless, withoutBudget, pooled] = await Promise.all([
    drainBehind(get('/'), 7000),
    drainBehind(byHttp2('curl/8'), 7000, { protocol: 'http2' }),
    drainBehind(get('/'), Infinity, { shutdownTimeout: 12_000 }),
    drainBehind(get('/'), Infinity, { shutdownTimeout: Infinity }),
    drainBehind(getAndProbe, 7000),
  ])
  expect(http1).toEqual({ wasRefused: false, ...CLEAN })
  expect(http2).toEqual({ wasRefused: false, ...CLEAN })
  expect(endless).toEqual(warningTo('shutdownTimeout'))
  expect(withoutBudget).toEqual(warningTo('drainDelay'))
  expect(pooled).toEqual({ wasRefused: false, ...CLEAN })
})

test('probes and TCP checks are no traffic', async () => {
  const probeOwnRoute: Send = (port) => probe(port, '/healthz')
  const pods = [get('/ready'), probeOwnRoute, onlyConnect].flatMap((send) => [
    drainBehind(send, Infinity, { shutdownTimeout: 600_000 }),
    drainBehind(send, Infinity, { drainDelay: 1000 }),
  ])
  // Node 20 publishes nothing of HTTP/2.
  if (!process.version.startsWith('v20.'))
    pods.push(drainBehind(byHttp2('kube-probe/1.34'), Infinity, { protocol: 'http2' }))
  for (const pod of await Promise.all(pods)) expect(pod).toEqual({ wasRefused: true, ...CLEAN })
})

test('a delay that was set stays, and warns only if connections came to its end', async () => {
  const [late, inTime, none] = await Promise.all([
    drainBehind(get('/'), Infinity, { drainDelay: 1000, shutdownTimeout: 600_000 }),
    drainBehind(get('/'), 300, { drainDelay: 3000 }),
    drainBehind(get('/'), Infinity, { drainDelay: 0 }),
  ])
  expect(late).toEqual(warningTo('drainDelay'))
  expect(inTime).toMatchObject(CLEAN)
  expect(none).toMatchObject(CLEAN)
})

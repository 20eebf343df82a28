import { once } from 'node:events'
import { createServer, get } from 'node:http'
import { connect, createServer as createHttp2Server } from 'node:http2'
import { gate, never, until } from '@lc/testkit'
import { describe, expect, onTestFinished, test } from 'vitest'
import { serving } from './helpers.ts'

const ignore = () => {}

function sendHttp1(port: number, path: string, headers: object, reads: boolean) {
  const req = get({ host: '127.0.0.1', port, path, headers: { ...headers }, agent: false })
  return req.on('error', ignore).on('response', (res) => reads && res.on('error', ignore).resume())
}

function sendHttp2(port: number, path: string, headers: object, reads: boolean) {
  const session = connect(`http://127.0.0.1:${port}`).on('error', ignore)
  onTestFinished(() => session.destroy())
  const stream = session.request({ ':path': path, ...headers }).on('error', ignore)
  return reads ? stream.resume() : stream
}

describe.each([
  ['HTTP/1', createServer, sendHttp1],
  ['HTTP/2', createHttp2Server, sendHttp2],
])('%s', (_, createOwn: any, send) => {
  async function app(options: object = {}) {
    const release = gate()
    const routes: Record<string, (res: any) => unknown> = {
      '/quick': (res) => res.end(),
      '/hold': (res) => release.then(() => res.end('held')),
      '/works-on': (res) => release.then(() => (res.end(), never())),
      '/stuck': ignore,
      '/large': (res) => void res.end(Buffer.alloc(64_000_000)),
      '/feed': (res) => void res.writeHead(200, { 'content-type': 'text/event-stream' }).write(':'),
    }
    const create = () => createOwn((req: any, res: any) => routes[req.url]!(res))
    const graces = { idleGrace: 50, streamGrace: 0, handlerGrace: 200 }
    const { lc, port, server } = await serving({ create, ...graces, ...options })
    return {
      lc,
      async ask(path: string, headers = {}) {
        const client = send(port, path, headers, path !== '/large')
        const closed = gate()
        server.once('request', (_req: any, res: any) => res.on('close', closed.open))
        await once(server, 'request')
        return { client, closed }
      },
      async shutDown() {
        const ended = lc.shutdown()
        await until(() => !server.listening)
        release.open()
        await ended
        const lost = lc.summary.losses.map(({ code, count }: any) => `${count} ${code}`)
        return { finished: lc.summary.finished.requests, lost }
      },
    }
  }

  test.each([true, false])(
    'what is answered in the shutdown is counted, but no probe (watchHandlers: %s)',
    async (watchHandlers) => {
      const { ask, shutDown } = await app({ watchHandlers, limits: { linger: 0 } })
      const { closed } = await ask('/quick')
      await closed
      await ask('/hold')
      await ask('/hold')
      await ask('/hold', { 'user-agent': 'kube-probe/1.34' })
      expect(await shutDown()).toEqual({ finished: 2, lost: [] })
    },
  )

  test('a request whose client has left is counted when its handler answers', async () => {
    const { ask, shutDown } = await app({ limits: { linger: 0 } })
    const { client, closed } = await ask('/hold')
    client.destroy()
    await closed
    expect(await shutDown()).toEqual({ finished: 1, lost: [] })
  })

  test.each([
    ['/works-on', 'LC_HANDLERS_GIVEN_UP'],
    ['/feed', 'LC_STREAMS_ENDED'],
    ['/stuck', 'LC_REQUESTS_CUT'],
    ['/large', 'LC_REQUESTS_CUT'],
  ])('%s is lost, and not also finished', async (path, code) => {
    const shutdownTimeout = code === 'LC_REQUESTS_CUT' ? 1500 : Infinity
    const { lc, ask, shutDown } = await app({ limits: { linger: 0, shutdownTimeout } })
    // Leaves time for the events of what was cut.
    lc.on('terminate', () => new Promise((resolve) => setTimeout(resolve, 20)))
    await ask('/hold')
    await ask(path)
    expect(await shutDown()).toEqual({ finished: 1, lost: [`1 ${code}`] })
  })
})

// The linger as the platform sets it, in real processes.
import { lines, runScript } from '@lc/testkit'
import { createClient } from 'graphql-ws'
import { expect, test } from 'vitest'
import { WebSocket } from 'ws'
import { e2e } from '../support/launched.ts'
import { portOf } from '../support/recipes-run.ts'

/** Runs `setUp` before the boot of an app that has `app`, `server`, `probes` and `lc`. */
async function service(setUp: string, { env = {}, options = {} } = {}) {
  const child = runScript(
    `import { createServer } from 'node:http'
    import { setTimeout as sleep } from 'node:timers/promises'
    import { lifecycle } from '@lc/core'
    import { serve } from '@lc/express'
    import { k8s } from '@lc/k8s'
    import express from 'express'
    const probes = k8s({ port: false, drainDelay: 0 })
    const app = express().use(probes.endpoints())
    const server = createServer(app)
    const lc = lifecycle({ logger: console, ...${JSON.stringify(options)} }).use(probes)
      .register({ name: 'db', destroy: () => console.log('> db closed') })
      .register(serve({ server, port: 0, host: '127.0.0.1', idleGrace: 0, streamGrace: 0 }))
    ${setUp}
    await lc.start()`,
    { cwd: e2e, env },
  )
  const url = `http://127.0.0.1:${await portOf(child)}`
  async function stop(signal: NodeJS.Signals = 'SIGTERM') {
    child.signal(signal)
    const { code, stdout, stderr } = await child.exited
    expect({ code, stderr }).toEqual({ code: 0, stderr: '' })
    return lines(stdout).filter((line) => line.startsWith('>'))
  }
  return { child, url, stop }
}

/** The request ends when the drain begins, and leaves work behind in a wrapper that drops it. */
const unseenWork = (ms: number) => `
  app.get('/', (req, res) => void (async () => {
    res.write('begun')
    await new Promise((resolve) => lc.on('beforeDrain', resolve))
    res.end()
    await sleep(${ms})
    console.log('> stored')
  })())`

const FOR_EVER = { linger: 600_000, shutdownTimeout: 6_000_000 }

test.each([
  ['anywhere', 400, {}],
  ['in a pod', 2500, { KUBERNETES_SERVICE_HOST: '127.0.0.1' }],
])('%s, %i ms of work that nobody watches ends first', async (_, ms, env) => {
  const { url, stop } = await service(unseenWork(ms), { env })
  void (await fetch(url)).text()
  expect(await stop()).toEqual(['> stored', '> db closed'])
})

test.each<[string, NodeJS.Signals, object]>([
  ["nodemon's restart", 'SIGUSR2', {}],
  ["pm2's kill timer", 'SIGINT', { pm_id: '0' }],
])('the linger gives way to %s', async (_, signal, env) => {
  const { url, stop } = await service(unseenWork(600_000), { env, options: FOR_EVER })
  void (await fetch(url)).text()
  expect(await stop(signal)).toEqual(['> db closed'])
})

test("a probe on the app's port is nothing to linger after", async () => {
  const { url, stop } = await service('', { options: FOR_EVER })
  expect((await fetch(`${url}/ready`)).status).toBe(200)
  expect(await stop()).toEqual(['> db closed'])
})

test("graphql-ws's clean-up, whose promise it drops, ends first", async () => {
  const { child, url, stop } = await service(`
    const { buildSchema } = await import('graphql')
    const { useServer } = await import('graphql-ws/use/ws')
    const { WebSocketServer } = await import('ws')
    const news = {
      [Symbol.asyncIterator]: () => news,
      next: () => new Promise(() => console.log('subscribed')),
      return: () => sleep(20, { done: true }),
    }
    useServer({
      schema: buildSchema('type Query { ok: Int } type Subscription { news: Int }'),
      roots: { subscription: { news: () => news } },
      onDisconnect: lc.track(async () => console.log(await sleep(50, '> left'))),
    }, new WebSocketServer({ server }))`)
  const ignore = () => {}
  createClient({
    url: url.replace('http', 'ws'),
    webSocketImpl: WebSocket,
    retryAttempts: 0,
  }).subscribe(
    { query: 'subscription { news }' },
    { next: ignore, error: ignore, complete: ignore },
  )
  await child.printed('subscribed')
  expect(await stop()).toEqual(['> left', '> db closed'])
})

test("a stuck request on a later server does not cut an earlier server's", async () => {
  const { child, url } = await service(
    `app.get('/', (req, res) => { console.log('ordering'); server.on('draining', () => res.end('ordered')) })
    setInterval(() => server.listening || server.emit('draining'), 10).unref()
    const admin = createServer(() => console.log('exporting'))
    lc.register(serve({ name: 'admin', server: admin, port: 0, host: '127.0.0.1' }))
    lc.on('ready', () => void fetch('http://127.0.0.1:' + admin.address().port + '/export').catch(() => {}))
    server.on('close', () => console.log('admin is', lc.steps.at(-1).state))`,
    { options: { shutdownTimeout: 6000 } },
  )
  const answer = fetch(url)
  await Promise.all([child.printed('ordering'), child.printed('exporting')])
  child.signal('SIGTERM')
  expect(await (await answer).text()).toBe('ordered')
  const { stdout, stderr } = await child.exited
  expect(stdout).toContain('admin is draining')
  expect(stderr).toContain('cut off GET /export.')
})

// preClose runs in the drain, and the rest of Fastify's close() only after it.
import { once } from 'node:events'
import { Agent, get } from 'node:https'
import { text } from 'node:stream/consumers'
import { gate, portOf } from '@lc/testkit'
import { fastify } from 'fastify'
import { expect, onTestFinished, test, vi } from 'vitest'
import { selfSigned } from '../../express/test/helpers.ts'
import { setup } from './helpers.ts'

test.each(['with', 'without'])('a handler can call inject(), %s a preClose hook', async (which) => {
  const [arrived, lastRequest, preClose] = [gate(), gate(), vi.fn(async () => {})]
  const app = fastify().get('/price', async () => 'three')
  if (which === 'with') app.addHook('preClose', preClose)
  app.register(async (api) =>
    api.get('/basket', async () => {
      arrived.open()
      await lastRequest
      await new Promise((resolve) => setTimeout(resolve, 50))
      return `${(await api.inject('/price')).body}, after ${preClose.mock.calls.length}`
    }),
  )
  const { lc, ask, logger } = setup(app, { onLastRequest: () => lastRequest.open() })
  await lc.start()
  const client = await ask('/basket')
  await arrived
  await lc.shutdown()
  expect(client.received).toContain(`three, after ${which === 'with' ? 1 : 0}`)
  expect(logger.lines.warn).toEqual([])
})

test('forceCloseConnections cuts no HTTP/1 request on an HTTP/2 server', async () => {
  const [arrived, closing] = [gate(), gate()]
  const https = { ...selfSigned(), allowHTTP1: true }
  const app = fastify({ http2: true, https, forceCloseConnections: true })
  app.addHook('preClose', async () => void setTimeout(closing.open, 50))
  app.get('/', () => (arrived.open(), closing.then(() => 'saved')))
  const { lc } = setup(app)
  await lc.start()
  const agent = new Agent({ keepAlive: true, rejectUnauthorized: false })
  onTestFinished(() => agent.destroy())
  const answered = once(get({ host: '127.0.0.1', port: portOf(app.server), agent }), 'response')
  await arrived
  const [body] = await Promise.all([answered.then(([res]) => text(res)), lc.shutdown()])
  expect(body).toBe('saved')
})

test("each hook runs once, in Fastify's own order and on its own instance", async () => {
  function make() {
    const calls: string[] = []
    const addHooks = (api: any, name: string) =>
      api
        .addHook('preClose', function (this: any, done: () => void) {
          setTimeout(() => (calls.push(`${name} callback ${this === api}`), done()), 5)
        })
        .addHook('preClose', async () => void calls.push(`${name} async`))
        .addHook('preClose', () => void calls.push(`${name} plain`))
    const app = fastify().register(async (outer) => {
      outer.register(async (inner) => void addHooks(inner, 'inner'))
      addHooks(outer, 'outer')
    })
    app.register(async (last) => void addHooks(last, 'last'))
    addHooks(app, 'root')
    return { app, calls }
  }
  const [alone, served] = [make(), make()]
  await alone.app.ready()
  await alone.app.close()
  const { lc } = setup(served.app)
  await lc.start()
  await lc.shutdown()
  expect(alone.calls).toHaveLength(12)
  expect(served.calls).toEqual(alone.calls)
})

test('hooks that cannot be found give a warning at boot, and still run', async () => {
  const preClose = vi.fn(async () => {})
  const app = fastify().addHook('preClose', preClose)
  const ownSymbols = Object.getOwnPropertySymbols
  const spy = vi.spyOn(Object, 'getOwnPropertySymbols')
  spy.mockImplementation((object) => (object === app ? [] : ownSymbols(object)))
  const { lc, logger } = setup(app)
  await lc.start().finally(() => spy.mockRestore())
  expect(logger.lines.warn).toEqual([expect.stringContaining('run only after the drain')])
  await lc.shutdown()
  expect(preClose).toHaveBeenCalledOnce()
})

import { never, rejection } from '@lc/testkit'
import { fastify } from 'fastify'
import { expect, test } from 'vitest'
import { setup } from './helpers.ts'

const migrations = async () => never()
const shared = Object.assign(async () => never(), {
  [Symbol.for('skip-override')]: true,
  [Symbol.for('plugin-meta')]: { name: '@shop/db' },
})

test.each<[string, (app: any) => unknown]>([
  ['the Fastify plugin "migrations"', (app) => app.register(async () => {}).register(migrations)],
  [
    'the Fastify plugin "migrations"',
    (app) =>
      app.register(async (api: any) => {
        await api.register(migrations)
      }),
  ],
  [
    'the Fastify plugin "slowParent"',
    (app) =>
      app.register(async function slowParent(api: any) {
        await api.register(async function child() {})
        await never()
      }),
  ],
  ['the Fastify plugin "@shop/db"', (app) => app.register(shared)],
  ['an after() of Fastify', (app) => app.after(never)],
  ["Fastify's onReady hooks", (app) => app.addHook('onReady', never)],
])('a boot that times out names %s, and blames nothing else (%#)', async (name, spoil) => {
  const app = fastify({ pluginTimeout: 0 })
  spoil(app)
  const { lc, logger } = setup(app, {}, { timeout: 500 })
  expect((await rejection(lc.start())).message).toContain(name)
  expect(logger.text()).not.toContain('onClose')
})

test('an onResponse hook that force gives up on is counted', async () => {
  const { lc, ask } = setup(fastify().addHook('onResponse', never))
  await lc.start()
  await (await ask('/a')).read('404')
  await lc.shutdown({ force: true })
  const loss = { step: 'http', code: 'LC_HANDLERS_GIVEN_UP', count: 1, names: ['GET /a'] }
  expect(lc.summary.losses).toContainEqual(loss)
})

test('an option that is undefined has its default', async () => {
  const app = fastify()
  const heard: string[] = []
  app.addHook('onListen', async () => heard.push('onListen'))
  const { lc } = setup(app, { listen: undefined, handlerGrace: undefined, name: undefined })
  await lc.start()
  await lc.shutdown()
  expect(heard).toEqual(['onListen'])
})

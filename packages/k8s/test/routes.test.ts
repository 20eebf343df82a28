import { k8s } from '@lc/k8s'
import { gate, rejection, thrown, until } from '@lc/testkit'
import { expect, test } from 'vitest'
import { probe, setup } from './helpers.ts'

test('a route takes GET and HEAD, from the boot to the end of the shutdown', async () => {
  const routes = { '/metrics/': (_req: any, res: any) => res.end(lc.state), '/off': undefined }
  const { lc, plugin, status } = setup({ routes })
  const bodies: string[] = []
  const scrape = async () => void bodies.push((await probe(plugin.port!, '/metrics?a=1')).body)
  await lc.register({ name: 'db', init: scrape, destroy: scrape }).start()
  expect(await status('/metrics', 'HEAD')).toBe(200)
  expect(await status('/metrics', 'POST')).toBe(405)
  expect(await status('/off')).toBe(404)
  await lc.shutdown()
  expect(bodies).toEqual(['initializing', 'terminating'])
})

test('a route that fails gives a warning, and 500 without its text or a broken answer', async () => {
  const failure = new Error('Private words')
  const routes = {
    '/throws'(_req: any, res: any) {
      res.setHeader('Content-Length', 1000)
      throw failure
    },
    '/rejects': () => Promise.reject(failure),
    '/midway': (_req: any, res: any) => (res.write('half'), Promise.reject(failure)),
  }
  const { lc, plugin, logger, status } = setup({ routes })
  await lc.start()
  for (const path of ['/throws', '/rejects'])
    expect(await probe(plugin.port!, path)).toMatchObject({ status: 500, body: 'failed\n' })
  expect((await rejection(status('/midway'))).code).toBe('ECONNRESET')
  expect(logger.lines.warn).toEqual(
    Object.keys(routes).map((path) => expect.stringMatching(`${path} has failed.*Private words`)),
  )
})

const route = () => {}

test.each([
  [{ routes: { '/ready/': route } }, '"/ready/" in "routes" is taken'],
  [{ routes: { '/up': route }, paths: { live: '/up' } }, 'is taken'],
  [{ routes: { '/a': route, '/a/': route } }, 'is taken'],
  [{ routes: { metrics: route } }, 'starts with "/"'],
  [{ routes: { '/metrics': 'text' } }, 'must be a function'],
  [{ routes: route }, '"routes" must be'],
])('%j is refused', (options: any, text) => {
  expect(thrown(() => k8s(options))).toMatchObject({
    code: 'LC_INVALID_OPTION',
    message: expect.stringContaining(text),
  })
})

test('/state has the work under way by name, but no name of a job or a promise', async () => {
  const { lc, plugin } = setup()
  const stuck = gate()
  const jobs = [1000, 60_000].map((age) => ({
    name: `customer ${age}`,
    startedAt: performance.now() - age,
  }))
  const failing = () => Promise.reject(new Error('No customer'))
  await lc
    .register({ name: 'mailer', start() {}, '~jobs': () => jobs })
    .loop(() => stuck, { name: 'sweep', interval: 60_000 })
    .loop(failing, { name: 'sync', interval: 60_000, onError() {} })
    .start()
  const ship = lc.track(() => stuck, { name: 'ship' })
  void Promise.all([ship(), ship()])
  lc.waitUntil(stuck, { name: 'mail to a customer' })
  await until(() => lc.work.loops.some(({ failures }: any) => failures > 0))
  const { body } = await probe(plugin.port!, '/state')
  stuck.open()
  const { work } = JSON.parse(body)
  const age = expect.any(Number)
  expect(work).toEqual({
    running: [
      { kind: 'loop', name: 'sweep', count: 1, age },
      { kind: 'track', name: 'ship', count: 2, age },
      { kind: 'waitUntil', count: 1, age },
      { kind: 'job', name: 'mailer', count: 2, age },
    ],
    loops: [
      { name: 'sweep', failures: 0 },
      { name: 'sync', failures: 1 },
    ],
  })
  expect(work.running.at(-1).age).toBeGreaterThanOrEqual(60_000)
  expect(body).not.toContain('customer')
})

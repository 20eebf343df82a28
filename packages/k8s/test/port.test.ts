import { once } from 'node:events'
import { createServer } from 'node:net'
import { k8s } from '@lc/k8s'
import { freePort, portOf, rejection, takenPort, thrown, until } from '@lc/testkit'
import { afterEach, expect, test, vi } from 'vitest'
import { probe, setup } from './helpers.ts'

afterEach(() => void vi.unstubAllEnvs())

test('the probes listen on LC_PROBE_PORT', async () => {
  const port = await freePort()
  vi.stubEnv('LC_PROBE_PORT', String(port))
  await setup({ port: undefined }).lc.start()
  expect((await probe(port, '/ready')).status).toBe(200)
})

test.each([
  ['9100', {}, 9100],
  [' 9100\n', {}, 9100],
  ['', {}, 9000],
  ['9100', { port: 9200 }, 9200],
  ['nonsense', { port: false }, 'http'],
] as const)(
  'with LC_PROBE_PORT=%j and %j, the manifest has the port %j',
  (value, options, port) => {
    vi.stubEnv('LC_PROBE_PORT', value)
    expect(k8s(options).manifest().livenessProbe.httpGet.port).toBe(port)
  },
)

test.each(['http', '70000', '-1', '90.5', '0x50'])(
  'LC_PROBE_PORT=%s is refused by name',
  (value) => {
    vi.stubEnv('LC_PROBE_PORT', value)
    expect(thrown(() => k8s()).message).toContain(`LC_PROBE_PORT must be a whole number`)
  },
)

test('validate() opens no port, and adds no listener to the process', async () => {
  const listeners = () => process.eventNames().map((name) => [name, process.listenerCount(name)])
  const before = listeners()
  const { lc, plugin } = setup()
  await lc.validate()
  expect(plugin.port).toBeUndefined()
  expect(listeners()).toEqual(before)
})

test('a port that the last process still holds is tried again, before any step', async () => {
  const old = createServer().listen(0, '127.0.0.1')
  await once(old, 'listening')
  const { lc, logger, status } = setup({ port: portOf(old) })
  const init = vi.fn()
  const started = lc.register(init).start()
  await until(() => logger.text().includes('Trying again for 10 s'))
  expect(init).not.toHaveBeenCalled()
  old.close()
  await started
  expect(await status('/ready')).toBe(200)
})

test('a port that stays taken gives one line and no warning, and then fails the boot', async () => {
  const { lc, logger } = setup({ port: await takenPort() })
  expect((await rejection(lc.start())).code).toBe('LC_LISTEN_FAILED')
  expect(logger.lines.info.filter((line) => line.includes('in use'))).toHaveLength(1)
  expect(logger.lines.warn).toEqual([])
})

test('in a pod, a taken port fails the boot at once', async () => {
  vi.stubEnv('KUBERNETES_SERVICE_HOST', 'set')
  const { lc, logger } = setup({ port: await takenPort() })
  expect((await rejection(lc.start())).code).toBe('LC_LISTEN_FAILED')
  expect(logger.text()).not.toContain('Trying again')
})

test('a shutdown ends the wait for the port', async () => {
  const { lc, logger } = setup({ port: await takenPort() })
  const failure = rejection(lc.start())
  await until(() => logger.text().includes('Trying again'))
  expect((await lc.shutdown()).errors).toEqual([])
  expect((await failure).code).toBe('LC_ABORTED')
})

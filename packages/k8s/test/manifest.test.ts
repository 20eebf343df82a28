import { thrown } from '@lc/testkit'
import { PodSpec } from 'kubernetes-models/v1'
import { expect, test } from 'vitest'
import { preStop, probe, setup } from './helpers.ts'

test.each([
  { port: 9000 },
  { port: false, terminate: true },
  { terminate: { token: 't' }, terminationLog: '/tmp/why' },
])('with %j it is a valid pod spec', (options) => {
  const { terminationGracePeriodSeconds, ...container } = setup(options).plugin.manifest()
  const validate = (extra: object) =>
    new PodSpec({
      terminationGracePeriodSeconds,
      containers: [{ name: 'app', ...container, ...extra }],
    }).validate()
  expect(() => validate({})).not.toThrow()
  expect(() => validate({ livenessProbe: { httpGet: {} } })).toThrow('port')
})

test('what it tells the kubelet to ask is what the plugin answers', async () => {
  const { lc, plugin } = setup({
    paths: { live: '/livez', terminate: '/bye' },
    terminate: { token: 'secret' },
  })
  await lc.start()
  const { startupProbe, livenessProbe, readinessProbe, lifecycle } = plugin.manifest()
  for (const { httpGet } of [startupProbe, livenessProbe, readinessProbe])
    expect((await probe(httpGet.port as number, httpGet.path)).status).toBe(200)
  const { port, path, httpHeaders } = lifecycle!.preStop.httpGet
  expect(
    (
      await preStop(
        port as number,
        Object.fromEntries(httpHeaders!.map(({ name, value }) => [name, value])),
        path,
      )
    ).status,
  ).toBe(200)
})

test('the grace period outlasts the budget, and there is a hook only where it is enabled', () => {
  const manifest = setup({ port: false }, { shutdownTimeout: 60_500 }).plugin.manifest({
    port: 8080,
  })
  expect([
    manifest.terminationGracePeriodSeconds,
    manifest.readinessProbe.httpGet.port,
    'lifecycle' in manifest,
  ]).toEqual([66, 8080, false])
  expect(
    thrown(() => setup({}, { shutdownTimeout: Infinity }).plugin.manifest()).message,
  ).toContain('finite')
})

test.each([
  [3000, 3000],
  ['3000', 3000],
  [65_535, 65_535],
  ['http', 'http'],
  ['8080-tcp', '8080-tcp'],
])('the port %j is written as %j', (port, written) => {
  expect(setup({ port: false }).plugin.manifest({ port }).livenessProbe.httpGet.port).toBe(written)
})

test.each([
  0,
  '0',
  -1,
  1.5,
  70_000,
  '70000',
  NaN,
  '',
  'HTTP',
  'a--b',
  '-a',
  '1-2',
  'a_b',
  'a'.repeat(16),
  null,
])('the port %j is refused', (port: any) => {
  expect(thrown(() => setup().plugin.manifest({ port })).message).toContain('"port" must be')
})

test('scheme goes into every probe and the hook, and only where it is given', () => {
  const { plugin } = setup({ port: false, terminate: true })
  const { startupProbe, livenessProbe, readinessProbe, lifecycle } = plugin.manifest({
    scheme: 'HTTPS',
  })
  for (const { httpGet } of [startupProbe, livenessProbe, readinessProbe, lifecycle!.preStop])
    expect(httpGet.scheme).toBe('HTTPS')
  expect(plugin.manifest().startupProbe.httpGet).not.toHaveProperty('scheme')
})

test('a scheme that Kubernetes does not know is refused', () => {
  expect(thrown(() => setup().plugin.manifest({ scheme: 'https' as never })).message).toContain(
    '"HTTP" or "HTTPS"',
  )
})

test('bootTimeout gives a boot that long, and has to be finite', () => {
  const { periodSeconds, failureThreshold } = setup().plugin.manifest({
    bootTimeout: 1_801_000,
  }).startupProbe
  expect(periodSeconds * failureThreshold).toBe(1802)
  expect(() => setup().plugin.manifest({ bootTimeout: Infinity })).toThrow(
    '"bootTimeout" must be a finite',
  )
})

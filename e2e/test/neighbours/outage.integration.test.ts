import { setTimeout as sleep } from 'node:timers/promises'
import { Child, lines, until } from '@lc/testkit'
import { expect, test } from 'vitest'
import { e2e } from '../support/launched.ts'
import { postgresServer, redisServer } from '../support/servers.ts'

/** An outage lasts for this many probes, which is 4 s or more. */
const PROBES = 20
const PROBE_PERIOD = 200

async function startService(env: Record<string, string>) {
  const child = new Child(process.execPath, ['programs/outage.js'], {
    cwd: e2e,
    env: { ...env, KUBERNETES_SERVICE_HOST: '' },
  })
  const [, port] = await child.printed(/Listening on \S+:(\d+)/)
  const [, probePort] = await child.printed(/Probes on port (\d+)/)
  const get = (path: string) => fetch(`http://127.0.0.1:${probePort}${path}`)

  async function health() {
    const ready = await get('/ready')
    const live = await get('/live')
    const { steps, degraded }: any = await (await get('/state')).json()
    const degradedSteps = steps.filter((step: any) => step.degraded).map((step: any) => step.name)
    return { ready: ready.status, live: live.status, degraded, degradedSteps }
  }

  /** Probes as the kubelet does. Every probe must find `expected`. */
  async function expectSteadily(expected: object): Promise<void> {
    for (let count = 0; count < PROBES; count++) {
      expect(await health()).toEqual(expected)
      await sleep(PROBE_PERIOD)
    }
  }

  return {
    child,
    expectSteadily,
    health,
    addSession: async () =>
      (await fetch(`http://127.0.0.1:${port}/sessions`, { method: 'POST' })).json(),
  }
}

test('a service outlives an outage of Redis and one of PostgreSQL, and logs each change once', async () => {
  const [redis, postgres] = [await redisServer(), await postgresServer()]
  const { child, health, expectSteadily, addSession } = await startService({
    REDIS_PORT: String(redis.port),
    PG_PORT: String(postgres.port),
  })
  const healthy = { ready: 200, live: 200, degraded: false, degradedSteps: [] }
  await until(async () => (await health()).ready === 200)
  expect(await health()).toEqual(healthy)

  await redis.stop()
  await until(async () => (await health()).degraded)
  await expectSteadily({ ...healthy, degraded: true, degradedSteps: ['cache'] })
  expect(await addSession()).toEqual({ cached: false })
  await child.printed('Removed 1')

  await redis.start()
  await until(async () => !(await health()).degraded)
  expect(await health()).toEqual(healthy)

  await postgres.stop()
  await expectSteadily({ ...healthy, ready: 503 })
  await child.printed('"sweep" failed', 3)

  await postgres.start()
  await until(async () => (await health()).ready === 200)
  expect(await health()).toEqual(healthy)
  expect(await addSession()).toEqual({ cached: true })
  await child.printed('Removed 1', 2)

  child.signal('SIGTERM')
  const { code, stdout, stderr } = await child.exited
  expect(code).toBe(0)

  // The loop warns of each failed run. All other warnings are changes of health.
  const warnings = lines(stderr).filter((line) => !line.includes('"sweep" failed'))
  expect(warnings).toEqual([
    expect.stringContaining('Degraded: Step "cache"'),
    expect.stringContaining('Not ready (failing checks: db)'),
    expect.stringContaining('Step "db" failed in check'),
  ])
  expect(lines(stdout).filter((line) => /Ready|healthy/.test(line))).toEqual([
    expect.stringContaining('Ready in'),
    expect.stringContaining('Step "cache" is healthy again'),
    expect.stringContaining('Ready again'),
  ])
})

import { until } from '@lc/testkit'
import { expect, test } from 'vitest'
import { Recipe } from '../support/recipes-run.ts'

test('Prometheus gets the boot, the checks and the loops from the port of the probes', async () => {
  const startedAt = Date.now() / 1000
  const child = new Recipe('Prometheus').run({ LC_PROBE_PORT: '0' })
  const [, port] = await child.printed(/Probes on port (\d+)\n[^]*Ready/)
  const get = (path: string) => fetch(`http://127.0.0.1:${port}${path}`)
  await get('/ready')
  let text = ''
  await until(async () => {
    text = await (await get('/metrics')).text()
    return text.includes('lc_run_seconds_count') && text.includes('name="cache"')
  })
  const samples = text.matchAll(/^(lc_\S+) (\S+)$/gm)
  const values = Object.fromEntries([...samples].map(([, name, value]) => [name, Number(value)]))

  expect((await get('/metrics')).headers.get('content-type')).toContain('version=0.0.4')
  expect(values).toMatchObject({
    'lc_check_seconds_count{name="db",outcome="ok"}': 1,
    'lc_check_seconds_count{name="cache",outcome="failed"}': 1,
    'lc_loop_last_success_timestamp_seconds{name="export"}': 0,
  })
  expect(values['lc_phase_seconds{step="db",phase="init"}']).toBeGreaterThan(0.15)
  expect(values['lc_run_seconds_count{name="sweep",outcome="ok"}']).toBeGreaterThan(0)
  expect(values['lc_loop_last_success_timestamp_seconds{name="sweep"}']).toBeGreaterThan(startedAt)
  expect(values['lc_loop_running_seconds{name="export"}']).toBeGreaterThan(0)
  child.signal('SIGTERM')
  expect((await child.exited).code).toBe(0)
})

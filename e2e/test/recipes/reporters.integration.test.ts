import { collector, takenPort } from '@lc/testkit'
import { decode } from '@msgpack/msgpack'
import { expect, test } from 'vitest'
import { expectCleanExit, portOf, Recipe } from '../support/recipes-run.ts'

/** Loaded ahead of the recipe. The interval stands for an app's leak. */
const MEDDLER = `setInterval(() => {}, 1000)
  process.stdin.on('data', () => { throw new Error('fatal one') })`

async function sentry() {
  const bodies: string[] = []
  const port = await collector((body) => bodies.push(String(body)))
  const reports = (text: string) =>
    bodies.filter((body) => body.includes('"exception"') && body.includes(text))
  return { env: { SENTRY_DSN: `http://key@127.0.0.1:${port}/1` }, reports }
}

test('Sentry gets a failed boot', async () => {
  const { env, reports } = await sentry()
  const child = new Recipe('Sentry').run({ ...env, PORT: String(await takenPort()) })
  expect((await child.exited).code).toBe(1)
  expect(reports('Cannot listen')).toHaveLength(1)
})

test('Sentry gets a crash once', async () => {
  const { env, reports } = await sentry()
  const recipe = new Recipe('Sentry', { 'meddler.js': MEDDLER })
  const child = recipe.run({ ...env, NODE_OPTIONS: '--import ./meddler.js' })
  await child.printed('Ready')
  child.process.stdin!.write('\n')
  expect((await child.exited).code).toBe(1)
  expect(reports('fatal one')).toHaveLength(1)
})

test('Datadog gets the span of each last request, also past a leaked timer', async () => {
  const spans: any[] = []
  const agent = await collector(
    (body, path) => path.endsWith('/traces') && spans.push(...(decode(body) as any[]).flat()),
  )
  const child = new Recipe('Datadog', { 'meddler.js': MEDDLER }).run({
    DD_TRACE_AGENT_URL: `http://127.0.0.1:${agent}`,
    DD_INSTRUMENTATION_TELEMETRY_ENABLED: 'false',
    DD_REMOTE_CONFIGURATION_ENABLED: 'false',
    DD_TRACE_STARTUP_LOGS: 'false',
    NODE_OPTIONS: '--import ./meddler.js',
  })
  const port = await portOf(child)
  for (let id = 0; id < 20; id++)
    await (await fetch(`http://127.0.0.1:${port}/orders/${id}`)).text()
  child.signal('SIGTERM')
  await expectCleanExit(child)
  expect(spans.filter(({ resource }) => resource === 'GET /orders/:id')).toHaveLength(20)
})

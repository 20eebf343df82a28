import { once } from 'node:events'
import { collector, freePort, lines, takenPort } from '@lc/testkit'
import { expect, test } from 'vitest'
import { WebSocket } from 'ws'
import { expectCleanExit, portOf, Recipe } from '../support/recipes-run.ts'

test('pino: a line names its step, and the last one arrives', async () => {
  const child = new Recipe('pino').run()
  await expectCleanExit(child)
  const logged = lines(child.stdout).map((line) => JSON.parse(line))
  expect(logged[0]).toMatchObject({ step: 'db', pool: 10, msg: '[db] Connected' })
  expect(logged.at(-1).msg).toContain('[shop] Destroyed')
})

test('ws: clients are told to reconnect', async () => {
  const child = new Recipe('ws').run()
  const client = new WebSocket(`ws://127.0.0.1:${await portOf(child)}`)
  await once(client, 'open')
  client.send('echo')
  expect(String((await once(client, 'message'))[0])).toBe('echo')
  child.signal('SIGTERM')
  expect((await once(client, 'close'))[0]).toBe(1012)
  await expectCleanExit(child)
})

test("OpenTelemetry: each phase has a span, which is the parent of the step's own", async () => {
  const child = new Recipe('OpenTelemetry').run()
  await expectCleanExit(child)
  const spans = [...child.stdout.matchAll(/^ {2}name: '(.*)',\n {2}id: '(\w+)'/gm)]
  expect(spans.map((span) => span[1])).toEqual(['connect', 'init db', 'destroy db'])
  expect(child.stdout).toContain(`spanId: '${spans[1]?.[2]}'`)
})

test('OpenTelemetry: spans reach a collector, and one that is down or silent only gets a warning', async () => {
  const received: string[] = []
  const run = (port: number) =>
    new Recipe('OpenTelemetry').run({ OTEL_EXPORTER_OTLP_ENDPOINT: `http://127.0.0.1:${port}` })
  const up = run(await collector((body) => received.push(String(body))))
  const [down, silent] = [run(await freePort()), run(await takenPort())]
  await expectCleanExit(up)
  expect(received.join()).toContain('destroy db')
  for (const child of [down, silent]) {
    expect(await child.exited).toMatchObject({
      code: 0,
      stderr: expect.stringContaining('Lost spans'),
    })
  }
})

import { once } from 'node:events'
import { Child, lines, tempFolder, toolNode } from '@lc/testkit'
import { expect, test } from 'vitest'
import { WebSocket } from 'ws'
import { e2e } from './launched.ts'
import { blocks } from './manual.ts'

function recipe(heading: string) {
  const cwd = tempFolder({ 'main.ts': blocks('docs/recipes.md', 'ts', `## ${heading}`)[0]! }, e2e)
  return new Child(toolNode, ['main.ts'], { cwd, env: { PORT: '0' } })
}

const portOf = async (child: Child) => (await child.printed(/Listening on \S+:(\d+)\n/))[1]

test('pino: each line names its step, and the last one arrives', async () => {
  const { code, stdout } = await recipe('pino').exited
  const logged = lines(stdout).map((line) => JSON.parse(line))
  expect([code, logged[0], logged.at(-1)]).toMatchObject([
    0,
    { step: 'db', pool: 10, msg: 'Connected' },
    { step: 'shop', msg: expect.stringContaining('Destroyed') },
  ])
})

test('ws: clients are told to reconnect', async () => {
  const child = recipe('ws')
  const client = new WebSocket(`ws://127.0.0.1:${await portOf(child)}`)
  await once(client, 'open')
  client.send('echo')
  expect(String((await once(client, 'message'))[0])).toBe('echo')
  child.signal('SIGTERM')
  expect([(await once(client, 'close'))[0], (await child.exited).code]).toEqual([1012, 0])
})

test('Fastify: a request under way is answered', async () => {
  const child = recipe('Fastify')
  const answer = fetch(`http://127.0.0.1:${await portOf(child)}/slow`).then((response) =>
    response.text(),
  )
  await child.printed('incoming request')
  child.signal('SIGTERM')
  expect([await answer, await child.exited]).toMatchObject(['done', { code: 0, stderr: '' }])
})

test("OpenTelemetry: each phase has a span, which is the parent of the step's own", async () => {
  const { code, stdout } = await recipe('OpenTelemetry').exited
  const spans = [...stdout.matchAll(/^ {2}name: '(.*)',\n {2}id: '(\w+)'/gm)]
  expect([code, spans.map((span) => span[1])]).toEqual([0, ['connect', 'init db', 'destroy db']])
  expect(stdout).toContain(`spanId: '${spans[1]![2]}'`)
})

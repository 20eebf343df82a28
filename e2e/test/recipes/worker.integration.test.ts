// The programs of docs/worker.md that are built on pull(). The trials of jobs run the others.
import { toolNode } from '@lc/testkit'
import { jetstreamManager } from '@nats-io/jetstream'
import { connect } from '@nats-io/transport-node'
import { Redis } from 'ioredis'
import { expect, onTestFinished, test } from 'vitest'
import { expectCleanExit, portOf, programOf, Recipe } from '../support/recipes-run.ts'
import { natsServer, redisServer } from '../support/servers.ts'
import { sqsMock } from '../support/sqs-mock.ts'

/** `held` counts the jobs that have been delivered and not answered. */
type Broker = { env: NodeJS.ProcessEnv; held(): Promise<number> }

async function jetStream(): Promise<Broker> {
  const { url } = await natsServer()
  const connection = await connect({ servers: url })
  onTestFinished(() => connection.close())
  const { consumers } = await jetstreamManager(connection)
  const held = async () => (await consumers.info('orders', 'shipper')).num_ack_pending
  return { env: { NATS_URL: url }, held }
}

async function redisStreams() {
  const server = await redisServer()
  const redis = new Redis(server.url).on('error', () => {})
  onTestFinished(() => redis.disconnect())
  const held = async () => (await redis.xpending('orders', 'shippers'))[0] as number
  return { env: { REDIS_URL: server.url }, held, redis, server }
}

async function start(recipe: Recipe, env: NodeJS.ProcessEnv) {
  const child = recipe.run({ SHUTDOWN_TIMEOUT: '25s', ...env }, { node: toolNode })
  const url = `http://127.0.0.1:${await portOf(child)}/orders`
  const headers = { 'content-type': 'application/json' }
  const order = (body: object) =>
    fetch(url, { method: 'POST', headers, body: JSON.stringify(body) })
  return { child, order }
}

test.each(['pg-boss', 'RabbitMQ'])('%s: the page shows a line of its program', (heading) => {
  expect(programOf(heading, 'docs/worker.md')).toContain(`worker-${heading.toLowerCase()}`)
})

test.each<[string, () => Promise<Broker>, number]>([
  // JetStream counts a job that was handed back as held, and SQS one that has failed.
  ['NATS JetStream', jetStream, 1],
  ['Redis streams', redisStreams, 0],
  ['SQS', sqsMock, 1],
])('%s: a deploy hands a deaf job to the next worker', async (heading, startBroker, leftHeld) => {
  const { env, held } = await startBroker()
  const recipe = new Recipe(heading, {}, 'docs/worker.md')
  const first = await start(recipe, { ...env, SHUTDOWN_TIMEOUT: '4s' })
  for (const order of [{ item: 'long', quantity: 1000 }, {}, { item: 'short', quantity: 3 }])
    expect((await first.order(order)).status).toBe(202)
  await first.child.printed('began short')
  await first.child.printed('The order has no item')
  first.child.signal('SIGTERM')
  const { code, stdout } = await first.child.exited
  expect([code, stdout]).toEqual([0, expect.stringContaining('handed 1 back. No loss was seen.')])
  expect(await held()).toBe(leftHeld)

  const next = await start(recipe, env)
  await next.child.printed('began long')
  await next.order({ item: 'last' })
  await next.child.printed('shipped last')
  expect(next.child.stdout.match(/began \w+/g)).toEqual(['began long', 'began last'])
  expect(recipe.saved('orders.txt')).toEqual(['short', 'last'])
})

test('Redis streams: it claims what a killed worker left, and outlasts an outage', async () => {
  const { env, redis, server } = await redisStreams()
  await redis.xgroup('CREATE', 'orders', 'shippers', 0, 'MKSTREAM')
  const id = (await redis.xadd('orders', '*', 'order', '{"item":"left"}'))!
  await redis.xreadgroup('GROUP', 'shippers', 'killed', 'STREAMS', 'orders', '>')
  await redis.xclaim('orders', 'shippers', 'killed', 0, id, 'IDLE', 120_000)
  const recipe = new Recipe('Redis streams', {}, 'docs/worker.md')
  const idle = await start(recipe, env)
  await idle.child.printed('shipped left')
  idle.child.signal('SIGTERM')
  await expectCleanExit(idle.child)

  const { child } = await start(recipe, env)
  await server.stop()
  await child.printed('Could not read jobs')
  await server.start()
  await redis.xadd('orders', '*', 'order', '{"item":"afterwards"}')
  await child.printed('shipped afterwards')
})

import { lines } from '@lc/testkit'
import { Queue } from 'bullmq'
import { Redis } from 'ioredis'
import pg from 'pg'
import { describe, expect, onTestFinished, test } from 'vitest'
import { orderUntilDrained } from '../support/recipes-load.ts'
import { expectCleanExit, portOf, Recipe } from '../support/recipes-run.ts'
import { startPostgres, startRedis } from '../support/servers.ts'

const postgresUrl = (port: number) => `postgres://postgres@127.0.0.1:${port}/postgres`
const redisUrl = (port: number) => `redis://127.0.0.1:${port}`

describe.each(['pg', 'Kysely'])('%s', (heading) => {
  async function start() {
    const DATABASE_URL = postgresUrl(await startPostgres())
    const db = new pg.Client(DATABASE_URL)
    await db.connect()
    onTestFinished(() => db.end())
    const child = new Recipe(heading).run({ DATABASE_URL })
    return { db, child, port: await portOf(child) }
  }

  test('SIGTERM under load loses no order', async () => {
    const { db, child, port } = await start()
    const items = await orderUntilDrained({ port, meanwhile: () => child.signal('SIGTERM') })
    await expectCleanExit(child)
    const { rows } = await db.query<{ item: string }>('select item from orders')
    expect(rows.map(({ item }) => item).toSorted()).toEqual(items)
  })

  test('the app outlives the loss of its connections', async () => {
    const { db, child, port } = await start()
    await db.query(`select pg_terminate_backend(pid) from pg_stat_activity
      where backend_type = 'client backend' and pid <> pg_backend_pid()`)
    await child.printed('Lost an idle connection')
    await orderUntilDrained({ port, meanwhile: () => child.signal('SIGTERM') })
    expect((await child.exited).code).toBe(0)
  })
})

describe('ioredis', () => {
  async function start() {
    const REDIS_URL = redisUrl(await startRedis())
    const redis = new Redis(REDIS_URL, { retryStrategy: () => null })
    onTestFinished(() => redis.disconnect())
    const child = new Recipe('ioredis').run({ REDIS_URL })
    return { redis, child, port: await portOf(child) }
  }

  test('SIGTERM under load loses no order', async () => {
    const { redis, child, port } = await start()
    const items = await orderUntilDrained({ port, meanwhile: () => child.signal('SIGTERM') })
    await expectCleanExit(child)
    expect((await redis.lrange('orders', 0, -1)).toSorted()).toEqual(items)
  })
})

test('BullMQ: deploys lose no job and repeat none, and a job that throws ends no worker', async () => {
  const REDIS_URL = redisUrl(await startRedis())
  const queue = new Queue<{ item?: string }>('orders', { connection: { url: REDIS_URL } })
  onTestFinished(() => queue.close())
  // A worker has eight under way, so about two of them throw during each drain.
  const orders = Array.from({ length: 2000 }, (_, n) => (n % 4 === 0 ? {} : { item: `tea-${n}` }))
  await queue.addBulk(orders.map((data) => ({ name: 'order', data })))
  const recipe = new Recipe('BullMQ')

  const logged: string[] = []
  for (let deploy = 0; deploy < 2; deploy++) {
    const worker = recipe.run({ REDIS_URL })
    await worker.printed('The order has no item', 5)
    worker.signal('SIGTERM')
    const { code, stderr } = await worker.exited
    expect(code).toBe(0)
    expect(await queue.getActiveCount()).toBe(0)
    logged.push(...lines(stderr))
  }

  const completed = await queue.getCompleted()
  const failed = await queue.getFailed()
  const waiting = await queue.getWaitingCount()
  expect(waiting).toBeGreaterThan(0)
  expect(completed.length + failed.length + waiting).toBe(orders.length)
  expect(recipe.saved('orders.txt').toSorted()).toEqual(
    completed.map(({ data }) => String(data.item)).toSorted(),
  )
  expect(logged.toSorted()).toEqual(
    failed.map(({ id }) => `[worker] Job ${id} failed: The order has no item`).toSorted(),
  )
})

import { open, type FileHandle } from 'node:fs/promises'
import { setTimeout as sleep } from 'node:timers/promises'
import { lifecycle, type Context } from '@lc/core'
import { readEnv } from '@lc/env'
import { serve, web } from '@lc/express'
import { signals } from '@lc/signals'
import { worker } from '@lc/worker'
import { bullmq } from '@lc/worker/bullmq'
import { Queue } from 'bullmq'
import express from 'express'
import { Redis } from 'ioredis'

interface Order {
  item?: string
  quantity?: number
}

/** It ignores `ctx.signal`, as most handlers do. */
async function ship(job: string, order: Order, { db, logger }: Context<{ db: FileHandle }>) {
  logger.info(`Job ${job} began ${order.item}.`)
  await sleep(200 * (order.quantity ?? 1))
  if (!order.item) throw new Error('The order has no item')
  await db.write(`${order.item}\n`)
  logger.info(`Job ${job} shipped ${order.item}.`)
}

const app = express().use(express.json())
const { REDIS_URL, SHUTDOWN_TIMEOUT } = readEnv([
  { name: 'REDIS_URL' },
  { name: 'SHUTDOWN_TIMEOUT', type: 'duration', default: '25s' },
])

await lifecycle({ logger: console, shutdownTimeout: SHUTDOWN_TIMEOUT })
  .use(signals())
  .use(web(app))
  .register({ name: 'db', init: () => open('orders.txt', 'a'), destroy: (_, db) => db.close() })
  .register({
    name: 'api',
    async init({ defer, logger }) {
      const connection = new Redis(REDIS_URL, { lazyConnect: true, commandTimeout: 2000 })
      defer(() => connection.disconnect())
      connection.on('error', (error) => logger.warn(`Redis: ${error.message}`))
      await connection.connect()
      const queue = new Queue<Order>('orders', { connection }).on('error', () => {}) // the same errors
      app.post('/orders', async (req, res) => {
        await queue.add('order', req.body)
        res.sendStatus(202)
      })
    },
  })
  .register(
    worker({
      name: 'shipper',
      imports: ['db'],
      from: bullmq<Order>('orders', { connection: { url: REDIS_URL }, concurrency: 16 }),
      run: (job, ctx) => ship(`${job.name}#${job.id}`, job.data, ctx),
    }),
  )
  .register(serve())
  .start()

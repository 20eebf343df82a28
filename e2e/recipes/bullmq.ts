import { once } from 'node:events'
import { open } from 'node:fs/promises'
import { setTimeout as sleep } from 'node:timers/promises'
import { lifecycle } from '@lc/core'
import { readEnv } from '@lc/env'
import { serve, web } from '@lc/express'
import { signals } from '@lc/signals'
import { Queue, WaitingError, Worker, type Job } from 'bullmq'
import express from 'express'
import { Redis } from 'ioredis'

interface Order {
  item?: string
  quantity?: number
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
  .register({
    name: 'worker',
    imports: ['db'],
    stopEarly: true,
    async start({ db, defer, handBack, logger }) {
      async function ship({ item, quantity = 1 }: Order) {
        await sleep(200 * quantity, undefined, { signal: handBack })
        if (!item) throw new Error('The order has no item')
        await db.write(`${item}\n`)
      }
      async function handle(job: Job<Order>, token?: string) {
        try {
          await ship(job.data)
        } catch (error) {
          if (!handBack.aborted) throw error
          await job.moveToWait(token)
          logger.info(`Handed back job ${job.id}`)
          throw new WaitingError()
        }
      }
      const worker = new Worker('orders', handle, {
        connection: { url: REDIS_URL },
        concurrency: 16,
      })
        .on('failed', (job, error) => logger.error(`Job ${job?.id} failed: ${error.message}`))
        .on('error', (error) => logger.warn(`Redis: ${error.message}`))
      defer(() => void worker.close(true)) // for a boot that fails
      await once(worker, 'ready') // rejects on the first error
      return worker
    },
    stop: (_ctx, _value, worker) => worker.close(),
  })
  .register(serve())
  .start()

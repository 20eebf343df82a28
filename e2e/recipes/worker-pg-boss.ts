import { open, type FileHandle } from 'node:fs/promises'
import { setTimeout as sleep } from 'node:timers/promises'
import { lifecycle, type Context } from '@lc/core'
import { readEnv } from '@lc/env'
import { serve, web } from '@lc/express'
import { signals } from '@lc/signals'
import { worker } from '@lc/worker'
import { pgBoss } from '@lc/worker/pg-boss'
import express from 'express'
import { PgBoss } from 'pg-boss'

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
const { DATABASE_URL, SHUTDOWN_TIMEOUT } = readEnv([
  { name: 'DATABASE_URL' },
  { name: 'SHUTDOWN_TIMEOUT', type: 'duration', default: '25s' },
])

await lifecycle({ logger: console, shutdownTimeout: SHUTDOWN_TIMEOUT })
  .use(signals())
  .use(web(app))
  .register({ name: 'db', init: () => open('orders.txt', 'a'), destroy: (_, db) => db.close() })
  .register({
    name: 'boss',
    async init({ defer, logger }) {
      const boss = new PgBoss(DATABASE_URL)
      defer(() => boss.stop({ graceful: false }))
      boss.on('error', (error) => logger.warn(`pg-boss: ${error.message}`))
      await boss.start()
      await boss.createQueue('orders', { heartbeatSeconds: 10 })
      app.post('/orders', async (req, res) => {
        await boss.send('orders', req.body)
        res.sendStatus(202)
      })
      return boss
    },
  })
  .register(
    worker({
      name: 'shipper',
      imports: ['db', 'boss'],
      from: pgBoss<Order>(({ boss }) => boss, 'orders', { concurrency: 16 }),
      run: (job, ctx) => ship(job.id, job.data, ctx),
    }),
  )
  .register(serve())
  .start()

import { open } from 'node:fs/promises'
import { setTimeout as sleep } from 'node:timers/promises'
import { lifecycle } from '@lc/core'
import { readEnv } from '@lc/env'
import { serve, web } from '@lc/express'
import { signals } from '@lc/signals'
import express from 'express'
import { PgBoss, type Job } from 'pg-boss'

interface Order {
  item?: string
  quantity?: number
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
      return boss
    },
  })
  .register({
    name: 'api',
    imports: ['boss'],
    init({ boss }) {
      app.post('/orders', async (req, res) => {
        await boss.send('orders', req.body)
        res.sendStatus(202)
      })
    },
  })
  .register({
    name: 'worker',
    imports: ['db', 'boss'],
    stopEarly: true,
    async start({ db, boss, handBack, logger }) {
      async function ship({ item, quantity = 1 }: Order) {
        await sleep(200 * quantity, undefined, { signal: handBack })
        if (!item) throw new Error('The order has no item')
        await db.write(`${item}\n`)
      }
      async function handle(job: Job<Order>) {
        try {
          await ship(job.data)
        } catch (error) {
          if (!handBack.aborted) throw error
          await boss.fail('orders', job)
          await boss.retry('orders', job.id)
          logger.info(`Handed back job ${job.id}`)
        }
      }
      const options = { localConcurrency: 16, pollingIntervalSeconds: 0.5 }
      await boss.work<Order>('orders', options, ([job]) => handle(job!))
    },
    stop: ({ boss }) => boss.offWork('orders'),
  })
  .register(serve())
  .start()

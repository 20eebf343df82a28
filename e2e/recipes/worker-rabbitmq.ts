import { randomUUID } from 'node:crypto'
import { open, type FileHandle } from 'node:fs/promises'
import { setTimeout as sleep } from 'node:timers/promises'
import { lifecycle, type Context } from '@lc/core'
import { readEnv } from '@lc/env'
import { serve, web } from '@lc/express'
import { signals } from '@lc/signals'
import { worker } from '@lc/worker'
import { amqp } from '@lc/worker/amqplib'
import { connect, type ChannelModel, type ConfirmChannel } from 'amqplib'
import express from 'express'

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
const { AMQP_URL, SHUTDOWN_TIMEOUT } = readEnv([
  { name: 'AMQP_URL' },
  { name: 'SHUTDOWN_TIMEOUT', type: 'duration', default: '25s' },
])

await lifecycle({ logger: console, shutdownTimeout: SHUTDOWN_TIMEOUT })
  .use(signals())
  .use(web(app))
  .register({ name: 'db', init: () => open('orders.txt', 'a'), destroy: (_, db) => db.close() })
  .register({
    name: 'rabbit',
    async init({ defer, logger, shutdown }) {
      let channel: ConfirmChannel
      async function setup(connection: ChannelModel) {
        channel = await connection.createConfirmChannel()
        channel.on('error', (error) => shutdown({ error }))
        await channel.assertQueue('failed')
        await channel.assertQueue('orders', {
          deadLetterExchange: '',
          deadLetterRoutingKey: 'failed',
        })
      }
      const recovery = { setup, initialMaxRetries: 0, maxDelay: 5000 }
      const rabbit = await connect(AMQP_URL, { recovery, timeout: 5000 })
      defer(() => rabbit.close())
      rabbit.on('error', () => {}) // 'disconnect' follows
      rabbit.on('disconnect', (error) => logger.warn(`RabbitMQ: ${error.message}`))
      app.post('/orders', async (req, res) => {
        const options = { persistent: true, messageId: randomUUID() }
        channel.sendToQueue('orders', Buffer.from(JSON.stringify(req.body)), options)
        await channel.waitForConfirms()
        res.sendStatus(202)
      })
      return rabbit
    },
  })
  .register(
    worker({
      name: 'shipper',
      imports: ['db', 'rabbit'],
      from: amqp(({ rabbit }) => rabbit, 'orders', { concurrency: 16 }),
      run: (job, ctx) => ship(job.properties.messageId, JSON.parse(String(job.content)), ctx),
    }),
  )
  .register(serve())
  .start()

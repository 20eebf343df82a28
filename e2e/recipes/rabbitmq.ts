import { open } from 'node:fs/promises'
import { setTimeout as sleep } from 'node:timers/promises'
import { lifecycle } from '@lc/core'
import { readEnv } from '@lc/env'
import { serve, web } from '@lc/express'
import { signals } from '@lc/signals'
import { connect, type ChannelModel, type ConfirmChannel, type Message } from 'amqplib'
import express from 'express'

interface Order {
  item?: string
  quantity?: number
}

const app = express().use(express.json())
const { AMQP_URL, SHUTDOWN_TIMEOUT } = readEnv([
  { name: 'AMQP_URL' },
  { name: 'SHUTDOWN_TIMEOUT', type: 'duration', default: '25s' },
])
let channel: ConfirmChannel

await lifecycle({ logger: console, shutdownTimeout: SHUTDOWN_TIMEOUT })
  .use(signals())
  .use(web(app))
  .register({ name: 'db', init: () => open('orders.txt', 'a'), destroy: (_, db) => db.close() })
  .register({
    name: 'rabbit',
    async init({ defer, logger, shutdown }) {
      async function setup(connection: ChannelModel) {
        channel = await connection.createConfirmChannel()
        channel.on('error', (error) => shutdown({ error }))
        await channel.assertQueue('failed')
        await channel.assertQueue('orders', {
          deadLetterExchange: '',
          deadLetterRoutingKey: 'failed',
        })
        await channel.prefetch(16)
      }
      const recovery = { setup, initialMaxRetries: 0, maxDelay: 5000 }
      const rabbit = await connect(AMQP_URL, { recovery, timeout: 5000 })
      defer(() => rabbit.close())
      defer(() => channel.close().catch(() => {})) // it is closed already in an outage
      rabbit.on('error', () => {}) // 'disconnect' follows
      return rabbit.on('disconnect', (error) => logger.warn(`RabbitMQ: ${error.message}`))
    },
  })
  .register({
    name: 'api',
    init() {
      app.post('/orders', async (req, res) => {
        channel.sendToQueue('orders', Buffer.from(JSON.stringify(req.body)), { persistent: true })
        await channel.waitForConfirms()
        res.sendStatus(202)
      })
    },
  })
  .register({
    name: 'worker',
    imports: ['db', 'rabbit'],
    stopEarly: true,
    async start({ db, rabbit, handBack, logger, signal, waitUntil }) {
      async function ship({ item, quantity = 1 }: Order) {
        await sleep(200 * quantity, undefined, { signal: handBack })
        if (!item) throw new Error('The order has no item')
        await db.write(`${item}\n`)
      }
      async function handle(from: ConfirmChannel, message: Message) {
        try {
          await ship(JSON.parse(String(message.content)))
        } catch (error) {
          from.reject(message, handBack.aborted) // back to the queue, or on to "failed"
          return handBack.aborted ? logger.info('Handed back a job') : logger.error(String(error))
        }
        from.ack(message)
      }
      function consume(from: ConfirmChannel) {
        const warn = (error: Error) => logger.warn(`A job will run again: ${error.message}`)
        const take = (message: Message | null) =>
          void (message && waitUntil(handle(from, message)).catch(warn))
        return from.consume('orders', take, { consumerTag: 'worker' })
      }
      rabbit.on('connect', () => {
        if (!signal.aborted) consume(channel).catch(logger.warn)
      })
      await consume(channel)
    },
    stop: () => channel.cancel('worker').catch(() => {}),
  })
  .register(serve())
  .start()

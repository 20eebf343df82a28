import { open, type FileHandle } from 'node:fs/promises'
import { setTimeout as sleep } from 'node:timers/promises'
import { lifecycle, type Context } from '@lc/core'
import { readEnv } from '@lc/env'
import { serve, web } from '@lc/express'
import { signals } from '@lc/signals'
import { pull, worker } from '@lc/worker'
import { AckPolicy, jetstream, jetstreamManager, type JsMsg } from '@nats-io/jetstream'
import { connect } from '@nats-io/transport-node'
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
const { NATS_URL, SHUTDOWN_TIMEOUT } = readEnv([
  { name: 'NATS_URL' },
  { name: 'SHUTDOWN_TIMEOUT', type: 'duration', default: '25s' },
])

await lifecycle({ logger: console, shutdownTimeout: SHUTDOWN_TIMEOUT })
  .use(signals())
  .use(web(app))
  .register({ name: 'db', init: () => open('orders.txt', 'a'), destroy: (_, db) => db.close() })
  .register({
    name: 'orders',
    async init({ defer }) {
      const connection = await connect({ servers: NATS_URL, maxReconnectAttempts: -1 })
      defer(() => connection.close())
      const manager = await jetstreamManager(connection)
      await manager.streams.add({ name: 'orders', subjects: ['orders'] })
      await manager.consumers.add('orders', {
        durable_name: 'shipper',
        ack_policy: AckPolicy.Explicit,
      })
      const stream = jetstream(connection)
      app.post('/orders', async (req, res) => {
        await stream.publish('orders', JSON.stringify(req.body))
        res.sendStatus(202)
      })
      const consumer = await stream.consumers.get('orders', 'shipper')
      return {
        // A request that is given up stays on the server, so each is short and runs to its end.
        async next() {
          const job = await consumer.next({ expires: 1000 })
          return job ? [job] : []
        },
        // nak() and term() only queue their message.
        async answer(job: JsMsg, answer: 'nak' | 'term') {
          job[answer]()
          await connection.flush()
        },
      }
    },
  })
  .register(
    worker({
      name: 'shipper',
      imports: ['db', 'orders'],
      from: pull({
        concurrency: 16,
        open: ({ orders }) => orders,
        read: (orders) => orders.next(),
        name: (job) => job.seq,
        done: (job) => job.ackAck(),
        fail: (job, orders) => orders.answer(job, 'term'),
        handBack: (job, orders) => orders.answer(job, 'nak'),
      }),
      run: (job, ctx) => ship(String(job.seq), job.json(), ctx),
    }),
  )
  .register(serve())
  .start()

import { open, type FileHandle } from 'node:fs/promises'
import { setTimeout as sleep } from 'node:timers/promises'
import { lifecycle, type Context } from '@lc/core'
import { readEnv } from '@lc/env'
import { serve, web } from '@lc/express'
import { signals } from '@lc/signals'
import { pull, worker } from '@lc/worker'
import { SQS, type Message } from '@aws-sdk/client-sqs'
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
const { SQS_ENDPOINT, AWS_REGION, AWS_ACCESS_KEY_ID, AWS_SECRET_ACCESS_KEY, SHUTDOWN_TIMEOUT } =
  readEnv([
    { name: 'SQS_ENDPOINT' },
    { name: 'AWS_REGION' },
    { name: 'AWS_ACCESS_KEY_ID' },
    { name: 'AWS_SECRET_ACCESS_KEY' },
    { name: 'SHUTDOWN_TIMEOUT', type: 'duration', default: '25s' },
  ])

await lifecycle({ logger: console, shutdownTimeout: SHUTDOWN_TIMEOUT })
  .use(signals())
  .use(web(app))
  .register({ name: 'db', init: () => open('orders.txt', 'a'), destroy: (_, db) => db.close() })
  .register({
    name: 'orders',
    async init({ defer }) {
      const sqs = new SQS({
        endpoint: SQS_ENDPOINT,
        region: AWS_REGION,
        credentials: { accessKeyId: AWS_ACCESS_KEY_ID, secretAccessKey: AWS_SECRET_ACCESS_KEY },
      })
      defer(() => sqs.destroy())
      const { QueueUrl } = await sqs.getQueueUrl({ QueueName: 'orders' })
      app.post('/orders', async (req, res) => {
        await sqs.sendMessage({ QueueUrl, MessageBody: JSON.stringify(req.body) })
        res.sendStatus(202)
      })
      return {
        async receive(max: number, abortSignal: AbortSignal) {
          const request = { QueueUrl, MaxNumberOfMessages: Math.min(max, 10), WaitTimeSeconds: 20 }
          return (await sqs.receiveMessage(request, { abortSignal })).Messages
        },
        delete: ({ ReceiptHandle }: Message) => sqs.deleteMessage({ QueueUrl, ReceiptHandle }),
        makeVisible: ({ ReceiptHandle }: Message) =>
          sqs.changeMessageVisibility({ QueueUrl, ReceiptHandle, VisibilityTimeout: 0 }),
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
        read: (orders, { max, signal }) => orders.receive(max, signal),
        name: (job) => job.MessageId,
        done: (job, orders) => orders.delete(job),
        handBack: (job, orders) => orders.makeVisible(job),
      }),
      run: (job, ctx) => ship(job.MessageId!, JSON.parse(job.Body!), ctx),
    }),
  )
  .register(serve())
  .start()

import { randomUUID } from 'node:crypto'
import { open, type FileHandle } from 'node:fs/promises'
import { setTimeout as sleep } from 'node:timers/promises'
import { lifecycle, type Context } from '@lc/core'
import { readEnv } from '@lc/env'
import { serve, web } from '@lc/express'
import { signals } from '@lc/signals'
import { pull, worker } from '@lc/worker'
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

type Entry = [id: string, fields: [name: string, order: string]]
type Job = { id: string; order: string }

/** A job that has been pending for so long has lost its worker. It must exceed the longest job. */
const ABANDONED = 60_000

function streamOf(redis: Redis, reader: Redis) {
  const me = randomUUID()
  async function claimAbandoned(max: number) {
    const reply = await reader.xautoclaim('orders', 'shippers', me, ABANDONED, 0, 'COUNT', max)
    return reply[1] as Entry[]
  }
  async function waitForNew(max: number) {
    const group = ['GROUP', 'shippers', me] as const
    const reply = await reader.xreadgroup(
      ...group,
      'COUNT',
      max,
      'BLOCK',
      0,
      'STREAMS',
      'orders',
      '>',
    )
    return (reply as [[stream: string, Entry[]]])[0][1]
  }
  return {
    reader,
    async read(max: number): Promise<Job[]> {
      const abandoned = await claimAbandoned(max)
      const entries = abandoned.length > 0 ? abandoned : await waitForNew(max)
      return entries.map(([id, [, order]]) => ({ id, order }))
    },
    ack: ({ id }: Job) => redis.xack('orders', 'shippers', id),
    /** In a script, unlike in MULTI, the job is not acknowledged if it cannot be added. */
    move({ id, order }: Job, to: string) {
      const script = `redis.call('XADD', KEYS[2], '*', 'order', ARGV[2])
        return redis.call('XACK', KEYS[1], 'shippers', ARGV[1])`
      return redis.eval(script, 2, 'orders', to, id, order)
    },
  }
}

await lifecycle({ logger: console, shutdownTimeout: SHUTDOWN_TIMEOUT })
  .use(signals())
  .use(web(app))
  .register({ name: 'db', init: () => open('orders.txt', 'a'), destroy: (_, db) => db.close() })
  .register({
    name: 'orders',
    async init({ defer, logger }) {
      async function connect(options: { commandTimeout?: number }) {
        const failFast = { lazyConnect: true, enableOfflineQueue: false, maxRetriesPerRequest: 0 }
        const client = new Redis(REDIS_URL, { ...failFast, ...options })
        defer(() => client.disconnect())
        client.on('error', (error) => logger.warn(`Redis: ${error.message}`))
        await client.connect()
        return client
      }
      const redis = await connect({ commandTimeout: 2000 })
      await redis.xgroup('CREATE', 'orders', 'shippers', 0, 'MKSTREAM').catch((error: Error) => {
        if (!error.message.includes('BUSYGROUP')) throw error
      })
      app.post('/orders', async (req, res) => {
        await redis.xadd('orders', '*', 'order', JSON.stringify(req.body))
        res.sendStatus(202)
      })
      // A client that is blocked can do nothing else, so each start opens one for reading.
      return { open: async () => streamOf(redis, await connect({})) }
    },
  })
  .register(
    worker({
      name: 'shipper',
      imports: ['db', 'orders'],
      from: pull({
        concurrency: 16,
        open: ({ orders }) => orders.open(),
        read: (stream, { max }) => stream.read(max),
        interrupt: (stream) => stream.reader.disconnect(),
        done: (job, stream) => stream.ack(job),
        fail: (job, stream) => stream.move(job, 'failed'),
        handBack: (job, stream) => stream.move(job, 'orders'),
      }),
      run: (job, ctx) => ship(job.id, JSON.parse(job.order), ctx),
    }),
  )
  .register(serve())
  .start()

import { defineStep, lifecycle, type Context } from '@lc/core'
import { env } from '@lc/env'
import { pull, worker, type Intake, type Source } from '@lc/worker'
import { amqp } from '@lc/worker/amqplib'
import { bullmq } from '@lc/worker/bullmq'
import { pgBoss } from '@lc/worker/pg-boss'
import type { ChannelModel, ConsumeMessage, RecoveringChannelModel } from 'amqplib'
import type { Job } from 'bullmq'
import type { PgBoss } from 'pg-boss'
import { exactly, Pool } from './same.js'

interface Order {
  item: string
}
interface Message {
  ack(): void
}
declare class Consumer {
  consume(): Promise<AsyncIterable<Message> & { stop(): void }>
}
declare const instance: PgBoss
declare const plain: ChannelModel
declare const recovering: RecoveringChannelModel

const db = defineStep({ name: 'db', init: async () => new Pool() })
const cache = defineStep({ name: 'redis', export: 'cache', init: (): number | null => 1 })
const consumer = defineStep({ name: 'consumer', init: () => new Consumer() })
const boss = defineStep({ name: 'boss', init: () => instance })
const orders = bullmq<Order>('orders', { connection: {}, concurrency: 16 })

const lc = lifecycle()
  .use(env())
  .register(db)
  .register(cache)
  .register(consumer)
  .register(boss)
  .register({ name: 'rabbit', init: () => recovering })
  .register({ name: 'plain', init: () => plain })

// Imports by step and by name, one with an export, and env.
lc.register(
  worker({
    name: 'shipper',
    imports: [db, cache, 'consumer'],
    env: [{ name: 'LIMIT', type: 'port' }],
    jobTimeout: undefined,
    from: bullmq<Order>('orders', { connection: {} }),
    run(job, ctx) {
      exactly<Job<Order>>()(job)
      exactly<Pool>()(ctx.db)
      exactly<number>()(ctx.cache)
      exactly<Consumer>()(ctx.consumer)
      exactly<number>()(ctx.env.LIMIT)
      exactly<AbortSignal>()(ctx.signal)
      // @ts-expect-error it is not imported
      console.log(ctx.boss)
      // @ts-expect-error it is not declared
      console.log(ctx.env.OTHER)
    },
  }),
).only('shipper')

// The lifecycle keeps its types.
exactly<Pool>()(lc.register(worker({ name: 'a', from: orders, run() {} })).get('db'))

// What a plugin adds.
lc.use({ name: 'region', context: () => ({ region: 'eu' }) }).register(
  worker({ name: 'a', from: orders, run: (_, { region }) => exactly<string>()(region) }),
)

// Away from a lifecycle.
const apart = worker({
  name: 'apart',
  imports: [db, cache],
  from: orders,
  run: (job, { db, cache }) => db.query(job.data.item + cache.toFixed()),
})
lc.register(apart)
lc.register([apart])
// @ts-expect-error db is not registered
lifecycle().register(apart)
// @ts-expect-error nothing has that name
lc.register(worker({ name: 'a', imports: ['bd'], from: orders, run() {} }))
// @ts-expect-error it is misspelt
worker({ name: 'a', from: orders, run() {}, jobTimout: 1 })
// @ts-expect-error the handler is for other jobs
worker({ name: 'a', from: orders, run: (job: string) => job })

// An iterable gives the type of its jobs.
lc.register(
  worker({
    name: 'a',
    imports: [consumer],
    from: pull({
      open: ({ consumer }) => consumer.consume(),
      interrupt: (messages) => messages.stop(),
      done: (message) => exactly<Message>()(message),
      handBack: (message) => message.ack(),
    }),
    run: (message) => exactly<Message>()(message),
  }),
)

// So does read.
lc.register(
  worker({
    name: 'a',
    imports: ['db'],
    from: pull({
      open: ({ db, logger }) => (logger.info('Open'), db),
      read: (db, { max }) => db.query(`limit ${max}`),
      handBack: (row, db) => db.query(row),
    }),
    run: (row) => exactly<string>()(row),
  }),
)
worker({
  name: 'a',
  from: pull({ read: async () => [1], handBack: (job) => exactly<number>()(job) }),
  run: (job) => exactly<number>()(job),
})
// @ts-expect-error it has no handBack
pull({ read: () => [1] })

// Away from a lifecycle, a source says what it needs, and the worker has to import that.
const needsConsumer = pull({
  open: ({ consumer }: Context<{ consumer: Consumer }>) => consumer.consume(),
  handBack() {},
})
worker({ name: 'a', imports: [consumer], from: needsConsumer, run: (message) => message.ack() })
// @ts-expect-error it is not imported
worker({ name: 'a', imports: [db], from: needsConsumer, run() {} })

worker({
  name: 'a',
  env: [{ name: 'URL' }],
  from: pull({
    open: ({ env }: { env: { URL: string } }) => env.URL,
    read: (url) => [url],
    handBack() {},
  }),
  run: (job) => exactly<string>()(job),
})

lc.register(
  worker({
    name: 'a',
    imports: [boss],
    from: pgBoss<Order>(({ boss }) => boss, 'orders', { concurrency: undefined }),
    run: (job) => exactly<Order>()(job.data),
  }),
)
worker({ name: 'a', imports: [boss], from: pgBoss(({ boss }) => boss, 'orders'), run() {} })

lc.register(
  worker({
    name: 'a',
    imports: ['rabbit'],
    from: amqp(({ rabbit }) => rabbit, 'orders', { concurrency: 16 }),
    run: (message) => exactly<ConsumeMessage>()(message),
  }),
)
lc.register(
  worker({ name: 'a', imports: ['plain'], from: amqp((ctx) => ctx.plain, 'a'), run() {} }),
)

lc.register({ name: 'url', init: () => 'redis://' }).register(
  worker({
    name: 'a',
    imports: ['url'],
    from: bullmq<Order, { url: string }>('orders', ({ url }) => ({ connection: { url } })),
    run: (job) => job.data.item,
  }),
)
worker({ name: 'a', imports: ['rabbit'], from: amqp(({ rabbit }) => rabbit, 'a'), run() {} })
// @ts-expect-error it is no connection
lc.register(worker({ name: 'a', imports: [db], from: amqp(({ db }) => db, 'a'), run() {} }))

// A source of one's own.
const own: Source<number> = ({ take }) => void take(1, { handBack() {} })
worker({ name: 'a', from: own, run: (job) => exactly<number>()(job) })
lc.register(
  worker({
    name: 'a',
    imports: [db],
    from: ({ take }: Intake<number>, { db }) => void take(1, { handBack: () => db.query('') }),
    run: (job) => exactly<number>()(job),
  }),
)
lc.register(
  worker({
    name: 'a',
    imports: ['db'],
    from: bullmq('orders', ({ db }) => (exactly<Pool>()(db), { connection: {} })),
    run() {},
  }),
)

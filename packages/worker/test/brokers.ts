// Each library's queue behind one interface, in its newest version and in the lowest that works.
import { cpSync, mkdirSync, realpathSync, symlinkSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { tempFolder } from '@lc/testkit'
import { postgres, rabbitmq, redis, type Server } from '@lc/testkit/servers'
import { amqp } from '@lc/worker/amqplib'
import { pgBoss } from '@lc/worker/pg-boss'
import { Queue } from 'bullmq'

const root = join(import.meta.dirname, '..')
const load = createRequire(import.meta.url)

export interface Client {
  /** The worker's source. */
  from: any
  send(item: string): Promise<unknown>
  itemOf(job: any): string
  /** A job that is active is in neither. */
  counts(): Promise<{ waiting: number; failed: number }>
  close(): Promise<unknown>
}

export interface Broker {
  start(): Promise<Server>
  /** Its queue allows no second attempt, so a job fails for good if a hand-back spends one. */
  connect(url: string, queue: string, library: string): Promise<Client>
}

/** A copy of the built source, which finds `library` under the name bullmq. */
export function bullmqSourceOn(library: string) {
  const folder = tempFolder({ 'package.json': '{}' })
  cpSync(join(root, 'dist/cjs/lc-bullmq.js'), join(folder, 'source.js'))
  mkdirSync(join(folder, 'node_modules/@lc'), { recursive: true })
  symlinkSync(realpathSync(join(root, '../core')), join(folder, 'node_modules/@lc/core'))
  symlinkSync(realpathSync(library), join(folder, 'node_modules/bullmq'))
  return load(join(folder, 'source.js')).bullmq
}

export const BROKERS = {
  bullmq: {
    start: redis,
    async connect(url, name, library) {
      const connection = { url }
      const source = bullmqSourceOn(join(root, 'node_modules', library))
      const queue = new Queue(name, { connection }).on('error', () => {})
      return {
        from: source(name, { connection, concurrency: 3 }),
        send: (item) => queue.add('order', { item }),
        itemOf: (job) => job.data.item,
        counts: async () => ({
          waiting: await queue.getWaitingCount(),
          failed: await queue.getFailedCount(),
        }),
        close: () => queue.close(),
      }
    },
  },
  'pg-boss': {
    start: postgres,
    async connect(url, name, library) {
      const { PgBoss } = await import(library)
      const schema = library.endsWith('lowest') ? 'lowest' : 'pgboss'
      const boss = await new PgBoss({ connectionString: url, schema }).on('error', () => {}).start()
      await boss.createQueue(`${name}-dead`)
      await boss.createQueue(name, { retryLimit: 0, deadLetter: `${name}-dead` })
      return {
        from: pgBoss(() => boss, name, { concurrency: 3, interval: 50 }),
        send: (item) => boss.send(name, { item }),
        itemOf: (job) => job.data.item,
        counts: async () => ({
          waiting: (await boss.findJobs(name, { queued: true })).length,
          failed: (await boss.findJobs(`${name}-dead`)).length,
        }),
        close: () => boss.stop({ graceful: false }),
      }
    },
  },
  amqplib: {
    start: rabbitmq,
    async connect(url, name, library) {
      // The lowest version knows no recovery, and ignores it.
      const recovery = { maxDelay: 200, initialMaxRetries: 0 }
      const rabbit = (await load(library).connect(url, { recovery })).on('error', () => {})
      async function onChannel<Result>(use: (channel: any) => Promise<Result>) {
        const channel = await rabbit.createConfirmChannel()
        return use(channel).finally(() => channel.close())
      }
      await onChannel(async (channel) => {
        await channel.assertQueue(`${name}-dead`)
        const deadLetters = { deadLetterExchange: '', deadLetterRoutingKey: `${name}-dead` }
        await channel.assertQueue(name, deadLetters)
      })
      return {
        from: amqp(() => rabbit, name, { concurrency: 3 }),
        send: (item) =>
          onChannel((channel) => {
            channel.sendToQueue(name, Buffer.from(item), { persistent: true })
            return channel.waitForConfirms()
          }),
        itemOf: (message) => String(message.content),
        counts: () =>
          onChannel(async (channel) => ({
            waiting: (await channel.checkQueue(name)).messageCount,
            failed: (await channel.checkQueue(`${name}-dead`)).messageCount,
          })),
        close: () => rabbit.close().catch(() => {}),
      }
    },
  },
} satisfies Record<string, Broker>

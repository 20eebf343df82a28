import { nats, postgres, rabbitmq, redis, type Server } from '@lc/testkit/servers'
import { jetstreamManager } from '@nats-io/jetstream'
import { connect as connectToNats } from '@nats-io/transport-node'
import { connect } from 'amqplib'
import { Queue } from 'bullmq'
import pg from 'pg'

export interface Broker {
  /** The name of its program in e2e/recipes. */
  readonly recipe: string
  /** The variable that the recipe reads its URL from. */
  readonly variable: string
  start(): Promise<Server>
  /** The ids of the jobs that a worker took over `ms` ago, and that the broker still holds for it. */
  activeFor(url: string, ms: number): Promise<string[]>
}

const nameless = (length: number): string[] => Array.from({ length }, (_, index) => String(index))

export const BROKERS = {
  bullmq: {
    recipe: 'worker-bullmq',
    variable: 'REDIS_URL',
    start: redis,
    async activeFor(url, ms) {
      const queue = new Queue('orders', { connection: { url } })
      const now = Date.now()
      const jobs = await queue.getActive().finally(() => queue.close())
      return jobs.filter((job) => now - (job.processedOn ?? now) >= ms).map(({ id }) => String(id))
    },
  },
  'pg-boss': {
    recipe: 'worker-pg-boss',
    variable: 'DATABASE_URL',
    start: postgres,
    async activeFor(url, ms) {
      // A pool's end() does not wait for its sockets, so stopping the server could still fail one.
      const client = new pg.Client(url)
      await client.connect()
      const sql = `select id from pgboss.job where name = 'orders' and state = 'active'
        and started_on <= now() - $1 * interval '1 ms'`
      const { rows } = await client.query<{ id: string }>(sql, [ms]).finally(() => client.end())
      return rows.map(({ id }) => id)
    },
  },
  rabbitmq: {
    recipe: 'worker-rabbitmq',
    variable: 'AMQP_URL',
    start: rabbitmq,
    // It takes a job back when its connection closes. So one that an exit left is in the queue.
    async activeFor(url, ms) {
      if (ms > 0) return []
      const connection = await connect(url)
      const { messageCount } = await (await connection.createChannel()).checkQueue('orders')
      await connection.close()
      return nameless(messageCount)
    },
  },
  jetstream: {
    recipe: 'worker-jetstream',
    variable: 'NATS_URL',
    start: nats,
    // It tells only how many wait for an answer. One that an exit left runs again after 30 s.
    async activeFor(url, ms) {
      if (ms > 0) return []
      const connection = await connectToNats({ servers: url })
      const { consumers } = await jetstreamManager(connection)
      const info = await consumers.info('orders', 'shipper').finally(() => connection.close())
      return nameless(info.num_ack_pending)
    },
  },
} satisfies Record<string, Broker>

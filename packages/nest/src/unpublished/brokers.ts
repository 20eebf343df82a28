// How each of Nest's transports stops taking messages while it stays open for those under way.
import type { Job } from '../calls.js'
import { hasMethods, type Method } from './reflect.js'

/** Nest's `Server`, with the fields of all of its subclasses. */
export interface Server {
  readonly transportId?: unknown
  readonly subscriptions?: { drain(): Promise<unknown> }[]
  readonly grpcClient?: { tryShutdown(callback: () => void): void } | null
  /** Each runs the guards, pipes and interceptors of a pattern, and then its handler. */
  getHandlers?(): Map<string, Method & { isEventHandler?: boolean }>
  setupChannel(channel: Channel, ...rest: unknown[]): Promise<unknown>
  unwrap<Client>(): Client
  listen(...args: unknown[]): unknown
  close(): unknown
}

export interface Intake {
  /** Whether all that `stop` needs is there, once the transport listens. */
  isIntact(): boolean
  stop(): unknown
  /** Resolves when the replies so far have been sent. */
  flush?(): unknown
  /** Only for a broker that waits for acknowledgements. Its transport stays open to send them. */
  jobOf?(name: string, context: unknown): Job
}

type Channel = Record<'ack' | 'nack' | 'reject', (message: object, ...rest: unknown[]) => void> & {
  consume(
    queue: string,
    onMessage: (message: object | null) => unknown,
    options?: { noAck?: boolean },
  ): Promise<{ consumerTag?: string }>
  cancel(tag: string | undefined): Promise<unknown>
  waitForConfirms?(): Promise<unknown>
}

function rabbitMq(server: Server, handBack: AbortSignal): Intake {
  const cancels: (() => Promise<unknown>)[] = []
  const unanswered = new WeakSet<object>()
  const goneBack = new WeakSet<object>()
  let current: Channel | undefined
  let isStopped = false

  function watch(channel: Channel): void {
    const consume = channel.consume.bind(channel)
    channel.consume = async (queue, onMessage, options) => {
      if (isStopped) return {}
      function take(message: object | null): unknown {
        if (message && !options?.noAck) unanswered.add(message)
        return onMessage(message)
      }
      const consuming = consume(queue, take, options)
      cancels.push(async () => channel.cancel((await consuming).consumerTag))
      return consuming
    }
    for (const key of ['ack', 'nack', 'reject'] as const) {
      const answer = channel[key].bind(channel)
      channel[key] = (message, ...rest) => {
        // After handBack, a nack or a reject would drop a message that was only interrupted.
        if (key !== 'ack' && handBack.aborted && unanswered.has(message)) return
        unanswered.delete(message)
        if (!goneBack.has(message)) answer(message, ...rest)
      }
    }
  }

  // Each reconnection calls this with a new channel, and consumes again.
  const setupChannel = server.setupChannel.bind(server)
  server.setupChannel = (channel, ...rest) => {
    if (channel !== current) watch(channel)
    current = channel
    return setupChannel(channel, ...rest)
  }

  return {
    isIntact: () => cancels.length > 0,
    stop() {
      isStopped = true
      return Promise.allSettled(cancels.map((cancel) => cancel()))
    },
    flush: () => current?.waitForConfirms?.(),
    jobOf(name, context) {
      const message = (context as { getMessage?(): object } | undefined)?.getMessage?.() ?? {}
      // The broker takes back what has no answer when the channel closes, before any hook.
      const goBack = async (): Promise<unknown> => goneBack.add(message)
      return { name, goBack, isUnanswered: () => unanswered.has(message) }
    },
  }
}

function redis(server: Server): Intake {
  type Client = Record<'unsubscribe' | 'punsubscribe', () => Promise<unknown>>
  const subscriber = (): Client => server.unwrap<[Client, Client]>()[1]
  return {
    isIntact: () => hasMethods(subscriber(), 'unsubscribe', 'punsubscribe'),
    stop: () => Promise.all([subscriber().unsubscribe(), subscriber().punsubscribe()]),
  }
}

const nats = (server: Server): Intake => ({
  isIntact: () => server.subscriptions?.length === server.getHandlers?.().size,
  stop: () => Promise.all(server.subscriptions?.map((each) => each.drain()) ?? []),
  flush: () => server.unwrap<{ flush(): unknown }>().flush(),
})

function grpc(server: Server): Intake {
  let lastCall: Promise<void> | undefined
  return {
    isIntact: () => hasMethods(server.grpcClient ?? {}, 'tryShutdown'),
    stop: () => void (lastCall = new Promise((ended) => server.grpcClient?.tryShutdown(ended))),
    flush: () => lastCall,
  }
}

function kafka(server: Server): Intake {
  const consumer = (): { stop(): unknown } => server.unwrap<[unknown, { stop(): unknown }]>()[1]
  return {
    isIntact: () => typeof consumer().stop === 'function',
    stop: () => consumer().stop(),
    // Its client cannot leave a running handler, so nothing is handed back.
    jobOf: (name) => ({ name, goBack: async () => {}, isUnanswered: () => false }),
  }
}

/** `id` is from Nest's enum `Transport`. An app may change it, so a broker is known by `method`. */
export const BROKERS: { id: number; name: string; method: string; intake: typeof rabbitMq }[] = [
  { id: 1, name: 'Redis', method: 'createRedisClient', intake: redis },
  { id: 2, name: 'NATS', method: 'createNatsClient', intake: nats },
  { id: 4, name: 'gRPC', method: 'createServiceMethod', intake: grpc },
  { id: 5, name: 'RabbitMQ', method: 'setupChannel', intake: rabbitMq },
  { id: 6, name: 'Kafka', method: 'combineStreamsAndThrowIfRetriable', intake: kafka },
]

import type { EventEmitter } from 'node:events'
import type { Context } from '@lc/core'
import type { Channel, ConsumeMessage } from 'amqplib'
import { aCount, checkArguments, checkPicked } from '../gate/options.js'
import { warnOfBroker } from '../gate/report.js'
import type { Intake, Known, Source } from '../gate/source.js'

/** What `connect()` gives, with or without `recovery`. */
type Connection = Pick<EventEmitter, 'on' | 'off'> & { createChannel(): Promise<Channel> }

/** Consumes on a channel of its own, and resolves to the way to stop. */
async function consume(
  channel: Channel,
  queue: string,
  concurrency: number,
  { take, die }: Intake<ConsumeMessage>,
): Promise<() => Promise<void>> {
  const underWay = new Set<Promise<void>>()
  function onMessage(message: ConsumeMessage | null): void {
    if (!message) return die(new Error(`The broker has cancelled the consumer of "${queue}".`))
    const answered = take(message, {
      name: String(message.properties.messageId ?? `${queue}#${message.fields.deliveryTag}`),
      done: () => channel.ack(message),
      fail: () => channel.reject(message, false),
      handBack: () => channel.reject(message, true),
    })
    underWay.add(answered)
    void answered.then(() => underWay.delete(answered))
  }

  await channel.prefetch(concurrency)
  const { consumerTag } = await channel.consume(queue, onMessage)
  return async () => {
    await channel.cancel(consumerTag)
    await Promise.all(underWay)
    // Closing only the connection would drop the last answers.
    await channel.close()
  }
}

/**
 * The messages of a RabbitMQ queue. `connection` picks amqplib's connection from `ctx`. If that was
 * made with `recovery`, the worker outlasts an outage. `concurrency` defaults to 1.
 *
 * @example
 * ```ts
 * const from = amqp(({ rabbit }) => rabbit, 'orders', { concurrency: 16 })
 * ```
 */
export function amqp<Ctx = unknown>(
  connection: (ctx: Known<Ctx, Record<string, Connection>>) => Connection | undefined,
  queue: string,
  options: { concurrency?: number | undefined } = {},
): Source<ConsumeMessage, Ctx> {
  checkArguments('amqp()', { pick: connection, queue, options }, { concurrency: aCount })

  return async (intake, ctx) => {
    const client = checkPicked('amqp()', connection(ctx as never), 'createChannel')
    let hasStarted = false
    async function subscribe(): Promise<() => Promise<void>> {
      const channel = await client.createChannel()
      // During the boot the failed call rejects with the same error, which is enough.
      channel.on('error', (error) => hasStarted && intake.die(error))
      return consume(channel, queue, options.concurrency ?? 1, intake)
    }
    let subscribed = subscribe()
    await subscribed
    hasStarted = true

    const listeners = Object.entries({
      connect() {
        subscribed = subscribe()
        subscribed.catch((error) => warnOfBroker(ctx as Context, 'Could not consume', error))
      },
      // A connection with `recovery` does not emit 'close' in an outage.
      close: (error?: Error) => intake.die(error ?? new Error('The connection has closed.')),
      'reconnect-failed': intake.die,
    })
    for (const [event, listener] of listeners) client.on(event, listener)
    return {
      async stop() {
        for (const [event, listener] of listeners) client.off(event, listener)
        const unsubscribe = await subscribed
        await unsubscribe()
      },
    }
  }
}

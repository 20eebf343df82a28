// A library hands over a lifecycle of its own, and needs only @lc/core for that. The application
// that registers it brings the signals, the logger, the probes and the shutdown budget.
import { lifecycle, type Lifecycle } from '@lc/core'

export interface Queue {
  add(message: string): void
}

export interface OutboxOptions {
  /** Delivers a batch. If it throws, the batch is kept for the next try. */
  send(batch: string[]): unknown
  interval?: number
}

const MAX_BACKLOG = 1000

/** Collects messages and sends them in batches. What is left at the end is sent too. */
export function createOutbox(
  options: OutboxOptions,
): Lifecycle<{ queue: Queue }, unknown, 'outbox'> {
  const waiting: string[] = []

  async function flush(): Promise<void> {
    const batch = [...waiting]
    if (batch.length > 0) await options.send(batch)
    waiting.splice(0, batch.length)
  }

  return lifecycle({ name: 'outbox' })
    .register({
      name: 'queue',
      init: (): Queue => ({ add: (message) => void waiting.push(message) }),
      check: () => waiting.length < MAX_BACKLOG,
      destroy: flush,
    })
    .loop(
      ({ logger }) =>
        flush().catch((error: unknown) => logger.warn(`Will try again: ${String(error)}`)),
      {
        name: 'sender',
        interval: options.interval ?? 1000,
      },
    )
}

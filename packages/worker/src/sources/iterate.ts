import { logWarning, type Context } from '@lc/core'
import { waitAtMost } from '@lc/internal/wait'
import type { Slots } from './slots.js'

/** How many ms a stop waits for an iterable, and how long one may go on fetching after the stop. */
const READ_ON = 100
/** An iterable that has more jobs than this ready at once is taken to be endless. */
const MAX_BUFFERED = 10_000
const CUT_OFF =
  'The iterable of jobs was cut off while it still gave jobs. Jobs may be left claimed. ' +
  'Have it end when the "signal" of "open" aborts, or use "read".'

/** What `pull()` gives to `poll` and to `iterate`. */
export interface Feed {
  readonly ctx: Context
  readonly opened: unknown
  readonly slots: Slots
  readonly stopping: AbortSignal
  readonly offer: (job: unknown) => void
}

interface Reader {
  /** Rejects when the iterable ends or throws. */
  readonly reading: Promise<void>
  /** Waits for the jobs that are on their way at the stop. */
  readonly stop: () => Promise<unknown>
  readonly close: () => Promise<void>
}

/**
 * Reads an iterable, and goes on after the stop, since `return()` would drop its buffered jobs.
 * But each `next()` may claim more jobs, so an iterable that never ends has to be cut off.
 */
export function iterate({ ctx, opened, slots, stopping, offer }: Feed): Reader {
  const iterator = (opened as AsyncIterable<unknown>)[Symbol.asyncIterator]()
  let returned: Promise<unknown> | undefined
  let isClosed = false
  let hasWarned = false

  const callReturn = async (): Promise<unknown> => iterator.return?.()
  // A generator that waits for its next job answers return() only after that.
  const end = (): Promise<unknown> => (returned ??= callReturn().catch(() => {}))
  function warn(): void {
    if (!hasWarned) logWarning(ctx.logger, 'LC_BROKER_ERROR', CUT_OFF)
    hasWarned = true
  }

  async function readAll(): Promise<void> {
    let cutOffAt = Infinity
    let handedBack = 0
    for (await slots.wait(); !returned; await slots.wait()) {
      const next = Promise.resolve(iterator.next())
      if (stopping.aborted && performance.now() > cutOffAt) {
        const isFetching = await waitAtMost(1, { until: next.catch(() => {}) })
        if (isFetching || handedBack > MAX_BUFFERED) void end()
      }
      const { done, value } = await next
      if (done) throw new Error('The iterable of jobs has ended.')
      if (!isClosed) offer(value)
      if (stopping.aborted && ++handedBack === 1) cutOffAt = performance.now() + READ_ON
    }
    warn()
  }
  const reading = readAll()
  const ended = reading.catch(() => {})
  let readOn: Promise<unknown> | undefined
  const stop = (): Promise<unknown> => (readOn ??= waitAtMost(READ_ON, { until: ended }))

  async function close(): Promise<void> {
    await stop()
    const wasCutOff = returned !== undefined
    const isStillFetching = await waitAtMost(READ_ON, { until: Promise.all([end(), ended]) })
    isClosed = true
    if (wasCutOff && isStillFetching) warn()
  }
  return { reading, stop, close }
}

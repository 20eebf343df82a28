import { once } from 'node:events'
import { checkOptions, type Context } from '@lc/core'
import { summarize } from '@lc/internal/show'
import { isError } from '@lc/internal/untrusted'
// By name, an export that an old version lacks would be a SyntaxError with no advice.
import * as library from 'bullmq'
import type { Job, WorkerOptions } from 'bullmq'
import { aCount, checkQueue, checkRequired, refuse } from '../gate/options.js'
import { logFailedJob, warnOfBroker } from '../gate/report.js'
import type { Intake, Source } from '../gate/source.js'

const STEERING = ['DelayedError', 'RateLimitError', 'WaitingChildrenError', 'WaitingError']

/** A handler throws one of these when it has moved its job itself, or wants BullMQ to. */
const isSteering = (thrown: unknown): boolean =>
  isError(thrown) && (STEERING.includes(thrown.name) || thrown.message === library.RATE_LIMIT_ERROR)

const nameOf = ({ name, id }: Job): string => `${name}#${id}`

/** The other options are BullMQ's to check. */
function check(options: WorkerOptions | undefined): void {
  const { connection, concurrency } = options ?? {}
  if (typeof options === 'string' || typeof connection === 'string') {
    refuse('bullmq()', '"connection" must be an object, not a URL. Write { connection: { url } }.')
  }
  checkRequired('bullmq()', { connection })
  const known = { connection, concurrency }
  checkOptions('bullmq()', known, { connection: 'object', concurrency: aCount })
}

/** A worker that does not run yet. BullMQ answers Redis itself, so `reply` waits for its event. */
function createWorker(queue: string, options: WorkerOptions, { take }: Intake<Job>, ctx: Context) {
  const awaited = new WeakMap<Job, () => void>()
  const logged = new WeakSet<Job>()
  function reply(job: Job): Promise<void> {
    return new Promise((resolve, reject) => {
      awaited.set(job, resolve)
      // Redis may refuse an answer, as for a removed job, and no event says so. When it refuses a
      // completion, BullMQ calls moveToFailed() too, so that shows both.
      const moveToFailed = job.moveToFailed.bind(job)
      job.moveToFailed = (...args) => {
        const moved = moveToFailed(...args)
        moved.catch(reject)
        return moved
      }
    })
  }

  const processor = (job: Job, token?: string): Promise<unknown> =>
    new Promise((resolve, reject) => {
      void take(job, {
        name: nameOf(job),
        isSteering,
        done(result) {
          resolve(result)
          return reply(job)
        },
        fail(error) {
          logged.add(job)
          reject(isError(error) ? error : new Error(summarize(error)))
          return isSteering(error) ? undefined : reply(job)
        },
        handBack: () => job.moveToWait(token).finally(() => reject(new library.WaitingError())),
      })
    })

  return new library.Worker(queue, processor, { ...options, autorun: false })
    .on('completed', (job) => awaited.get(job)?.())
    .on('failed', (job, error) => {
      if (!job) return
      // BullMQ also fails a job by itself, as when it has stalled too often.
      if (!logged.has(job)) logFailedJob(ctx, nameOf(job), error)
      awaited.get(job)?.()
    })
}

/**
 * The jobs of a BullMQ queue. `options` are those of its `Worker`, or a function from `ctx` to them.
 * What the handler returns is the job's return value. Needs BullMQ 5.55.
 *
 * @example
 * ```ts
 * const from = bullmq<{ item: string }>('orders', { connection: { url }, concurrency: 16 })
 * ```
 */
export function bullmq<Data = unknown, Ctx = unknown>(
  queue: string,
  options: WorkerOptions | ((ctx: Ctx) => WorkerOptions),
): Source<Job<Data>, Ctx> {
  checkQueue('bullmq()', queue)
  if (typeof options !== 'function') check(options)

  return async (intake, ctx) => {
    if (!('WaitingError' in library)) {
      refuse('bullmq()', 'this version of bullmq cannot hand a job back. Install 5.55 or later.')
    }
    const settings = typeof options === 'function' ? options(ctx) : options
    check(settings)
    const worker = createWorker(queue, settings, intake, ctx as Context)
    try {
      // Rejects on the first error, where waitUntilReady() would wait for Redis for ever.
      await once(worker, 'ready', { signal: intake.stopping })
    } catch (error) {
      void worker.on('error', () => {}).close(true)
      throw error
    }
    worker.on('error', (error) => {
      if (!intake.stopping.aborted) warnOfBroker(ctx as Context, 'BullMQ', error)
    })
    worker.run().then(() => intake.die(new Error('The BullMQ worker has ended.')), intake.die)
    return { stop: () => worker.close() }
  }
}

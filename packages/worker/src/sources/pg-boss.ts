import type { Context } from '@lc/core'
import { waitAtMost } from '@lc/internal/wait'
import type { JobWithMetadata, PgBoss } from 'pg-boss'
import { aCount, checkArguments, checkPicked, refuse } from '../gate/options.js'
import { warnOfBroker } from '../gate/report.js'
import type { Known, Source } from '../gate/source.js'
import { pull } from './pull.js'

/**
 * The job that `run` gets. Only pg-boss's own `work()` gives a job a signal, so use `ctx.signal`.
 *
 * @example
 * ```ts
 * const run = ({ data }: PgBossJob<{ item: string }>) => console.log(data.item)
 * ```
 */
export type PgBossJob<Data = unknown> = Omit<JobWithMetadata<Data>, 'signal'>

/** The schema of pg-boss 12.35. Before that, a late answer could end a later attempt of the job. */
const LOWEST_SCHEMA = 43
const UNIQUE_VIOLATION = '23505'
/** The ms before each retry of an answer, since a pool may hand out a dead connection. */
const PAUSES = [50, 500, 2000]

/** pg-boss has no call for this. It counts the next fetch as a retry, so `retryLimit` is raised. */
async function handBack(boss: PgBoss, job: PgBossJob): Promise<void> {
  const { id, name, retryLimit } = job
  // Without a transaction, a kill in between would leave the job cancelled.
  const transaction = await boss.getDb().beginTransaction?.()
  const within = transaction ? { db: transaction.db } : {}
  try {
    const { affected } = await boss.cancel(name, job, within)
    if (affected > 0) {
      await boss.resume(name, id, within)
      await boss.update(name, undefined, { id, retryLimit: retryLimit + 1, ...within })
    }
    await transaction?.commit()
  } catch (error) {
    await transaction?.rollback()
    if (!transaction || (error as { code?: unknown }).code !== UNIQUE_VIOLATION) throw error
    // The queue's policy allows one waiting job, and a newer one waits. A retry is still allowed.
    await boss.fail(name, job)
    await boss.retry(name, id)
  }
}

async function checkSetup(boss: PgBoss, queue: string): Promise<void> {
  if (((await boss.schemaVersion()) ?? 0) < LOWEST_SCHEMA) {
    refuse('pgBoss()', 'this version of pg-boss cannot hand a job back. Install 12.35 or later.')
  }
  if (await boss.getQueue(queue)) return
  refuse('pgBoss()', `there is no queue "${queue}". Call createQueue() in an earlier step.`)
}

/** The jobs that one start of a worker holds. Each has a heartbeat until it has been answered. */
class Claims {
  readonly boss: PgBoss
  readonly #ctx: Context
  readonly #heartbeats = new Map<PgBossJob, NodeJS.Timeout>()

  constructor(boss: PgBoss, ctx: Context) {
    this.boss = boss
    this.#ctx = ctx
  }

  async fetch(queue: string, batchSize: number): Promise<PgBossJob[]> {
    const jobs = await this.boss.fetch(queue, { batchSize, includeMetadata: true })
    for (const job of jobs) {
      if (!job.heartbeatSeconds) continue
      const warn = (error: unknown): void =>
        warnOfBroker(this.#ctx, `Job ${job.id} missed a heartbeat`, error)
      const beat = (): void => void this.boss.touch(queue, job).catch(warn)
      this.#heartbeats.set(job, setInterval(beat, (job.heartbeatSeconds * 1000) / 2).unref())
    }
    return jobs
  }

  async answer(job: PgBossJob, send: () => Promise<unknown>): Promise<unknown> {
    clearInterval(this.#heartbeats.get(job))
    this.#heartbeats.delete(job)
    for (const pause of PAUSES) {
      try {
        return await send()
      } catch {
        await waitAtMost(pause, {})
      }
    }
    return send()
  }
}

/**
 * The jobs of a pg-boss queue. `boss` picks the started instance from `ctx`. What the handler returns
 * is the job's output. `concurrency` defaults to 1, and an empty queue is polled each `interval`,
 * 500 ms by default. Needs pg-boss 12.35.
 *
 * @example
 * ```ts
 * const from = pgBoss<{ item: string }>(({ boss }) => boss, 'orders', { concurrency: 16 })
 * ```
 */
export function pgBoss<Data = unknown, Ctx = unknown>(
  boss: (ctx: Known<Ctx, Record<string, PgBoss>>) => PgBoss | undefined,
  queue: string,
  options: { concurrency?: number | undefined; interval?: number | undefined } = {},
): Source<PgBossJob<Data>, Ctx> {
  const rules = { concurrency: aCount, interval: 'milliseconds' } as const
  checkArguments('pgBoss()', { pick: boss, queue, options }, rules)

  return pull({
    concurrency: options.concurrency,
    interval: options.interval ?? 500,
    async open(ctx: unknown) {
      const picked = checkPicked('pgBoss()', boss(ctx as never), 'fetch')
      await checkSetup(picked, queue)
      return new Claims(picked, ctx as Context)
    },
    read: (claims, { max }) => claims.fetch(queue, max) as Promise<PgBossJob<Data>[]>,
    done: (job, claims, result) =>
      claims.answer(job, () => claims.boss.complete(queue, job, result as object)),
    fail: (job, claims, error) => claims.answer(job, () => claims.boss.fail(queue, job, error)),
    handBack: (job, claims) => claims.answer(job, () => handBack(claims.boss, job)),
  })
}

// A job that cannot finish goes back to its queue, before a hook can close what it needs.
import { LifecycleError, type Context, type LifecycleHandle } from '@lc/core'
import { waitAtMost } from '@lc/internal/wait'
import { namesOf, type Calls, type Job } from './calls.js'

export const WENT_BACK: unique symbol = Symbol('went back')

export class Jobs {
  readonly calls: Calls
  /** The app's `handBack`. Once it has aborted, a job that fails goes back instead. */
  readonly signal: AbortSignal
  /** How each hand-back went, until `report` has told of it. */
  readonly #outcomes = new Map<Job, { isBack: boolean; cause?: unknown }>()
  readonly #attempts: Promise<void>[] = []
  #isTooLate = false

  constructor(calls: Calls, signal: AbortSignal, lifecycle: LifecycleHandle) {
    this.calls = calls
    this.signal = signal
    calls.onJobEnded = (job) => {
      if (signal.aborted && job?.isUnanswered?.()) void this.handBack(job)
      else lifecycle.reportFinished({ jobs: 1 })
    }
  }

  /** Settles as `handler` does, or resolves to `WENT_BACK` if the job is handed back first. */
  run(name: string, handler: () => unknown, goBack: Job['goBack']): Promise<unknown> {
    return new Promise((resolve, reject) => {
      const job: Job = {
        name,
        goBack: (thrown) => goBack(thrown).finally(() => resolve(WENT_BACK)),
      }
      if (this.#isTooLate) return void this.handBack(job)
      const attempt = async (): Promise<void> => {
        try {
          const result = await handler()
          if (!job.isGivenUp) resolve(result)
        } catch (thrown) {
          if (this.signal.aborted || job.isGivenUp) void this.handBack(job, thrown)
          else reject(thrown)
        }
      }
      this.calls.runJob({ name, sendsReply: false, job }, attempt)
    })
  }

  /** Never rejects. `report` tells how it went. */
  async handBack(job: Job, thrown?: unknown): Promise<void> {
    if (job.isGivenUp) return
    job.isGivenUp = true
    const outcome: { isBack: boolean; cause?: unknown } = { isBack: false }
    this.#outcomes.set(job, outcome)
    const attempt = job.goBack(thrown).then(
      () => void (outcome.isBack = true),
      (cause: unknown) => void (outcome.cause = cause),
    )
    this.#attempts.push(attempt)
    await attempt
  }

  handBackAll(): void {
    this.#isTooLate = true
    for (const { job, isOuter } of this.calls.running)
      if (job && isOuter && job.isUnanswered?.() !== false) void this.handBack(job)
  }

  /** Gives the brokers `limit` ms to answer. Throws if a job could not go back. */
  async report({ name: step, lifecycle, logger }: Context, limit: number): Promise<void> {
    if (this.#outcomes.size === 0) return
    await waitAtMost(limit, { until: Promise.all(this.#attempts) })
    const outcomes = [...this.#outcomes].map(([{ name }, outcome]) => ({ name, ...outcome }))
    this.#outcomes.clear()
    const back = outcomes.filter(({ isBack }) => isBack)
    const lost = outcomes.filter(({ isBack }) => !isBack)
    lifecycle.reportFinished({ handedBack: back.length })
    if (back.length > 0) logger.info(`Handed back ${namesOf(back)}`)
    if (lost.length === 0) return
    lifecycle.reportLoss({ step, code: 'LC_JOBS_GIVEN_UP', names: lost.map(({ name }) => name) })
    const cause = lost.find((each) => each.cause)?.cause
    const message = `Could not hand back ${namesOf(lost)}. Its queue has to find it stalled.`
    throw new LifecycleError(cause ? 'LC_STEP_FAILED' : 'LC_TIMEOUT', message, { cause })
  }
}

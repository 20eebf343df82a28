import type { LingerHint } from '../api/plugin.js'
import type { RequestActivity } from '../api/step.js'
import type { Budget } from '../calls/budget.js'
import { Cancellation } from '../calls/cancellation.js'
import type { Plan } from '../registry/plan.js'
import type { RunningSteps } from '../running/steps.js'

const QUIET_TIME = 1000
/** For a server that does not see its handlers, so that nothing else waits for their work. */
const UNWATCHED_QUIET_TIME = 5000

/**
 * The quiet time between the last request and the first `destroy`. It covers work of any shape
 * that a request has left behind. It is only a pause, so it never times out or fails.
 */
export class Linger {
  readonly #plan: Plan
  readonly #steps: RunningSteps
  readonly #budget: Budget
  readonly #cancellation = new Cancellation()
  #isShutdown = false
  #quietTime = QUIET_TIME
  #latestEnd = Infinity

  constructor(plan: Plan, steps: RunningSteps, budget: Budget) {
    this.#plan = plan
    this.#steps = steps
    this.#budget = budget
  }

  beginShutdown(): void {
    this.#isShutdown = true
  }

  readonly adjust = ({ byDefault = 0, atMost = Infinity }: LingerHint): void => {
    this.#quietTime = Math.max(this.#quietTime, byDefault)
    this.#latestEnd = Math.min(this.#latestEnd, performance.now() + atMost)
  }

  cancel(): void {
    this.#cancellation.abort()
  }

  /** Waits out the rest of the quiet time, if any is left. A shutdown waits only once. */
  wait(): Promise<void> | undefined {
    const now = performance.now()
    let wantedEnd = -Infinity
    for (const { step } of this.#plan.nodes) {
      const activity = step?.isServer && this.#steps.of(step).requestActivity()
      if (activity) wantedEnd = Math.max(wantedEnd, this.#endFor(activity))
    }
    // Jobs are accepted until it is over, and the last wait needs time for them.
    const limit = this.#plan.scopes.some(({ hasJobs }) => hasJobs)
      ? this.#budget.halfOfDraining(now)
      : this.#budget.deadline('drain', 1, now)
    const end = Math.min(wantedEnd, this.#latestEnd, limit)
    if (this.#isShutdown) this.#latestEnd = -Infinity
    return end > now ? this.#cancellation.pause(end - now) : undefined
  }

  #endFor({ lastEndedAt, unwatched, lastMissedAt = -Infinity }: RequestActivity): number {
    const { linger } = this.#plan.root
    const unwatchedTime = linger ?? Math.max(this.#quietTime, UNWATCHED_QUIET_TIME)
    const afterMissed = lastMissedAt + unwatchedTime
    if (!this.#isShutdown) return afterMissed
    const quietTime = unwatched ? unwatchedTime : (linger ?? this.#quietTime)
    return Math.max(afterMissed, lastEndedAt + quietTime)
  }
}

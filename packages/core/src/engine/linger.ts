import type { LingerHint } from '../api/plugin.js'
import type { RequestActivity } from '../api/work.js'
import { Cancellation } from '../calls/cancellation.js'
import type { Parts } from '../running/parts.js'
import type { RunningSteps } from '../running/steps.js'

const QUIET_TIME = 1000
/** For a server that does not see its handlers, so that nothing else waits for their work. */
const UNWATCHED_QUIET_TIME = 5000

/**
 * The quiet time between the last request and the first `destroy`. It covers work of any shape
 * that a request has left behind. It is only a pause, so it never times out or fails.
 */
export class Linger {
  readonly #parts: Parts
  readonly #steps: RunningSteps
  readonly #cancellation = new Cancellation()
  #quietTime = QUIET_TIME
  #latestEnd = Infinity

  constructor(parts: Parts, steps: RunningSteps) {
    this.#parts = parts
    this.#steps = steps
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
    const { budget, control, plan } = this.#parts
    const now = performance.now()
    let wantedEnd = -Infinity
    for (const { step } of plan.nodes) {
      const activity = step?.isServer && this.#steps.of(step).requestActivity()
      if (activity) wantedEnd = Math.max(wantedEnd, this.#endFor(activity))
    }
    // Jobs are accepted until it is over, and the last wait needs time for them.
    const limit = plan.hasJobs ? budget.halfOfDraining(now) : budget.deadline('drain', 1, now)
    const end = Math.min(wantedEnd, this.#latestEnd, limit)
    if (control.isShuttingDown) this.#latestEnd = -Infinity
    return end > now ? this.#cancellation.pause(end - now) : undefined
  }

  #endFor({ lastEndedAt, unwatched, lastMissedAt = -Infinity }: RequestActivity): number {
    const { linger } = this.#parts.plan.root
    const unwatchedTime = linger ?? Math.max(this.#quietTime, UNWATCHED_QUIET_TIME)
    const afterMissed = lastMissedAt + unwatchedTime
    if (!this.#parts.control.isShuttingDown) return afterMissed
    const quietTime = unwatched ? unwatchedTime : (linger ?? this.#quietTime)
    return Math.max(afterMissed, lastEndedAt + quietTime)
  }
}

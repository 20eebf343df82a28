import type { Outcome, State } from '../api/events.js'
import type { ErrorLog } from '../base/error-log.js'
import type { Log } from '../base/log.js'
import type { Tracer } from '../base/tracer.js'
import type { Budget } from '../calls/budget.js'
import type { Caller } from '../calls/caller.js'
import type { Cancellation } from '../calls/cancellation.js'
import type { HandBacks } from '../calls/hand-backs.js'
import type { Jobs } from '../calls/jobs.js'
import type { KeepAlive } from '../calls/keep-alive.js'
import type { Losses } from '../calls/losses.js'
import type { Pending } from '../calls/pending.js'
import type { Tally } from '../calls/tally.js'
import type { Waiter } from '../calls/waiter.js'
import type { Plan } from '../registry/plan.js'
import type { RoutineEntry, StepEntry } from '../registry/scope.js'
import type { Observers } from './observers.js'
import type { Run } from './run.js'

/** All that a step or a routine may ask of the engine above it. */
export interface Control {
  readonly state: State
  /** `shutdown()` has been called, and not only `stop()` or `destroy()`. */
  readonly isShuttingDown: boolean
  shutdown(options: unknown): Promise<Outcome>
}

/** What the steps and routines of one outermost lifecycle share. */
export interface Parts {
  readonly control: Control
  readonly plan: Plan
  readonly logger: Log
  readonly tracer: Tracer
  readonly errors: ErrorLog
  readonly losses: Losses
  readonly tally: Tally
  readonly budget: Budget
  readonly caller: Caller
  readonly waiter: Waiter
  readonly keepAlive: KeepAlive
  readonly handBacks: HandBacks
  readonly observers: Observers
  /** Tracked calls, and the promises of `waitUntil`. */
  readonly jobs: Jobs
  /** The runs of routines that have not ended, also those that are no longer waited for. */
  readonly runs: Set<Run>
  /** Adds a loop that works while the lifecycle is ready, until the call of `start` aborts. */
  readonly addLoop: (entry: RoutineEntry, start: Cancellation) => void
  /** Clean-ups out of turn, such as the release of an `init` that ended after its timeout. */
  readonly cleanUps: Pending
  /** What importing a step gives now. */
  readonly valueOf: (step: StepEntry) => unknown
}

import type { Outcome, State } from '../api/events.js'
import { ErrorLog } from '../base/error-log.js'
import { Log } from '../base/log.js'
import { Tracer } from '../base/tracer.js'
import { Budget } from '../calls/budget.js'
import { Caller } from '../calls/caller.js'
import type { Cancellation } from '../calls/cancellation.js'
import { HandBacks } from '../calls/hand-backs.js'
import { Jobs } from '../calls/jobs.js'
import { KeepAlive } from '../calls/keep-alive.js'
import { Losses } from '../calls/losses.js'
import { Pending } from '../calls/pending.js'
import { Tally } from '../calls/tally.js'
import { Waiter } from '../calls/waiter.js'
import { Plan } from '../registry/plan.js'
import type { RoutineEntry, Scope, StepEntry } from '../registry/scope.js'
import { Observers } from './observers.js'
import type { Run } from './run.js'

/** All that a step or a routine may ask of the engine above it. */
export interface Control {
  readonly state: State
  /** `shutdown()` has been called, and not only `stop()` or `destroy()`. */
  readonly isShuttingDown: boolean
  shutdown(options: unknown): Promise<Outcome>
}

/** What the steps and routines of one outermost lifecycle share. */
export abstract class Parts {
  readonly control: Control
  readonly plan: Plan
  readonly logger: Log
  readonly tracer: Tracer
  readonly errors: ErrorLog
  readonly losses: Losses
  readonly budget: Budget
  readonly keepAlive: KeepAlive
  readonly caller: Caller
  readonly observers: Observers
  readonly waiter: Waiter = new Waiter(this)
  readonly tally: Tally = new Tally()
  readonly handBacks: HandBacks = new HandBacks()
  /** Tracked calls, and the promises of `waitUntil`. */
  readonly jobs: Jobs = new Jobs(this.tally, this.handBacks)
  /** The runs of routines that have not ended, also those that are no longer waited for. */
  readonly runs: Set<Run> = new Set()
  /** Clean-ups out of turn, such as the release of an `init` that ended after its timeout. */
  readonly cleanUps: Pending = new Pending()

  constructor(root: Scope, control: Control) {
    this.control = control
    this.plan = new Plan(root)
    this.logger = new Log(root, root.name)
    this.tracer = new Tracer(root.name, this.logger)
    this.errors = new ErrorLog(this.logger, root.logger !== undefined)
    this.losses = new Losses(root.name, (name) => root.redactor.line(name))
    this.budget = new Budget(root.shutdownTimeout)
    this.keepAlive = new KeepAlive(() => this.plan.handlesEmptyLoop)
    this.caller = new Caller(this.budget, this.logger, this.keepAlive, this.losses)
    this.observers = new Observers(this.plan, this.logger)
  }

  /** Adds a loop that works while the lifecycle is ready, until the call of `start` aborts. */
  abstract addLoop(entry: RoutineEntry, start: Cancellation): void

  /** What importing a step gives now. */
  abstract valueOfStep(step: StepEntry): unknown
}

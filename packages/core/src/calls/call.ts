import { summarize } from '@lc/internal/show'
import { attempt, isError, read } from '@lc/internal/untrusted'
import type { Limit } from '../api/events.js'
import { isLifecycleError, LifecycleError } from '../base/errors.js'
import { Cancellation } from './cancellation.js'

const ENDLESS_START =
  ' A start has to return once its work has begun: endless work belongs in lc.loop(), or in a ctx.track() call that start does not await.'

/**
 * Which clock limits a call. `drain` and `release` are the two parts of the shutdown's budget.
 * `boot` and `check` have only the call's `timeout`. `late` cleans up after an abandoned call.
 */
export type Stage = 'boot' | 'drain' | 'release' | 'check' | 'late'

/** The step's instance that a call runs on. */
export interface CallOwner {
  /** Told when the call is given up on. */
  abandon(call: Call): void
  /** What to add to the message of a failure. */
  advise(phase: string, thrown: unknown): string
  /** Whether `thrown` only says that the step has handed its work back. */
  handedBack(thrown: unknown): boolean
}

export interface CallPlan {
  /** Who made the call, such as `Hook "flush"`. By default it is the step. */
  readonly subject?: string
  readonly step?: string | undefined
  readonly owner?: CallOwner
  readonly phase: string
  readonly stage: Stage
  readonly timeout: number
  /** How many calls of the stage have to wait for this one. */
  readonly callsAfter?: number
  /** Names the work that the call is waiting for. */
  readonly pending?: () => string
  /** Expected to be slow, so not worth a warning. */
  readonly quiet?: boolean
  /** As `quiet`, but asked each time that a warning is due. */
  readonly isSlowByDesign?: () => boolean
  /** Going down, this is called shortly before the deadline. */
  readonly handBack?: ((call: Call) => void) | undefined
  /** Calls `handBack` half-way through draining, so that the steps behind it have time to stop. */
  readonly handsBackAtHalf?: boolean
  /** It is begun even in a forced shutdown, which skips the other calls of draining. */
  readonly beginsOnForce?: boolean
  /** Its timer does not hold the process, because the call waits for an empty event loop. */
  readonly unref?: boolean
}

/** How a call ended. With neither `ok` nor `error`, it was cancelled or skipped. */
export interface CallResult {
  readonly ok: boolean
  readonly value?: unknown
  readonly error?: LifecycleError | undefined
  /** Set when the call was abandoned: how it ends after all. */
  readonly eventually?: Promise<CallResult>
}

/** The text of `ctx.waitingFor`. An empty string says that the call is slow on purpose. */
export function wordsOf(waitingFor: (() => string) | undefined): string | undefined {
  const words = attempt(() => waitingFor?.(), undefined)
  return typeof words === 'string' ? words : undefined
}

/** One call of user code under a limit. The caller runs it. */
export class Call extends Cancellation implements Limit {
  readonly plan: CallPlan
  readonly startedAt: number = performance.now()
  stage: Stage
  deadline: number
  /**
   * When its share of the budget began: at its start, or for a boot call, when it was cancelled.
   */
  sharedFrom: number = this.startedAt
  warnAt: number = Infinity
  handBackAt: number = Infinity
  /** Receives the result. Once the call is abandoned, this receives the late result instead. */
  settle: ((result: CallResult) => void) | undefined
  running = false
  /** It has no limit, so no timer of its own keeps the process up. */
  holdsProcess = false
  /** Set if a plugin's `wrap` surrounds the call. */
  wrapped: { readonly heldBy: string | undefined; skipWrappers(): void; giveUp(): void } | undefined
  /** When to stop waiting for those plugins. */
  skipWrappersAt: number = Infinity
  /** What the step gave to `ctx.waitingFor`. */
  waitingFor: (() => string) | undefined

  constructor(plan: CallPlan) {
    super()
    this.plan = plan
    this.stage = plan.stage
    this.deadline = this.startedAt + plan.timeout
  }

  timeLeft(): number {
    return Math.max(0, this.deadline - performance.now())
  }

  /** Its deadline is its share of the shutdown, and not its own `timeout`. */
  get isLimitedByBudget(): boolean {
    return this.deadline < this.startedAt + this.plan.timeout
  }

  /** When the caller next has to look at it. */
  get dueAt(): number {
    return Math.min(this.deadline, this.warnAt, this.skipWrappersAt, this.handBackAt)
  }

  /** The fields for an error or a log record. */
  get facts(): { step: string | undefined; phase: string; duration: number } {
    const { step, phase } = this.plan
    return { step, phase, duration: Math.round(performance.now() - this.sharedFrom) }
  }

  get subject(): string {
    return this.plan.subject ?? `Step "${this.plan.step}"`
  }

  /** Such as `Step "db" is still in stop`. */
  describe(): string {
    const { phase, pending } = this.plan
    if (pending) return `${this.subject} is still waiting for ${pending()}`
    const plugin = this.wrapped?.heldBy
    const work = plugin ? `plugin "${plugin}" to call next() in wrap` : wordsOf(this.waitingFor)
    return `${this.subject} is still in ${phase}${work ? ` (waiting for ${work})` : ''}`
  }

  get isSlowByDesign(): boolean {
    return this.plan.isSlowByDesign?.() ?? wordsOf(this.waitingFor) === ''
  }

  /** What to add to a message that says the call has not ended. */
  get adviceOnHanging(): string {
    return this.plan.phase === 'start' ? ENDLESS_START : ''
  }

  timeoutError(forced: boolean): LifecycleError {
    let advice = 'Look for a promise that never settles, or raise its "timeout".'
    let after = Math.round(this.plan.timeout)
    if (this.isLimitedByBudget) {
      after = Math.round(this.deadline - this.sharedFrom)
      advice = forced
        ? 'The shutdown was forced.'
        : 'That was its share of the shutdown. Make it end sooner, or raise "shutdownTimeout".'
    }
    const message = `${this.describe()} and timed out after ${after} ms. ${advice}${this.adviceOnHanging}`
    return new LifecycleError('LC_TIMEOUT', message, this.facts)
  }

  /** Names the step and the phase. An error that a plugin raised keeps its code and cause. */
  failure(thrown: unknown): LifecycleError {
    const { subject } = this
    const { step, phase } = this.plan
    if (isLifecycleError(thrown) && !read(thrown, 'phase') && thrown.code !== 'LC_ABORTED') {
      if (!step) return thrown
      const message = `${subject} failed in ${phase}: ${thrown.message}`
      const { code, errors } = thrown
      const cause = read(thrown, 'cause') ?? thrown
      return new LifecycleError(code, message, { ...this.facts, cause, errors })
    }
    const advice = attempt(() => this.plan.owner?.advise(phase, thrown), '')
    const what = isError(thrown) ? summarize(thrown) : `${summarize(thrown)}, which is not an Error`
    const message = `${subject} failed in ${phase} with ${what}${advice ?? ''}`
    const code = step ? 'LC_STEP_FAILED' : 'LC_HOOK_FAILED'
    return new LifecycleError(code, message, { ...this.facts, cause: thrown })
  }
}

import { summarize } from '@lc/internal/show'
import { attempt, isError, read } from '@lc/internal/untrusted'
import type { Limit } from '../api/events.js'
import { isLifecycleError, LifecycleError } from '../base/errors.js'
import { Cancellation } from './cancellation.js'

const ENDLESS_START =
  ' A start has to return once its work has begun: endless work belongs in lc.loop(), or in a ctx.track() call that start does not await.'

/** `drain` and `release` share the budget; `late` is clean-up after an abandoned call. */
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
  /** How a message starts, where that is not with the step. */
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
  /** Calls that need time of their own wait for it, so it hands back at half of draining. */
  readonly handsBackAtHalf?: boolean
  /** Force gives up on it, but only once it has begun. */
  readonly beginsOnForce?: boolean
  /** It waits for the event loop to run empty, so its limit must not hold the loop. */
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

/** What a step or a routine says that it is waiting for. Empty means that nothing is amiss. */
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
  /** When its share of the shutdown began. For a cancelled boot call, that is after it started. */
  sharedFrom: number = this.startedAt
  warnAt: number = Infinity
  handBackAt: number = Infinity
  /** Takes its result: first for whoever awaits it, and once it is abandoned, the late one. */
  settle: ((result: CallResult) => void) | undefined
  running = false
  /** It has no limit, so no timer of its own keeps the process up. */
  holdsProcess = false
  /** Where plugins come between the call and the step's own code. */
  wrapped: { readonly heldBy: string | undefined; skipWrappers(): void; giveUp(): void } | undefined
  /** When to stop waiting for those plugins. */
  skipWrappersAt: number = Infinity
  /** The step's own words for what holds it up. */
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

  /** Its step, its phase and how long it has run since `sharedFrom`, for an error or a log record. */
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

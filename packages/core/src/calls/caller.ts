import { AsyncResource } from 'node:async_hooks'
import { deferred, MAX_TIMER } from '@lc/internal/wait'
import type { LifecycleError } from '../base/errors.js'
import type { Log } from '../base/log.js'
import type { Budget } from './budget.js'
import type { Call, CallResult, Stage } from './call.js'
import type { KeepAlive } from './keep-alive.js'
import type { Losses } from './losses.js'
import { afterMicrotasks } from './next-tick.js'

const SLOW_CALL = 5000
/** Enough for a few round trips to a broker. */
const TIME_TO_HAND_BACK = 500

function isCleanUp({ plan }: Call): boolean {
  return plan.stage !== 'boot'
}

function resultOfThrow(call: Call, thrown: unknown): CallResult {
  if (call.caused(thrown)) return { ok: false }
  // A boot call that hands back has not come up, but a `stop` that does has stopped.
  if (call.plan.owner?.handedBack(thrown)) return { ok: isCleanUp(call) }
  return { ok: false, error: call.failure(thrown) }
}

/**
 * Runs calls under their limits, all on one timer. The timer holds the event loop, so a promise
 * that never settles ends in a named timeout and not in a silent exit.
 */
export class Caller {
  readonly #budget: Budget
  readonly #logger: Log
  readonly #keepAlive: KeepAlive
  readonly #losses: Losses
  readonly #running = new Set<Call>()
  /** The timer is shared, so it must not inherit the async context of whoever made the last call. */
  readonly #timerScope = new AsyncResource('lc')
  #timer: NodeJS.Timeout | undefined
  #wakeAt = Infinity
  #hasHadUnref = false

  constructor(budget: Budget, logger: Log, keepAlive: KeepAlive, losses: Losses) {
    this.#losses = losses
    this.#keepAlive = keepAlive
    this.#budget = budget
    this.#logger = logger
  }

  /** Calls `work` at once. Never rejects. */
  run(call: Call, work: () => unknown): Promise<CallResult> {
    if (this.#isForcedOut(call)) return Promise.resolve({ ok: false })
    if (!call.plan.quiet && call.stage !== 'check') call.warnAt = call.startedAt + SLOW_CALL
    call.running = true
    this.#running.add(call)
    this.#limit(call, call.plan.callsAfter ?? 0, call.startedAt)
    call.holdsProcess = call.deadline === Infinity && call.stage !== 'check'
    if (call.holdsProcess) this.#keepAlive.hold()
    this.#hasHadUnref ||= call.plan.unref === true
    this.#reviewRef()

    const result = new Promise<CallResult>((resolve) => {
      call.settle = resolve
    })
    const fail = (thrown: unknown): void => this.#end(call, resultOfThrow(call, thrown))
    try {
      Promise.resolve(work()).then((value) => this.#end(call, { ok: true, value }), fail)
    } catch (thrown) {
      fail(thrown)
    }
    // With no time left, do not wait for a timer: its 1 ms for each step would overrun the budget.
    if (call.plan.step && call.deadline - call.startedAt < 1)
      afterMicrotasks(() => this.#timeOut(call))
    return result
  }

  /** Tells the boot's calls to give up. From now on they are drained, ahead of `callsAfter` calls. */
  cancelBoot(callsAfter: number): void {
    const now = performance.now()
    for (const call of this.#inStage('boot')) {
      call.stage = 'drain'
      call.sharedFrom = now
      this.#limit(call, callsAfter, now)
      call.abort()
    }
  }

  cancelChecks(): void {
    for (const call of this.#inStage('check')) this.#abandon(call)
  }

  /** Gives up on draining, and shortens every other limit, once the budget has been forced. */
  force(): void {
    const now = performance.now()
    for (const call of [...this.#inStage('release'), ...this.#inStage('late')]) {
      this.#limit(call, call.plan.callsAfter ?? 0, now)
    }
    for (const call of this.#inStage('drain')) {
      if (call.plan.beginsOnForce) this.#skipWrappers(call)
      if (this.#isForcedOut(call)) this.#timeOut(call)
      else this.#limit(call, 0, now)
    }
  }

  describeCalls(): string[] {
    return [...this.#running]
      .filter(({ stage }) => stage !== 'check')
      .map((call) => call.describe())
  }

  /** Drops the timer if it is not needed. It outlives single calls, to save making one for each. */
  rest(): void {
    if (this.#running.size > 0) return
    clearTimeout(this.#timer)
    this.#wakeAt = Infinity
  }

  /** Skips a call that ends while the list is being worked through. */
  *#inStage(stage: Stage): Generator<Call> {
    for (const call of Array.from(this.#running)) {
      if (call.stage === stage && call.running) yield call
    }
  }

  /** After force, a call of draining goes on only if it may be handing work back, and has time. */
  #isForcedOut({ stage, plan, running, wrapped }: Call): boolean {
    if (stage !== 'drain' || !this.#budget.forced) return false
    const now = performance.now()
    const isInStep = running && plan.step && !wrapped?.heldBy
    const mayHandBack = isInStep || plan.beginsOnForce || plan.pending
    return !mayHandBack || this.#budget.deadline(stage, 0, now) <= now
  }

  #end(call: Call, result: CallResult): void {
    if (call.holdsProcess) this.#keepAlive.release()
    call.holdsProcess = false
    call.running = false
    this.#running.delete(call)
    this.#reviewRef()
    call.settle?.(result)
    call.settle = undefined
    // The engine drops the timer after a boot or a shutdown, but these calls are part of neither.
    if (call.stage === 'late' || call.stage === 'check') this.rest()
  }

  #timeOut(call: Call): void {
    if (!call.running) return
    if (call.stage === 'drain' && this.#budget.forced) {
      this.#logger.warn('LC_FORCED', `Forced to go on: ${call.describe()}.`, call.facts)
      return this.#abandon(call)
    }
    const error = call.timeoutError(this.#budget.forced)
    if (isCleanUp(call)) this.#skipWrappers(call)
    if (call.handBackAt < Infinity) this.#handBack(call)
    this.#abandon(call, error)
  }

  #skipWrappers(call: Call): void {
    call.skipWrappersAt = Infinity
    call.wrapped?.skipWrappers()
  }

  #handBack(call: Call): void {
    call.handBackAt = Infinity
    call.plan.handBack?.(call)
  }

  #abandon(call: Call, error?: LifecycleError): void {
    const { step, phase, pending } = call.plan
    // A call with `pending` waits for jobs. `Waiter` counts those jobs as the loss, not the call.
    if (step && !pending && call.stage !== 'boot' && call.stage !== 'check') {
      const loss = { step, code: 'LC_CALL_GIVEN_UP', names: [phase] }
      if (phase === 'stop') this.#losses.addStop(loss, call.startedAt)
      else this.#losses.add(loss)
    }
    const eventually = deferred<CallResult>()
    this.#end(call, { ok: false, error, eventually: eventually.promise })
    call.settle = (result) => {
      if (result.error)
        this.#logger.warnOfThrow(result.error.code, 'After it was given up on:', result.error)
      eventually.resolve(result)
    }
    if (call.stage !== 'check') call.plan.owner?.abandon(call)
    call.wrapped?.giveUp()
    call.abort(error)
  }

  #limit(call: Call, callsAfter: number, now: number): void {
    call.deadline = Math.min(call.deadline, this.#budget.deadline(call.stage, callsAfter, now))
    // If a `wrap` hangs during clean-up, the phase runs without it after half of the time.
    if (call.wrapped && isCleanUp(call)) call.skipWrappersAt = (now + call.deadline) / 2
    if (call.plan.handBack && (call.stage === 'drain' || call.stage === 'release')) {
      const half = call.plan.handsBackAtHalf ? this.#budget.halfOfDraining(now) : Infinity
      const margin = Math.min(TIME_TO_HAND_BACK, (call.deadline - now) / 2)
      call.handBackAt = Math.min(half, call.deadline - margin)
    }
    this.#wakeBy(call.dueAt, now)
  }

  #wakeBy(time: number, now: number): void {
    if (time >= this.#wakeAt) return
    clearTimeout(this.#timer)
    const delay = Math.min(Math.max(0, time - now), MAX_TIMER)
    this.#wakeAt = now + delay
    const wake = (): void => this.#wake(Math.min(time, now + MAX_TIMER))
    this.#timer = this.#timerScope.runInAsyncScope(() => setTimeout(wake, Math.ceil(delay)))
    this.#reviewRef()
  }

  #reviewRef(): void {
    if (!this.#hasHadUnref) return
    if ([...this.#running].every(({ plan }) => plan.unref)) this.#timer?.unref()
    else this.#timer?.ref()
  }

  #warnOfSlow(call: Call): void {
    if (call.isSlowByDesign) {
      call.warnAt += SLOW_CALL
      return
    }
    const seconds = Math.round((call.warnAt - call.startedAt) / 1000)
    call.warnAt = Infinity
    this.#logger.warn(
      'LC_SLOW',
      `${call.describe()} after ${seconds} s.${call.adviceOnHanging}`,
      call.facts,
    )
  }

  #wake(due: number): void {
    // A timer may fire a little early, and a fake one does not move the clock.
    const now = Math.max(performance.now(), due)
    this.#wakeAt = Infinity
    let next = Infinity
    for (const call of this.#running) {
      if (call.skipWrappersAt <= now) this.#skipWrappers(call)
      if (call.handBackAt <= now) this.#handBack(call)
      if (call.deadline <= now) {
        this.#timeOut(call)
        continue
      }
      if (call.warnAt <= now) this.#warnOfSlow(call)
      next = Math.min(next, call.dueAt)
    }
    this.#wakeBy(next, now)
  }
}

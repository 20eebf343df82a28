import type { Phase, State } from '../api/events.js'
import type { Cleanup, Context } from '../api/step.js'
import { LifecycleError } from '../base/errors.js'
import type { LogFields } from '../base/log-records.js'
import { Call, type CallResult, type Stage } from '../calls/call.js'
import type { RoutineSettings } from '../registry/routine-settings.js'
import type { StepEntry } from '../registry/scope.js'
import {
  contextForCall,
  createContext,
  fillContext,
  type ContextOwner,
  type CurrentCall,
} from './context.js'
import { InitLoops } from './init-loops.js'
import type { Parts } from './parts.js'
import { StepCalls } from './step-calls.js'
import type { JobOrigin } from './track.js'

export const DONE: CallResult = { ok: true }

/**
 * What one `init` of a step acquired, and has to release. A call that was abandoned keeps its
 * instance to itself, so that what it does later cannot mix with another attempt.
 */
export class Instance implements ContextOwner {
  /** What `init` gave. */
  value: unknown
  /** `destroy` still has to be called. */
  acquired = false
  /** What `start` returned. It is set until `stop` is called. */
  started: { readonly value?: unknown } | undefined
  readonly calls: StepCalls
  readonly initLoops: InitLoops
  readonly #step: StepEntry
  readonly #progress: { readonly state: State }
  readonly #parts: Parts
  #ctx: Context | undefined
  /** What runs before and after `destroy`, each last in, first out. */
  #beforeDestroy: Cleanup[] | undefined
  #deferred: Cleanup[] | undefined
  #initCall: Call | undefined
  #startCall: Call | undefined
  /** An abandoned `init` is still running. */
  #initIsOverdue = false
  /** Set once its release has begun. Whatever it gains after that is released late. */
  #released: Promise<CallResult> | undefined

  constructor(step: StepEntry, progress: { readonly state: State }, parts: Parts) {
    this.#step = step
    this.#progress = progress
    this.#parts = parts
    this.calls = new StepCalls(step, parts)
    this.initLoops = new InitLoops(parts)
  }

  get state(): State {
    return this.#progress.state
  }

  get call(): CurrentCall {
    return this.calls.current
  }

  get handBack(): AbortSignal {
    return this.#parts.handBacks.signalOf(this.#step)
  }

  get logFields(): LogFields {
    return { step: this.#step.path }
  }

  get jobOrigin(): JobOrigin {
    return {
      scope: this.#step.scope,
      step: this.#step,
      parts: () => this.#parts,
      causedAbort: (thrown) =>
        this.calls.handedBack(thrown) ||
        [this.#initCall, this.#startCall].some((call) => call?.caused(thrown)),
    }
  }

  /** How many calls `release` would make. */
  get releaseCalls(): number {
    if (this.#released) return 0
    const destroyCalls = this.acquired && this.#step.has('destroy') ? 1 : 0
    return this.#cleanupsLeft + destroyCalls + this.initLoops.endCalls
  }

  shutdown(options: unknown): void {
    void this.#parts.control.shutdown(options)
  }

  defer(cleanup: Cleanup): void {
    this.#deferred ??= []
    this.#deferred.push(cleanup)
    if (this.#released && !this.#initIsOverdue) this.#releaseLate()
  }

  beforeDestroy(cleanup: Cleanup): void {
    if (!this.acquired) return this.defer(cleanup)
    this.#beforeDestroy ??= []
    this.#beforeDestroy.push(cleanup)
  }

  /** A loop that comes when its `init` has failed, or its step is past that phase, never runs. */
  addLoop(call: CurrentCall, loop: RoutineSettings): boolean {
    if (!(call instanceof Call) || call.plan.stage !== 'boot') return false
    const entry = { ...loop, scope: this.#step.scope, imports: [], step: this.#step }
    if (call.plan.phase === 'start') this.#parts.addLoop(entry, call)
    else this.initLoops.add(entry, call)
    return true
  }

  /** One attempt. The result comes at once where there is no `init` to call. */
  init(): CallResult | Promise<CallResult> {
    const step = this.#step
    this.#released = undefined
    if (step.replacement || step.nested) return this.#acquire({ ok: true, value: step.fixedValue })
    try {
      this.#ctx ??= createContext(step, this)
      fillContext(this.#ctx, step, this.#parts)
    } catch (thrown) {
      return { ok: false, error: this.calls.create('init', 'boot').failure(thrown) }
    }
    if (!step.has('init')) return this.#acquire(DONE)
    this.#initCall = this.calls.create('init', 'boot')
    this.initLoops.acceptFrom(this.#initCall)
    return this.#runPhase('init', this.#initCall).then((result) => {
      if (result.eventually) void this.#followOverdueInit(result.eventually)
      const acquired = this.#acquire(result)
      if (!acquired.ok) this.initLoops.interrupt()
      return acquired
    })
  }

  async start(): Promise<CallResult> {
    const call = this.calls.create('start', 'boot')
    this.#startCall = call
    const result = await this.#runPhase('start', call)
    if (result.ok) this.started = result
    else call.abort()
    return result
  }

  /** Ends what `start` began, without calling `stop`. */
  skipStop(): void {
    this.started = undefined
    this.#startCall?.abort()
  }

  async stop(startResult: unknown, stage: 'drain' | 'late', callsAfter = 0): Promise<CallResult> {
    const call = this.calls.create('stop', stage, callsAfter)
    return this.#keepError(await this.#runPhase('stop', call, startResult), stage)
  }

  check(): Promise<CallResult> {
    const { definition } = this.#step
    return this.calls.runCheck((call) =>
      definition.check?.(contextForCall(this.#ctx as Context, call), this.value),
    )
  }

  /** Calls the clean-ups, and `destroy` if `init` succeeded. Gives the first of their errors. */
  release(stage: 'release' | 'late', callsAfter = 0): Promise<CallResult> {
    this.#released ??= this.#release(stage, callsAfter)
    return this.#released
  }

  get #cleanupsLeft(): number {
    return (this.#beforeDestroy?.length ?? 0) + (this.#deferred?.length ?? 0)
  }

  async #release(stage: 'release' | 'late', callsAfter: number): Promise<CallResult> {
    const needsDestroy = this.acquired && this.#step.has('destroy')
    this.acquired = false
    const before =
      this.#beforeDestroy &&
      (await this.#cleanUp(this.#beforeDestroy, stage, callsAfter + this.initLoops.endCalls + 1))
    const callsAfterLoops = callsAfter + this.#cleanupsLeft + (needsDestroy ? 1 : 0)
    const loopsEnding = this.initLoops.end(stage, callsAfterLoops)
    if (loopsEnding) await loopsEnding
    this.#initCall?.abort()
    let own = DONE
    if (needsDestroy) {
      const call = this.calls.create('destroy', stage, callsAfter + this.#cleanupsLeft)
      own = this.#keepError(await this.#runPhase('destroy', call), stage)
    }
    const after = this.#deferred && (await this.#cleanUp(this.#deferred, stage, callsAfter))
    return before ?? (own.error ? own : (after ?? own))
  }

  /** Empties `cleanups`, which may grow meanwhile. Gives the first result that is an error. */
  async #cleanUp(
    cleanups: Cleanup[],
    stage: Stage,
    callsAfter: number,
  ): Promise<CallResult | undefined> {
    let failed: CallResult | undefined
    for (let cleanup = cleanups.pop(); cleanup; cleanup = cleanups.pop()) {
      const result = await this.calls.runCleanup(cleanup, stage, callsAfter + this.#cleanupsLeft)
      if (this.#keepError(result, stage).error) failed ??= result
    }
    return failed
  }

  /** No caller is left to reject with a late error, so that one is always logged. */
  #keepError(result: CallResult, stage: Stage): CallResult {
    const { errors } = this.#parts
    if (result.error && stage === 'late') errors.report(result.error)
    else if (result.error) errors.keep(result.error)
    return result
  }

  #acquire(result: CallResult): CallResult {
    if (!result.ok) return result
    const { isExported, key, path: step } = this.#step
    if (isExported && result.value == null) {
      const message = `Step "${step}" exports "${key}", but its init gave ${String(result.value)}. Return the value from init.`
      return {
        ok: false,
        error: new LifecycleError('LC_EMPTY_EXPORT', message, { step, phase: 'init' }),
      }
    }
    this.value = result.value
    this.acquired = true
    return result
  }

  async #followOverdueInit(eventually: Promise<CallResult>): Promise<void> {
    this.#initIsOverdue = true
    this.#acquire(await eventually)
    this.#initIsOverdue = false
    if (this.#released) this.#releaseLate()
  }

  #releaseLate(): void {
    const earlier = this.#released
    this.calls.areAbandoned = true
    this.#released = this.#parts.cleanUps.run(
      `the late destroy of "${this.#step.path}"`,
      async () => {
        await earlier
        return this.#release('late', 0)
      },
    )
  }

  #runPhase(phase: Phase, call: Call, startResult?: unknown): Promise<CallResult> {
    const { definition } = this.#step
    const ctx = this.#ctx as Context
    return this.calls.runPhase(phase, call, () => {
      if (phase === 'init') return definition.init?.(ctx)
      if (phase === 'stop') return definition.stop?.(ctx, this.value, startResult)
      return definition[phase]?.(ctx, this.value)
    })
  }
}

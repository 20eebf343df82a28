import type { Phase, State } from '../api/events.js'
import type { CallInfo } from '../api/plugin.js'
import type { Cleanup, Context } from '../api/step.js'
import { LifecycleError } from '../base/errors.js'
import type { LogFields } from '../base/log-records.js'
import { Call, type CallOwner, type CallResult, type Stage } from '../calls/call.js'
import { Cancellation } from '../calls/cancellation.js'
import type { RoutineSettings } from '../registry/routine-settings.js'
import type { StepEntry } from '../registry/scope.js'
import type { Method } from '../registry/step-settings.js'
import { aroundCall } from './around-call.js'
import {
  contextForCall,
  createContext,
  fillContext,
  type ContextOwner,
  type CurrentCall,
} from './context.js'
import { forgottenImport } from './forgotten-import.js'
import { InitLoops } from './init-loops.js'
import type { Parts } from './parts.js'
import type { JobOrigin } from './track.js'
import { WrappedCall } from './wrap.js'

export const DONE: CallResult = { ok: true }

/**
 * What one `init` of a step acquired, and the calls that have to release it. A call that was abandoned
 * keeps its instance to itself, so that what it does later cannot mix with another attempt.
 */
export class Instance implements ContextOwner, CallOwner {
  /** What `init` gave. */
  value: unknown
  /** `destroy` still has to be called. */
  acquired = false
  /** What `start` returned. It is set until `stop` is called. */
  started: { readonly value?: unknown } | undefined
  /** A call may still be running on it, so the next `init` needs another. */
  abandoned = false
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
  #latestCall: Call | undefined
  #abandonedCall: Call | undefined
  /** An abandoned `init` is still running. */
  #initIsOverdue = false
  /** Set once its release has begun. Whatever it gains after that is released late. */
  #released: Promise<CallResult> | undefined

  constructor(step: StepEntry, progress: { readonly state: State }, parts: Parts) {
    this.#step = step
    this.#progress = progress
    this.#parts = parts
    this.initLoops = new InitLoops(parts)
  }

  get state(): State {
    return this.#progress.state
  }

  /**
   * The call that `ctx.signal` belongs to: a running phase, or else a call that was given up
   * on and has yet to notice, or else the latest.
   */
  get call(): CurrentCall {
    if (this.#latestCall?.running) return this.#latestCall
    if (this.#abandonedCall?.settle) return this.#abandonedCall
    return this.#latestCall ?? new Cancellation()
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
        this.handedBack(thrown) ||
        [this.#initCall, this.#startCall].some((call) => call?.caused(thrown)),
    }
  }

  /** How many calls `release` would make. */
  get releaseCalls(): number {
    if (this.#released) return 0
    const destroyCalls = this.acquired && this.#step.has('destroy') ? 1 : 0
    return this.#cleanupsLeft + destroyCalls + this.initLoops.endCalls
  }

  abandon(call: Call): void {
    this.abandoned = true
    this.#abandonedCall = call
  }

  advise(phase: string, thrown: unknown): string {
    return forgottenImport(this.#step, phase as Phase, thrown, this.#parts.valueOf)
  }

  handedBack(thrown: unknown): boolean {
    return this.#parts.handBacks.caused(this.#step, thrown)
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
      fillContext(this.#ctx, step, this.#parts.valueOf)
    } catch (thrown) {
      return { ok: false, error: this.#newCall('init', 'boot').failure(thrown) }
    }
    if (!step.has('init')) return this.#acquire(DONE)
    this.#initCall = this.#newCall('init', 'boot')
    this.initLoops.acceptFrom(this.#initCall)
    return this.#runPhase('init', this.#initCall).then((result) => {
      if (result.eventually) void this.#followOverdueInit(result.eventually)
      const acquired = this.#acquire(result)
      if (!acquired.ok) this.initLoops.interrupt()
      return acquired
    })
  }

  async start(): Promise<CallResult> {
    const call = this.#newCall('start', 'boot')
    this.#abandonedCall = undefined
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
    const call = this.#newCall('stop', stage, callsAfter)
    return this.#keepError(await this.#runPhase('stop', call, startResult), stage)
  }

  check(): Promise<CallResult> {
    const call = this.#newCall('check', 'check')
    const work = (): unknown =>
      this.#callMethod('check', contextForCall(this.#ctx as Context, call))
    return this.#parts.caller.run(call, this.#surround('check', 'check', work))
  }

  /** Calls `destroy` if `init` succeeded, and the clean-ups. Keeps every error, and gives the first. */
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
      const call = this.#newCall('destroy', stage, callsAfter + this.#cleanupsLeft)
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
      this.#latestCall = this.#newCall('destroy', stage, callsAfter + this.#cleanupsLeft)
      const result = await this.#parts.caller.run(
        this.#latestCall,
        this.#surround('defer', 'destroy', cleanup),
      )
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
    this.abandoned = true
    this.#released = this.#parts.cleanUps.run(
      `the late destroy of "${this.#step.path}"`,
      async () => {
        await earlier
        return this.#release('late', 0)
      },
    )
  }

  #newCall(phase: Method, stage: Stage, callsAfter = 0): Call {
    const step = this.#step
    const isEarlyStop = phase === 'stop' && step.stopsEarly
    return new Call({
      step: step.path,
      phase,
      stage,
      callsAfter,
      timeout: step.timeout(phase),
      owner: this,
      beginsOnForce: isEarlyStop,
      handBack: ({ isLimitedByBudget }) => {
        this.#parts.handBacks.of(step).abort()
        // A worker may be waiting for jobs that listen to the lifecycle's signal.
        if (isEarlyStop && isLimitedByBudget) this.#parts.handBacks.of(undefined).abort()
      },
    })
  }

  /** One call of a phase: inside every plugin's `wrap`, and under its limit. */
  #runPhase(phase: Phase, call: Call, startResult?: unknown): Promise<CallResult> {
    const step = this.#step
    const { activePlugins } = step.scope
    const { caller, logger } = this.#parts
    this.#latestCall = call
    const callMethod = (): unknown => this.#callMethod(phase, this.#ctx as Context, startResult)
    if (activePlugins.length === 0) return caller.run(call, callMethod)
    const work = this.#surround('phase', phase, callMethod)
    const wrappers = activePlugins.filter((plugin) => plugin.wrap !== undefined)
    if (wrappers.length === 0) return caller.run(call, work)
    const wrapped = new WrappedCall(step, phase, work, logger)
    call.wrapped = wrapped
    return caller.run(call, () => wrapped.run(wrappers))
  }

  #surround(kind: CallInfo['kind'], phase: Method, work: () => unknown): () => unknown {
    const { scope, path: name } = this.#step
    return aroundCall(scope.activePlugins, { kind, name, phase }, work, this.#parts.logger)
  }

  #callMethod(method: Method, ctx: Context, startResult?: unknown): unknown {
    const { definition } = this.#step
    if (method === 'init') return definition.init?.(ctx)
    if (method === 'stop') return definition.stop?.(ctx, this.value, startResult)
    return definition[method]?.(ctx, this.value)
  }
}

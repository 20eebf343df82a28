import type { Phase } from '../api/events.js'
import type { CallInfo } from '../api/plugin.js'
import { Call, type CallOwner, type CallResult, type Stage } from '../calls/call.js'
import { Cancellation } from '../calls/cancellation.js'
import type { StepEntry } from '../registry/scope.js'
import type { Method } from '../registry/step-settings.js'
import { aroundCall } from './around-call.js'
import type { CurrentCall } from './context.js'
import { forgottenImport } from './forgotten-import.js'
import type { Parts } from './parts.js'
import { WrappedCall } from './wrap.js'

type Work = () => unknown

/** Makes the calls of one instance of a step, each under its limit and inside the plugins. */
export class StepCalls implements CallOwner {
  /** One of them may still be running, so the next `init` needs another instance. */
  areAbandoned = false
  readonly #step: StepEntry
  readonly #parts: Parts
  #latest: Call | undefined
  #abandoned: Call | undefined

  constructor(step: StepEntry, parts: Parts) {
    this.#step = step
    this.#parts = parts
  }

  /**
   * The call that `ctx.signal` belongs to: a running phase, or else a call that was given up
   * on and has yet to notice, or else the latest.
   */
  get current(): CurrentCall {
    if (this.#latest?.running) return this.#latest
    if (this.#abandoned?.settle) return this.#abandoned
    return this.#latest ?? new Cancellation()
  }

  abandon(call: Call): void {
    this.areAbandoned = true
    this.#abandoned = call
  }

  advise(phase: string, thrown: unknown): string {
    return forgottenImport(this.#step, phase as Phase, thrown, this.#parts)
  }

  handedBack(thrown: unknown): boolean {
    return this.#parts.handBacks.caused(this.#step, thrown)
  }

  create(phase: Method, stage: Stage, callsAfter = 0): Call {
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

  /** Only a phase goes through the plugins' `wrap`. */
  runPhase(phase: Phase, call: Call, work: Work): Promise<CallResult> {
    const { activePlugins } = this.#step.scope
    const { caller, logger } = this.#parts
    this.#latest = call
    if (phase === 'start') this.#abandoned = undefined
    if (activePlugins.length === 0) return caller.run(call, work)
    const surrounded = this.#surround('phase', phase, work)
    const wrappers = activePlugins.filter((plugin) => plugin.wrap !== undefined)
    if (wrappers.length === 0) return caller.run(call, surrounded)
    const wrapped = new WrappedCall(this.#step, phase, surrounded, logger)
    call.wrapped = wrapped
    return caller.run(call, () => wrapped.run(wrappers))
  }

  runCleanup(cleanup: Work, stage: Stage, callsAfter: number): Promise<CallResult> {
    this.#latest = this.create('destroy', stage, callsAfter)
    return this.#parts.caller.run(this.#latest, this.#surround('defer', 'destroy', cleanup))
  }

  /** A check may overlap other calls, so it never becomes the current one. */
  runCheck(check: (call: Call) => unknown): Promise<CallResult> {
    const call = this.create('check', 'check')
    const work = this.#surround('check', 'check', () => check(call))
    return this.#parts.caller.run(call, work)
  }

  #surround(kind: CallInfo['kind'], phase: Method, work: Work): Work {
    const { scope, path: name } = this.#step
    return aroundCall(scope.activePlugins, { kind, name, phase }, work, this.#parts.logger)
  }
}

import type { State } from '../api/events.js'
import type { CallInfo } from '../api/plugin.js'
import type { Cleanup, Context } from '../api/step.js'
import { LifecycleError } from '../base/errors.js'
import type { LogFields } from '../base/log-records.js'
import { Cancellation } from '../calls/cancellation.js'
import type { RoutineEntry } from '../registry/scope.js'
import { aroundCall } from './around-call.js'
import { createContext, fillContext, type ContextOwner } from './context.js'
import type { Parts } from './parts.js'
import { Run } from './run.js'
import type { JobOrigin } from './track.js'

/** How long a run that has timed out is still waited for. */
const TIME_TO_END = 500

export type OnThrown = (thrown: unknown) => unknown

interface Ending {
  /** A timeout counts as a throw. */
  readonly how: 'returned' | 'aborted' | 'threw'
  /** What was returned or thrown. */
  readonly value?: unknown
}

export interface RunResult extends Ending {
  /** Of the routine's function, without `onError` and the clean-ups. */
  readonly duration: number
  /** The signal aborted before the function had ended. */
  readonly wasCut: boolean
  /** Draining told it to end. Its own error may have begun that shutdown. */
  readonly wasInterrupted: boolean
}

/** What a runner needs of its routine. */
export interface RunnerOwner {
  readonly entry: RoutineEntry
  readonly info: CallInfo
  readonly logFields: LogFields
  readonly fail: OnThrown
}

/**
 * Makes a routine's runs, one at a time and with one `ctx`. A run that outlasts its timeout keeps
 * its runner to itself, so that what it does later cannot mix with the next run.
 */
export class Runner implements ContextOwner {
  /** The latest run. */
  call: Run
  /** In a run, and not in the pause between two. */
  isRunning = false
  askedToShutDown = false
  readonly #owner: RunnerOwner
  readonly #parts: Parts
  readonly #deferred: Cleanup[] = []
  #ctx: Context | undefined
  /** The latest run's signal. A run that outlasts a restart keeps the one that it began with. */
  #handBack = new Cancellation()
  /** A call that has timed out, and is no longer waited for. */
  #overdue: Promise<unknown> | undefined

  constructor(owner: RunnerOwner, parts: Parts) {
    this.#owner = owner
    this.#parts = parts
    this.call = new Run(owner.entry.kind, owner.info.name)
  }

  get state(): State {
    return this.#parts.control.state
  }

  get handBack(): AbortSignal {
    return this.#parts.handBacks.signalOf(this, this.#handBack)
  }

  get logFields(): LogFields {
    return this.#owner.logFields
  }

  get jobOrigin(): JobOrigin {
    return {
      scope: this.#owner.entry.scope,
      parts: () => this.#parts,
      causedAbort: (thrown) => this.#causedAbort(thrown),
    }
  }

  defer(cleanup: Cleanup): void {
    if (this.isRunning) this.#deferred.push(cleanup)
    else void this.#settle(cleanup).then((ending) => passOn(ending, this.#owner.fail))
  }

  shutdown(options: unknown): void {
    this.askedToShutDown ||= !this.call.aborted
    void this.#parts.control.shutdown(options)
  }

  /**
   * Never rejects. If `isRunning` is still true afterwards, the run timed out and has not ended.
   */
  async run(handBack: Cancellation, onThrown: OnThrown): Promise<RunResult> {
    const { entry, info } = this.#owner
    const run = new Run(entry.kind, info.name)
    this.call = run
    this.#handBack = handBack
    this.isRunning = true
    this.#parts.runs.add(run)
    const ending = await this.#settleInTime(() => entry.fn(this.#context()))
    const [duration, wasCut] = [performance.now() - run.startedAt, run.aborted]
    await passOn(ending, onThrown)
    const wasInterrupted = run.isInterrupted
    await this.#cleanUp(onThrown)
    return { ...ending, duration, wasCut, wasInterrupted }
  }

  /** Runs the deferred clean-ups, and ends the run. If a call is overdue, that waits for it. */
  async #cleanUp(onThrown: OnThrown): Promise<void> {
    while (!this.#overdue) {
      const cleanup = this.#deferred.pop()
      if (!cleanup) {
        this.isRunning = false
        this.#parts.runs.delete(this.call)
        return
      }
      await passOn(await this.#settleInTime(cleanup), onThrown)
    }
    void this.#overdue.then(() => {
      this.#overdue = undefined
      return this.#cleanUp(this.#owner.fail)
    })
  }

  async #settleInTime(work: () => unknown): Promise<Ending> {
    const { timeout } = this.#owner.entry
    if (timeout === Infinity) return await this.#settle(work)
    const run = this.call
    const watch = new Cancellation()
    run.watch = watch
    run.timesOutAt = performance.now() + timeout
    let ending: Ending | undefined
    const settling = this.#settle(work).then((result) => {
      ending = result
      watch.abort()
    })
    await watch.pause(run.timesOutAt - performance.now())
    const error = watch.aborted ? undefined : this.#timeoutError(timeout)
    if (error) {
      run.abort(error)
      await watch.pause(TIME_TO_END)
    }
    if (!ending) this.#overdue = settling
    return error ? { how: 'threw', value: error } : (ending ?? { how: 'aborted' })
  }

  #timeoutError(timeout: number): LifecycleError {
    const message = `The ${this.call.describe()} timed out after ${timeout} ms. Look for a promise that never settles, or raise its "timeout".`
    const facts = { step: this.logFields.step, phase: this.call.kind, duration: timeout }
    return new LifecycleError('LC_TIMEOUT', message, facts)
  }

  async #settle(work: () => unknown): Promise<Ending> {
    const { entry, info } = this.#owner
    try {
      const value = await aroundCall(entry.scope.activePlugins, info, work, this.#parts.logger)()
      return { how: 'returned', value }
    } catch (thrown) {
      return this.#causedAbort(thrown) ? { how: 'aborted' } : { how: 'threw', value: thrown }
    }
  }

  #causedAbort(thrown: unknown): boolean {
    return this.call.caused(thrown) || this.#handBack.caused(thrown)
  }

  #context(): Context {
    if (this.#ctx) return this.#ctx
    const { name, scope, imports } = this.#owner.entry
    const subject = { name, path: this.#owner.info.name, scope, definition: { name }, imports }
    const ctx = createContext(subject, this)
    fillContext(ctx, subject, this.#parts)
    this.#ctx = ctx
    return ctx
  }
}

function passOn({ how, value }: Ending, onThrown: OnThrown): unknown {
  return how === 'threw' ? onThrown(value) : undefined
}

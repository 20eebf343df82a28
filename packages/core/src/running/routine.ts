import { summarize } from '@lc/internal/show'
import { read } from '@lc/internal/untrusted'
import type { State } from '../api/events.js'
import type { CallInfo } from '../api/plugin.js'
import type { LoopOptions } from '../api/routines.js'
import type { Cleanup, Context } from '../api/step.js'
import { withCause } from '../base/describe.js'
import { LifecycleError } from '../base/errors.js'
import { fieldsOfError, type LogFields } from '../base/log-records.js'
import { aPause, checkOptions } from '../base/options.js'
import { backOff } from '../calls/back-off.js'
import { Cancellation } from '../calls/cancellation.js'
import type { RoutineEntry } from '../registry/scope.js'
import { aroundCall } from './around-call.js'
import { createContext, fillContext, type ContextOwner } from './context.js'
import type { Parts } from './parts.js'
import { handleRoutineError } from './routine-error.js'
import type { JobOrigin } from './track.js'

interface Ending {
  readonly how: 'returned' | 'aborted' | 'threw'
  readonly value?: unknown
}

type OnThrown = (thrown: unknown) => unknown

/** One run of a routine. It has no limit until draining begins. */
class Run extends Cancellation {
  deadline: number = Infinity

  timeLeft(): number {
    return Math.max(0, this.deadline - performance.now())
  }
}

/** A `loop` or a `once`: work that runs while the lifecycle is ready. */
export class Routine implements ContextOwner {
  /** Such as `loop routine "sweep"`. */
  readonly label: string
  /** How far a `once` has got. */
  progress: 'waiting' | 'begun' | 'done' = 'waiting'
  /** The latest run. */
  call: Run = new Run()
  readonly #entry: RoutineEntry
  readonly #path: string
  readonly #info: CallInfo
  readonly #parts: Parts
  readonly #deferred: Cleanup[] = []
  #ctx: Context | undefined
  /** That of the latest run, which may outlast a restart. */
  #handBack = new Cancellation()
  /** In a run, and not in the pause between two. */
  isRunning = false
  #askedToShutDown = false

  constructor(entry: RoutineEntry, parts: Parts) {
    this.#entry = entry
    this.#parts = parts
    this.#path = entry.scope.prefix + entry.name
    this.#info = { kind: 'routine', name: this.#path, phase: entry.kind }
    this.label = `${entry.kind} routine "${this.#path}"`
  }

  get state(): State {
    return this.#parts.control.state
  }

  get handBack(): AbortSignal {
    return this.#parts.handBacks.signalOf(this, this.#handBack)
  }

  get logFields(): LogFields {
    return { routine: this.#path, phase: this.#entry.kind }
  }

  get jobOrigin(): JobOrigin {
    return {
      scope: this.#entry.scope,
      parts: () => this.#parts,
      causedAbort: (thrown) => this.#causedAbort(thrown),
    }
  }

  defer(cleanup: Cleanup): void {
    if (this.isRunning) this.#deferred.push(cleanup)
    else void this.#attempt(cleanup, this.#fail)
  }

  shutdown(options: unknown): void {
    this.#askedToShutDown ||= !this.call.aborted
    void this.#parts.control.shutdown(options)
  }

  /** Ends when its work is done, or after the run during which `whileReady` aborts. Never rejects. */
  work(whileReady: Cancellation): Promise<void> {
    return this.#entry.kind === 'once' ? this.#once() : this.#loop(whileReady)
  }

  incompleteError(): LifecycleError {
    const what = this.progress === 'waiting' ? 'never ran' : 'was aborted before it had ended'
    const message = `The ${this.label} ${what}. Its work is not done: run it again.`
    return new LifecycleError('LC_ONCE_INCOMPLETE', message)
  }

  async #loop(whileReady: Cancellation): Promise<void> {
    const { attempts = 1, delay } = this.#entry.retry ?? {}
    let attempt = 1
    while (!whileReady.aborted) {
      const toRetry: unknown[] = []
      const { how, value } = await this.#run(
        attempt < attempts ? (thrown) => toRetry.push(thrown) : this.#fail,
      )
      if (toRetry.length > 0) {
        const pause = backOff(attempt, delay)
        const next = whileReady.aborted
          ? 'the lifecycle is draining, so there is no other'
          : `the next is in ${pause} ms`
        for (const thrown of toRetry)
          this.#warnOfRetry(thrown, `attempt ${attempt} of ${attempts}; ${next}`)
        attempt++
        await whileReady.pause(pause)
      } else {
        if (attempt > 1 && how === 'returned')
          this.#parts.logger.info(`The ${this.label} works again.`, this.logFields)
        attempt = 1
        await whileReady.pause(await this.#intervalAfter(value))
      }
    }
  }

  #warnOfRetry(thrown: unknown, progress: string): void {
    this.#parts.logger.warn(
      'LC_STEP_FAILED',
      `The ${this.label} failed with ${withCause(summarize(thrown), thrown)} (${progress})`,
      {
        ...fieldsOfError(thrown),
        ...this.logFields,
      },
    )
  }

  /** A run may return `{ interval }` for the pause that follows it. */
  async #intervalAfter(returned: unknown): Promise<number> {
    try {
      const { interval = this.#entry.interval } = Object(returned) as LoopOptions
      checkOptions(`What the ${this.label} returned`, { interval }, { interval: aPause })
      return interval
    } catch (thrown) {
      await this.#fail(thrown)
      return this.#entry.interval
    }
  }

  async #once(): Promise<void> {
    if (this.progress === 'done') return
    this.progress = 'begun'
    const { how, value, wasAborted } = await this.#run(this.#fail)
    const endedItself =
      how === 'returned' && (this.#askedToShutDown || read(value, 'done') === true)
    if (!wasAborted || endedItself) this.progress = 'done'
    else if (how !== 'threw') this.#parts.errors.keep(this.incompleteError())
  }

  /** `wasAborted` is whether the signal had aborted when the function ended. */
  async #run(onThrown: OnThrown): Promise<Ending & { wasAborted: boolean }> {
    const { fn } = this.#entry
    this.call = new Run()
    this.#handBack = this.#parts.handBacks.of(this)
    this.isRunning = true
    this.#parts.tracer.write('routine', this.label)
    const ending = await this.#attempt(() => fn(this.#context()), onThrown)
    const wasAborted = this.call.aborted
    for (let cleanup = this.#deferred.pop(); cleanup; cleanup = this.#deferred.pop()) {
      await this.#attempt(cleanup, onThrown)
    }
    this.isRunning = false
    return { ...ending, wasAborted }
  }

  async #attempt(work: () => unknown, onThrown: OnThrown): Promise<Ending> {
    const { scope } = this.#entry
    try {
      const value = await aroundCall(scope.activePlugins, this.#info, work, this.#parts.logger)()
      return { how: 'returned', value }
    } catch (thrown) {
      if (this.#causedAbort(thrown)) return { how: 'aborted' }
      await onThrown(thrown)
      return { how: 'threw' }
    }
  }

  #causedAbort(thrown: unknown): boolean {
    return this.call.caused(thrown) || this.#handBack.caused(thrown)
  }

  readonly #fail = (thrown: unknown): Promise<void> => {
    const { scope, onError } = this.#entry
    const route = { scope, call: this.#info, label: this.label, fields: this.logFields, onError }
    return handleRoutineError(thrown, route, this.#parts)
  }

  #context(): Context {
    if (this.#ctx) return this.#ctx
    const { name, scope, imports } = this.#entry
    const subject = { name, path: this.#path, scope, definition: { name }, imports }
    const ctx = createContext(subject, this)
    fillContext(ctx, subject, this.#parts.valueOf)
    this.#ctx = ctx
    return ctx
  }
}

import { summarize } from '@lc/internal/show'
import { read } from '@lc/internal/untrusted'
import type { CallInfo } from '../api/plugin.js'
import type { LoopOptions } from '../api/routines.js'
import type { LoopStatus } from '../api/work.js'
import { withCause } from '../base/describe.js'
import { toError } from '../base/error-log.js'
import { isLifecycleError, LifecycleError } from '../base/errors.js'
import { fieldsOfError, type LogFields } from '../base/log-records.js'
import { aPause, checkOptions } from '../base/options.js'
import { backOff } from '../calls/back-off.js'
import type { Cancellation } from '../calls/cancellation.js'
import type { RoutineEntry } from '../registry/scope.js'
import type { Parts } from './parts.js'
import { handleRoutineError } from './routine-error.js'
import type { Run } from './run.js'
import { Runner, type OnThrown, type RunnerOwner, type RunResult } from './runner.js'

/** The period in which a routine may run, such as from `ready` until draining. */
export interface Shift {
  /** Aborts when no further run is to begin. */
  readonly over: Cancellation
  /** Waits between two runs, or until the shift is over. */
  pause(ms: number): Promise<void>
  /** Gives the `handBack` signal for a new run. */
  handBack(): Cancellation
}

/** A `loop` or a `once`: when its runs begin, and what becomes of their results. */
export class Routine implements RunnerOwner {
  readonly entry: RoutineEntry
  readonly info: CallInfo
  readonly logFields: LogFields
  /** Such as `loop routine "sweep"`. */
  readonly label: string
  /** How far a `once` has got. */
  progress: 'waiting' | 'begun' | 'done' = 'waiting'
  readonly #parts: Parts
  #runner: Runner
  #lastSuccess: number | undefined
  #failures = 0
  #hasBegunShutdown = false

  constructor(entry: RoutineEntry, parts: Parts) {
    const name = entry.scope.prefix + entry.name
    this.entry = entry
    this.info = { kind: 'routine', name, phase: entry.kind }
    this.logFields = {
      ...(entry.step && { step: entry.step.path }),
      routine: name,
      phase: entry.kind,
    }
    this.label = `${entry.kind} routine "${name}"`
    this.#parts = parts
    this.#runner = new Runner(this, parts)
  }

  get latestRun(): Run {
    return this.#runner.call
  }

  get isRunning(): boolean {
    return this.#runner.isRunning
  }

  get status(): LoopStatus {
    return { name: this.info.name, lastSuccess: this.#lastSuccess, failures: this.#failures }
  }

  /** Ends when its work is done, or after the last run of the shift. Never rejects. */
  work(shift: Shift): Promise<void> {
    return this.entry.kind === 'once' ? this.#once(shift) : this.#loop(shift)
  }

  incompleteError(): LifecycleError {
    const what = this.progress === 'waiting' ? 'never ran' : 'was aborted before it had ended'
    const message = `The ${this.label} ${what}. Its work is not done: run it again.`
    return new LifecycleError('LC_ONCE_INCOMPLETE', message)
  }

  /** Counts `run` as lost, unless that has been done. */
  countLoss(run: Run, code: string): void {
    if (!run.isLost)
      this.#parts.losses.add({ step: this.entry.step?.path, code, names: [this.label] })
    run.isLost = true
  }

  readonly fail = async (thrown: unknown): Promise<void> => {
    const { scope, onError } = this.entry
    const route = { scope, call: this.info, label: this.label, fields: this.logFields, onError }
    const isTaken = await handleRoutineError(thrown, route, this.#parts)
    this.#hasBegunShutdown ||= !isTaken
  }

  async #loop(shift: Shift): Promise<void> {
    const { attempts = 1, delay } = this.entry.retry ?? {}
    let attempt = 1
    while (!shift.over.aborted && !this.#hasBegunShutdown) {
      const toRetry: unknown[] = []
      const runner = this.#runner
      const result = await this.#run(
        shift,
        attempt < attempts ? (thrown) => toRetry.push(thrown) : this.fail,
      )
      // The run timed out and is still going, and no later run will redo its work.
      if (runner.isRunning && shift.over.aborted) this.countLoss(runner.call, 'LC_JOBS_GIVEN_UP')
      if (toRetry.length > 0) {
        const pause = backOff(attempt, delay)
        const next = shift.over.aborted
          ? 'the lifecycle is draining, so there is no other'
          : `the next is in ${pause} ms`
        for (const thrown of toRetry)
          this.#warnOfRetry(thrown, `attempt ${attempt} of ${attempts}; ${next}`)
        attempt++
        await shift.pause(pause)
      } else {
        if (attempt > 1 && result.how === 'returned')
          this.#parts.logger.info(`The ${this.label} works again.`, this.logFields)
        attempt = 1
        await shift.pause(await this.#intervalAfter(result))
      }
    }
  }

  #warnOfRetry(thrown: unknown, progress: string): void {
    const hasTimedOut = isLifecycleError(thrown) && read(thrown, 'phase') === 'loop'
    const [code, problem] = hasTimedOut
      ? [thrown.code, thrown.message]
      : ['LC_STEP_FAILED', `The ${this.label} failed with ${withCause(summarize(thrown), thrown)}`]
    const fields = { ...fieldsOfError(thrown), ...this.logFields }
    this.#parts.logger.warn(code, `${problem} (${progress})`, fields)
  }

  /** A run may return `{ interval }` for the pause that follows it. */
  async #intervalAfter({ how, value }: RunResult): Promise<number> {
    if (how !== 'returned') return this.entry.interval
    try {
      const { interval = this.entry.interval } = Object(value) as LoopOptions
      checkOptions(`What the ${this.label} returned`, { interval }, { interval: aPause })
      return interval
    } catch (thrown) {
      await this.fail(thrown)
      return this.entry.interval
    }
  }

  async #once(shift: Shift): Promise<void> {
    if (this.progress === 'done') return
    const { errors } = this.#parts
    const runner = this.#runner
    this.progress = 'begun'
    const { how, value, wasCut, wasInterrupted } = await this.#run(shift, this.fail)
    const endedItself =
      how === 'returned' && (runner.askedToShutDown || read(value, 'done') === true)
    if (!wasInterrupted || endedItself) this.progress = 'done'
    else if (how !== 'threw') errors.keep(this.incompleteError())
    if (wasCut && !endedItself && !errors.expectedCodes.includes('LC_ONCE_INCOMPLETE'))
      this.countLoss(runner.call, 'LC_ONCE_INCOMPLETE')
  }

  async #run(shift: Shift, onThrown: OnThrown): Promise<RunResult> {
    const { observers, tracer } = this.#parts
    let error: Error | undefined
    tracer.write('routine', this.label)
    const result = await this.#runner.run(shift.handBack(), (thrown) => {
      if (!error) this.#failures++
      error ??= toError(thrown)
      return onThrown(thrown)
    })
    if (this.#runner.isRunning) this.#runner = new Runner(this, this.#parts)
    if (result.how === 'returned' && !error) {
      this.#lastSuccess = Date.now()
      this.#failures = 0
    }
    observers.tellResult(this.entry.scope, 'run', {
      name: this.info.name,
      duration: result.duration,
      error,
    })
    return result
  }
}

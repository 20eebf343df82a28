import type { Phase, State } from '../api/events.js'
import type { Timing } from '../api/step.js'
import type { JobUnderWay, RequestActivity } from '../api/work.js'
import { withCause } from '../base/describe.js'
import { fieldsOfError } from '../base/log-records.js'
import { attempt as safely } from '@lc/internal/untrusted'
import { backOff } from '../calls/back-off.js'
import type { CallResult } from '../calls/call.js'
import type { Cancellation } from '../calls/cancellation.js'
import type { Retry } from '../registry/retry.js'
import type { StepEntry } from '../registry/scope.js'
import { DONE, Instance } from './instance.js'
import type { Parts } from './parts.js'

const CANCELLED: CallResult = { ok: false }
const STATE_DURING = {
  init: 'initializing',
  start: 'starting',
  stop: 'draining',
  destroy: 'terminating',
} as const
const STATE_AFTER = {
  init: 'initialized',
  start: 'ready',
  stop: 'stopped',
  destroy: 'destroyed',
} as const

/**
 * A step at work: where it stands, and its four phases. A phase returns nothing where there is no
 * call to wait for, and otherwise a promise that never rejects.
 */
export class RunningStep {
  readonly entry: StepEntry
  state: State = 'new'
  previousState: State | undefined
  /** Whether it has ever come up. Its `value` outlasts it, for `exit` hooks. */
  hasBeenUp = false
  value: unknown
  /** What its last phase returned. */
  result: unknown
  error: Error | undefined
  readonly timings: { [Key in Phase]?: Timing } = {}
  /** That of the latest `init`. */
  instance: Instance
  readonly #parts: Parts
  /** A `stop` that began ahead of the step's turn, until that turn comes. */
  #earlyStop: Promise<unknown> | undefined

  constructor(entry: StepEntry, parts: Parts) {
    this.entry = entry
    this.#parts = parts
    this.instance = new Instance(entry, this, parts)
  }

  get isUp(): boolean {
    return this.instance.acquired
  }

  /** Its `stop` is still to be called, in its turn. */
  get awaitsStop(): boolean {
    return !!this.instance.started && this.entry.has('stop') && !this.entry.stopsEarly
  }

  get takesJobs(): boolean {
    return this.entry.stopsEarly && !!this.instance.started && this.workerJobs() !== undefined
  }

  /** How many calls `stop` would make in its turn. The wait for its jobs counts as one. */
  get stopCalls(): number {
    const ownCalls = this.awaitsStop ? 1 : 0
    return this.entry.hasJobs ? ownCalls + 1 : ownCalls
  }

  /** `boot` is checked after the `began` event, because an observer of that may cancel the boot. */
  init(boot: Cancellation): Promise<CallResult> | undefined {
    const { retry } = this.entry
    this.error = undefined
    if (this.entry.has('init')) {
      return this.#record('init', () => {
        if (boot.aborted) return CANCELLED
        return retry ? this.#retryInit(retry, boot) : this.#attemptInit()
      })
    }
    const result = this.#attemptInit() as CallResult
    if (!result.ok) return this.#record('init', () => result)
    this.#comeUp(result.value)
    return this.#finish('init')
  }

  start(boot: Cancellation): Promise<CallResult> | undefined {
    this.error = undefined
    if (this.entry.has('start'))
      return this.#record('start', () => (boot.aborted ? CANCELLED : this.#callStart()))
    this.instance.started = DONE
    return this.#finish('start')
  }

  /** Begins to stop ahead of the step's turn. `stop` awaits that when the turn has come. */
  beginStop(callsAfter: number): void {
    if (this.instance.started) this.#earlyStop ??= this.stop(callsAfter)
  }

  /** Stops the step if it has started, then waits for its jobs. */
  stop(callsAfter: number): Promise<void> | undefined {
    const stopping = this.#earlyStop ?? this.#stopIfStarted(callsAfter)
    this.#earlyStop = undefined
    return stopping?.then(() => this.#waitForJobs(callsAfter)) ?? this.#waitForJobs(callsAfter)
  }

  destroy(callsAfter: number): Promise<CallResult> | undefined {
    const { instance } = this
    if (instance.releaseCalls > 0)
      return this.#record('destroy', () => instance.release('release', callsAfter))
    if (instance.acquired) this.#finish('destroy')
    void instance.release('release')
    return undefined
  }

  /** What a server reports. It is copied, so that a getter of the step's cannot throw later. */
  requestActivity(): RequestActivity | undefined {
    if (!this.isUp || this.entry.replacement) return undefined
    const { definition } = this.entry
    const told: Partial<RequestActivity> = safely(
      () => ({ ...definition['~requestActivity']?.(this.value) }),
      {},
    )
    return Number.isFinite(told.lastEndedAt) ? (told as RequestActivity) : undefined
  }

  /** A copy of a worker's jobs. Undefined if the step runs no consumer. */
  workerJobs(): JobUnderWay[] | undefined {
    if (!this.isUp || this.entry.replacement) return undefined
    const { definition } = this.entry
    return safely(() => {
      const jobs = definition['~jobs'] ? definition['~jobs'](this.value) : []
      return jobs && Array.from(jobs, ({ name, startedAt }) => ({ name, startedAt }))
    }, [])
  }

  #attemptInit(): CallResult | Promise<CallResult> {
    if (this.instance.calls.areAbandoned)
      this.instance = new Instance(this.entry, this, this.#parts)
    return this.instance.init()
  }

  async #retryInit({ attempts, delay }: Retry, boot: Cancellation): Promise<CallResult> {
    const { cleanUps, logger } = this.#parts
    for (let attempt = 1; !boot.aborted; attempt++) {
      const result = await this.#attemptInit()
      if (!result.error || attempt >= attempts || boot.aborted) return result
      const pause = backOff(attempt, delay)
      logger.warn(
        result.error.code,
        `${withCause(result.error.message, result.error)} (attempt ${attempt} of ${attempts}; the next is in ${pause} ms)`,
        fieldsOfError(result.error),
      )
      const { instance } = this
      const name = `the clean-up after an attempt of "${this.entry.path}"`
      await boot.race(cleanUps.run(name, () => instance.release('late')))
      if (boot.aborted) instance.calls.areAbandoned = true
      await boot.pause(pause)
    }
    return CANCELLED
  }

  async #callStart(): Promise<CallResult> {
    const { instance } = this
    const result = await instance.start()
    void result.eventually?.then((late) => late.ok && this.#stopLate(instance, late))
    return result
  }

  /** Stops the instance `late`, whose `start` succeeded after it was given up on. */
  #stopLate(late: Instance, result: CallResult): void {
    const current = this.instance
    // If the step has been restarted with the same value, its next `stop` covers both starts.
    const isStartedAgain =
      (current.started || this.state === 'starting') && current.value === late.value
    // But if `stop` takes what `start` returned, a different result needs a `stop` of its own.
    const hasOwnResult =
      result.value !== undefined &&
      result.value !== current.started?.value &&
      this.entry.stopTakesStarted
    if (isStartedAgain && !hasOwnResult) {
      current.started ??= result
    } else if (this.entry.has('stop')) {
      void this.#parts.cleanUps.run(`the late stop of "${this.entry.path}"`, () =>
        late.stop(result.value, 'late'),
      )
    }
  }

  #stopIfStarted(callsAfter: number): Promise<unknown> | undefined {
    const { instance } = this
    if (!instance.started) return undefined
    const { budget, losses } = this.#parts
    const { forced } = budget
    if (!this.entry.has('stop') || (forced && !this.entry.stopsEarly)) {
      if (this.entry.has('stop'))
        losses.addStop({ step: this.entry.path, code: 'LC_STOP_SKIPPED' }, performance.now())
      instance.skipStop()
      return this.#finish('stop')
    }
    return this.#record('stop', () => {
      const startResult = instance.started?.value
      instance.skipStop()
      // Force has ended draining, but a worker that has just started must still be stopped.
      const stage = forced ? 'late' : 'drain'
      return instance.stop(startResult, stage, this.entry.hasJobs ? callsAfter + 1 : callsAfter)
    })
  }

  #waitForJobs(callsAfter: number): Promise<void> | undefined {
    const { waiter, jobs } = this.#parts
    return this.entry.hasJobs ? waiter.forJobsOf(jobs, this.entry, callsAfter) : undefined
  }

  /** Runs `body` as a phase: with its state, timing, result and events. */
  async #record(phase: Phase, body: () => CallResult | Promise<CallResult>): Promise<CallResult> {
    const { observers } = this.#parts
    const stateBefore = this.state
    const timing = { startedAt: performance.now(), duration: undefined as number | undefined }
    this.timings[phase] = timing
    this.#moveTo(STATE_DURING[phase])
    observers.tellStep(this.entry, phase, 'began')

    const result = await body()

    timing.duration = performance.now() - timing.startedAt
    this.result = result.value
    this.error = result.error ?? this.error
    if (phase === 'init' && result.ok) this.#comeUp(result.value)
    if (result.ok || result.error) this.#finish(phase)
    else this.#moveTo(stateBefore)
    observers.tellStep(this.entry, phase, 'ended', timing.duration, result.error)
    return result
  }

  #comeUp(value: unknown): void {
    this.value = value
    this.hasBeenUp = true
  }

  #finish(phase: Phase): undefined {
    this.#moveTo(this.error ? 'failed' : STATE_AFTER[phase])
  }

  #moveTo(state: State): void {
    if (state === this.state) return
    this.previousState = this.state
    this.state = state
  }
}

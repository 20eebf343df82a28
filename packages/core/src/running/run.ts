import { wordsOf } from '../calls/call.js'
import { Cancellation } from '../calls/cancellation.js'
import type { RoutineKind } from '../registry/routine-settings.js'

/** One run of a routine. Its signal aborts when it is interrupted, or has timed out. */
export class Run extends Cancellation {
  readonly kind: RoutineKind
  readonly name: string
  readonly startedAt: number = performance.now()
  timesOutAt: number = Infinity
  isInterrupted = false
  /** It has been counted as lost. */
  isLost = false
  /** Ends the wait for its timeout. Aborts when the run ends, or the steps have been destroyed. */
  watch: Cancellation | undefined
  /** What the routine gave to `ctx.waitingFor`. */
  waitingFor: (() => string) | undefined
  #givenUpAt = Infinity

  constructor(kind: RoutineKind, name: string) {
    super()
    this.kind = kind
    this.name = name
  }

  /** Such as `loop routine "sweep" (waiting for invoice 42)`. */
  describe(): string {
    const words = wordsOf(this.waitingFor)
    return `${this.kind} routine "${this.name}"${words ? ` (waiting for ${words})` : ''}`
  }

  timeLeft(): number {
    return Math.max(0, Math.min(this.timesOutAt, this.#givenUpAt) - performance.now())
  }

  /** Call this before `abort`, so that an abort listener sees the new `timeLeft`. */
  interrupt(deadline: number): void {
    this.isInterrupted = true
    this.#givenUpAt = Math.min(this.#givenUpAt, deadline)
  }
}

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
  /** Where it has a timeout: aborts when it has ended, or its steps have been destroyed. */
  watch: Cancellation | undefined
  /** The routine's own words for what holds it up. */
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

  /** Notes that it is to end by `deadline`. Abort it afterwards, so that a listener sees that. */
  interrupt(deadline: number): void {
    this.isInterrupted = true
    this.#givenUpAt = Math.min(this.#givenUpAt, deadline)
  }
}

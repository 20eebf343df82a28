import type { Stage } from './call.js'

const DRAIN_SHARE = 0.8
const RESERVED_PER_CALL = 250
const FORCED_TOTAL = 1000

/** The one clock of a shutdown or a rollback. */
export class Budget {
  readonly total: number
  /** Nothing more is drained, though work may still hand back. */
  forced = false
  #drainEnd = Infinity
  #end = Infinity

  constructor(total: number) {
    this.total = total
  }

  begin(): void {
    if (this.forced) return
    const now = performance.now()
    this.#drainEnd = now + this.total * DRAIN_SHARE
    this.#end = now + this.total
  }

  timeLeft(): number {
    return Math.max(0, this.#end - performance.now())
  }

  /** When half of the time that is left for draining will have gone. */
  halfOfDraining(now: number): number {
    return (now + this.#drainEnd) / 2
  }

  /** Draining ends after `timeToHandBack`. */
  force(timeToHandBack: number): void {
    const now = performance.now()
    this.forced = true
    this.#drainEnd = Math.min(this.#drainEnd, now + timeToHandBack)
    this.#end = Math.min(this.#end, now + FORCED_TOTAL)
  }

  /** When a call that starts `now` must end, if `callsAfter` calls of its stage have to wait for it. */
  deadline(stage: Stage, callsAfter: number, now: number): number {
    if (stage === 'boot' || stage === 'check') return Infinity
    // A late clean-up may come outside any shutdown, so its time starts now.
    if (stage === 'late') return now + (this.forced ? FORCED_TOTAL / 2 : this.total)
    if (stage === 'drain' && this.forced) return this.#drainEnd
    const left = Math.max(0, (stage === 'drain' ? this.#drainEnd : this.#end) - now)
    return now + Math.max(left - callsAfter * RESERVED_PER_CALL, left / 2)
  }
}

import type { Call } from './call.js'
import { createContext, fillContext, type Cleanup, type Context } from './context.js'
import type { StepRecord } from './step-record.js'
import { createTrack } from './track.js'

/**
 * What one `init` of a step holds, until it is released. A call that was abandoned keeps its
 * holding to itself, so that what it does later cannot mix with another attempt.
 */
export class Holding {
  readonly step: StepRecord
  readonly deferred: Cleanup[] = []
  ctx: Context | undefined
  value: unknown
  /** `destroy` is owed. */
  acquired = false
  /** `stop` is owed. */
  started = false
  /** The latest call of each phase, and of all phases. A check comes first while it runs. */
  readonly calls: { init?: Call; start?: Call; latest?: Call; check?: Call | undefined } = {}
  abandoned = false
  /** An abandoned `init` is still running. */
  unsettled = false
  /** Set once its release has begun. Whatever it gains after that is released late. */
  released: Promise<unknown> | undefined
  readonly #releaseLate: (holding: Holding) => void

  constructor(step: StepRecord, releaseLate: (holding: Holding) => void) {
    this.step = step
    this.#releaseLate = releaseLate
  }

  /** Readies `ctx` for an attempt at `init`. */
  open(): void {
    const { step, calls } = this
    this.released = undefined
    if (step.replaced || step.nested) return
    const call = (): Call => (calls.check ?? calls.latest)!
    this.ctx ??= createContext(step, {
      state: () => step.state,
      signal: () => call().signal,
      timeLeft: () => call().timeLeft(),
      track: createTrack(step.scope, step),
      defer: (cleanup) => {
        this.deferred.push(cleanup)
        if (this.released && !this.unsettled) this.#releaseLate(this)
      },
    })
    fillContext(this.ctx, step)
  }

  /** Takes what `init` gave. False if that breaks the promise of `export`. */
  take(value: unknown): boolean {
    if (this.step.definition.export && value == null) return false
    this.value = value
    this.acquired = true
    return true
  }
}

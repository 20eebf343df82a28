import type { LoopStatus } from '../api/work.js'
import type { Call, Stage } from '../calls/call.js'
import { Cancellation } from '../calls/cancellation.js'
import type { RoutineEntry } from '../registry/scope.js'
import type { Parts } from './parts.js'
import { RoutineGroup, statusOfLoops } from './routine-group.js'
import { Routine, type Shift } from './routine.js'

function newShift(): Shift {
  // These loops outlast draining, so they do not share the `handBack` signal of other routines.
  const [over, handBack] = [new Cancellation(), new Cancellation()]
  return { over, pause: (ms) => over.pause(ms, { ref: false }), handBack: () => handBack }
}

/** The loops that a step's `init` began. They work until just before the step's `destroy`. */
export class InitLoops {
  readonly #parts: Parts
  /** The `init` that may add loops. There is none once it has failed, or its loops have ended. */
  #init: Call | undefined
  /** Made for the first loop, as most steps have none. */
  #group: RoutineGroup | undefined

  constructor(parts: Parts) {
    this.#parts = parts
  }

  get loops(): LoopStatus[] {
    return this.#init && this.#group ? statusOfLoops(this.#group.routines) : []
  }

  /** How many calls `end` would make. */
  get endCalls(): number {
    return this.#group ? 1 : 0
  }

  acceptFrom(init: Call): void {
    this.#init = init
  }

  /** A loop that comes from any other call never runs. */
  add(entry: RoutineEntry, from: Call): void {
    if (from !== this.#init) return
    const routine = new Routine(entry, this.#parts)
    this.#group ??= new RoutineGroup(this.#parts.waiter, newShift())
    this.#group.begin(routine, (shift) => routine.work(shift))
  }

  interrupt(deadline: number = Infinity): void {
    this.#init = undefined
    this.#group?.interrupt(deadline)
  }

  /** Ends the loops, and waits for their runs as one call of `stage`. Undefined if it had none. */
  end(stage: Stage, callsAfter: number): Promise<void> | undefined {
    const group = this.#group
    this.interrupt(group && this.#parts.budget.deadline(stage, callsAfter, performance.now()))
    this.#group = undefined
    return group?.wait(stage, callsAfter)
  }
}

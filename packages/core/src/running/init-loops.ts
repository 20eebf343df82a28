import type { LoopStatus } from '../api/work.js'
import type { Stage } from '../calls/call.js'
import { Cancellation } from '../calls/cancellation.js'
import type { RoutineEntry } from '../registry/scope.js'
import type { Parts } from './parts.js'
import { RoutineGroup, statusOfLoops } from './routine-group.js'
import { Routine, type Shift } from './routine.js'

/** The loops that one `init` began. They work until just before the step's `destroy`. */
export class InitLoops {
  readonly #parts: Parts
  readonly #group: RoutineGroup
  readonly #shift: Shift

  constructor(parts: Parts) {
    // These loops outlast draining, so they do not share the `handBack` signal of other routines.
    const [over, handBack] = [new Cancellation(), new Cancellation()]
    this.#parts = parts
    this.#group = new RoutineGroup(parts.waiter)
    this.#shift = { over, pause: (ms) => over.pause(ms, { ref: false }), handBack: () => handBack }
  }

  get loops(): LoopStatus[] {
    return this.#shift.over.aborted ? [] : statusOfLoops(this.#group.routines)
  }

  add(entry: RoutineEntry): void {
    const routine = new Routine(entry, this.#parts)
    this.#group.begin(routine, this.#shift, () => routine.work(this.#shift))
  }

  interrupt(deadline: number = Infinity): void {
    this.#group.interrupt(this.#shift, deadline)
  }

  /** Ends the loops, and waits for their runs as one call of `stage`. */
  end(stage: Stage, callsAfter: number): Promise<void> {
    this.interrupt(this.#parts.budget.deadline(stage, callsAfter, performance.now()))
    return this.#group.wait(stage, callsAfter, { handBack: () => this.#shift.handBack().abort() })
  }
}

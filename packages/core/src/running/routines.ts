import type { LoopStatus } from '../api/work.js'
import { Cancellation } from '../calls/cancellation.js'
import type { RoutineEntry } from '../registry/scope.js'
import type { Parts } from './parts.js'
import { RoutineGroup, statusOfLoops } from './routine-group.js'
import { Routine, type Shift } from './routine.js'

/** The routines that work while an application is ready, and are awaited when it drains. */
export class Routines {
  readonly group: RoutineGroup
  readonly #parts: Parts
  readonly #unfinishedOnce = new Set<Routine>()
  /**
   * For a `ctx.loop`, the `start` call that added it. The loop is dropped when that call aborts.
   */
  readonly #addedBy = new WeakMap<Routine, Cancellation>()

  constructor(parts: Parts) {
    this.#parts = parts
    this.group = new RoutineGroup(parts.waiter, this.#newShift())
  }

  /** A `once` whose work is not done, if there is one. */
  get unfinishedOnce(): Routine | undefined {
    return this.#unfinishedOnce.values().next().value
  }

  get loops(): LoopStatus[] {
    return statusOfLoops(this.group.routines.filter((routine) => !this.#isDropped(routine)))
  }

  add(entry: RoutineEntry, start?: Cancellation): void {
    const { control, logger } = this.#parts
    const routine = new Routine(entry, this.#parts)
    this.group.add(routine)
    if (start) this.#addedBy.set(routine, start)
    if (entry.kind === 'once') this.#unfinishedOnce.add(routine)
    if (control.state === 'ready') this.#resume(routine)
    if (control.state === 'destroyed') {
      logger.warn(
        'LC_INVALID_STATE',
        `${entry.kind}() came after the lifecycle was destroyed, and will not run.`,
      )
    }
  }

  /** A `once` that was aborted runs again, as its work is not done. */
  resume(): void {
    this.group.shift = this.#newShift()
    for (const routine of this.group.routines) this.#resume(routine)
  }

  #newShift(): Shift {
    const over = new Cancellation()
    return { over, pause: (ms) => over.pause(ms), handBack: () => this.#parts.handBacks.of(this) }
  }

  #isDropped(routine: Routine): boolean {
    return this.#addedBy.get(routine)?.aborted === true
  }

  #resume(routine: Routine): void {
    if (this.#isDropped(routine)) this.group.delete(routine)
    else this.group.begin(routine, (shift) => this.#work(routine, shift))
  }

  async #work(routine: Routine, shift: Shift): Promise<void> {
    const { keepAlive, control } = this.#parts
    keepAlive.hold()
    const working = routine.work(shift)
    await shift.over.race(working)
    keepAlive.release()
    await working
    if (routine.progress !== 'done') return
    this.#unfinishedOnce.delete(routine)
    // Wait one turn, so that the code after `await start()` can add another `once`.
    await this.group.shift.pause(0)
    if (control.state === 'ready' && !this.unfinishedOnce) void control.shutdown({ reason: 'done' })
  }
}

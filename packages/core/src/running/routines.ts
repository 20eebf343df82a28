import { Cancellation } from '../calls/cancellation.js'
import { Pending } from '../calls/pending.js'
import type { RoutineEntry } from '../registry/scope.js'
import type { Parts } from './parts.js'
import { Routine } from './routine.js'

/** Every routine of an application. They work while it is ready, and are awaited when it drains. */
export class Routines {
  readonly #parts: Parts
  /** Each routine, with the promise of its work since the latest start. */
  readonly #all = new Map<Routine, Promise<void> | undefined>()
  readonly #unfinishedOnce = new Set<Routine>()
  readonly #atWork = new Pending()
  #whileReady = new Cancellation()

  constructor(parts: Parts) {
    this.#parts = parts
  }

  /** A `once` whose work is not done, if there is one. */
  get unfinishedOnce(): Routine | undefined {
    return this.#unfinishedOnce.values().next().value
  }

  add(entry: RoutineEntry): void {
    const { control, logger } = this.#parts
    const routine = new Routine(entry, this.#parts)
    this.#all.set(routine, undefined)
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
    this.#whileReady = new Cancellation()
    for (const routine of this.#all.keys()) this.#resume(routine)
  }

  /** Tells each run that draining has begun, and when it will be given up on. */
  interrupt(deadline: number): void {
    for (const { call } of this.#all.keys()) call.deadline = Math.min(call.deadline, deadline)
    this.#whileReady.abort()
    for (const { call } of this.#all.keys()) call.abort()
  }

  waitForRuns(callsAfter: number, haveStopsBehind: boolean): Promise<void> {
    const { handBacks, waiter } = this.#parts
    const plan = {
      handBack: () => this.#all.forEach((_, routine) => handBacks.of(routine).abort()),
      handsBackAtHalf: haveStopsBehind,
    }
    return waiter.forTasks(this.#atWork, 'drain', callsAfter, plan, () =>
      [...this.#all.keys()].filter(({ isRunning }) => isRunning).map(({ label }) => label),
    )
  }

  #resume(routine: Routine): void {
    const whileReady = this.#whileReady
    const previous = this.#all.get(routine)
    const work = this.#atWork.run(routine.label, async () => {
      // A run that draining gave up on may still be going.
      await previous
      if (!whileReady.aborted) await this.#work(routine, whileReady)
    })
    this.#all.set(routine, work)
  }

  async #work(routine: Routine, whileReady: Cancellation): Promise<void> {
    const { keepAlive, control } = this.#parts
    keepAlive.hold()
    const working = routine.work(whileReady)
    await whileReady.race(working)
    keepAlive.release()
    await working
    if (routine.progress !== 'done') return
    this.#unfinishedOnce.delete(routine)
    // The caller of start() gets a turn to add another.
    await this.#whileReady.pause(0)
    if (control.state === 'ready' && !this.unfinishedOnce) void control.shutdown({ reason: 'done' })
  }
}

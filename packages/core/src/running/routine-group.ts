import type { LoopStatus } from '../api/work.js'
import { wordsOf, type Stage } from '../calls/call.js'
import { Pending } from '../calls/pending.js'
import type { Waiter } from '../calls/waiter.js'
import type { Routine, Shift } from './routine.js'

/** Routines that are told to end together, and are then awaited together. */
export class RoutineGroup {
  shift: Shift
  /** Each routine, with the promise of its latest work. */
  readonly #all = new Map<Routine, Promise<void> | undefined>()
  readonly #atWork = new Pending()
  readonly #waiter: Waiter

  constructor(waiter: Waiter, shift: Shift) {
    this.shift = shift
    this.#waiter = waiter
  }

  get routines(): Routine[] {
    return [...this.#all.keys()]
  }

  add(routine: Routine): void {
    this.#all.set(routine, undefined)
  }

  delete(routine: Routine): void {
    this.#all.delete(routine)
  }

  /** Calls `work` in a later microtask, unless the shift is over by then. */
  begin(routine: Routine, work: (shift: Shift) => Promise<void>): void {
    const { shift } = this
    const previous = this.#all.get(routine)
    const describe = (): string =>
      routine.isRunning ? routine.latestRun.describe() : routine.label
    const working = this.#atWork.run(describe, async () => {
      // A run that draining gave up on may still be going.
      await previous
      if (!shift.over.aborted) await work(shift)
    })
    this.#all.set(routine, working)
  }

  /** Ends the shift, and tells each run when it will be given up on. */
  interrupt(deadline: number): void {
    const runs = this.routines.map(({ latestRun }) => latestRun)
    for (const run of runs) run.interrupt(deadline)
    this.shift.over.abort()
    for (const run of runs) run.abort()
  }

  wait(stage: Stage, callsAfter: number, handsBackAtHalf = false): Promise<void> {
    const handBack = (): void => this.shift.handBack().abort()
    const running = (): Routine[] => this.routines.filter(({ isRunning }) => isRunning)
    const isSlowByDesign = (): boolean =>
      running().every(({ latestRun }) => wordsOf(latestRun.waitingFor) === '')
    const countLosses = (): void => {
      for (const routine of running()) routine.countLoss(routine.latestRun, 'LC_JOBS_GIVEN_UP')
    }
    const plan = { handBack, handsBackAtHalf, isSlowByDesign }
    return this.#waiter.forTasks(this.#atWork, stage, callsAfter, plan, countLosses)
  }
}

export function statusOfLoops(routines: readonly Routine[]): LoopStatus[] {
  return routines.filter(({ entry }) => entry.kind === 'loop').map(({ status }) => status)
}

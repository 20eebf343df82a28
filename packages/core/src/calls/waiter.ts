import type { ErrorLog } from '../base/error-log.js'
import { Call, type CallPlan, type CallResult, type Stage } from './call.js'
import type { Caller } from './caller.js'
import type { HandBacks } from './hand-backs.js'
import { describeJobs, type Jobs, type JobWait } from './jobs.js'
import type { Losses } from './losses.js'
import { afterMicrotasks } from './next-tick.js'
import { listWork, type Pending, type Waitable } from './pending.js'

/** A step, as far as its jobs are concerned. */
interface JobOwner {
  readonly path: string
}

interface WaiterParts {
  readonly caller: Caller
  readonly errors: ErrorLog
  readonly handBacks: HandBacks
  readonly losses: Losses
}

type WaitPlan = Pick<CallPlan, 'handBack' | 'handsBackAtHalf' | 'isSlowByDesign'>

/** Waits for work under way, within the budget. What outlasts that is named in an error. */
export class Waiter {
  readonly #parts: WaiterParts

  constructor(parts: WaiterParts) {
    this.#parts = parts
  }

  /**
   * By default each task that is given up on counts as a loss. `countLosses` replaces that rule.
   */
  async forTasks(
    tasks: Pending,
    stage: Stage,
    callsAfter: number,
    plan: WaitPlan = this.#handBackOf(undefined),
    countLosses = (): void => this.#countLosses(tasks.names()),
  ): Promise<void> {
    if (tasks.isEmpty) return
    const call = callThatWaits(tasks, stage, callsAfter, plan)
    const { ok, error } = await this.#parts.caller.run(call, () => tasks.ended())
    if (ok) return
    // Force has just aborted their signals. Let those end that react at once: they lose nothing.
    if (!error) await new Promise<void>(afterMicrotasks)
    countLosses()
    if (error) this.#parts.errors.keep(error)
    tasks.forget()
  }

  async forJobsOf(jobs: Jobs, owner: JobOwner, callsAfter: number): Promise<void> {
    const wait = jobs.beginWait(owner)
    if (!wait) return
    const { ok, error } = await this.#forJobs(wait, callsAfter, owner)
    // Jobs that began during this wait get another in the last one, so they have not failed yet.
    const stuck = describeJobs(wait.startedBefore)
    if (!ok && stuck.length > 0) this.#giveUp(stuck, error, owner)
    jobs.endWait(owner)
  }

  /** The last wait. From now on, only the jobs that it takes in are run. */
  async forAllJobs(jobs: Jobs): Promise<void> {
    const wait = jobs.beginLastWait()
    const result = wait && (await this.#forJobs(wait, 0))
    jobs.endLastWait()
    if (wait && !result?.ok) this.#giveUp(wait.names(), result?.error)
  }

  #giveUp(names: string[], error: Error | undefined, owner?: JobOwner): void {
    this.#countLosses(names, owner)
    if (error) this.#parts.errors.keep(error)
  }

  #countLosses(names: string[], owner?: JobOwner): void {
    this.#parts.losses.addWork({ step: owner?.path, code: 'LC_JOBS_GIVEN_UP', names })
  }

  /** A step's wait tells that step to hand back. A wait with no owner tells everyone. */
  #handBackOf(owner: JobOwner | undefined): WaitPlan {
    const { handBacks } = this.#parts
    return { handBack: () => (owner ? handBacks.of(owner).abort() : handBacks.abortAll()) }
  }

  async #forJobs(wait: JobWait, callsAfter: number, owner?: JobOwner): Promise<CallResult> {
    const call = callThatWaits(wait, 'drain', callsAfter, this.#handBackOf(owner), owner)
    return await this.#parts.caller.run(call, () => {
      wait.followRepeatsFor(call.timeLeft() / 2)
      return wait.ended()
    })
  }
}

function callThatWaits(
  work: Waitable,
  stage: Stage,
  callsAfter: number,
  plan: WaitPlan,
  owner?: JobOwner,
): Call {
  return new Call({
    ...plan,
    subject: owner ? undefined : 'The lifecycle',
    step: owner?.path,
    phase: stage === 'drain' ? 'stop' : 'destroy',
    stage,
    callsAfter,
    timeout: Infinity,
    pending: () => listWork(work.names()),
  })
}

import type { ErrorLog } from '../base/error-log.js'
import { Call, type CallPlan, type Stage } from './call.js'
import type { Caller } from './caller.js'
import type { HandBacks } from './hand-backs.js'
import type { Jobs, JobWait } from './jobs.js'
import type { Pending, Waitable } from './pending.js'

/** A step, as far as its jobs are concerned. */
interface JobOwner {
  readonly path: string
}

type HandBackPlan = Pick<CallPlan, 'handBack' | 'handsBackAtHalf'>

/** Waits for work under way, within the budget. What outlasts that is named in an error. */
export class Waiter {
  readonly #caller: Caller
  readonly #errors: ErrorLog
  readonly #handBacks: HandBacks

  constructor(caller: Caller, errors: ErrorLog, handBacks: HandBacks) {
    this.#caller = caller
    this.#errors = errors
    this.#handBacks = handBacks
  }

  async forTasks(
    tasks: Pending,
    stage: Stage,
    callsAfter: number,
    plan: HandBackPlan = this.#handBackOf(undefined),
  ): Promise<void> {
    if (tasks.isEmpty) return
    const call = callThatWaits(tasks, stage, callsAfter, plan)
    const { ok, error } = await this.#caller.run(call, () => tasks.ended())
    if (!ok) tasks.forget()
    if (error) this.#errors.keep(error)
  }

  async forJobsOf(jobs: Jobs, owner: JobOwner, callsAfter: number): Promise<void> {
    const wait = jobs.beginWait(owner)
    if (!wait) return
    const error = await this.#forJobs(wait, callsAfter, owner)
    // Jobs that began during this wait get another in the last one, so they have not failed yet.
    if (error && wait.unwatched.size > 0) this.#errors.keep(error)
    jobs.endWait(owner)
  }

  /** Also closes the gate for new jobs. */
  async forAllJobs(jobs: Jobs): Promise<void> {
    const wait = jobs.beginLastWait()
    const error = wait && (await this.#forJobs(wait, 0))
    jobs.endLastWait()
    if (error) this.#errors.keep(error)
  }

  /** A wait with no owner is the last of its stage, for the work of all. */
  #handBackOf(owner: JobOwner | undefined): HandBackPlan {
    const handBacks = this.#handBacks
    return { handBack: () => (owner ? handBacks.of(owner).abort() : handBacks.abortAll()) }
  }

  async #forJobs(wait: JobWait, callsAfter: number, owner?: JobOwner): Promise<Error | undefined> {
    const call = callThatWaits(wait, 'drain', callsAfter, this.#handBackOf(owner), owner)
    const { error } = await this.#caller.run(call, () => {
      wait.followRepeatsFor(call.timeLeft() / 2)
      return wait.ended()
    })
    return error
  }
}

function callThatWaits(
  work: Waitable,
  stage: Stage,
  callsAfter: number,
  plan: HandBackPlan,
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
    pending: () => work.describe(),
  })
}

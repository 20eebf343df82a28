import { AsyncLocalStorage } from 'node:async_hooks'
import { deferred } from '@lc/internal/wait'
import type { FinishedReport } from '../api/summary.js'
import { isOwnAbort } from './cancellation.js'
import type { HandBacks } from './hand-backs.js'
import { afterMicrotasks } from './next-tick.js'
import type { Waitable } from './pending.js'
import type { Tally } from './tally.js'

/** Finding the place of a call means formatting its stack, which is too slow for thousands. */
const MAX_PLACES = 100
/** In a shutdown, thousands of promises may be rejected at once. */
const MAX_REJECTIONS_LOGGED = 100
const FINISHED = { jobs: 1 }

/** A tracked call, or a promise that was given to `waitUntil`. */
export interface Job {
  /** Without a name, a job is described by the file and line of its call. */
  readonly name?: string | undefined
  readonly startedAt: number
  describe(): string
  /** The step whose `ctx` it came through, if any. */
  readonly owner?: object | undefined
  /** The tracked function that this is a call of. A promise has none. */
  readonly source?: object
}

export function describeJobs(jobs: Iterable<Job>): string[] {
  let places = 0
  return Array.from(jobs, (job) =>
    job.name === undefined && ++places > MAX_PLACES ? 'a later waitUntil()' : job.describe(),
  )
}

/**
 * One wait for jobs: for those that were under way when it began, and for those that they set off.
 * It takes in no others, or a source that keeps jobs coming would keep it from ever ending.
 */
export class JobWait implements Waitable {
  /** Jobs that began before the wait. We cannot tell what they start, so any new job may be theirs. */
  readonly startedBefore: Set<Job>
  /** Jobs that began during the wait. For these we can tell which jobs they start. */
  readonly #startedDuring = new Set<Job>()
  readonly #ended = deferred()
  #repeatsEndAt = Infinity

  constructor(jobs: Iterable<Job>) {
    this.startedBefore = new Set(jobs)
  }

  get isOver(): boolean {
    return this.startedBefore.size === 0 && this.#startedDuring.size === 0
  }

  /** A function that calls itself may never end, so it is followed for `ms` only. */
  followRepeatsFor(ms: number): void {
    this.#repeatsEndAt = performance.now() + ms
  }

  /** Also waits for `job`, if a job that is being waited for may have started it. */
  includeIfRelated(job: Job, parent: Job | undefined): boolean {
    const setOff =
      parent !== undefined &&
      this.#startedDuring.has(parent) &&
      (parent.source !== job.source || performance.now() < this.#repeatsEndAt)
    if (!setOff && this.startedBefore.size === 0) return false
    this.#startedDuring.add(job)
    return true
  }

  remove(job: Job): void {
    this.startedBefore.delete(job)
    this.#startedDuring.delete(job)
    if (this.isOver) this.#ended.resolve()
  }

  ended(): Promise<void> {
    return this.#ended.promise
  }

  names(): string[] {
    return describeJobs([...this.startedBefore, ...this.#startedDuring])
  }
}

/** The jobs under way, and the gate that new ones pass. */
export class Jobs {
  /** Closed once every step has stopped. Then only jobs that the last wait takes in are run. */
  isOpen = true
  readonly #byOwner = new Map<object | undefined, Set<Job>>()
  readonly #stepWaits = new Map<object | undefined, JobWait>()
  #lastWait: JobWait | undefined
  /** The job that the running code belongs to. It slows promises, so only waits turn it on. */
  readonly #parent = new AsyncLocalStorage<Job>()
  #rejectionsLogged = 0
  readonly #tally: Tally
  readonly #handBacks: HandBacks

  constructor(tally: Tally, handBacks: HandBacks) {
    this.#tally = tally
    this.#handBacks = handBacks
  }

  /** Those that have been given up on are not among them. */
  get underWay(): Job[] {
    return [...this.#byOwner.values()].flatMap((jobs) => [...jobs])
  }

  /** Whether to log one more rejected promise. Only a shutdown has a limit. */
  mayLogRejection(): boolean {
    return !this.#tally.isCounting || this.#rejectionsLogged++ < MAX_REJECTIONS_LOGGED
  }

  /** Runs a tracked call, and marks its promise as handled. Undefined if the gate refuses it. */
  run<Result>(job: Job, work: () => Promise<Result>): Promise<Result> | undefined {
    const isIncluded = this.#includeInWait(job)
    if (!this.isOpen && !isIncluded) return undefined
    this.#add(job)
    const result = isIncluded ? this.#parent.run(job, work) : work()
    this.#removeAfter(job, result)
    return result
  }

  /** Adds work that has already begun. Returns false if draining has ended. */
  follow(job: Job, promise: Promise<unknown>): boolean {
    if (!this.isOpen && (!this.#lastWait || this.#lastWait.isOver)) return false
    if (this.#lastWait) this.#lastWait.startedBefore.add(job)
    else this.#includeInWait(job)
    this.#add(job)
    this.#removeAfter(job, promise)
    return true
  }

  /** Begins a wait for one step's jobs. Undefined if it has none. */
  beginWait(owner: object): JobWait | undefined {
    const jobs = this.#byOwner.get(owner)
    if (!jobs?.size) return undefined
    const wait = new JobWait(jobs)
    this.#stepWaits.set(owner, wait)
    return wait
  }

  /** Jobs that began during the wait are left to the last wait. Those before it count as stuck. */
  endWait(owner: object): void {
    const stuck = this.#stepWaits.get(owner)?.startedBefore ?? []
    for (const job of stuck) this.#byOwner.get(owner)?.delete(job)
    this.#stepWaits.delete(owner)
  }

  /** Closes the gate, and begins the wait for all jobs. Undefined if there are none. */
  beginLastWait(): JobWait | undefined {
    this.isOpen = false
    const wait = new JobWait(this.underWay)
    this.#lastWait = wait.isOver ? undefined : wait
    return this.#lastWait
  }

  /** What is left has been reported as stuck, and is not waited for again. */
  endLastWait(): void {
    this.#lastWait = undefined
    this.#byOwner.clear()
    this.#parent.disable()
  }

  #includeInWait(job: Job): boolean {
    const wait = this.#lastWait ?? this.#stepWaits.get(job.owner)
    return wait?.includeIfRelated(job, this.#parent.getStore()) ?? false
  }

  #add(job: Job): void {
    const jobs = this.#byOwner.get(job.owner)
    if (jobs) jobs.add(job)
    else this.#byOwner.set(job.owner, new Set([job]))
  }

  /** A job that threw an error of its own counts as finished. One that was aborted does not. */
  #endingOf(thrown: unknown): FinishedReport {
    if (this.#handBacks.anyCaused(thrown)) return { handedBack: 1 }
    return isOwnAbort(thrown) ? {} : FINISHED
  }

  #removeAfter(job: Job, promise: Promise<unknown>): void {
    const remove = (ending: FinishedReport): void => {
      // A job that was given up on is no longer listed, and has been counted as lost.
      if (this.#byOwner.get(job.owner)?.delete(job)) this.#tally.add(ending)
      const wait = this.#lastWait ?? this.#stepWaits.get(job.owner)
      // Whoever awaits the job gets a turn to go on to the next one first.
      if (wait) afterMicrotasks(() => wait.remove(job))
    }
    promise.then(
      () => remove(FINISHED),
      (thrown: unknown) => remove(this.#endingOf(thrown)),
    )
  }
}

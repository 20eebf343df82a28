// The queues of @nestjs/bull, each of which is also its own worker.
import { never } from '../calls.js'
import { WENT_BACK, type Jobs } from '../jobs.js'
import { hasMethods, type OnMoved } from './reflect.js'

/** The processes of a sandboxed processor, in Bull and in BullMQ. */
export interface ChildPool {
  readonly retained?: Record<string, unknown>
  kill?(child: unknown, signal: string): Promise<unknown>
}

interface Job {
  readonly id: string
  moveToDelayed(timestamp: number): Promise<unknown>
  moveToFailed(): Promise<unknown>
}

interface Queue {
  readonly name: string
  readonly closing?: unknown
  readonly childPool?: ChildPool
  handlers: Record<string, (job: Job) => Promise<unknown>>
  /** Gives the next job, which Bull fetches as it completes one. */
  processJob(job: Job | undefined, ...rest: unknown[]): Promise<Job | null | undefined>
  pause(isLocal: true): Promise<unknown>
}

export const isIntact = (pool: ChildPool | undefined): boolean =>
  !pool || !!(pool.retained && pool.kill)

/** Uses SIGKILL, since on SIGTERM a child would finish its job first. */
export function killChildren(pool: ChildPool | undefined): void {
  for (const child of Object.values(pool?.retained ?? {}))
    pool?.kill?.(child, 'SIGKILL').catch(() => {})
}

export class BullQueue {
  readonly #queue: Queue
  readonly #jobs: Jobs
  /** Fetched and not begun. A paused queue would keep these for ever. */
  readonly #fetched = new Set<Job>()
  /** Frees the slot of a job that has gone back, with no "completed" or "failed" event. */
  readonly #releases = new WeakMap<Job, () => void>()

  static isOne(instance: object): boolean {
    return hasMethods(instance, 'process', 'whenCurrentJobsFinished')
  }

  constructor(instance: object, jobs: Jobs, onMoved: OnMoved) {
    this.#queue = instance as Queue
    this.#jobs = jobs
    const { handlers, childPool } = this.#queue
    if (handlers && hasMethods(instance, 'processJob') && isIntact(childPool)) this.#watchJobs()
    else onMoved("the jobs of Bull's Queue", 'one that cannot finish is not handed back')
  }

  get name(): string {
    return this.#queue.name
  }

  get isConsuming(): boolean {
    const { handlers, closing } = this.#queue
    return !closing && (!handlers || Object.keys(handlers).length > 0)
  }

  /** Pauses the queue and leaves it open, so that the app can still add jobs. */
  async stop(): Promise<void> {
    await this.#queue.pause(true)
    const goBack = (job: Job): Promise<void> =>
      this.#jobs.handBack({ name: this.#nameOf(job), goBack: () => job.moveToDelayed(Date.now()) })
    await Promise.all([...this.#fetched].map(goBack))
  }

  #nameOf(job: Job): string {
    return `job ${job.id} of the queue "${this.name}"`
  }

  #watchJobs(): void {
    const queue = this.#queue
    const processJob = queue.processJob.bind(queue)
    queue.processJob = async (job, ...rest) => {
      if (!job) return processJob(job, ...rest)
      this.#fetched.delete(job)
      const released = new Promise<null>((resolve) => this.#releases.set(job, () => resolve(null)))
      const next = await Promise.race([processJob(job, ...rest), released])
      if (next) this.#fetched.add(next)
      return next
    }
    queue.handlers = new Proxy(queue.handlers, {
      get: (handlers, name: string) =>
        handlers[name] && ((job: Job) => this.#run(job, () => handlers[name]!(job))),
    })
  }

  async #run(job: Job, handler: () => Promise<unknown>): Promise<unknown> {
    const outcome = await this.#jobs.run(this.#nameOf(job), handler, (thrown) => {
      // Otherwise the job's own "timeout" could still fail it.
      job.moveToFailed = never
      if (thrown === undefined) killChildren(this.#queue.childPool)
      return job.moveToDelayed(Date.now())
    })
    if (outcome !== WENT_BACK) return outcome
    this.#releases.get(job)?.()
    return never()
  }
}

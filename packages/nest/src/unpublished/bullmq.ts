// The workers of @nestjs/bullmq.
import { setTimeout as sleep } from 'node:timers/promises'
import type { Type } from '@nestjs/common'
import { never } from '../calls.js'
import { WENT_BACK, type Jobs } from '../jobs.js'
import { isIntact, killChildren, type ChildPool } from './bull.js'
import { isBullMqProcessor } from './marks.js'
import { hasMethods, ownValue, type Method, type OnMoved } from './reflect.js'

const RESUME_INTERVAL = 20
/** A handler throws one of these when it has moved its job itself. */
const MOVED_BY_HANDLER = ['WaitingError', 'DelayedError', 'WaitingChildrenError']
const NOT_STOPPED = 'they take jobs while the shutdown hooks run'

interface Worker {
  readonly name: string
  readonly closing?: unknown
  readonly childPool?: ChildPool
  isRunning(): boolean
  isPaused(): boolean
  pause(doNotWaitActive?: boolean): Promise<void>
  resume(): unknown
  run(): Promise<unknown>
  close(): Promise<void>
  cancelJob?(id: string): unknown
  callProcessJob(job: { id: string }, token: string, ...rest: unknown[]): Promise<unknown>
  moveLimitedBackToWait(job: object, token: string): Promise<unknown>
}

interface Explorer {
  readonly workers?: Worker[]
  registerWorkers: Method
}

interface Queue {
  readonly name: string
  readonly opts?: { processors?: unknown[] }
  onApplicationShutdown(): Promise<unknown>
}

/**
 * Finds the workers of a queue's `processors`, which only its shutdown hook knows. That hook closes
 * them first, so it is called here with a `close` that records the worker and never resolves.
 */
function workersOf(queue: Queue, { prototype }: Type<Worker>): Worker[] {
  const found: Worker[] = []
  const close: unknown = prototype.close
  prototype.close = function (this: Worker) {
    found.push(this)
    return never()
  }
  queue.onApplicationShutdown.call({ close: never }).catch(() => {})
  prototype.close = close
  return found
}

/** Nest starts a worker in the middle of the boot, before the providers that its jobs need. */
function pauseForBoot(worker: Worker, paused: Map<Worker, boolean>): void {
  paused.set(worker, worker.isRunning())
  if (worker.isRunning()) {
    worker.pause(true).catch(() => {})
    // If the app pauses it too, it stays paused.
    worker.pause = async () => void paused.set(worker, false)
    return
  }
  const run = worker.run.bind(worker)
  worker.run = () => {
    Reflect.deleteProperty(worker, 'run')
    const running = run()
    pauseForBoot(worker, paused)
    return running
  }
}

export class BullMqWorkers {
  readonly #jobs: Jobs
  readonly #onMoved: OnMoved
  readonly #workers = new Set<Worker>()
  /** The workers that were paused for the boot, and whether each is to be resumed. */
  #paused: Map<Worker, boolean> | undefined = new Map()
  #workerClass: Type<Worker> | undefined
  #hasProcessor = false
  #hasQueue = false
  #hasExplorer = false

  constructor(jobs: Jobs, onMoved: OnMoved) {
    this.#jobs = jobs
    this.#onMoved = onMoved
  }

  get isConsuming(): boolean {
    return [...this.#workers].some((worker) => !worker.closing)
  }

  seeClass(type: Type): void {
    this.#workerClass ??= ownValue(type, '_workerClass') as Type<Worker> | undefined
    this.#hasProcessor ||= isBullMqProcessor(type)
  }

  see(instance: object): void {
    if (hasMethods(instance, 'registerWorkers', 'registerQueueEventListeners'))
      this.#seeExplorer(instance as Explorer)
    if (hasMethods(instance, 'addBulk', 'waitUntilReady')) this.#seeQueue(instance as Queue)
  }

  verify(): void {
    if (this.#hasProcessor && this.#hasQueue && !this.#hasExplorer) this.#missWorkers()
  }

  async resume(signal: AbortSignal): Promise<void> {
    const paused = this.#paused ?? []
    this.#paused = undefined
    for (const [worker, isWanted] of paused) {
      Reflect.deleteProperty(worker, 'pause')
      Reflect.deleteProperty(worker, 'run')
      // Some versions of BullMQ ignore resume() until the worker has connected.
      while (isWanted && worker.isPaused() && !worker.closing) {
        await worker.resume()
        if (worker.isPaused()) await sleep(RESUME_INTERVAL, undefined, { signal })
      }
    }
  }

  /** Closes each worker. Gives its queue's name, and a promise that resolves after its last job. */
  stop(): [string, Promise<unknown>][] {
    return [...this.#workers].map((worker) => [worker.name, worker.close()])
  }

  /** Only the explorer has all workers: no provider holds that of a request-scoped processor. */
  #seeExplorer(explorer: Explorer): void {
    const { workers, registerWorkers } = explorer
    if (!Array.isArray(workers)) return
    this.#hasExplorer = true
    explorer.registerWorkers = (...args) => {
      try {
        const result = registerWorkers.apply(explorer, args)
        if (this.#hasProcessor && workers.length === 0) this.#missWorkers()
        return result
      } finally {
        for (const worker of workers) this.#adopt(worker)
      }
    }
  }

  #missWorkers(): void {
    this.#onMoved('the workers of @nestjs/bullmq', NOT_STOPPED)
  }

  #seeQueue(queue: Queue): void {
    this.#hasQueue = true
    const count = queue.opts?.processors?.length
    if (!count) return
    const isKnown = this.#workerClass && 'onApplicationShutdown' in queue
    const workers = isKnown ? workersOf(queue, this.#workerClass!) : []
    if (workers.length < count)
      this.#onMoved(`the "processors" of the queue "${queue.name}"`, NOT_STOPPED)
    for (const worker of workers) this.#adopt(worker)
  }

  #adopt(worker: Worker): void {
    if (this.#workers.has(worker)) return
    this.#workers.add(worker)
    const isKnown = hasMethods(worker, 'callProcessJob', 'moveLimitedBackToWait')
    if (isKnown && isIntact(worker.childPool)) this.#watchJobs(worker)
    else this.#onMoved("the jobs of BullMQ's Worker", 'one that cannot finish is not handed back')
    if (this.#paused) pauseForBoot(worker, this.#paused)
  }

  #watchJobs(worker: Worker): void {
    const callProcessJob = worker.callProcessJob.bind(worker)
    worker.callProcessJob = async (job, token, ...rest) => {
      async function goBack(thrown?: unknown): Promise<void> {
        if (MOVED_BY_HANDLER.includes((thrown as Error | undefined)?.name ?? '')) return
        worker.cancelJob?.(job.id)
        if (thrown === undefined) killChildren(worker.childPool)
        await worker.moveLimitedBackToWait(job, token)
      }
      const name = `job ${job.id} of the queue "${worker.name}"`
      const outcome = await this.#jobs.run(name, () => callProcessJob(job, token, ...rest), goBack)
      if (outcome !== WENT_BACK) return outcome
      // BullMQ does not move a job whose error has this name.
      throw Object.assign(new Error('The job has been handed back.'), { name: 'DelayedError' })
    }
  }
}

// What takes work by itself: the workers of @nestjs/bullmq, and the timers of @nestjs/schedule.
import { setTimeout as sleep } from 'node:timers/promises'
import { isOfClass, workersOf } from './unpublished.js'

const RESUME_INTERVAL = 20

interface Worker {
  readonly name: string
  readonly closing?: unknown
  isRunning(): boolean
  isPaused(): boolean
  pause(doNotWaitActive?: boolean): Promise<void>
  resume(): unknown
  close(): Promise<void>
}

interface SchedulerRegistry {
  getCronJobs(): Map<string, { stop(): unknown }>
  getIntervals(): string[]
  getInterval(name: string): NodeJS.Timeout
  getTimeouts(): string[]
  getTimeout(name: string): NodeJS.Timeout
}

export class Workers {
  readonly #explorers: object[] = []
  readonly #registries: SchedulerRegistry[] = []
  /** The workers that were paused for the boot, and whether each is to be resumed. */
  readonly #paused = new Map<Worker, boolean>()
  readonly #closing = new Set<string>()

  /** The queues whose workers have not closed yet. */
  get closing(): string {
    return [...this.#closing].map((queue) => `the worker of the queue "${queue}"`).join(', ')
  }

  get isConsuming(): boolean {
    return this.#workers().some((worker) => !worker.closing)
  }

  watch(instance: object): void {
    if (isOfClass(instance, 'BullExplorer')) this.#explorers.push(instance)
    if (isOfClass(instance, 'SchedulerRegistry'))
      this.#registries.push(instance as SchedulerRegistry)
  }

  /** Nest starts a worker in the middle of the boot, before the providers that its jobs need. */
  pauseNew(): void {
    for (const worker of this.#workers()) {
      if (this.#paused.has(worker) || !worker.isRunning()) continue
      this.#paused.set(worker, true)
      worker.pause(true).catch(() => {})
      // If the app pauses it too, it stays paused.
      worker.pause = async () => void this.#paused.set(worker, false)
    }
  }

  async resume(signal: AbortSignal): Promise<void> {
    for (const [worker, isWanted] of this.#paused) {
      Reflect.deleteProperty(worker, 'pause')
      // Some versions of BullMQ ignore resume() until the worker has connected.
      while (isWanted && worker.isPaused() && !worker.closing) {
        await worker.resume()
        if (worker.isPaused()) await sleep(RESUME_INTERVAL, undefined, { signal })
      }
    }
  }

  /** Takes no more work, and waits for the jobs under way. The timers stay listed, for hooks to find. */
  async stop(): Promise<void> {
    for (const registry of this.#registries) {
      for (const job of registry.getCronJobs().values()) job.stop()
      for (const name of registry.getIntervals()) clearInterval(registry.getInterval(name))
      for (const name of registry.getTimeouts()) clearTimeout(registry.getTimeout(name))
    }
    await Promise.all(
      this.#workers().map(async (worker) => {
        this.#closing.add(worker.name)
        await worker.close()
        this.#closing.delete(worker.name)
      }),
    )
  }

  #workers(): Worker[] {
    return this.#explorers.flatMap(workersOf) as Worker[]
  }
}

// What takes work by itself: the workers of @nestjs/bullmq, and the timers of @nestjs/schedule.
import { isOfClass } from './unpublished.js'

interface Worker {
  readonly name: string
  isRunning(): boolean
  pause(doNotWaitActive: boolean): Promise<void>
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
  readonly #hosts: { readonly worker: Worker }[] = []
  readonly #registries: SchedulerRegistry[] = []
  readonly #paused = new Set<Worker>()
  readonly #closing = new Set<string>()

  /** The queues whose workers have not closed yet. */
  get closing(): string {
    return [...this.#closing].map((queue) => `the worker of the queue "${queue}"`).join(', ')
  }

  watch(instance: object): void {
    if (isOfClass(instance, 'WorkerHost')) this.#hosts.push(instance as { worker: Worker })
    if (isOfClass(instance, 'SchedulerRegistry'))
      this.#registries.push(instance as SchedulerRegistry)
  }

  /** Nest starts a worker in the middle of the boot, before the providers that its jobs need. */
  pauseNew(): void {
    for (const worker of this.#workers()) {
      if (this.#paused.has(worker) || !worker.isRunning()) continue
      this.#paused.add(worker)
      worker.pause(true).catch(() => {})
    }
  }

  async resume(): Promise<void> {
    for (const worker of this.#paused) await worker.resume()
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
    return this.#hosts.flatMap((host) => {
      try {
        return host.worker
      } catch {
        return [] // It has not been registered yet.
      }
    })
  }
}

// All that brings work into the app by itself, apart from HTTP: timers, queues and transports.
import type { INestMicroservice } from '@nestjs/common'
import type { SchedulerRegistry } from '@nestjs/schedule'
import type { Jobs } from './jobs.js'
import { BullQueue } from './unpublished/bull.js'
import { BullMqWorkers } from './unpublished/bullmq.js'
import { hasMethods, type OnMoved } from './unpublished/reflect.js'
import { Transport } from './unpublished/transport.js'

/** The timers stay in the registry, since a shutdown hook may look them up. */
function stopTimers(registry: SchedulerRegistry): void {
  for (const job of registry.getCronJobs().values()) {
    void job.stop()
    // Otherwise the end of an "initialDelay" would start it.
    job.start = () => {}
  }
  for (const name of registry.getIntervals()) clearInterval(registry.getInterval(name))
  for (const name of registry.getTimeouts()) clearTimeout(registry.getTimeout(name))
}

export class Sources {
  readonly bullMq: BullMqWorkers
  readonly transports: Transport[] = []
  /** The workers that have been told to stop, and still have a job. */
  readonly stopping: Set<{ name: string }> = new Set()
  readonly #bullQueues: BullQueue[] = []
  readonly #registries: SchedulerRegistry[] = []
  readonly #jobs: Jobs
  readonly #onMoved: OnMoved

  constructor(jobs: Jobs, onMoved: OnMoved) {
    this.bullMq = new BullMqWorkers(jobs, onMoved)
    this.#jobs = jobs
    this.#onMoved = onMoved
  }

  get hasConsumer(): boolean {
    const hasWorker = [this.bullMq, ...this.#bullQueues].some((each) => each.isConsuming)
    return hasWorker || this.transports.some((transport) => transport.isOpen)
  }

  see(instance: object): void {
    this.bullMq.see(instance)
    if (BullQueue.isOne(instance))
      this.#bullQueues.push(new BullQueue(instance, this.#jobs, this.#onMoved))
    if (hasMethods(instance, 'getCronJobs', 'getIntervals', 'getTimeouts'))
      this.#registries.push(instance as SchedulerRegistry)
  }

  async listen(microservices: INestMicroservice[]): Promise<void> {
    for (const each of microservices)
      this.transports.push(...Transport.of(each, this.#jobs, this.#onMoved))
    await Promise.all(microservices.map((microservice) => microservice.listen()))
    for (const transport of this.transports) transport.verify(this.#onMoved)
  }

  /** Stops each source that no HTTP request can depend on, and waits for the queues' jobs. */
  async stopEarly(): Promise<void> {
    for (const registry of this.#registries) stopTimers(registry)
    for (const transport of this.transports) if (transport.canStopEarly) void transport.stop()
    const bull = this.#bullQueues.filter((queue) => queue.isConsuming)
    const stops = [...this.bullMq.stop(), ...bull.map((each) => [each.name, each.stop()] as const)]
    await Promise.all(
      stops.map(async ([queue, stopped]) => {
        const worker = { name: `the worker of the queue "${queue}"` }
        this.stopping.add(worker)
        await stopped.finally(() => this.stopping.delete(worker))
      }),
    )
  }
}

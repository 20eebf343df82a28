// Stops and closes one transport. The microservice's own close() would also run the app's hooks.
import { attempt } from '@lc/internal/untrusted'
import { waitAtMost } from '@lc/internal/wait'
import type { INestMicroservice } from '@nestjs/common'
import type { Calls } from '../calls.js'
import type { Jobs } from '../jobs.js'
import { BROKERS, type Intake, type Server } from './brokers.js'
import { hasMethods, type OnMoved } from './reflect.js'

interface Insides {
  readonly serverInstance?: Server
  readonly microserviceConfig?: { strategy?: unknown }
}

const NOT_STOPPED = 'it takes messages until it closes'

/** Ignores errors: with the broker down there is nothing to stop or flush, and a close follows. */
const tryTo = (action: () => unknown): Promise<unknown> =>
  Promise.resolve()
    .then(action)
    .catch(() => {})

export class Transport {
  readonly #server: Server
  readonly #intake: Intake | undefined
  readonly #isAppsOwn: boolean
  #stopped: Promise<unknown> | undefined
  #closed: Promise<unknown> | undefined

  /** Call it before the microservice listens. */
  static of(microservice: INestMicroservice, jobs: Jobs, onMoved: OnMoved): Transport[] {
    const { serverInstance, microserviceConfig } = microservice as Insides
    if (serverInstance) return [new Transport(serverInstance, jobs, !!microserviceConfig?.strategy)]
    onMoved("a microservice's transport", NOT_STOPPED)
    return []
  }

  private constructor(server: Server, { calls, signal }: Jobs, isAppsOwn: boolean) {
    this.#server = server
    this.#isAppsOwn = isAppsOwn
    this.#intake = BROKERS.find(({ method }) => hasMethods(server, method))?.intake(server, signal)
    const [listen, close] = [server.listen.bind(server), server.close.bind(server)]
    // The patterns exist only when listen() is called, and some transports copy them in there.
    server.listen = (...args) => {
      this.#watchPatterns(calls)
      return listen(...args)
    }
    // Nest closes it again, and some transports throw then.
    server.close = () => (this.#closed ? undefined : (this.#closed = (async () => close())()))
  }

  get isOpen(): boolean {
    return !this.#closed
  }

  get needsAcknowledgements(): boolean {
    return this.#intake?.jobOf !== undefined
  }

  /** It handles only events, so no request waits for it, and its broker keeps later messages. */
  get canStopEarly(): boolean {
    const handlers = [...(this.#server.getHandlers?.().values() ?? [])]
    return this.needsAcknowledgements && handlers.every((handler) => handler.isEventHandler)
  }

  /** Call it once the microservice listens. An app's own strategy may use one of Nest's ids. */
  verify(onMoved: OnMoved): void {
    const broker = BROKERS.find(({ id }) => id === this.#server.transportId)
    const isNests = this.#intake ?? (broker && !this.#isAppsOwn)
    if (isNests && !attempt(() => this.#intake?.isIntact(), false))
      onMoved(`the consumer of ${broker ? `the ${broker.name}` : 'a'} transport`, NOT_STOPPED)
  }

  stop(): Promise<unknown> {
    return (this.#stopped ??= tryTo(() => this.#intake?.stop()))
  }

  /** The last replies get up to `limit` ms to leave. */
  async close(limit: number): Promise<void> {
    if (this.#closed) return
    if (this.#intake?.flush)
      await waitAtMost(limit, { until: tryTo(() => this.#intake?.flush?.()) })
    await this.#server.close()
  }

  /** A message is also under way while it is in guards and pipes, before its handler. */
  #watchPatterns(calls: Calls): void {
    const patterns = this.#server.getHandlers?.()
    for (const [pattern, run] of patterns ?? []) {
      const name = `a message for ${pattern}`
      const sendsReply = !run.isEventHandler
      const wrapper = (...args: unknown[]): unknown => {
        const job = this.#intake?.jobOf?.(name, args[1])
        return calls.runJob({ name, sendsReply, job }, () => run(...args))
      }
      patterns?.set(pattern, Object.assign(wrapper, run))
    }
  }
}

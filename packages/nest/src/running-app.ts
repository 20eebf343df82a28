// One boot of a Nest app, from its creation to its last hook.
import { setMaxListeners } from 'node:events'
import { logWarning, type Context, type Events } from '@lc/core'
import type {
  INestApplication,
  INestApplicationContext,
  INestMicroservice,
  NestApplicationOptions,
} from '@nestjs/common'
import { Handlers, namesOf } from './handlers.js'
import { Hooks } from './hooks.js'
import { hosts, LifecycleService, runChecks, type Host } from './lifecycle-service.js'
import { closeTransport, hasOwnPort, isGateway, transportOf } from './unpublished.js'
import { Workers } from './workers.js'

/** What `create` has to pass on to `NestFactory`. */
export type CreateOptions = Pick<NestApplicationOptions, 'abortOnError' | 'instrument'>

export const isWebApp = (app: object | undefined): app is INestApplication =>
  app !== undefined && 'getHttpServer' in app

export class RunningApp {
  app: INestApplicationContext | undefined
  readonly workers: Workers = new Workers()
  readonly #handlers = new Handlers()
  readonly #hooks = new Hooks(() => this.workers.pauseNew())
  readonly #handBack = new AbortController()
  readonly #host: Host
  readonly #seen = new WeakSet<object>()
  readonly #warnings = new Set<string>()
  #hasSeenProviders = false
  #isBooting = true

  constructor(ctx: Context) {
    this.#host = { ctx, handBack: this.#handBack.signal, checks: new Map() }
    setMaxListeners(0, this.#handBack.signal)
  }

  get hasConsumer(): boolean {
    return this.workers.isConsuming || this.#microservices().length > 0
  }

  async init(create: (options: CreateOptions) => Promise<INestApplicationContext>): Promise<void> {
    const { ctx } = this.#host
    const { signal, lifecycle } = ctx
    const noteSignal: Events['terminate'] = (cause) => void (this.#hooks.signal = cause.signal)
    lifecycle.on('terminate', noteSignal)
    ctx.defer(() => lifecycle.off('terminate', noteSignal))
    ctx.defer(() => this.#close())
    ctx.waitingFor(() => this.#hooks.running || 'Nest to create its providers')

    const instrument = { instanceDecorator: (instance: unknown) => this.#see(instance) }
    const app = await create({ abortOnError: false, instrument })
    this.app = app
    signal.throwIfAborted()
    if (!this.#hasSeenProviders) {
      this.#warnings.add(
        'NestFactory has not been given the options of serveNest(), so jobs, runs and messages are not waited for. Write (options) => NestFactory.create(AppModule, options).',
      )
    }
    // A microservice initializes in listen(). In init(), Nest 11 would leave its clients unset.
    if (!isWebApp(app)) return
    await app.init()
    await (app.getHttpAdapter().getInstance() as { ready?(): unknown }).ready?.()
  }

  async start(): Promise<void> {
    this.#host.ctx.waitingFor(() => this.#hooks.running || 'the microservices to listen')
    await Promise.all(this.#microservices().map((microservice) => microservice.listen()))
    for (const microservice of this.#microservices())
      this.#handlers.watchPatterns(transportOf(microservice).getHandlers?.())
    this.#isBooting = false
    this.#hooks.unwrap()
    for (const warning of this.#warnings)
      logWarning(this.#host.ctx.logger, 'LC_DOUBTFUL_SETUP', warning)
  }

  /** The workers' step has an earlier deadline than the app's, so jobs follow its `handBack`. */
  startWorkers({ handBack, signal }: Context): Promise<void> {
    handBack.addEventListener('abort', () => this.#handBack.abort(handBack.reason))
    return this.workers.resume(signal)
  }

  check(ctx: Context): Promise<void> {
    return runChecks(this.#host, ctx)
  }

  /** A transport that closes drops the replies under way, so it gets up to `grace` ms to be idle. */
  async stop(grace: number): Promise<void> {
    const { signal, timeLeft, waitingFor, logger, lifecycle } = this.#host.ctx
    const { running } = this.#handlers
    const microservices = this.#microservices()
    waitingFor(() => namesOf(running) || 'the microservices to close')
    if (microservices.length > 0) {
      await this.#handlers.untilIdle(signal, Math.min(grace, timeLeft() / 2))
      await Promise.all(microservices.map(closeTransport))
      const late = [...running].filter((call) => call.sendsReply)
      if (late.length > 0) {
        const names = late.map(({ name }) => name)
        lifecycle.reportLoss({ step: 'nest', code: 'LC_REPLIES_DROPPED', names })
        logWarning(
          logger,
          'LC_REPLIES_DROPPED',
          `The transport has closed before ${namesOf(late)} could reply. The work goes on, but its callers get no answer. Raise "handlerGrace", or stop sending to this process first.`,
        )
      }
    }
    await this.#handlers.untilIdle(signal)
  }

  async #close(): Promise<void> {
    const { signal, timeLeft, waitingFor } = this.#host.ctx
    const { app, workers } = this
    waitingFor(() => this.#hooks.running || namesOf(this.#handlers.running) || workers.closing)
    app?.flushLogs()
    // After a failed boot, no stop has done this. The hooks get their turn whatever happens.
    workers.stop().catch(() => {})
    await this.#handlers.untilIdle(signal, timeLeft() / 2)
    await this.#hooks.runShutdown(app && (() => app.close()), signal)
  }

  #microservices(): INestMicroservice[] {
    const { app } = this
    if (isWebApp(app)) return app.getMicroservices()
    return app && 'listen' in app ? [app as INestMicroservice] : []
  }

  /** Nest shows each provider, controller and module to this, as soon as it exists. */
  #see(instance: unknown): unknown {
    this.#hasSeenProviders = true
    if (typeof instance !== 'object' || instance === null || this.#seen.has(instance))
      return instance
    this.#seen.add(instance)
    if (instance instanceof LifecycleService) hosts.set(instance, this.#host)
    this.#handlers.watch(instance)
    // What is made later is for one request, and Nest calls no hook of it.
    if (!this.#isBooting) return instance
    this.#hooks.watch(instance)
    this.workers.watch(instance)
    const type: unknown = (Object.getPrototypeOf(instance) as object | null)?.constructor
    if (typeof type === 'function' && isGateway(type) && hasOwnPort(type)) {
      this.#warnings.add(
        `The gateway ${type.name} has a port of its own, which is not drained, so a shutdown can lose its messages. Leave the port out, and it shares the app's.`,
      )
    }
    return instance
  }
}

// One boot of a Nest app: its creation, and what has to be watched for its shutdown.
import { setMaxListeners } from 'node:events'
import { logWarning, type Context, type Events } from '@lc/core'
import type {
  INestApplication,
  INestApplicationContext,
  INestMicroservice,
  NestApplicationOptions,
  Type,
} from '@nestjs/common'
import { Calls, namesOf, type Call } from './calls.js'
import { GoingDown } from './going-down.js'
import { ProviderHooks } from './hooks.js'
import { Jobs } from './jobs.js'
import { LifecycleService, setHost, type Host } from './lifecycle-service.js'
import { Sources } from './sources.js'
import { NestCore } from './unpublished/core.js'
import { hasOwnPort } from './unpublished/marks.js'
import { ownValue, type OnMoved } from './unpublished/reflect.js'
import { makers, watchClass } from './watch.js'

/** What `create` has to pass on to `NestFactory`. */
export type CreateOptions = Pick<NestApplicationOptions, 'abortOnError' | 'instrument'>

export const isWebApp = (app: unknown): app is INestApplication =>
  typeof app === 'object' && app !== null && 'getHttpServer' in app

export class RunningApp {
  app: INestApplicationContext | undefined
  readonly host: Host
  readonly goingDown: GoingDown
  readonly #calls: Calls
  readonly #sources: Sources
  readonly #core = new NestCore()
  readonly #hooks = new ProviderHooks()
  readonly #handBack = new AbortController()
  /** Each class that has been seen, with the sets of watchers that this app has joined for it. */
  readonly #classes = new Map<Type, Set<Calls>[]>()
  readonly #warnings = new Set<string>()

  constructor(ctx: Context, grace: number) {
    const handBack = this.#handBack.signal
    setMaxListeners(0, handBack)
    this.host = { ctx, handBack, checks: new Map() }
    this.#followHandBack(ctx)
    const calls = new Calls()
    const jobs = new Jobs(calls, handBack, ctx.lifecycle)
    const sources = new Sources(jobs, this.#onMoved)
    this.goingDown = new GoingDown({ calls, hooks: this.#hooks, jobs, sources, grace })
    this.#calls = calls
    this.#sources = sources
  }

  /** The jobs under way. Undefined while the app has no worker and no open transport. */
  get jobs(): Pick<Call, 'name' | 'startedAt'>[] | undefined {
    return this.#sources.hasConsumer ? this.#calls.running.filter(({ isJob }) => isJob) : undefined
  }

  async init(
    create: (options: CreateOptions) => Promise<INestApplicationContext>,
    tracer: CreateOptions['instrument'],
  ): Promise<void> {
    const { ctx } = this.host
    const { signal, lifecycle } = ctx
    const noteSignal: Events['terminate'] = (cause) => void (this.#hooks.signal = cause.signal)
    lifecycle.on('terminate', noteSignal)
    ctx.defer(() => lifecycle.off('terminate', noteSignal))
    ctx.defer(() => this.#close())
    this.#waitingFor('Nest to create its providers')

    const instanceDecorator = (instance: unknown): unknown => {
      this.#see(instance)
      return tracer ? tracer.instanceDecorator(instance) : instance
    }
    const options = { abortOnError: false, instrument: { ...tracer, instanceDecorator } }
    const app = await create(options).finally(() => this.#core.afterCreate())
    this.app = app
    signal.throwIfAborted()
    if (this.#classes.size > 0) this.#core.verify(this.#onMoved)
    else {
      this.#warn(
        `NestFactory has not been given the options of serveNest(), so jobs, runs and messages are not waited for. Write (options) => NestFactory.create(AppModule, options), and give a tracer's "instrument" to serveNest().`,
      )
    }
    // A microservice initializes in listen(). In init(), Nest 11 would leave its clients unset.
    if (!isWebApp(app)) return
    await app.init()
    await (app.getHttpAdapter().getInstance() as { ready?(): unknown }).ready?.()
  }

  async start(): Promise<void> {
    this.#waitingFor('the microservices to listen')
    await this.#sources.listen(this.#microservices())
    this.#calls.isBooting = false
    this.#hooks.unwrap()
    this.#sources.bullMq.verify()
    for (const warning of this.#warnings) this.#log(warning)
  }

  startWorkers(ctx: Context): Promise<void> {
    this.#followHandBack(ctx)
    return this.#sources.bullMq.resume(ctx.signal)
  }

  /** Both `nest` and `nest workers` wait for jobs, so the `handBack` of either step counts. */
  #followHandBack({ handBack }: Context): void {
    handBack.addEventListener('abort', () => this.#handBack.abort(handBack.reason))
  }

  /** Also flushes Nest's log buffer, which would hide the lifecycle's warning of a slow boot. */
  #waitingFor(otherwise: string): void {
    this.host.ctx.waitingFor(() => {
      this.#core.flushLogs()
      return namesOf(this.#hooks.running) || otherwise
    })
  }

  async #close(): Promise<void> {
    this.#core.afterCreate()
    this.#core.flushLogs()
    this.app?.flushLogs()
    try {
      await this.goingDown.close(this.host.ctx, this.app)
    } finally {
      // The classes stay wrapped, and only pass calls on.
      for (const watchers of [...this.#classes.values()].flat()) watchers.delete(this.#calls)
    }
  }

  #microservices(): INestMicroservice[] {
    const { app } = this
    if (isWebApp(app)) return app.getMicroservices()
    return app && 'listen' in app ? [app as INestMicroservice] : []
  }

  /** Nest calls this, through `instrument`, for each provider, controller and module. */
  #see(instance: unknown): void {
    if (typeof instance !== 'object' || !instance || makers.get(instance) === this.#calls) return
    makers.set(instance, this.#calls)
    if (instance instanceof LifecycleService) setHost(instance, this.host)
    const type = ownValue(Object.getPrototypeOf(instance) ?? {}, 'constructor')
    if (typeof type === 'function') this.#seeClass(type as Type)
    // An instance that is made after the boot is request-scoped, and Nest calls none of its hooks.
    if (!this.#calls.isBooting) return
    for (const each of this.#core.see(instance)) this.#seeClass(each)
    this.#hooks.watch(instance)
    this.#sources.see(instance)
  }

  #seeClass(type: Type): void {
    if (this.#classes.has(type)) return
    this.#classes.set(type, watchClass(type, this.#calls))
    this.#sources.bullMq.seeClass(type)
    if (!hasOwnPort(type)) return
    this.#warn(
      `The gateway ${type.name} has a port of its own, which is not drained, so a shutdown can lose its messages. Leave the port out, and it shares the app's.`,
    )
  }

  readonly #onMoved: OnMoved = (what, consequence) =>
    this.#warn(
      `@lc/nest cannot find ${what} in this version, so ${consequence}. Update @lc/nest, or go back to a version that it knows.`,
    )

  /** During the boot, a warning waits until the app has set its logger. */
  #warn(message: string): void {
    if (!this.#calls.isBooting && !this.#warnings.has(message)) this.#log(message)
    this.#warnings.add(message)
  }

  #log(warning: string): void {
    logWarning(this.host.ctx.logger, 'LC_DOUBTFUL_SETUP', warning)
  }
}

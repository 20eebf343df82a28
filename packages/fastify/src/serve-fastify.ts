import type { Server } from 'node:net'
import { LifecycleError, logWarning, type Context, type Step } from '@lc/core'
import { serve, type ServeOptions } from '@lc/express'
import type { FastifyInstance } from 'fastify'
import { handlerGraceOf, justBefore } from '@lc/internal/limits'
import { listSome } from '@lc/internal/show'
import { attempt } from '@lc/internal/untrusted'
import { runInTurn, takePreCloseHooks } from './pre-close.js'
import { ResponseHooks } from './response-hooks.js'

/**
 * The options of `serve()`, less the server.
 *
 * @example
 * ```ts
 * const options: ServeFastifyOptions = { port: 8080, handlerGrace: 15_000 }
 * ```
 */
export type ServeFastifyOptions<Name = string, Served = Server, Needs = unknown> = Omit<
  ServeOptions<Name, Served, Needs>,
  'server'
>

/** Any Fastify app, whatever its server, logger and type provider. */
interface App<Served> {
  readonly server: Served
  readonly initialConfig: object
}

function checkArguments(app: unknown, options: object): asserts app is FastifyInstance {
  if (typeof (app as Partial<FastifyInstance> | undefined)?.addHook !== 'function') {
    throw new LifecycleError('LC_INVALID_OPTION', 'serveFastify() needs what fastify() returns.')
  }
  if ('server' in options) {
    const message = `serveFastify(): "server" is not an option. It serves the app's own.`
    throw new LifecycleError('LC_INVALID_OPTION', message)
  }
}

/** Undefined if the app is ready already, since Fastify then throws at any change. */
const ifStillLoading = (change: () => unknown): unknown => attempt(change, undefined)

/** In Fastify's tree of plugins, one that has not loaded yet has taken -1 ms. */
function describeLoading(app: FastifyInstance): string {
  const plugin = [...app.printPlugins().matchAll(/[─┬] (.*) -1 ms$/gm)].at(-1)?.[1]
  if (plugin === undefined) return "Fastify's onReady hooks"
  return plugin === 'bound _after' ? 'an after() of Fastify' : `the Fastify plugin "${plugin}"`
}

function reportUnfinishedHooks(names: string[], ctx: Context): void {
  if (names.length === 0) return
  ctx.lifecycle.reportLoss({ step: ctx.name, code: 'LC_HANDLERS_GIVEN_UP', names })
  logWarning(
    ctx.logger,
    'LC_HANDLERS_GIVEN_UP',
    `Stopped waiting for the onResponse hooks of ${listSome([...new Set(names)])}, whose work may be lost. One has thrown, or takes longer than "handlerGrace".`,
  )
}

/**
 * A step that loads a Fastify app, listens, drains and closes it. Its value is the server.
 *
 * @example
 * ```ts
 * import { serveFastify } from '@lc/fastify'
 * import { fastify } from 'fastify'
 *
 * lc.register(serveFastify(fastify(), { port: 8080 }))
 * ```
 */
export function serveFastify<
  Served extends Server,
  const Name extends string = 'http',
  Needs = unknown,
>(
  given: App<Served>,
  options: ServeFastifyOptions<Name, NoInfer<Served>, Needs> = {},
): Step<Context, Promise<NoInfer<Served>>, NoInfer<Name>, never, never, [], unknown, Needs> {
  const app: unknown = given
  checkArguments(app, options)
  const responseHooks = new ResponseHooks()
  let preCloseHooks: ReturnType<typeof takePreCloseHooks>
  let isLoading = false
  let hasEnded = false
  ifStillLoading(() => responseHooks.followRoutes(app))

  const step = serve<Name, Served, Needs>({
    ...options,
    listen: options.listen ?? ((address) => app.listen(address)),
    server: given.server,
    onLastRequest() {
      hasEnded = true
      // close() reports the error, when the step is released.
      runInTurn(preCloseHooks ?? []).catch(() => {})
      options.onLastRequest?.()
    },
  })

  const load = async (ctx: Context): Promise<void> => {
    await ifStillLoading(() => app.after())
    if (!ifStillLoading(() => responseHooks.followApp(app))) {
      const message =
        'The app is ready already, so its onResponse hooks are not waited for. Leave ready() and listen() to serveFastify().'
      logWarning(ctx.logger, 'LC_DOUBTFUL_SETUP', message)
    }
    await app.ready()
    preCloseHooks = takePreCloseHooks(app)
    if (preCloseHooks) return
    const message = `The preClose hooks of Fastify ${app.version} cannot be found, so they run only after the drain. Update @lc/fastify.`
    logWarning(ctx.logger, 'LC_FEATURE_OFF', message)
  }

  const release = async (ctx: Context): Promise<void> => {
    hasEnded = true
    // A forced shutdown skips the stop.
    reportUnfinishedHooks(responseHooks.takeRunning(), ctx)
    ctx.waitingFor(() => "Fastify's preClose and onClose hooks")
    const closed = app.close()
    // If the boot gave up on a plugin, close() would wait for that plugin, so it is not awaited.
    if (isLoading) closed.catch(() => {})
    else await closed
  }

  return {
    ...step,
    async init(ctx) {
      ctx.defer(() => release(ctx))
      ctx.waitingFor(() => describeLoading(app))
      isLoading = true
      await load(ctx).finally(() => (isLoading = false))
      return step.init?.(ctx) as Promise<Served>
    },
    start(ctx, server) {
      if (!hasEnded) return step.start?.(ctx, server)
      const message = 'A Fastify app that has been closed cannot listen again. Make a new one.'
      throw new LifecycleError('LC_INVALID_STATE', message)
    },
    async stop(ctx, server) {
      const { signal, timeLeft } = ctx
      await step.stop?.(ctx, server)
      await responseHooks.wait(Math.min(handlerGraceOf(options), justBefore(timeLeft())), signal)
      reportUnfinishedHooks(responseHooks.takeRunning(), ctx)
    },
  }
}

import type { Server } from 'node:net'
import { LifecycleError, logWarning, type Context, type Step } from '@lc/core'
import { serve, type ServeOptions } from '@lc/express'
import type { FastifyInstance } from 'fastify'
import { listSome } from '@lc/internal/show'
import { deferred } from '@lc/internal/wait'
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

/** Fastify throws at any change to an app that is ready. */
function ifStillLoading(change: () => unknown): unknown {
  try {
    return change()
  } catch {
    return undefined
  }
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
  let closing: Promise<unknown> | undefined
  const { promise: onCloseIsAllowed, resolve: allowOnClose } = deferred()
  let canHoldOnClose = false
  ifStillLoading(() => responseHooks.followRoutes(app))

  const close = (): Promise<unknown> => (closing ??= app.close())
  const step = serve<Name, Served, Needs>({
    listen: (address) => app.listen(address),
    ...options,
    server: given.server,
    onLastRequest() {
      // Only close() runs the preClose hooks. Its error is reported when the step is released.
      if (canHoldOnClose) close().catch(() => {})
      options.onLastRequest?.()
    },
  })

  return {
    ...step,
    async init(ctx) {
      ctx.defer(() => {
        ctx.waitingFor(() => "Fastify's preClose and onClose hooks")
        allowOnClose()
        return close()
      })
      await ifStillLoading(() => app.after())
      ifStillLoading(() => {
        responseHooks.followApp(app)
        // The last one to be added is the first to run.
        app.addHook('onClose', () => onCloseIsAllowed)
        canHoldOnClose = true
      })
      if (!canHoldOnClose) {
        logWarning(
          ctx.logger,
          'LC_DOUBTFUL_SETUP',
          'The app is ready already, so preClose runs only after the drain, and onResponse hooks are not waited for. Leave ready() and listen() to serveFastify().',
        )
      }
      await app.ready()
      return step.init?.(ctx) as Promise<Served>
    },
    start(ctx, server) {
      if (!closing) return step.start?.(ctx, server)
      const message = 'A Fastify app that has been closed cannot listen again. Make a new one.'
      throw new LifecycleError('LC_INVALID_STATE', message)
    },
    async stop(ctx, server) {
      const { signal, timeLeft } = ctx
      await step.stop?.(ctx, server)
      const grace = options.handlerGrace ?? 5000
      const names = await responseHooks.wait(Math.min(grace, timeLeft() * 0.9), signal)
      if (names.length === 0) return
      ctx.lifecycle.reportLoss({ step: ctx.name, code: 'LC_HANDLERS_GIVEN_UP', names })
      logWarning(
        ctx.logger,
        'LC_HANDLERS_GIVEN_UP',
        `Stopped waiting for the onResponse hooks of ${listSome([...new Set(names)])}, whose work may be lost. One has thrown, or takes longer than "handlerGrace".`,
      )
    },
  }
}

import type { Server } from 'node:http'
import { LifecycleError, type Context, type Step } from '@lc/core'
import { serve, type ServeOptions } from '@lc/express'
import type { INestApplication, INestApplicationContext } from '@nestjs/common'
import { isWebApp, RunningApp, type CreateOptions } from './running-app.js'
import { listen } from './unpublished.js'

/**
 * The options of `serve()`, less the server.
 *
 * @example
 * ```ts
 * const options: ServeNestOptions = { port: 8080, handlerGrace: 15_000 }
 * ```
 */
export type ServeNestOptions<Name = string, Needs = unknown> = Omit<
  ServeOptions<Name, Server, Needs>,
  'server'
>

type NamedStep<Name extends string, Value> = Step<Context, Promise<Value>, Name, never, never>

type NestSteps<App, Name extends string> = readonly [
  NamedStep<'nest', App>,
  NamedStep<'nest workers', void>,
  NamedStep<Name, App extends { getHttpServer: unknown } ? Server : undefined>,
]

function checkArguments(create: unknown, options: object): void {
  if (typeof create !== 'function') {
    const message =
      'serveNest() needs a function, such as (options) => NestFactory.create(AppModule, options).'
    throw new LifecycleError('LC_INVALID_OPTION', message)
  }
  if ('server' in options) {
    const message = `serveNest(): "server" is not an option. It serves the app's own.`
    throw new LifecycleError('LC_INVALID_OPTION', message)
  }
}

function requireApp<App>(app: App): App {
  if (typeof (app as Partial<INestApplicationContext> | undefined)?.resolve === 'function')
    return app
  const message = 'The function of serveNest() has to return the app that NestFactory has made.'
  throw new LifecycleError('LC_INVALID_OPTION', message)
}

/**
 * The steps of a Nest app: `nest`, whose value is the app, `nest workers`, and `http`, whose value
 * is the server. `create` passes its `options` on to any method of `NestFactory`.
 *
 * @example
 * ```ts
 * import { serveNest } from '@lc/nest'
 * import { NestFactory } from '@nestjs/core'
 *
 * lc.register(serveNest((options) => NestFactory.create(AppModule, options), { port: 8080 }))
 * ```
 */
export function serveNest<
  App extends INestApplicationContext,
  const Name extends string = 'http',
  Needs = unknown,
>(
  create: (options: CreateOptions) => App | Promise<App>,
  options: ServeNestOptions<Name, Needs> = {},
): NestSteps<App, NoInfer<Name>> {
  checkArguments(create, options)
  let running: RunningApp
  let hasStopped = false
  const webApp = (): INestApplication => running.app as INestApplication
  const http = serve<Name, Server, Needs>({
    ...options,
    listen: options.listen ?? ((address) => listen(webApp(), address)),
    server: () => webApp().getHttpServer() as Server,
  })

  const nest: NamedStep<'nest', App> = {
    name: 'nest',
    needsAllEarlier: true,
    parallel: false,
    async init(ctx) {
      running = new RunningApp(ctx)
      hasStopped = false
      await running.init(async (given) => requireApp(await create(given)))
      return running.app as App
    },
    start() {
      if (!hasStopped) return running.start()
      const message = 'A Nest app that has been stopped cannot start again. Make a new lifecycle.'
      throw new LifecycleError('LC_INVALID_STATE', message)
    },
    stop() {
      hasStopped = true
      return running.stop(options.handlerGrace ?? 5000)
    },
    check: (ctx) => running.check(ctx),
  }

  const workers: NamedStep<'nest workers', void> = {
    name: 'nest workers',
    needsAllEarlier: true,
    parallel: false,
    stopEarly: true,
    '~jobs': () => (running.hasConsumer ? [] : undefined),
    start: (ctx) => running.startWorkers(ctx),
    stop({ waitingFor }) {
      waitingFor(() => running.workers.closing)
      return running.workers.stop()
    },
  }

  const server: NamedStep<Name, Server | undefined> = {
    ...(http as NamedStep<Name, Server | undefined>),
    init: async (ctx) => (isWebApp(running.app) ? http.init?.(ctx) : undefined),
    start: (ctx, value) => value && http.start?.(ctx, value),
    stop: (ctx, value) => value && http.stop?.(ctx, value),
  }

  return [nest, workers, server] as NestSteps<App, Name>
}

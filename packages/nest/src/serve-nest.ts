import type { Server } from 'node:http'
import { checkOptions, LifecycleError, type Context, type Step } from '@lc/core'
import { serve, type ServeOptions } from '@lc/express'
import type { INestApplication, INestApplicationContext } from '@nestjs/common'
import { handlerGraceOf } from '@lc/internal/limits'
import { runChecks } from './lifecycle-service.js'
import { isWebApp, RunningApp, type CreateOptions } from './running-app.js'
import { listen } from './unpublished/core.js'

/**
 * The options of `serve()`, less the server, and two for the boot.
 *
 * @example
 * ```ts
 * const options: ServeNestOptions = { port: 8080, handlerGrace: 15_000 }
 * ```
 */
export type ServeNestOptions<Name = string, Needs = unknown> = Omit<
  ServeOptions<Name, Server, Needs>,
  'server'
> & {
  /** How long the boot may take, in milliseconds. Defaults to the lifecycle's `timeout`. */
  timeout?: number | undefined
  /** A tracer's `instrument`. Nest takes only one, so `serveNest()` joins it with its own. */
  instrument?: CreateOptions['instrument'] | undefined
}

type NamedStep<Name extends string, Value> = Step<Context, Promise<Value>, Name, never, never>

type NestSteps<App, Name extends string> = readonly [
  NamedStep<'nest', App>,
  NamedStep<'nest workers', void>,
  NamedStep<Name, App extends { getHttpServer: unknown } ? Server : undefined>,
]

const BOOT_RULES: Parameters<typeof checkOptions>[2] = {
  timeout: ['a number of milliseconds above 0', (value) => typeof value === 'number' && value > 0],
  instrument: [
    'an object with an instanceDecorator function',
    (value) => typeof (value as CreateOptions['instrument'])?.instanceDecorator === 'function',
  ],
}

function checkArguments(create: unknown, options: ServeNestOptions<string, never>): void {
  if (typeof create !== 'function') {
    const message =
      'serveNest() needs a function, such as (options) => NestFactory.create(AppModule, options).'
    throw new LifecycleError('LC_INVALID_OPTION', message)
  }
  if ('server' in options) {
    const message = `serveNest(): "server" is not an option. It serves the app's own.`
    throw new LifecycleError('LC_INVALID_OPTION', message)
  }
  const { timeout, instrument } = options
  checkOptions('serveNest()', { timeout, instrument }, BOOT_RULES)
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
  const { timeout, instrument, ...serveOptions } = options
  /** Unset if the step "nest" has been left out or replaced. */
  let running: RunningApp | undefined
  let webApp: INestApplication
  let hasStopped = false
  const http = serve<Name, Server, Needs>({
    ...serveOptions,
    listen: options.listen ?? ((address) => listen(webApp, address)),
    server: () => webApp.getHttpServer() as Server,
  })

  const nest: NamedStep<'nest', App> = {
    name: 'nest',
    needsAllEarlier: true,
    parallel: false,
    ...(timeout !== undefined && { timeout: { init: timeout, start: timeout } }),
    async init(ctx) {
      const boot = new RunningApp(ctx, handlerGraceOf(options))
      running = boot
      hasStopped = false
      ctx.defer(() => {
        if (running === boot) running = undefined
      })
      await boot.init(async (given) => requireApp(await create(given)), instrument)
      return boot.app as App
    },
    start() {
      if (!hasStopped) return running?.start()
      const message = 'A Nest app that has been stopped cannot start again. Make a new lifecycle.'
      throw new LifecycleError('LC_INVALID_STATE', message)
    },
    stop(ctx) {
      hasStopped = true
      return running?.goingDown.stop(ctx)
    },
    check: (ctx) => running && runChecks(running.host, ctx, true),
  }

  const workers: NamedStep<'nest workers', void> = {
    name: 'nest workers',
    needsAllEarlier: true,
    parallel: false,
    stopEarly: true,
    '~fromAdapter': true,
    '~jobs': () => running?.jobs,
    start: (ctx) => running?.startWorkers(ctx),
    stop: (ctx) => running?.goingDown.stopWorkers(ctx),
    // A step has one check, so this one runs those that only degrade the app.
    critical: false,
    check: (ctx) => running && runChecks(running.host, ctx, false),
  }

  const server: NamedStep<Name, Server | undefined> = {
    ...(http as NamedStep<Name, Server | undefined>),
    async init(ctx) {
      const app = running ? running.app : ctx.lifecycle.lookup('nest')?.value
      if (!isWebApp(app)) return undefined
      webApp = app
      return http.init?.(ctx)
    },
    start: (ctx, value) => value && http.start?.(ctx, value),
    stop: (ctx, value) => value && http.stop?.(ctx, value),
  }

  return [nest, workers, server] as NestSteps<App, Name>
}

import { LifecycleError, logWarning, type Context, type Step } from '@lc/core'
import { show, summarize } from '@lc/internal/show'
import type { Router } from '../base/express-types.js'
import { withValues } from '../web/step-context.js'
import { currentBootOf, type WebContext } from '../web/web.js'
import type { Glob } from './glob.js'
import { routeTableOf } from './hidden-routes.js'
import { listRoutes } from './list-routes.js'
import { loadFailed } from './load-failed.js'
import { load, toSources, type Loaded, type Path } from './load.js'
import { loaderStep } from './loader-step.js'
import { createMount } from './mount.js'

/**
 * What a route file may export in place of a router. `Needs` are the earlier values that it uses.
 *
 * @example
 * ```ts
 * import type { RouteFactory } from '@lc/express'
 * import { Router } from 'express'
 *
 * const stock: RouteFactory<{ db: Map<string, number> }> = ({ db }) =>
 *   Router().get('/stock', (_req, res) => void res.json([...db]))
 * ```
 */
export type RouteFactory<Needs = unknown> = (
  ctx: Context<Needs & Omit<WebContext, keyof Needs>>,
) => Router | Promise<Router>

/** `Pick` drops the call signature of `Router`, with which a factory's `ctx` is not inferred. */
type Source<Factory> = Path | Glob | Pick<Router, 'route'> | Factory
type Sources<Factory> = Source<Factory> | readonly Source<Factory>[]

/**
 * What `web()` adds keeps the types that it has in a file of routes. So `config` is `unknown`, and
 * can be cast to anything, unless a step has that name.
 */
type InlineFactory<Values, Earlier> = (
  ctx: Parameters<RouteFactory>[0] &
    Values &
    Omit<Earlier, keyof Context<WebContext> | keyof Values>,
) => Router | Promise<Router>

type RoutesStep<Earlier = unknown> = Step<
  Context,
  Promise<void>,
  'routes',
  never,
  never,
  [],
  unknown,
  Earlier
>

/** Also true of an Express app. */
const isRouter = (value: unknown): boolean =>
  typeof value === 'function' && 'use' in value && 'handle' in value

async function toRouter({ value, origin }: Loaded, ctx: Context): Promise<unknown> {
  if (isRouter(value)) return value
  const rule = 'Its default export must be a router, or a function of ctx that returns one.'
  if (typeof value !== 'function' || value.length > 1) {
    const hint =
      typeof value === 'function'
        ? 'A (req, res, next) function goes in middlewares().'
        : 'A helper is skipped if its name starts with "_".'
    throw loadFailed(`No router in ${origin}. ${rule} ${hint}`)
  }
  let router: unknown
  try {
    router = await value(withValues(ctx, `The function in ${origin}`))
  } catch (error) {
    throw loadFailed(`The function in ${origin} threw ${summarize(error)}`, error)
  }
  if (isRouter(router)) return router
  throw loadFailed(`The function in ${origin} returned no router. ${rule}`)
}

/**
 * A step that mounts routers under `prefix`, from a folder, a file, a router or a list. A file
 * exports a router, or a {@link RouteFactory}, whose `ctx` has the value of every earlier step.
 *
 * @example
 * ```ts
 * import { lifecycle } from '@lc/core'
 * import { routes, web } from '@lc/express'
 * import express from 'express'
 *
 * lifecycle().use(web(express())).register(routes('./routes', '/api'))
 * ```
 */
export function routes<Values, Earlier>(
  source: Sources<InlineFactory<NoInfer<Values>, NoInfer<Earlier>>>,
  prefix?: string,
): RoutesStep<Earlier> & {
  /** @forAdapters Only in the types. `register()` infers the earlier values through it. */
  readonly '~values'?: Values
}
/**
 * As above, for a factory that says what it needs. That is not checked, since a step that was
 * registered in another statement is not in the lifecycle's type. To check it, call it inline.
 *
 * @example
 * ```ts
 * lc.register(routes(stock))
 * lc.register(routes((ctx) => stock(ctx))) // checked
 * ```
 */
export function routes<Needs = unknown>(
  source: Sources<RouteFactory<Needs>>,
  prefix?: string,
): RoutesStep
export function routes(source: unknown, prefix: string = '/'): RoutesStep {
  const sources = toSources('routes()', source)
  if (typeof prefix !== 'string' || !/^(\/|$)/.test(prefix)) {
    const message = `routes() needs a prefix that starts with "/", but got ${show(prefix)}. Put several sources in a list.`
    throw new LifecycleError('LC_INVALID_OPTION', message)
  }
  const mount = createMount(prefix || '/')
  return loaderStep('routes', sources, async (ctx) => {
    const { app } = ctx
    const files: Loaded[] = []
    for await (const loaded of load(sources, ctx)) {
      files.push({ value: await toRouter(loaded, ctx), origin: loaded.origin })
    }
    const layers = mount(
      app,
      files.map(({ value }) => value),
    )
    const table = routeTableOf(currentBootOf(app))
    files.forEach(({ value, origin }, index) => {
      const layer = layers[index]
      const warnings = layer ? table.add(listRoutes(value, layer, prefix), origin) : []
      for (const warning of warnings) logWarning(ctx.logger, 'LC_HIDDEN_ROUTE', warning)
    })
  })
}

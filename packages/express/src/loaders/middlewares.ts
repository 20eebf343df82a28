import type { Context, Step } from '@lc/core'
import type { ErrorRequestHandler, RequestHandler } from '../base/express-types.js'
import type { Glob } from './glob.js'
import { loadFailed } from './load-failed.js'
import { load, toSources, type Loaded, type Path } from './load.js'
import { loaderStep } from './loader-step.js'
import { createMount } from './mount.js'

type Sources<Handler> = Path | Glob | Handler | readonly (Path | Glob | Handler)[]
type MiddlewaresStep = Step<Context, Promise<void>, 'middlewares', never, never>

function toHandlers({ value, origin }: Loaded): unknown[] {
  const handlers: unknown[] = [value].flat()
  for (const handler of handlers) {
    // Express ignores a function of five parameters, and one of only `req` can never answer.
    if (typeof handler === 'function' && handler.length !== 1 && handler.length <= 4) continue
    const hint = typeof handler === 'function' ? ' If it makes a middleware, call it.' : ''
    throw loadFailed(
      `No middleware in ${origin}. It must be (req, res, next) or (error, req, res, next), as a file's default export.${hint}`,
    )
  }
  return handlers
}

/**
 * A step that mounts middlewares, from a folder, a file, a function or a list. They take the
 * step's place in the order, so register error middleware after the routes.
 *
 * @example
 * ```ts
 * import { lifecycle } from '@lc/core'
 * import { middlewares, web } from '@lc/express'
 * import express from 'express'
 *
 * lifecycle().use(web(express())).register(middlewares([express.json(), './middlewares']))
 * ```
 */
export function middlewares(source: Sources<RequestHandler>): MiddlewaresStep
/**
 * As above, with error middleware, whose parameters TypeScript cannot infer.
 *
 * @example
 * ```ts
 * import { middlewares } from '@lc/express'
 * import type { ErrorRequestHandler } from 'express'
 *
 * const onError: ErrorRequestHandler = (_error, _req, res, _next) => void res.sendStatus(500)
 * const step = middlewares(onError)
 * ```
 */
export function middlewares(source: Sources<RequestHandler | ErrorRequestHandler>): MiddlewaresStep
export function middlewares(source: unknown): MiddlewaresStep {
  const sources = toSources('middlewares()', source)
  const mount = createMount('/')
  return loaderStep('middlewares', sources, async (ctx) => {
    const handlers = []
    for await (const loaded of load(sources, ctx)) handlers.push(...toHandlers(loaded))
    mount(ctx.app, handlers)
  })
}

import { routerOf, type Layer } from '../base/express-internals.js'
import type { Express, RequestHandler } from '../base/express-types.js'

/**
 * Mounts one step's handlers. Express cannot unmount, so when a boot is tried again the new
 * layers take the place of the old ones, whose handlers hold values that were destroyed.
 * Gives the layer of each handler.
 */
export function createMount(prefix: string): (app: Express, handlers: unknown[]) => Layer[] {
  const mounted = new WeakMap<Express, Layer[]>()
  return (app, handlers) => {
    if (handlers.length === 0) return []
    app.use(prefix, ...(handlers as RequestHandler[]))
    const stack = routerOf(app)?.stack ?? []
    const layers = stack.splice(-handlers.length)
    const old = mounted.get(app) ?? []
    stack.splice(old[0] ? stack.indexOf(old[0]) : stack.length, old.length, ...layers)
    mounted.set(app, layers)
    return layers
  }
}

import type { Express, RequestHandler } from '../express-types.js'

/**
 * Mounts one step's handlers. Express cannot unmount, so when a boot is tried again the new
 * layers take the place of the old ones, whose handlers hold values that were destroyed.
 */
export function createMount(prefix: string): (app: Express, handlers: unknown[]) => void {
  const mounted = new WeakMap<Express, unknown[]>()
  return (app, handlers) => {
    if (handlers.length === 0) return
    app.use(prefix, ...(handlers as RequestHandler[]))
    // Express 4 has `_router`, and throws if `router` is read.
    const { stack }: { stack: unknown[] } = app._router ?? app.router
    const layers = stack.splice(-handlers.length)
    const old = mounted.get(app) ?? []
    stack.splice(old.length > 0 ? stack.indexOf(old[0]) : stack.length, old.length, ...layers)
    mounted.set(app, layers)
  }
}

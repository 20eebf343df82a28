// What Express 4 and 5 keep behind an app or a router. Neither has a public way to it.

export type Handler = (this: unknown, ...args: unknown[]) => unknown

/** One middleware, route or handler of a route. */
export interface Layer {
  readonly handle: Handler
  readonly route?: Route
  /** For a handler of a route. Undefined for one that takes every method. */
  readonly method?: string
  /** From Express 5.3 on it gives what it matched. Before that, it leaves that in `path`. */
  match(path: string): boolean | { path: string }
  readonly path?: string
  /** What it was mounted at, from Express 5.3 on. */
  readonly rawPath?: unknown
  /** In Express 5, whether it was mounted at "/". */
  readonly slash?: boolean
  /** In Express 4. */
  readonly regexp?: RegExp & { fast_slash?: boolean }
}

export interface Route {
  readonly path: unknown
  readonly stack: Layer[]
}

export interface InnerRouter {
  readonly stack: Layer[]
  /** The handlers of `router.param()`, by name. */
  readonly params: Record<string, Handler[]>
}

/** The router that `value` is, or that it has if it is an app. */
export function routerOf(value: unknown): InnerRouter | undefined {
  if (typeof value !== 'function' || !('handle' in value)) return undefined
  if ('stack' in value && 'params' in value) return value as InnerRouter
  const app = value as { _router?: unknown; router?: unknown }
  // Express 4 makes `_router` on first use, and throws if `router` is read.
  return routerOf('lazyrouter' in app ? app._router : app.router)
}

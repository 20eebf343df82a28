import { routerOf, type Handler, type InnerRouter, type Layer } from '../base/express-internals.js'

/** Stands for a part of a path that cannot be read back from Express, such as a RegExp. */
export const UNKNOWN = '/(…)'

/** One method and path that a router answers. */
export interface ListedRoute {
  /** In lower case. Undefined for every method. */
  readonly method: string | undefined
  /** With every prefix. */
  readonly path: string
  /** The layers that a request has to match, outermost first. */
  readonly layers: readonly Layer[]
  /** False if it may pass a request on to later routes. */
  readonly isFinal: boolean
  /** A middleware, which takes all that is below its path. */
  readonly isCatchAll: boolean
}

interface Place {
  readonly path: string
  readonly layers: readonly Layer[]
  /** Something on the way may send a request elsewhere. */
  readonly isGuarded: boolean
}

/** Whether it has a `next('route')` or a `next('router')`. */
const maySkip = (handler: Handler): boolean =>
  /\(\s*['"`]router?['"`]\s*\)/.test(Function.prototype.toString.call(handler))

const toPaths = (path: unknown): string[] =>
  [path].flat(Infinity).map((each) => (typeof each === 'string' ? each : UNKNOWN))

function mountPaths({ rawPath, slash, regexp }: Layer): string[] {
  if (slash || regexp?.fast_slash) return ['']
  if (!regexp) return toPaths(rawPath)
  // Express 4 keeps only the RegExp, in which a fixed path can be recognised.
  const fixed = /^\^((?:\\[/.-]|[\w-])+)\\\/\?\(\?=\\\/\|\$\)$/.exec(regexp.source)?.[1]
  return [fixed?.replaceAll('\\', '') ?? UNKNOWN]
}

const below = (place: Place, path: string, layer: Layer): Place => ({
  ...place,
  path: place.path.replace(/\/$/, '') + (path === '*' ? '/*' : path),
  layers: [...place.layers, layer],
})

function* methodsOf(handlers: Layer[], { path, layers, isGuarded }: Place): Generator<ListedRoute> {
  for (const method of new Set(handlers.map((each) => each.method))) {
    const chain = handlers
      .filter((each) => (each.method ?? method) === method && each.handle.length < 4)
      .map((each) => each.handle)
    const last = chain.at(-1)
    if (!last) continue
    // Only a handler that takes (req, res) is sure not to call `next`.
    const isFinal = !isGuarded && last.length === 2 && !chain.some(maySkip)
    yield { method, path, layers, isFinal, isCatchAll: false }
  }
}

function* walk(router: InnerRouter, start: Place, above: InnerRouter[]): Generator<ListedRoute> {
  if (above.includes(router)) return
  let isGuarded = start.isGuarded || Object.values(router.params).flat().some(maySkip)
  for (const layer of router.stack) {
    const { route, handle } = layer
    const inner = routerOf(handle)
    for (const path of route ? toPaths(route.path) : mountPaths(layer)) {
      const place = below({ ...start, isGuarded }, path, layer)
      if (route) yield* methodsOf(route.stack, place)
      else if (inner) yield* walk(inner, place, [...above, router])
      else if (handle.length === 2) {
        yield {
          method: undefined,
          path: place.path,
          layers: place.layers,
          isFinal: !isGuarded,
          isCatchAll: true,
        }
      }
    }
    if (!route && maySkip(handle)) isGuarded = true
  }
}

/** The routes of a router or an app that `layer` has mounted at `prefix`, in order. */
export function listRoutes(mounted: unknown, layer: Layer, prefix: string): ListedRoute[] {
  const router = routerOf(mounted)
  return router ? [...walk(router, { path: prefix, layers: [layer], isGuarded: false }, [])] : []
}

// Express tells nobody what a handler returns. So the methods that call handlers are wrapped, on
// the prototypes of each copy of Express that is met. That reaches every router and app of that
// copy, whenever it is made. A request that did not come through serve() passes untouched.
import { types } from 'node:util'
import {
  routerOf,
  type Handler,
  type InnerRouter,
  type Layer,
  type Route,
} from '../express-internals.js'
import { overrideShared } from '../override.js'
import { exchangeOf, isPromise } from './exchange.js'
import { loadedCopies } from './loaded-copies.js'
import { releaseTrap, trapNextRouter, type RoutedRequest } from './router-traps.js'
import { shared } from './shared.js'

/** Express 5 handles the rejection of any promise that a handler returns, and Express 4 of none. */
const LAYER_METHODS = [
  { name: 'handleRequest', requestAt: 0, handlesRejections: true },
  { name: 'handleError', requestAt: 1, handlesRejections: true },
  { name: 'handle_request', requestAt: 0, handlesRejections: false },
  { name: 'handle_error', requestAt: 1, handlesRejections: false },
]

/** The prototypes that have been changed, each with its ways back. Undefined while no server is up. */
let changed: Map<object, (() => void)[]> | undefined

/** Lets Express be changed until the result is called. */
export const watchExpress: () => () => void = shared(() => {
  const prototypes = new Map<object, (() => void)[]>()
  changed = prototypes
  return () => {
    changed = undefined
    for (const restore of [...prototypes.values()].flat()) restore()
  }
})

const paramWatchers = new WeakSet<Handler>()

/** How many handlers have been called. If it grows during a call, that handler called `next`. */
let calls = 0

function watchHandler(handler: Handler, requestAt: number, handlesRejections: boolean): Handler {
  const isCallers = handlesRejections || types.isAsyncFunction(handler)
  function watcher(this: unknown, ...args: unknown[]): unknown {
    calls++
    const call = calls
    const result = handler.apply(this, args)
    const isLast = call === calls
    // `res.send()` returns `res`, whose long line of prototypes makes `isPromise` slow.
    const gavePromise = result !== args[requestAt + 1] && isPromise(result)
    // Most middleware ends here, and reading from `req` is slow once Express has changed it.
    if (!isLast && !gavePromise) return result
    const exchange = exchangeOf(args[requestAt])
    if (!exchange) return result
    if (isLast) exchange.endsWithPromise = gavePromise
    return gavePromise ? exchange.watch(result, isCallers) : result
  }
  // Express tells kinds of handler apart by their length, and tracers name them.
  return Object.defineProperties(watcher, {
    length: { value: handler.length },
    name: { value: handler.name },
  })
}

/** Inheriting from `layer` would give it a shape of its own, which slows Express's search. */
function copyWith(layer: Layer, handle: Handler): Layer {
  return Object.create(Object.getPrototypeOf(layer) as object, {
    ...Object.getOwnPropertyDescriptors(layer),
    handle: { value: handle, writable: true, enumerable: true, configurable: true },
  }) as Layer
}

const releasingTrap = (req: RoutedRequest, next: Handler): Handler =>
  function (...args) {
    releaseTrap(req)
    return next.apply(this, args)
  }

/** Express is given a stand-in for each layer, so that the app's own stack stays as it was made. */
function watchLayerMethod(
  prototype: object,
  { name, requestAt, handlesRejections }: (typeof LAYER_METHODS)[number],
): () => void {
  const method = Reflect.get(prototype, name) as Handler
  const standIns = new WeakMap<Layer, { handler: Handler; standIn: Layer }>()

  /** Makes the stand-in, and finds out whether the handler leads to another copy of Express. */
  function callFirst(layer: Layer, args: unknown[]): unknown {
    const handler = layer.handle
    const req = args[requestAt] as RoutedRequest
    const router = routerOf(handler)
    if (!exchangeOf(req) || router?.stack.length === 0) return method.apply(layer, args)
    if (router) {
      watchRouter(router)
      standIns.set(layer, { handler, standIn: layer })
      return method.apply(layer, args)
    }
    const standIn = copyWith(layer, watchHandler(handler, requestAt, handlesRejections))
    standIns.set(layer, { handler, standIn })
    trapNextRouter(req, watchExpressOf)
    const next = args.at(-1)
    if (typeof next !== 'function') return method.apply(standIn, args)
    return method.apply(standIn, args.with(-1, releasingTrap(req, next as Handler)))
  }

  return overrideShared(prototype, name, function (this: Layer, ...args: unknown[]) {
    if (this.route) return method.apply(this, args)
    const known = standIns.get(this)
    return known?.handler === this.handle
      ? method.apply(known.standIn, args)
      : callFirst(this, args)
  })
}

function watchLayerPrototype(prototype: object): void {
  if (!changed || changed.has(prototype)) return
  const methods = LAYER_METHODS.filter(({ name }) => name in prototype)
  changed.set(
    prototype,
    methods.map((method) => watchLayerMethod(prototype, method)),
  )
}

function watchLayers(stack: readonly Layer[] | undefined): void {
  if (stack?.[0]) watchLayerPrototype(Object.getPrototypeOf(stack[0]) as object)
}

function watchParams({ params }: InnerRouter): void {
  for (const name in params) {
    params[name]?.forEach((handler, index, handlers) => {
      if (paramWatchers.has(handler)) return
      const watcher = watchHandler(handler, 0, false)
      paramWatchers.add(watcher)
      handlers[index] = watcher
    })
  }
}

/** Undefined for a tracer's wrapper, which only has the fields of the router that it calls. */
function prototypeWithHandle(router: object): object | undefined {
  const prototype = Reflect.getPrototypeOf(router)
  if (!prototype) return undefined
  return Object.hasOwn(prototype, 'handle') ? prototype : prototypeWithHandle(prototype)
}

function watchRouterPrototype(prototype: object): void {
  if (!changed || changed.has(prototype)) return
  const { handle } = prototype as { handle: Handler }
  const restore = overrideShared(
    prototype,
    'handle',
    function (this: InnerRouter, ...args: unknown[]) {
      releaseTrap(args[0] as RoutedRequest)
      watchParams(this)
      return handle.apply(this, args)
    },
  )
  changed.set(prototype, [restore])
}

function watchRouter(router: InnerRouter | undefined): void {
  if (!router) return
  watchLayers(router.stack)
  watchParams(router)
  const prototype = prototypeWithHandle(router)
  if (prototype) watchRouterPrototype(prototype)
}

/** A handler may pass only some requests to another copy, so its first call need not show that. */
export function watchLoadedCopies(): void {
  for (const { layerPrototype, routerPrototype } of loadedCopies()) {
    watchLayerPrototype(layerPrototype)
    watchRouterPrototype(routerPrototype)
  }
}

/** Watches the app and the route that `req` is in. False if that did not show an app's handlers. */
export function watchExpressOf({ app, route }: RoutedRequest): boolean {
  const router = routerOf(app)
  watchRouter(router)
  watchLayers((route as Partial<Route> | undefined)?.stack)
  // An app with no handlers yet has no layer to show.
  return router?.stack[0] !== undefined
}

// Before 5.3, Express tells nobody what a handler returns. So the methods that call handlers are
// wrapped, on the prototypes of each copy. They still get the real layer and the real `next`.
import { types } from 'node:util'
import { shared } from '@lc/internal/shared'
import { routerOf, type Handler, type InnerRouter, type Layer } from '../base/express-internals.js'
import { override, overrideShared } from '../base/override.js'
import { afterHandler, beforeHandler, isPromise } from './request-record.js'

/** Express 5 handles the rejection of any promise that a handler returns, and Express 4 of none. */
const LAYER_METHODS = [
  { name: 'handleRequest', requestAt: 0, handlesRejections: true },
  { name: 'handleError', requestAt: 1, handlesRejections: true },
  { name: 'handle_request', requestAt: 0, handlesRejections: false },
  { name: 'handle_error', requestAt: 1, handlesRejections: false },
]

type LayerMethod = (typeof LAYER_METHODS)[number]

/** The prototypes that have been changed, each with the functions that restore it. Undefined while no server is up. */
let changed: Map<object, (() => void)[]> | undefined

/** It grows whenever a copy of Express is found. */
export const countAdapted = (): number => changed?.size ?? 0

/** Lets Express be adapted until the result is called. */
export const allowAdapting: () => () => void = shared(() => {
  const prototypes = new Map<object, (() => void)[]>()
  changed = prototypes
  return () => {
    changed = undefined
    for (const restore of [...prototypes.values()].flat()) restore()
  }
})

const watchers = new WeakSet<Handler>()

function watcherFor(
  handler: Handler,
  { requestAt, handlesRejections }: Omit<LayerMethod, 'name'>,
): Handler {
  const callerHandlesRejection = handlesRejections || types.isAsyncFunction(handler)
  function watcher(this: unknown, ...args: unknown[]): unknown {
    restoreHandler()
    beforeHandler()
    const result = handler.apply(this, args)
    // `res.send()` returns `res`, whose long line of prototypes makes `isPromise` slow.
    const gavePromise = result !== args[requestAt + 1] && isPromise(result)
    const record = afterHandler(args[requestAt], gavePromise)
    return record && gavePromise ? record.watch(result, callerHandlesRejection) : result
  }
  watchers.add(watcher)
  // Express tells kinds of handler apart by their length, and tracers name them.
  return Object.defineProperties(watcher, {
    length: { value: handler.length },
    name: { value: handler.name },
  })
}

let swapBack: (() => void) | undefined

function restoreHandler(): void {
  swapBack?.()
  swapBack = undefined
}

/** Swaps until the result is called. express-async-errors has a setter, which must be bypassed. */
function swapHandler(layer: { handle: Handler }, handler: Handler, watcher: Handler): () => void {
  if (!Object.hasOwn(layer, 'handle')) return override(layer, 'handle', watcher)
  layer.handle = watcher
  return () => (layer.handle = handler)
}

/** The layer holds a watcher in place of its handler, but only until Express has called that. */
function adaptLayerMethod(prototype: object, kind: LayerMethod): () => void {
  const method = Reflect.get(prototype, kind.name) as Handler
  const watcherOf = new WeakMap<Handler, Handler>()
  return overrideShared(prototype, kind.name, function (this: Layer, ...args: unknown[]) {
    restoreHandler()
    if (this.route) return method.apply(this, args)
    const handler = this.handle
    let watcher = watcherOf.get(handler)
    if (!watcher) watcherOf.set(handler, (watcher = watcherFor(handler, kind)))
    swapBack = swapHandler(this, handler, watcher)
    try {
      return method.apply(this, args)
    } finally {
      restoreHandler()
    }
  })
}

/** A router calls its `param` handlers directly, so each is replaced in the router's own list. */
function adaptRouterMethod(prototype: object): () => void {
  const { handle } = prototype as { handle: Handler }
  return overrideShared(prototype, 'handle', function (this: InnerRouter, ...args: unknown[]) {
    for (const name in this.params) {
      this.params[name]?.forEach((handler, index, handlers) => {
        if (watchers.has(handler)) return
        handlers[index] = watcherFor(handler, { requestAt: 0, handlesRejections: false })
      })
    }
    return handle.apply(this, args)
  })
}

/** From 5.3 on, which publishes its calls, a layer has `rawPath`. */
const isOlder = (layer: Layer | undefined): layer is Layer =>
  typeof layer?.handle === 'function' && !('rawPath' in layer)

/** Adapts the copy of Express that made `layer`, if it needs that. */
export function adaptLayer(layer: Layer | undefined): void {
  if (!isOlder(layer)) return
  const prototype = Object.getPrototypeOf(layer) as object
  if (!changed || changed.has(prototype)) return
  const methods = LAYER_METHODS.filter(({ name }) => name in prototype)
  const restores = methods.map((kind) => adaptLayerMethod(prototype, kind))
  if (restores.length > 0) changed.set(prototype, restores)
}

/** Adapts the copies of Express that made an app or a router, and the routers mounted in it. */
export function adapt(app: unknown, seen: Set<InnerRouter> = new Set()): void {
  const router = routerOf(app)
  if (!router || seen.has(router)) return
  seen.add(router)
  for (const layer of router.stack) adapt(layer.handle, seen)
  if (!isOlder(router.stack[0])) return
  adaptLayer(router.stack[0])
  // Find the prototype that has `handle`. A tracer's wrapper of a router has none.
  let prototype = Reflect.getPrototypeOf(router)
  while (prototype && !Object.hasOwn(prototype, 'handle')) {
    prototype = Reflect.getPrototypeOf(prototype)
  }
  if (prototype && changed?.has(prototype) === false) {
    changed.set(prototype, [adaptRouterMethod(prototype)])
  }
}

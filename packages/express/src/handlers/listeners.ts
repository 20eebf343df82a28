// An emitter throws away what its listeners return, so they are wrapped just before it emits.
import { EventEmitter } from 'node:events'
import type { IncomingMessage } from 'node:http'
import type { Http2ServerRequest } from 'node:http2'
import { types } from 'node:util'
import { shared } from '@lc/internal/shared'
import { routerOf, type Handler } from '../base/express-internals.js'
import { overrideShared } from '../base/override.js'
import { isPromise, recordOf, type RequestRecord } from './request-record.js'

const originals = new WeakMap<object, Handler>()

/** Replaces each listener. An emitter's own `on` is bypassed, as it has seen them once already. */
function mapListeners(emitter: EventEmitter, event: string, map: (each: Handler) => Handler): void {
  const listeners = emitter.rawListeners(event) as Handler[]
  EventEmitter.prototype.removeAllListeners.call(emitter, event)
  for (const listener of listeners) EventEmitter.prototype.on.call(emitter, event, map(listener))
}

function wrapListeners(
  emitter: EventEmitter,
  event: string,
  recordFor: (args: unknown[]) => RequestRecord | undefined,
): void {
  mapListeners(emitter, event, (listener) => {
    // An Express app returns nothing.
    if (originals.has(listener) || routerOf(listener)) return listener
    function wrapper(this: unknown, ...args: unknown[]): unknown {
      const result = listener.apply(this, args)
      if (!isPromise(result)) return result
      return recordFor(args)?.watch(result, types.isAsyncFunction(listener)) ?? result
    }
    originals.set(wrapper, listener)
    // By this field, `off()` and `listeners()` see through a wrapper.
    return Object.assign(wrapper, { listener })
  })
}

/** Watches the listeners of an event whose first argument is a request or a stream. */
export function watchListeners(server: EventEmitter, event: string): void {
  wrapListeners(server, event, ([req]) => {
    const record = recordOf(req)
    // If this listener passed the request to Express, that handler's result overrides this one.
    if (record) record.endsWithPromise ??= true
    return record
  })
}

/** Watches the listeners of one event as work of `record`, if it has more than Node's `own`. */
function watchAdded(emitter: EventEmitter, event: string, record: RequestRecord, own = 0): void {
  const count = EventEmitter.prototype.listenerCount.call(emitter, event)
  if (count > own) wrapListeners(emitter, event, () => record)
}

export function unwatchListeners(server: EventEmitter, event: string): void {
  mapListeners(server, event, (listener) => originals.get(listener) ?? listener)
}

/**
 * Whether the handler ended its answer. A response tells that by `finished`, which is the only sign
 * in HTTP/2. A stream tells it by `aborted`, and an upgraded socket has neither.
 */
const hasAnswered = (carrier: object & { finished?: boolean; aborted?: boolean }): boolean =>
  carrier.finished ?? !carrier.aborted

export type OnClose = (record: RequestRecord, carrier: object, req?: IncomingMessage) => void

/**
 * Watches the listeners that hear of the end of a response, a stream or an upgraded socket. This
 * runs for each request, so it makes only one closure.
 */
export function watchEnding(
  carrier: EventEmitter,
  record: RequestRecord,
  onClose: OnClose,
  req?: IncomingMessage,
): void {
  const { emit } = carrier as { emit: Handler }
  // Node's own listener for 'finish' is there from the start.
  const finishListeners = carrier.listenerCount('finish')
  carrier.emit = function (...args: unknown[]) {
    const event = args[0]
    if (event === 'pipe') record.handOver()
    if (event === 'close') {
      if (!hasAnswered(carrier)) record.abandon()
      else if (record.state === 'open') record.state = 'answered'
      onClose(record, carrier, req)
    }
    if (event === 'finish') watchAdded(carrier, event, record, finishListeners)
    if (event === 'close' || event === 'aborted') watchAdded(carrier, event, record)
    return emit.apply(this, args) as boolean
  }
}

const CLOSING_EVENTS = new Set(['close', 'aborted', 'disconnecting', 'disconnect'])

/** A WebSocket has `_socket` or `socket`, and Socket.IO's has `request`. */
function recordBehind(emitter: object): RequestRecord | undefined {
  let record = recordOf(emitter)
  try {
    for (const field of ['_socket', 'request', 'socket']) {
      record ??= recordOf(Reflect.get(emitter, field))
    }
  } catch {
    // It has a getter that throws, so it is none of those.
  }
  return record
}

function watchIfClosing(emitter: EventEmitter, event: unknown): void {
  if (typeof event !== 'string' || !CLOSING_EVENTS.has(event)) return
  const record = recordBehind(emitter)
  if (record && emitter.listenerCount(event) > 0) wrapListeners(emitter, event, () => record)
}

const watched = new WeakSet<EventEmitter>()

/** Watches the listeners that hear from a request, or from its socket, that the client has gone. */
export function watchClosingOf(req: IncomingMessage | Http2ServerRequest): void {
  const record = recordOf(req)
  if (!record) return
  for (const emitter of req.httpVersionMajor === 1 && req.socket ? [req, req.socket] : [req]) {
    record.mark(emitter)
    if (watched.has(emitter)) continue
    watched.add(emitter)
    const { emit } = emitter as { emit: Handler }
    emitter.emit = function (...args: unknown[]) {
      watchIfClosing(emitter, args[0])
      return emit.apply(this, args) as boolean
    }
  }
}

/**
 * Watches the listeners that hear of a WebSocket's closing, until the result is called. Libraries
 * keep their WebSockets to themselves, so the only place to meet them is the `emit` of all emitters.
 */
export const watchWebSockets: () => () => void = shared(() => {
  const original = Reflect.get(EventEmitter.prototype, 'emit') as Handler
  // Other code may have wrapped or copied it, and go on calling it.
  let isActive = true
  function emit(this: EventEmitter, ...args: unknown[]): unknown {
    if (isActive) watchIfClosing(this, args[0])
    return original.apply(this, args)
  }
  const restore = overrideShared(EventEmitter.prototype, 'emit', emit)
  return () => {
    isActive = false
    restore()
  }
})

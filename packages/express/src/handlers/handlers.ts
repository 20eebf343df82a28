import type { EventEmitter } from 'node:events'
import type { IncomingMessage } from 'node:http'
import type { IncomingHttpHeaders } from 'node:http2'
import { isProbe } from '@lc/internal/probes'
import { REQUEST_EVENTS, type Activity } from '../base/activity.js'
import type { Route } from '../base/express-internals.js'
import { override } from '../base/override.js'
import { watchChannels } from './channels.js'
import {
  unwatchListeners,
  watchClosingOf,
  watchEnding,
  watchListeners,
  watchWebSockets,
  type OnClose,
} from './listeners.js'
import { sampleRouters } from './loaded-copies.js'
import { adapt, adaptLayer, allowAdapting, countAdapted } from './older-express.js'
import { hasRecord, recordOf, RequestRecord } from './request-record.js'
import { Work } from './work.js'

const SOCKET_IO = /[?&]EIO=\d/
/** Which requests are searched for an unknown copy of Express. A search slows a request by 1%. */
const LOOK = { first: 1000, thenEvery: 100 }

/** Watches a server's handlers, which may go on working after their connections have closed. */
export class HandlerWatcher implements Disposable {
  work: Work
  readonly #idleGrace: number
  readonly #server: EventEmitter
  readonly #activity: Activity
  /** The events that have gained a listener since theirs were last wrapped. */
  readonly #changed = new Set(REQUEST_EVENTS)
  readonly #unwatch = [watchChannels(), allowAdapting()]
  readonly #apps = new WeakSet<object>()
  #adapted = 0
  #ended = 0
  #isDraining = false
  #hasWebSockets = false
  #unwatchWebSockets: (() => void) | undefined

  constructor(server: EventEmitter, activity: Activity, idleGrace: number) {
    this.#server = server.on('newListener', this.#onNewListener)
    this.#activity = activity
    this.#idleGrace = idleGrace
    this.work = new Work(idleGrace)
  }

  /** Sees one of `REQUEST_EVENTS` just before the server's listeners do. */
  see(event: string, first: unknown, second: unknown): void {
    if (this.#changed.has(event)) {
      watchListeners(this.#server, event)
      this.#changed.delete(event)
      this.#lookForExpress()
    }
    if (event === 'stream') this.#seeStream(first as EventEmitter, second as IncomingHttpHeaders)
    // A 'checkContinue' listener may pass its request on.
    else if (!hasRecord(first as object))
      this.#seeRequest(event, first as IncomingMessage, second as EventEmitter)
  }

  /** From now until `forget`, clean-up that the closing of a connection sets off counts as work. */
  beginDrain(): void {
    this.#isDraining = true
    if (this.#hasWebSockets) this.#unwatchWebSockets ??= watchWebSockets()
  }

  /** Waits up to `grace` ms for the work to end. */
  wait(grace: number, signal: AbortSignal): Promise<void> {
    this.#lookForExpress()
    return this.work.wait(grace, signal, (record) => {
      if (!record.isProbe) this.#activity.noteEnd()
    })
  }

  /** Waits for `res.end()`, as a handler with callbacks gives no other sign once its client has left. */
  awaitAnswer(
    res: { readonly req: object; readonly headersSent: boolean; end(...args: never[]): unknown },
    onEnd: () => void,
  ): void {
    const record = recordOf(res.req)
    // The handler of a download whose client has left seldom calls end(), so it is not waited for.
    if (!record || (res.headersSent && !record.canChange)) return
    record.abandon()
    record.awaitAnswer()
    // oxlint-disable-next-line typescript/unbound-method
    const { end } = res
    override(res, 'end', (...args: never[]) => {
      record.handOver()
      onEnd()
      return end.apply(res, args)
    })
  }

  /** Drops the requests that have been reported, so that no later drain counts them. */
  forget(): void {
    this.#isDraining = false
    this.#unwatchWebSockets?.()
    this.#unwatchWebSockets = undefined
    this.work.waits.weaken()
    this.work = new Work(this.#idleGrace)
  }

  [Symbol.dispose](): void {
    this.forget()
    for (const unwatch of this.#unwatch) unwatch()
    this.#server.off('newListener', this.#onNewListener)
    for (const event of REQUEST_EVENTS) unwatchListeners(this.#server, event)
  }

  #seeRequest(event: string, req: IncomingMessage, resOrSocket: EventEmitter): void {
    const record = new RequestRecord(this.work.waits, req.method, req.url)
    record.mark(req)
    watchEnding(resOrSocket, record, this.#onClose, req)
    // Socket.IO has the same events when it polls as when it has a WebSocket.
    const isWebSocket = event === 'upgrade' || event === 'connect' || SOCKET_IO.test(req.url ?? '')
    if (isWebSocket) this.#hasWebSockets = true
    if (isWebSocket || this.#isDraining || req.httpVersionMajor > 1) watchClosingOf(req)
    if (this.#isDraining) this.beginDrain()
  }

  #seeStream(stream: EventEmitter, headers: IncomingHttpHeaders): void {
    const record = new RequestRecord(this.work.waits, headers[':method'], headers[':path'])
    record.mark(stream)
    watchEnding(stream, record, this.#onClose)
  }

  readonly #onClose: OnClose = (record, carrier, req) => {
    record.isProbe = isProbe(carrier)
    if (!record.isProbe) this.#activity.noteEnd()
    if (!req) return
    this.#ended++
    if (this.#ended < LOOK.first || this.#ended % LOOK.thenEvery === 0) this.#lookAt(req)
  }

  readonly #onNewListener = (event: string): void => {
    this.#changed.add(event)
  }

  #lookForExpress(): void {
    for (const app of [...this.#server.listeners('request'), ...sampleRouters()]) adapt(app)
    this.#noteLateCopies()
  }

  /** A request that has ended may show a copy that is in a bundle, or was loaded late. */
  #lookAt(req: IncomingMessage): void {
    const { app, route } = req as { app?: unknown; route?: Partial<Route> }
    if (typeof app === 'function' && !this.#apps.has(app)) {
      this.#apps.add(app)
      adapt(app)
    }
    adaptLayer(route?.stack?.[0])
    this.#noteLateCopies()
  }

  /** If a copy of Express has just been found, its earlier handlers may have been missed. */
  #noteLateCopies(): void {
    if (this.#adapted === countAdapted()) return
    this.#adapted = countAdapted()
    this.#activity.noteMissed()
  }
}

import type { EventEmitter } from 'node:events'
import type { IncomingMessage } from 'node:http'
import type { IncomingHttpHeaders } from 'node:http2'
import { setImmediate as nextTurn } from 'node:timers/promises'
import { waitFor } from '../wait-for.js'
import { Exchange, hasExchange, markSocket } from './exchange.js'
import { watchExpress, watchExpressOf, watchLoadedCopies } from './express-handlers.js'
import { watchFastify } from './fastify-handlers.js'
import { unwatchListeners, watchClosing, watchListeners } from './listeners.js'
import { PendingPromises } from './pending-promises.js'
import { trapParams, type Look } from './router-traps.js'
import { Unanswered } from './unanswered.js'

const POLL_INTERVAL = 10
/** A socket takes a turn or two to tell of its closing, and an error one for each router it leaves. */
const QUIET_TURNS = 16

const EVENTS = new Set([
  'request',
  'checkContinue',
  'checkExpectation',
  'upgrade',
  'connect',
  'stream',
])

export interface HandlerSettings {
  readonly handlerGrace: number
  readonly idleGrace: number
}

/** The work of a server's handlers, which may outlast the connections that it came by. */
export class Handlers implements Disposable {
  readonly unanswered: Unanswered
  readonly #promises = new PendingPromises()
  readonly #server: EventEmitter
  /** The events that have gained a listener since theirs were last wrapped. */
  readonly #changed = new Set(EVENTS)
  #isExpress = false
  readonly #unwatchExpress = watchExpress()
  readonly #unwatchFastify = watchFastify()
  /** Set during a drain. */
  #unwatchClosing: (() => void) | undefined

  constructor(server: EventEmitter, { handlerGrace, idleGrace }: HandlerSettings) {
    this.#server = server.on('newListener', this.#onNewListener)
    this.unanswered = new Unanswered(handlerGrace, idleGrace)
  }

  /** Sees an event just before the server's listeners do. */
  see(event: string, first: unknown, second: unknown): void {
    if (event !== 'request' && !EVENTS.has(event)) return
    if (this.#changed.has(event)) this.#watchListeners(event)
    // A 'checkContinue' listener may pass its request on.
    if (hasExchange(first as object)) return
    if (event === 'stream') this.#seeStream(first as object, second as IncomingHttpHeaders)
    else this.#seeRequest(first as IncomingMessage, event === 'upgrade' || event === 'connect')
  }

  /** From now until `forget`, clean-up that the closing of a connection sets off counts as work. */
  watchClosing(): void {
    this.#unwatchClosing ??= watchClosing()
  }

  /** Method and path of the requests whose handlers are at work. */
  names(): string[] {
    return [...new Set([...this.#promises.names(), ...this.unanswered.names()])]
  }

  /** Waits up to `limit` ms for the work to end. */
  async wait(limit: number, signal: AbortSignal): Promise<void> {
    const end = performance.now() + limit
    let quietTurns = 0
    while (quietTurns < QUIET_TURNS && !signal.aborted) {
      const left = end - performance.now()
      if (this.#promises.isEmpty() && this.unanswered.isEmpty()) {
        quietTurns++
        await nextTurn()
      } else if (left > 0) {
        quietTurns = 0
        await waitFor(Math.min(POLL_INTERVAL, left), signal)
      } else {
        return
      }
    }
  }

  forget(): void {
    this.#unwatchClosing?.()
    this.#unwatchClosing = undefined
    this.#promises.forget()
    this.unanswered.forget()
  }

  [Symbol.dispose](): void {
    this.forget()
    this.#unwatchExpress()
    this.#unwatchFastify()
    this.#server.off('newListener', this.#onNewListener)
    for (const event of EVENTS) unwatchListeners(this.#server, event)
  }

  #watchListeners(event: string): void {
    watchListeners(this.#server, event)
    this.#changed.delete(event)
    for (const app of this.#server.listeners(event)) this.#lookForExpress({ app })
  }

  #seeRequest(req: IncomingMessage, isUpgrade: boolean): void {
    new Exchange(this.#promises, req.method, req.url).mark(req)
    if (isUpgrade || this.#unwatchClosing) markSocket(req)
    // An app may also be hidden behind another listener.
    if (!this.#isExpress) trapParams(req, this.#lookForExpress)
  }

  #seeStream(stream: object, headers: IncomingHttpHeaders): void {
    new Exchange(this.#promises, headers[':method'], headers[':path']).mark(stream)
  }

  readonly #onNewListener = (event: string): void => {
    this.#changed.add(event)
  }

  readonly #lookForExpress: Look = (req) => {
    if (!watchExpressOf(req) || this.#isExpress) return
    this.#isExpress = true
    watchLoadedCopies()
  }
}

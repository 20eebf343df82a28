import type { IncomingMessage } from 'node:http'
import { types } from 'node:util'
import type { PendingPromises } from './pending-promises.js'

const EXCHANGE = Symbol('lc.exchange')

type Marked = { [EXCHANGE]?: Exchange } | undefined

/** Without the query, which may hold secrets. */
export const describeRequest = (method: unknown, url: unknown): string =>
  `${String(method)} ${String(url).replace(/\?.*/s, '')}`

/** The exchange that a request, a socket or an HTTP/2 stream belongs to, if `serve()` has it. */
export const exchangeOf = (subject: unknown): Exchange | undefined =>
  (subject as Marked)?.[EXCHANGE]

/** For a request that has just arrived. `exchangeOf` meets so many shapes that it is slow to say no. */
export const hasExchange = (subject: object): boolean => EXCHANGE in subject

/** Other thenables are left alone, since calling `then` on a query builder runs the query. */
export const isPromise = (result: unknown): result is Promise<unknown> =>
  result !== undefined && (result instanceof Promise || types.isPromise(result))

/** Lets the listeners of an HTTP/1 socket, and of a WebSocket on it, be traced to its request. */
export function markSocket(req: IncomingMessage): void {
  if (req.httpVersionMajor === 1 && req.socket) exchangeOf(req)?.mark(req.socket)
}

/** What is known of one request and its handlers. It outlives the request, and does not hold it. */
export class Exchange {
  /** As it arrived. Express changes `req.url` on the way through its routers. */
  readonly url: string | undefined
  /** Whether the handler that was called last gave a promise, which tells when it is done. */
  endsWithPromise: boolean | undefined
  readonly #method: string | undefined
  readonly #promises: PendingPromises

  constructor(promises: PendingPromises, method: string | undefined, url: string | undefined) {
    this.#promises = promises
    this.#method = method
    this.url = url
  }

  describe(): string {
    return describeRequest(this.#method, this.url)
  }

  mark(subject: object): void {
    const marked: Marked = subject
    marked[EXCHANGE] = this
  }

  /**
   * Has the drain wait for a handler's promise, and gives the one to return in its place.
   *
   * @param isCallers Whether the handler's caller alone decides if a rejection is handled.
   */
  watch(promise: Promise<unknown>, isCallers: boolean): Promise<unknown> {
    if (isCallers) return this.#promises.follow(promise, this)
    this.#promises.peek(promise, this)
    return promise
  }
}

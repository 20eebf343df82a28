import { types } from 'node:util'
import type { Wait, Waits } from './waits.js'

const RECORD = Symbol('lc.request')
const SAFE_METHODS = new Set<unknown>(['GET', 'HEAD', 'OPTIONS'])

/** Without the query, which may hold secrets. */
export const describeRequest = (method: unknown, url: unknown): string =>
  `${String(method)} ${String(url).replace(/\?.*/s, '')}`

/**
 * The record of a request, a socket or an HTTP/2 stream, if `serve()` watches it. Express gives each
 * request a shape of its own, so a plain read would miss V8's cache each time.
 */
export const recordOf = (subject: unknown): RequestRecord | undefined =>
  typeof subject === 'object' && subject !== null ? Reflect.get(subject, RECORD) : undefined

/** For a request that is just arriving, and so still has the shape that V8 has cached. */
export const hasRecord = (req: object): boolean => RECORD in req

/** Other thenables are left alone, since calling `then` on a query builder runs the query. */
export const isPromise = (result: unknown): result is Promise<unknown> =>
  result !== undefined && (result instanceof Promise || types.isPromise(result))

/** What is known of one request and its handlers. It outlives the request, and does not hold it. */
export class RequestRecord {
  readonly waits: Waits<RequestRecord>
  /** As it arrived. Express changes `req.url` on the way through its routers. */
  readonly url: string | undefined
  /** Whether the handler that was called last gave a promise, which tells when it is done. */
  endsWithPromise: boolean | undefined
  /** It is abandoned if its connection closed before the handler had ended the answer. */
  state: 'open' | 'answered' | 'abandoned' = 'open'
  abandonedAt = 0
  isProbe = false
  readonly #method: string | undefined
  #isHandedOver = false
  #answer: Wait<RequestRecord> | undefined

  constructor(waits: Waits<RequestRecord>, method: string | undefined, url: string | undefined) {
    this.waits = waits
    this.#method = method
    this.url = url
  }

  /** Whether its method is one that can change something. */
  get canChange(): boolean {
    return !SAFE_METHODS.has(this.#method)
  }

  abandon(): void {
    this.state = 'abandoned'
    this.abandonedAt = performance.now()
  }

  /** Whether its client has left, and its handler has yet to hand an answer over. */
  get owesAnswer(): boolean {
    return this.state === 'abandoned' && !this.#isHandedOver
  }

  /** Has the drain wait for `handOver`. */
  awaitAnswer(): void {
    if (this.owesAnswer) this.#answer ??= this.waits.begin(this, false)
  }

  /** The handler has ended its answer, or has left that to a stream, which a lost client stops. */
  handOver(): void {
    this.#isHandedOver = true
    if (this.#answer) this.waits.end(this.#answer)
  }

  describe(): string {
    return describeRequest(this.#method, this.url)
  }

  mark(subject: object): void {
    const marked: { [RECORD]?: RequestRecord } = subject
    marked[RECORD] = this
  }

  /** Has the drain wait for a handler's promise, and gives the one to return in its place. */
  watch(promise: Promise<unknown>, callerHandlesRejection: boolean): Promise<unknown> {
    if (callerHandlesRejection) return this.waits.follow(promise, this)
    this.waits.begin(this, true, promise)
    return promise
  }
}

/** Set when a handler begins, and cleared when any returns. So it marks the innermost one. */
let isInnermost = false

export function beforeHandler(): void {
  isInnermost = true
}

/** Notes how a handler of Express has returned. Gives the record if there is a promise to wait for. */
export function afterHandler(req: unknown, gavePromise: boolean): RequestRecord | undefined {
  const isLast = isInnermost
  isInnermost = false
  // Most middleware ends here, and reading from `req` is slow once Express has changed it.
  if (!isLast && !gavePromise) return undefined
  const record = recordOf(req)
  if (record && isLast) record.endsWithPromise = gavePromise
  return gavePromise ? record : undefined
}

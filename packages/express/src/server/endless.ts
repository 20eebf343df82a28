import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Http2ServerRequest, Http2ServerResponse } from 'node:http2'
import { show, summarize } from '@lc/internal/show'
import { describeRequest, recordOf } from '../handlers/request-record.js'
import { override } from '../base/override.js'

export type Response = ServerResponse | Http2ServerResponse
type Request = IncomingMessage | Http2ServerRequest

/** The `endless` option of `serve()`. */
export type EndlessTest = (req: never, res: never) => unknown

/** Why a response counts as endless. */
type Reason = 'option' | 'socket.io' | 'guess'

/** The `known` ones leave out those that are only guessed to be endless. */
export type Streams = 'known' | 'all'

const HEADER_METHODS = ['setHeader', 'setHeaders', 'appendHeader', 'removeHeader', 'writeHead']

const urlOf = (req: Request & { originalUrl?: string }): string =>
  recordOf(req)?.url ?? req.originalUrl ?? req.url ?? ''

export const describeResponse = ({ req }: Response): string =>
  describeRequest(req.method, urlOf(req))

/**
 * A stream opened by POST is most likely one answer, which ends by itself. Express gives HEAD to
 * the handler for GET.
 */
export const looksEndless = (method: unknown, contentType: unknown): boolean =>
  (method === 'GET' || method === 'HEAD') && /^\s*text\/event-stream/i.test(String(contentType))

function contentTypeOf(res: Response): unknown {
  // In Node's HTTP/1, getHeader() does not see what was passed straight to writeHead().
  const { _header: head } = res as { _header?: unknown }
  const sent = typeof head === 'string' ? /^content-type:(.*)/im.exec(head)?.[1] : undefined
  return sent ?? res.getHeader('content-type')
}

/** If `req` is a long poll of Socket.IO, the packet that tells its client to connect anew. */
function closePacketFor(req: Request): string | undefined {
  const query = new URLSearchParams(/\?.*/s.exec(urlOf(req))?.[0])
  const isPoll = query.has('EIO') && query.has('sid') && query.get('transport') === 'polling'
  if (req.method !== 'GET' || !isPoll) return undefined
  return query.get('EIO') === '3' ? '1:1' : '1'
}

/** Tells the responses that would never end by themselves, and ends them. */
export class Endless {
  /** Each response or stream that was ended on a guess, with its method and path. */
  readonly guessed: Map<object, string> = new Map()
  readonly #ended = new WeakSet<Response>()
  readonly #paused = new Set<Response>()
  readonly #test: EndlessTest | undefined
  readonly #warn: (message: string) => void
  #hasWarned = false

  constructor(test: EndlessTest | undefined, warn: (message: string) => void) {
    this.#test = test
    this.#warn = warn
  }

  /** Those that were ended on a guess, and the ranges whose client had paused, since the last call. */
  takeEnded(): { guessed: string[]; paused: string[] } {
    const guessed = [...this.guessed.values()]
    const paused = [...this.#paused].map(describeResponse)
    this.guessed.clear()
    this.#paused.clear()
    return { guessed, paused }
  }

  includes(res: Response): boolean {
    return this.#reasonFor(res) !== undefined
  }

  /** Whether it was the drain that ended `res`, and not its handler. */
  hasEnded(res: Response): boolean {
    return this.#ended.has(res)
  }

  /** Ends `res` if it is one of those streams, and tells whether it is. */
  end(res: Response, which: Streams): boolean {
    const reason = this.#reasonFor(res)
    if (!reason || (reason === 'guess' && which === 'known')) return false
    this.#ended.add(res)
    // The answer to HEAD has no body to lose.
    if (reason === 'guess' && res.req.method !== 'HEAD')
      this.guessed.set(res, describeResponse(res))
    if (res.writableEnded) return true
    // Its handler may write once more before it hears of the end.
    res.on('error', () => {})
    if (res.headersSent) {
      res.end()
      return true
    }
    res.end(closePacketFor(res.req) ?? '')
    // Or it may only now begin its answer, which would throw.
    if (res.headersSent) for (const name of HEADER_METHODS) override(res, name, () => res)
    return true
  }

  /** A client that has asked for a range has shown that it can ask the next process for the rest. */
  canResume(res: Response): boolean {
    return res.statusCode === 206 && this.#ask(res) !== false
  }

  endPaused(res: Response): void {
    this.#ended.add(res)
    this.#paused.add(res)
    res.destroy()
  }

  #reasonFor(res: Response): Reason | undefined {
    const answer = this.#ask(res)
    if (answer !== undefined) return answer ? 'option' : undefined
    if (closePacketFor(res.req)) return 'socket.io'
    return looksEndless(res.req.method, contentTypeOf(res)) ? 'guess' : undefined
  }

  #ask(res: Response): boolean | undefined {
    if (!this.#test) return undefined
    const { req } = res
    const { url } = req
    // Inside a mounted router, Express has cut the prefix off.
    req.url = urlOf(req)
    try {
      const answer = this.#test(req as never, res as never) ?? undefined
      if (answer === undefined || typeof answer === 'boolean') return answer
      if (answer instanceof Promise) answer.catch(() => {})
      this.#complain(res, `gave ${answer instanceof Promise ? 'a promise' : show(answer)}`)
    } catch (error) {
      this.#complain(res, `threw ${summarize(error)}`)
    } finally {
      req.url = url
    }
    return undefined
  }

  #complain(res: Response, what: string): void {
    if (this.#hasWarned) return
    this.#hasWarned = true
    this.#warn(
      `"endless" must return true, false or undefined, and was ignored for ${describeResponse(res)}: it ${what}`,
    )
  }
}

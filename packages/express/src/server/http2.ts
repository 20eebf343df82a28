import type {
  Http2ServerResponse,
  IncomingHttpHeaders,
  ServerHttp2Session,
  ServerHttp2Stream,
} from 'node:http2'
import { describeRequest } from '../handlers/request-record.js'
import { override } from '../base/override.js'
import type { Protocol, ProtocolContext } from './connection.js'
import { looksEndless, type Response, type Streams } from './endless.js'

interface OpenStream {
  readonly stream: ServerHttp2Stream
  readonly headers: IncomingHttpHeaders
  /** A server that only listens for 'stream' has none. */
  res?: Http2ServerResponse
}

const isTunnel = ({ headers }: OpenStream): boolean => headers[':method'] === 'CONNECT'

const describeStream = ({ headers }: OpenStream): string =>
  describeRequest(headers[':method'], headers[':path'])

function isEventStream({ stream, headers }: OpenStream): boolean {
  const sent = Object.entries(stream.sentHeaders ?? {})
  const type = sent.find(([name]) => /^content-type$/i.test(name))?.[1]
  return looksEndless(headers[':method'], type)
}

/** Whether a stream that has closed got its whole answer. */
function wasAnswered(open: OpenStream): boolean {
  const { headersSent, aborted, rstCode } = open.stream
  return headersSent && !aborted && !rstCode && !isTunnel(open)
}

function refuseWrite(...args: unknown[]): boolean {
  const callback = args.at(-1)
  if (typeof callback === 'function') process.nextTick(callback, new Error('write after end'))
  return true
}

/** An HTTP/2 session and its open streams. */
export class Http2 implements Protocol {
  readonly session: ServerHttp2Session
  readonly #streams = new Map<ServerHttp2Stream, OpenStream>()
  readonly #context: ProtocolContext
  #announced = false
  #closing = false

  constructor(session: ServerHttp2Session, context: ProtocolContext) {
    this.session = session
    this.#context = context
  }

  addStream(stream: ServerHttp2Stream, headers: IncomingHttpHeaders): void {
    this.#streams.set(stream, { stream, headers })
    stream.once('close', () => this.#remove(stream))
    // Requests that came in the same packet are taken first.
    if (this.#closing) setImmediate(() => this.session.close())
  }

  admit(res: Http2ServerResponse): void {
    const open = this.#streams.get(res.stream)
    if (open) open.res = res
  }

  busy(): boolean {
    return this.#streams.size > 0
  }

  requests(): string[] {
    return [...this.#streams.values()].filter((open) => !this.#isEndless(open)).map(describeStream)
  }

  announce(): void {
    this.#announced = true
  }

  /**
   * GOAWAY refuses any request still on the wire, and Node cannot send RFC 9113's advance notice.
   * So it is sent while the client waits for a response, or else when the session has been idle.
   */
  close(): void {
    this.#closing = true
    if (this.busy()) this.session.close()
  }

  end(): void {
    this.session.close()
  }

  endStreams(which: Streams): void {
    for (const open of this.#streams.values()) {
      if (!this.#endIfEndless(open, which)) continue
      this.#streams.delete(open.stream)
      // Its handler may write once more before it hears of the end, which would reset the stream.
      open.stream.on('error', () => {})
      override(open.res ?? open.stream, 'write', refuseWrite)
    }
  }

  unread(): Response[] {
    return [...this.#streams.values()].flatMap(({ stream, res }) =>
      res && stream.writableLength > 0 ? [res] : [],
    )
  }

  #isEndless(open: OpenStream): boolean {
    if (isTunnel(open)) return true
    return open.res ? this.#context.endless.includes(open.res) : isEventStream(open)
  }

  #endIfEndless(open: OpenStream, which: Streams): boolean {
    const { endless } = this.#context
    if (!isTunnel(open)) {
      if (open.res) return endless.end(open.res, which)
      if (which === 'known' || !isEventStream(open)) return false
      endless.guessed.set(open.stream, describeStream(open))
    }
    open.stream.end()
    return true
  }

  #remove(stream: ServerHttp2Stream): void {
    const open = this.#streams.get(stream)
    if (!open) return
    const { res } = open
    this.#streams.delete(stream)
    const { endless, finished } = this.#context
    if (this.#announced && wasAnswered(open) && !(res && endless.hasEnded(res)))
      finished.add(stream, res?.req ?? stream)
    // A handler whose upload was broken off has nothing to work on.
    const hasWholeRequest = stream.endAfterHeaders || stream.readableEnded
    if (res && !res.finished && hasWholeRequest) this.#context.onUnanswered(res)
  }
}

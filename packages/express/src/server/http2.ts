import type { IncomingHttpHeaders, ServerHttp2Session, ServerHttp2Stream } from 'node:http2'
import { describeRequest, type Protocol } from './connection.js'

/** An HTTP/2 session and its open streams. */
export class Http2 implements Protocol {
  readonly session: ServerHttp2Session
  readonly #streams = new Map<ServerHttp2Stream, IncomingHttpHeaders>()
  #closing = false

  constructor(session: ServerHttp2Session) {
    this.session = session
    session.prependListener('stream', (stream: ServerHttp2Stream, headers: IncomingHttpHeaders) => {
      this.#streams.set(stream, headers)
      stream.once('close', () => this.#streams.delete(stream))
      // Requests that came in the same packet are taken first.
      if (this.#closing) setImmediate(() => session.close())
    })
  }

  busy(): boolean {
    return this.#streams.size > 0
  }

  requests(): string[] {
    return [...this.#streams]
      .filter(([stream]) => !this.#isEndless(stream))
      .map(([, headers]) => describeRequest(headers[':method'], headers[':path']))
  }

  announce(): void {}

  /**
   * GOAWAY refuses a request that is on the wire, and Node cannot send the advance notice of
   * RFC 9113. So it goes out with a response, which the client is waiting for, or once idle.
   */
  close(): void {
    this.#closing = true
    if (this.busy()) this.session.close()
  }

  end(): void {
    this.session.close()
  }

  endStreams(): void {
    for (const stream of this.#streams.keys()) {
      if (!this.#isEndless(stream)) continue
      this.#streams.delete(stream)
      // Its handler may write once more before it hears of the end.
      stream.on('error', () => {})
      stream.end()
    }
  }

  #isEndless(stream: ServerHttp2Stream): boolean {
    const method = this.#streams.get(stream)![':method']
    const type = Object.entries(stream.sentHeaders ?? {}).find(([name]) =>
      /^content-type$/i.test(name),
    )?.[1]
    return method === 'CONNECT' || (method === 'GET' && /^text\/event-stream/i.test(String(type)))
  }
}

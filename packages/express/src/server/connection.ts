import type { ServerHttp2Session } from 'node:http2'
import type { Socket } from 'node:net'

/** How many idle graces a client gets to trickle in a request's headers, or a TLS handshake. */
const TRICKLE_GRACES = 4

/** What a drain needs of the protocol that a connection speaks. */
export interface Protocol {
  readonly session?: ServerHttp2Session
  /** Whether a request or a stream is under way. */
  busy(): boolean
  /** Method and path of each request under way. Streams, which never finish, do not count. */
  requests(): string[]
  /** Draining has begun; the port is still open. */
  announce(): void
  /** The port has closed. */
  close(): void
  /** Ends event streams and upgraded sockets. */
  endStreams(): void
}

/** Without the query, which may hold secrets. */
export const describeRequest = (method: unknown, url: unknown): string =>
  `${String(method)} ${String(url).replace(/\?.*/s, '')}`

/** One client's socket, and whether it has been idle for long enough to close. */
export class Connection {
  readonly socket: Socket
  /** Unknown until its first request or session. */
  protocol: Protocol | undefined
  #bytesRead = -1
  #quietSince = 0
  #idleSince: number | undefined

  constructor(socket: Socket) {
    this.socket = socket
  }

  /** An HTTP/2 session gets its GOAWAY first, and is destroyed if this is called again. */
  close(): void {
    const session = this.protocol?.session
    if (session && !session.closed && !session.destroyed) session.close()
    else this.socket.destroy()
  }

  /** Counts from the first call, and has to be called often. */
  hasIdledFor(grace: number, now: number): boolean {
    if (this.protocol?.busy()) {
      this.#idleSince = undefined
      return false
    }
    const { bytesRead } = this.socket
    if (bytesRead !== this.#bytesRead || this.#idleSince === undefined) this.#quietSince = now
    this.#bytesRead = bytesRead
    this.#idleSince ??= now
    return now - this.#quietSince >= grace || now - this.#idleSince >= grace * TRICKLE_GRACES
  }
}

import type { ServerHttp2Session } from 'node:http2'
import type { Socket } from 'node:net'
import type { Endless, Response, Streams } from './endless.js'
import type { Finished } from './finished.js'

/** How many idle graces a client gets to trickle in a request's headers, or a TLS handshake. */
const TRICKLE_GRACES = 4
/** A client's own buffer takes this much, even if it does not read. */
const SMALL_OUTPUT = 64 * 1024

export interface Graces {
  readonly idleGrace: number
  readonly streamGrace: number
}

/** What the protocols of one server share. */
export interface ProtocolContext {
  readonly idleGrace: number
  readonly endless: Endless
  readonly finished: Finished
  /** The client of a request has left, and its handler has not ended the answer. */
  readonly onUnanswered: (res: Response) => void
}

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
  /** The requests under way are its last. HTTP/2 has said so already, with GOAWAY. */
  takeNoMore?(): void
  /** Ends upgraded sockets and endless responses, or only those that are known to be. */
  endStreams(which: Streams): void
  /** The responses that are waiting for their client to read, and can be ended on their own. */
  unread(): Response[]
  /** Tells an idle client that nothing more will be answered. */
  end(): void
  /** Whether a handler is reading a body, which may then trickle in for as long as it likes. */
  isReceiving?(): boolean
}

/** One client's socket, and when it may be closed. */
export class Connection {
  readonly socket: Socket
  /** Unknown until its first request or session. */
  protocol: Protocol | undefined
  #bytesRead = -1
  #quietSince = 0
  #idleSince: number | undefined
  #destroyAt: number | undefined
  #progress = ''
  #progressAt = 0

  constructor(socket: Socket) {
    this.socket = socket
  }

  get isAwaitingRequest(): boolean {
    return this.#destroyAt === undefined && !this.protocol?.busy()
  }

  /** Closes it once it has been idle. That counts from the first call, so call it often. */
  sweep({ idleGrace, streamGrace }: Graces, now: number): void {
    const { socket, protocol } = this
    if (this.#destroyAt === undefined) {
      if (!this.#hasIdledFor(idleGrace, now)) return
      // The kernel may still hold much of a large response. Were the socket gone, one more byte
      // from the client would reset it and drop that. So the client gets time to read to the end.
      const mayBeReading = socket.bytesWritten > SMALL_OUTPUT && socket.writableLength === 0
      this.#destroyAt = now + (mayBeReading ? streamGrace : 0)
      if (protocol) return protocol.end()
    }
    if (now >= this.#destroyAt) socket.destroy()
  }

  /** For how long the client has taken nothing. That counts from the first call, so call it often. */
  stalledFor(now: number): number {
    // `bytesWritten` alone stands still during one large write.
    const { _handle: handle } = this.socket as { _handle?: { writeQueueSize?: number } | null }
    const progress = `${this.socket.bytesWritten} ${handle?.writeQueueSize}`
    if (progress !== this.#progress) this.#progressAt = now
    this.#progress = progress
    return now - this.#progressAt
  }

  #hasIdledFor(grace: number, now: number): boolean {
    if (this.protocol?.busy()) {
      this.#idleSince = undefined
      return false
    }
    const { bytesRead } = this.socket
    if (bytesRead !== this.#bytesRead || this.#idleSince === undefined) this.#quietSince = now
    this.#bytesRead = bytesRead
    if (this.#idleSince === undefined || this.protocol?.isReceiving?.()) this.#idleSince = now
    return now - this.#quietSince >= grace || now - this.#idleSince >= grace * TRICKLE_GRACES
  }
}

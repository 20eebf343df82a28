import type { IncomingMessage, ServerResponse } from 'node:http'
import type {
  Http2ServerResponse,
  IncomingHttpHeaders,
  ServerHttp2Session,
  ServerHttp2Stream,
} from 'node:http2'
import type { Server, Socket } from 'node:net'
import { isTls } from './address.js'
import { Connection, type Protocol, type ProtocolContext } from './connection.js'
import { Http1 } from './http1.js'
import { Http2 } from './http2.js'

const addressOf = (socket: Socket): string =>
  `${socket.localAddress} ${socket.remoteAddress} ${socket.remotePort}`

/** A server's open connections, known from the events that it emits. */
export class Connections {
  readonly all: Map<Socket, Connection> = new Map()
  /** How many there have ever been. */
  accepted = 0
  onProtocol: ((protocol: Protocol) => void) | undefined
  onEmpty: (() => void) | undefined
  readonly #isTls: boolean
  readonly #context: ProtocolContext
  readonly #sessions = new WeakMap<object, Http2>()
  readonly #handshaking = new Map<string, Socket>()
  /** A session hides its real socket, but Node emits it right after accepting that socket. */
  #latest: Connection | undefined

  constructor(server: Server, context: ProtocolContext) {
    this.#isTls = isTls(server)
    this.#context = context
  }

  /** Sees an event before the server's listeners do. False if they must not get it. */
  admit(event: string | symbol, first: unknown, second: unknown): boolean {
    switch (event) {
      case 'request':
      case 'checkContinue':
      case 'checkExpectation': {
        const req = first as IncomingMessage
        const res = second as ServerResponse & Http2ServerResponse
        if (req.httpVersionMajor === 2) this.#http2(res.stream)?.admit(res)
        if (this.#http1(req)?.admit(res) !== false) return true
        // Keep reading, or the client's close would go unseen.
        req.resume()
        return false
      }
      case 'upgrade':
      case 'connect': {
        const req = first as IncomingMessage
        if (this.#http1(req)?.admitUpgrade(req) !== false) return true
        req.socket.on('error', () => {}).resume()
        return false
      }
      case 'stream': {
        const stream = first as ServerHttp2Stream
        this.#http2(stream)?.addStream(stream, second as IncomingHttpHeaders)
        break
      }
      case 'connection':
        this.#accept(first as Socket)
        break
      case 'secureConnection':
        this.#secure(first as Socket)
        break
      case 'session':
        this.#addSession(first as ServerHttp2Session)
    }
    return true
  }

  #accept(socket: Socket): void {
    this.accepted++
    this.#add(socket)
    if (!this.#isTls) return
    const address = addressOf(socket)
    this.#handshaking.set(address, socket)
    socket.once('close', () => this.#handshaking.delete(address))
  }

  /** From its handshake on, a TLS socket stands for the one beneath it. */
  #secure(socket: Socket): void {
    // The clients of a socket file have no addresses to tell them apart by.
    const { _parent: parent } = socket as { _parent?: Socket }
    const beneath = parent ?? this.#handshaking.get(addressOf(socket))
    if (beneath) this.all.delete(beneath)
    this.#add(socket)
  }

  #add(socket: Socket): Connection {
    const connection = new Connection(socket)
    this.#latest = connection
    this.all.set(socket, connection)
    socket.once('close', () => {
      if (this.#latest === connection) this.#latest = undefined
      if (this.all.delete(socket) && this.all.size === 0) this.onEmpty?.()
    })
    return connection
  }

  #addSession(session: ServerHttp2Session): void {
    if (!this.#latest) return
    const protocol = new Http2(session, this.#context)
    this.#sessions.set(session, protocol)
    this.#assign(this.#latest, protocol)
  }

  #http2(stream: ServerHttp2Stream | undefined): Http2 | undefined {
    return stream?.session && this.#sessions.get(stream.session)
  }

  #http1({ socket, httpVersionMajor }: IncomingMessage): Http1 | undefined {
    if (httpVersionMajor !== 1) return undefined
    // A server that was already listening has sockets that were never seen to connect.
    const connection = this.all.get(socket) ?? (socket.destroyed ? undefined : this.#add(socket))
    if (connection && !connection.protocol)
      this.#assign(connection, new Http1(socket, this.#context))
    return connection?.protocol as Http1 | undefined
  }

  #assign(connection: Connection, protocol: Protocol): void {
    connection.protocol = protocol
    this.onProtocol?.(protocol)
  }
}

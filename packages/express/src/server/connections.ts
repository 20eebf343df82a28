import type { IncomingMessage, ServerResponse } from 'node:http'
import type { ServerHttp2Session } from 'node:http2'
import type { Server, Socket } from 'node:net'
import { Server as TlsServer } from 'node:tls'
import { Connection, type Protocol } from './connection.js'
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
  readonly #idleGrace: number
  readonly #handshaking = new Map<string, Socket>()
  /** A session is emitted while its socket is, and has no public way back to it. */
  #latest: Connection | undefined

  constructor(server: Server, idleGrace: number) {
    this.#isTls = server instanceof TlsServer
    this.#idleGrace = idleGrace
  }

  /** Sees an event before the server's listeners do. False if they must not get it. */
  admit(event: string | symbol, first: unknown, second: unknown): boolean {
    switch (event) {
      case 'request':
      case 'checkContinue':
      case 'checkExpectation': {
        const req = first as IncomingMessage
        if (this.#http1(req)?.admit(second as ServerResponse) !== false) return true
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
      case 'connection':
        this.#accept(first as Socket)
        break
      case 'secureConnection':
        this.#secure(first as Socket)
        break
      case 'session':
        if (this.#latest) this.#assign(this.#latest, new Http2(first as ServerHttp2Session))
    }
    return true
  }

  /** For a connection that has closed. */
  removeIfDone({ socket, protocol }: Connection): boolean {
    if (protocol?.isHandling?.()) return false
    this.#remove(socket)
    return true
  }

  #remove(socket: Socket): void {
    if (this.all.delete(socket) && this.all.size === 0) this.onEmpty?.()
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
    this.all.delete(this.#handshaking.get(addressOf(socket))!)
    this.#add(socket)
  }

  #add(socket: Socket): Connection {
    const connection = (this.#latest = new Connection(socket))
    this.all.set(socket, connection)
    socket.once('close', () => {
      if (this.#latest === connection) this.#latest = undefined
      // Its client has gone, but a handler may be half-way through its work. It may also never
      // answer now, so the wait is short.
      if (!this.removeIfDone(connection))
        setTimeout(() => this.#remove(socket), Math.min(this.#idleGrace, 2 ** 31 - 1)).unref()
    })
    return connection
  }

  #http1({ socket, httpVersionMajor }: IncomingMessage): Http1 | undefined {
    if (httpVersionMajor !== 1) return undefined
    // A server that was already listening has sockets that were never seen to connect.
    const connection = this.all.get(socket) ?? (socket.destroyed ? undefined : this.#add(socket))
    if (connection && !connection.protocol)
      this.#assign(connection, new Http1(socket, this.#idleGrace))
    return connection?.protocol as Http1 | undefined
  }

  #assign(connection: Connection, protocol: Protocol): void {
    connection.protocol = protocol
    this.onProtocol?.(protocol)
  }
}

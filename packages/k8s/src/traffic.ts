// What still arrives during the drain delay shows that a balancer has not noticed yet.
import { subscribe, unsubscribe } from 'node:diagnostics_channel'
import type { IncomingHttpHeaders, IncomingMessage } from 'node:http'
import type { Http2Stream } from 'node:http2'
import type { Socket } from 'node:net'
import { isKubeProbe } from '@lc/internal/probes'

/** With no request for this long, the balancer is taken to have noticed. */
export const QUIET_TIME = 2000

interface Arrival {
  readonly socket: Socket
  readonly at: number
  /** When its connection was opened, if that was during the delay. */
  readonly connectedAt: number
  readonly isRequest: boolean
  /** When the request before this one came, which counts again if this one is a probe. */
  readonly earlierAt: number
}

/** The message about a new HTTP/2 stream. Node 20 does not publish it. */
interface NewStream {
  readonly stream: Http2Stream
  readonly headers: IncomingHttpHeaders
}

/** Goes by the client's address, since a TLS socket is not the object that was accepted. */
const keyOf = (socket: Socket): unknown =>
  socket.remotePort ? `${socket.remoteAddress} ${socket.remotePort}` : socket

/** The connections and requests of every server in the process, less probes and our own routes. */
export class Traffic {
  /** The latest arrival on each connection, oldest first. */
  readonly #arrivals = new Map<unknown, Arrival>()

  /** Watches until the result is called. An upgrade or HTTP/2 is seen only by its connection. */
  watch(): () => void {
    const listeners = Object.entries({
      'net.server.socket': ({ socket }: { socket: Socket }) =>
        this.#note(socket, performance.now()),
      'http.server.request.start': ({ request }: { request: IncomingMessage }) => {
        this.#note(request.socket)
        if (isKubeProbe(request.headers)) this.ignore(request.socket)
      },
      'http2.server.stream.created': ({ stream: { session }, headers }: NewStream) => {
        if (session && isKubeProbe(headers)) this.ignore(session.socket)
      },
    }) as [string, (message: unknown) => void][]
    for (const [channel, listener] of listeners) subscribe(channel, listener)
    return () => {
      for (const [channel, listener] of listeners) unsubscribe(channel, listener)
      this.#arrivals.clear()
    }
  }

  /** Forgets the latest arrival on a connection, which has turned out to be a probe. */
  ignore(socket: Socket): void {
    const key = keyOf(socket)
    const arrival = this.#arrivals.get(key)
    if (!arrival || arrival.earlierAt === -Infinity) this.#arrivals.delete(key)
    else this.#arrivals.set(key, { ...arrival, at: arrival.earlierAt })
  }

  /** When the last request and the last new connection came. */
  get latest(): { request: number; connection: number } {
    const latest = { request: -Infinity, connection: -Infinity }
    for (const { socket, at, connectedAt } of this.#arrivals.values()) {
      // A TCP health check sends nothing.
      if (socket.bytesRead === 0) continue
      latest.request = Math.max(latest.request, at)
      latest.connection = Math.max(latest.connection, connectedAt)
    }
    return latest
  }

  #note(socket: Socket, connectedNow?: number): void {
    const [key, at] = [keyOf(socket), performance.now()]
    const earlier = this.#arrivals.get(key)
    const connectedAt = connectedNow ?? earlier?.connectedAt ?? -Infinity
    const earlierAt = earlier?.isRequest ? earlier.at : -Infinity
    this.#arrivals.delete(key)
    for (const [oldKey, old] of this.#arrivals) {
      if (at - old.at < QUIET_TIME) break
      this.#arrivals.delete(oldKey)
    }
    this.#arrivals.set(key, {
      socket,
      at,
      connectedAt,
      earlierAt,
      isRequest: connectedNow === undefined,
    })
  }
}

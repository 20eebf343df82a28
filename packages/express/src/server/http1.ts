import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Socket } from 'node:net'
import { watchClosingOf } from '../handlers/listeners.js'
import type { Protocol, ProtocolContext } from './connection.js'
import { describeResponse, type Response, type Streams } from './endless.js'

/** A WebSocket close frame with the code 1001, "going away". */
const GOING_AWAY = Uint8Array.of(0x88, 0x02, 0x03, 0xe9)

/** `headers`, in any form that writeHead() takes, with "close" for any Connection header. */
function withClose(headers: unknown): unknown {
  const fix = (name: unknown, value: unknown): unknown =>
    /^connection$/i.test(String(name)) ? 'close' : value
  if (typeof headers !== 'object' || headers === null) return headers
  if (!Array.isArray(headers)) return Object.fromEntries(withClose(Object.entries(headers)) as [])
  if (Array.isArray(headers[0])) return headers.map(([name, value]) => [name, fix(name, value)])
  return headers.map((item, index) => (index % 2 ? fix(headers[index - 1], item) : item))
}

/** Where Node keeps the response that a socket is sending, and the request that it is reading. */
interface HttpSocket extends Socket {
  readonly _httpMessage?: ServerResponse | null
  readonly parser?: { readonly incoming?: IncomingMessage | null } | null
}

/** An HTTP/1 connection: its pending responses, oldest first, or its upgrade. */
export class Http1 implements Protocol {
  readonly #socket: HttpSocket
  readonly #responses: ServerResponse[] = []
  #upgrade: { isWebSocket: boolean; bytesBefore: number } | undefined
  /** The latest request, whose handler may answer first and read on. */
  #upload: IncomingMessage | undefined
  #announced = false
  #closedAt = Infinity
  /** The last response that this socket will carry has been chosen. */
  #final = false
  #streamEnded = false
  readonly #context: ProtocolContext

  constructor(socket: Socket, context: ProtocolContext) {
    this.#socket = socket
    this.#context = context
    // Ahead of Node's own listener, which tells the handlers.
    socket.prependOnceListener('close', () => this.#reportLeaving())
  }

  /** False if the answer could not be sent, so that the handler must not run. */
  admit(res: ServerResponse): boolean {
    // The common case costs nothing: the response is taken from the socket if it is ever needed.
    if (!this.#announced && this.#socket._httpMessage === res) return true
    this.#adoptCurrent()
    const pending = this.#pending()
    const last = pending.at(-1)
    // A 'checkContinue' listener may pass its request on.
    if (last === res) return true
    if (this.#announced) {
      // A client that never stops pipelining would put off the last response for ever.
      const overdue = performance.now() > this.#closedAt + this.#context.idleGrace
      if (overdue && last && !last.headersSent) this.#final = true
      if (this.#final) return false
      this.#drain(res)
    }
    pending.push(res)
    this.#upload = res.req
    res.on('finish', this.#release)
    return true
  }

  admitUpgrade({ headers }: IncomingMessage): boolean {
    if (this.#final) return false
    const isWebSocket = headers.upgrade?.toLowerCase() === 'websocket'
    this.#upgrade = { isWebSocket, bytesBefore: this.#socket.bytesWritten }
    return true
  }

  busy(): boolean {
    return !this.#streamEnded && (!!this.#upgrade || this.#pending().length > 0)
  }

  requests(): string[] {
    return this.#pending()
      .filter((res) => !this.#context.endless.includes(res))
      .map(describeResponse)
  }

  announce(): void {
    if (this.#announced) return
    this.#adoptCurrent()
    this.#announced = true
    for (const res of this.#pending()) this.#drain(res)
    // Node would destroy the socket after its last response. If the client is still sending, that
    // is a reset, which can wipe out the response. So leave the closing to the client, or to idling.
    if (!this.#upgrade) this.#socket.destroySoon = () => void this.#socket.end()
  }

  close(): void {
    this.#closedAt = performance.now()
  }

  takeNoMore(): void {
    this.#final = true
    // The last response may have said "keep-alive" already, so the socket is ended after it.
    this.#pending()
      .at(-1)
      ?.once('finish', () => this.#socket.end())
  }

  end(): void {
    this.#final = true
    this.#socket.end()
  }

  isReceiving(): boolean {
    const req = this.#upload
    return !!req && !req.complete && req.listenerCount('data') + req.listenerCount('readable') > 0
  }

  endStreams(which: Streams): void {
    const socket = this.#socket
    if (this.#streamEnded) return
    if (this.#upgrade) {
      this.#streamEnded = true
      const { isWebSocket, bytesBefore } = this.#upgrade
      socket.on('error', () => {})
      if (isWebSocket && socket.writable && socket.bytesWritten > bytesBefore)
        socket.write(GOING_AWAY)
      socket.end()
      socket.resume()
      return
    }
    const [res, ...behind] = this.#pending()
    if (!res || !this.#context.endless.end(res, which) || behind.length > 0) return
    this.#streamEnded = true
    this.#final = true
    res.once('finish', () => socket.end())
  }

  unread(): Response[] {
    const pending = this.#pending()
    return pending.length === 1 ? pending.filter((res) => res.writableLength > 0) : []
  }

  /** Starts to track the socket's current response, which `admit` skips unless it is draining. */
  #adoptCurrent(): void {
    if (this.#announced) return
    const { _httpMessage: res, parser } = this.#socket
    if (parser?.incoming && !parser.incoming.complete) this.#upload = parser.incoming
    if (!res || res.writableFinished || this.#pending()[0] === res) return
    this.#responses.unshift(res)
    watchClosingOf(res.req)
    res.on('finish', this.#release)
  }

  #reportLeaving(): void {
    // A framework may make a response for an upgrade, and never use it.
    if (this.#upgrade) return
    this.#adoptCurrent()
    for (const res of this.#responses) {
      watchClosingOf(res.req)
      if (!res.writableEnded && res.req.complete) this.#context.onUnanswered(res)
    }
  }

  /** An idle socket must not hold on to its last request, whose body may be large. */
  readonly #release = (): void => {
    this.#pending()
    if (this.#upload?.complete) this.#upload = undefined
  }

  /** Responses finish in order. `writableEnded` would be too early: the body may not be out. */
  #pending(): ServerResponse[] {
    const responses = this.#responses
    while (responses[0]?.writableFinished) responses.shift()
    return responses
  }

  #drain(res: ServerResponse): void {
    this.#closeAfter(res)
    res.prependOnceListener('finish', () => {
      // A response also finishes when its socket breaks under the last write.
      const isWhole = !this.#socket.destroyed && !this.#socket.errored
      if (isWhole && !this.#context.endless.hasEnded(res)) this.#context.finished.add(res, res.req)
    })
  }

  /** Decides as late as it can, since only the last of pipelined responses may say "close". */
  #closeAfter(res: ServerResponse): void {
    // oxlint-disable-next-line typescript/unbound-method
    const { writeHead } = res
    res.writeHead = (...args: unknown[]) => {
      const isLast = this.#responses.at(-1) === res && !res.headersSent
      if (isLast) {
        this.#final = true
        res.shouldKeepAlive = false
        // Proxies and event streams say "keep-alive" themselves.
        if (res.hasHeader('Connection')) res.setHeader('Connection', 'close')
      }
      return Reflect.apply(writeHead, res, isLast ? args.map(withClose) : args) as ServerResponse
    }
  }
}

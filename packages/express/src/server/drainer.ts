import type { Server } from 'node:net'
import { setImmediate as nextTurn } from 'node:timers/promises'
import type { Limit } from '@lc/core'
import type { Graces, Protocol } from './connection.js'
import { Connections } from './connections.js'

const SWEEP_INTERVAL = 25

/** Puts `method` on `target` for now, and returns the way back. */
function override(target: object, name: string, method: unknown): () => void {
  const own = Object.getOwnPropertyDescriptor(target, name)
  Object.defineProperty(target, name, { value: method, configurable: true, writable: true })
  return () =>
    own ? Object.defineProperty(target, name, own) : Reflect.deleteProperty(target, name)
}

/** Takes a server from serving, through telling its clients, to having no connection left. */
export class Drainer implements Disposable {
  readonly #server: Server
  readonly #graces: Graces
  readonly #connections: Connections
  readonly #restore: (() => void)[]
  #stage: 'serving' | 'announced' | 'closed' = 'serving'
  #streamsEndAt = Infinity
  #sweeper: NodeJS.Timeout | undefined

  constructor(server: Server, graces: Graces) {
    const connections = new Connections(server, graces.idleGrace)
    // oxlint-disable-next-line typescript/unbound-method
    const { emit, close } = server
    this.#server = server
    this.#graces = graces
    this.#connections = connections
    connections.onProtocol = (protocol) => this.#tell(protocol)
    this.#restore = [
      // A listener could not hold a request back, and merely having one changes how Node upgrades.
      override(
        server,
        'emit',
        (...args: [string, unknown, unknown]) =>
          !connections.admit(args[0], args[1], args[2]) || Reflect.apply(emit, server, args),
      ),
      // node:cluster closes a worker's servers itself, and that has to drain too.
      override(server, 'close', (...args: unknown[]) =>
        this.#closePort(() => Reflect.apply(close, server, args)),
      ),
    ]
  }

  reopen(): void {
    this.#stage = 'serving'
    this.#streamsEndAt = Infinity
  }

  announce(): void {
    if (this.#stage === 'serving') this.#advance('announced')
  }

  /** Method and path of each request under way. */
  requests(): string[] {
    return [...this.#connections.all.values()].flatMap(({ socket, protocol }) =>
      socket.destroyed ? [] : (protocol?.requests() ?? []),
    )
  }

  /** Closes the port and waits for the last connection. Gives the requests that it had to cut. */
  async drain({ signal, timeLeft }: Limit): Promise<string[]> {
    const connections = this.#connections
    const { idleGrace } = this.#graces
    this.announce()
    await this.#acceptBacklog(Math.min(idleGrace, timeLeft() / 4))
    if (this.#server.listening) this.#server.close()

    // Ending just ahead of the limit keeps connections that are only idle from being a timeout.
    const left = timeLeft() - Math.min(50, timeLeft() / 4)
    const latest = left - Math.min(idleGrace + SWEEP_INTERVAL, left / 4)
    this.#streamsEndAt = Math.min(this.#streamsEndAt, performance.now() + latest)
    let timer: NodeJS.Timeout | undefined
    if (connections.all.size > 0 && !signal.aborted) {
      await new Promise<unknown>((resolve) => {
        connections.onEmpty = () => resolve(undefined)
        signal.addEventListener('abort', resolve)
        if (left < 2 ** 31) timer = setTimeout(resolve, left)
      })
    }
    clearTimeout(timer)
    return this.#cut()
  }

  [Symbol.dispose](): void {
    if (this.#server.listening) this.#server.close()
    this.#cut()
    for (const restore of this.#restore) restore()
  }

  /** Closing the port resets what the kernel has queued, and Node accepts one for each turn. */
  async #acceptBacklog(limit: number): Promise<void> {
    const end = performance.now() + limit
    let accepted: number
    do {
      accepted = this.#connections.accepted
      await nextTurn()
      await nextTurn()
    } while (accepted !== this.#connections.accepted && performance.now() < end)
  }

  /** Node's close() would cut unflushed responses, and refuse requests that are on the wire. */
  #closePort(close: () => unknown): unknown {
    this.#advance('closed')
    const restores = [override(this.#server, 'closeIdleConnections', () => {})]
    for (const { protocol } of this.#connections.all.values()) {
      if (protocol?.session) restores.push(override(protocol.session, 'close', () => {}))
    }
    try {
      return close()
    } finally {
      for (const restore of restores) restore()
    }
  }

  #advance(stage: 'announced' | 'closed'): void {
    if (this.#stage === 'closed') return
    this.#stage = stage
    for (const { protocol } of this.#connections.all.values()) if (protocol) this.#tell(protocol)
    if (stage !== 'closed') return
    this.#streamsEndAt = performance.now() + this.#graces.streamGrace
    this.#sweep()
  }

  #tell(protocol: Protocol): void {
    if (this.#stage !== 'serving') protocol.announce()
    if (this.#stage === 'closed') protocol.close()
  }

  #sweep(): void {
    const now = performance.now()
    const { all } = this.#connections
    if (this.#stage !== 'closed' || all.size === 0) return
    for (const connection of all.values()) {
      if (now >= this.#streamsEndAt) connection.protocol?.endStreams()
      if (connection.socket.closed) this.#connections.removeIfDone(connection)
      else connection.sweep(this.#graces, now)
    }
    // Timers run before sockets are read, so a request that is waiting would look like idling.
    this.#sweeper = setTimeout(() => setImmediate(() => this.#sweep()), SWEEP_INTERVAL)
  }

  #cut(): string[] {
    const open = [...this.#connections.all.values()]
    const requests = this.requests()
    this.#connections.all.clear()
    clearTimeout(this.#sweeper)
    for (const { socket } of open) socket.destroy()
    return requests
  }
}

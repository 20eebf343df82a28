import type { EventEmitter } from 'node:events'
import type { IncomingHttpHeaders, IncomingMessage } from 'node:http'
import type { Server } from 'node:net'
import { setImmediate as nextTurn } from 'node:timers/promises'
import type { Limit } from '@lc/core'
import { justBefore } from '@lc/internal/limits'
import { isKubeProbe, markAsProbe } from '@lc/internal/probes'
import { waitAtMost } from '@lc/internal/wait'
import { Activity, REQUEST_EVENTS } from '../base/activity.js'
import { HandlerWatcher } from '../handlers/handlers.js'
import { recordOf, type RequestRecord } from '../handlers/request-record.js'
import { override } from '../base/override.js'
import { closeOnlyPort } from './close-port.js'
import type { Connection, Graces, Protocol } from './connection.js'
import { Connections } from './connections.js'
import {
  describeResponse,
  Endless,
  type EndlessTest,
  type Response,
  type Streams,
} from './endless.js'
import { Finished } from './finished.js'
import type { Losses } from './losses.js'

const SWEEP_INTERVAL = 25
/** A client that has read nothing for this long has paused. */
const SHORTEST_PAUSE = 1000
/** Takes the place of `streamGrace` after Ctrl+C. */
const HURRIED_GRACE = 1000

export interface DrainSettings extends Graces {
  readonly handlerGrace: number
  readonly watchHandlers: boolean
  readonly endless: EndlessTest | undefined
  readonly warn: (message: string) => void
}

const describe = (record: RequestRecord): string => record.describe()

const recordOfCarrier = (resOrStream: { req?: object }): RequestRecord | undefined =>
  recordOf(resOrStream.req ?? resOrStream)

/** Takes a server from serving, through telling its clients, to having no connection or work left. */
export class Drainer {
  readonly activity: Activity
  readonly #server: Server
  readonly #settings: DrainSettings
  readonly #connections: Connections
  readonly #handlers: HandlerWatcher | undefined
  readonly #endless: Endless
  readonly #finished = new Finished()
  readonly #restore: (() => void)[]
  #stage: 'serving' | 'announced' | 'closed' = 'serving'
  #isHurried = false
  #closedAt = 0
  #streamsEndAt = Infinity
  #sweeper: NodeJS.Timeout | undefined

  constructor(server: Server, settings: DrainSettings) {
    const { watchHandlers, idleGrace } = settings
    this.#server = server
    this.#settings = settings
    this.activity = new Activity(!watchHandlers)
    if (watchHandlers) this.#handlers = new HandlerWatcher(server, this.activity, idleGrace)
    this.#endless = new Endless(settings.endless, settings.warn)
    this.#connections = new Connections(server, {
      idleGrace,
      endless: this.#endless,
      finished: this.#finished,
      onUnanswered: (res) => this.#awaitAnswer(res),
    })
    this.#connections.onProtocol = (protocol) => this.#tell(protocol)
    // oxlint-disable-next-line typescript/unbound-method
    const { emit, close } = server
    this.#restore = [
      // A listener could not refuse a request, and one for 'upgrade' changes what Node does.
      override(server, 'emit', (...args: [string, unknown, unknown]) => {
        if (!this.#connections.admit(args[0], args[1], args[2])) return true
        if (REQUEST_EVENTS.has(args[0])) this.#see(args[0], args[1], args[2])
        return Reflect.apply(emit, server, args)
      }),
      // node:cluster closes a worker's servers itself, and that has to drain too.
      override(server, 'close', (...args: unknown[]) =>
        this.#closePort(() => Reflect.apply(close, server, args)),
      ),
    ]
  }

  reopen(): void {
    this.#stage = 'serving'
    this.#isHurried = false
    this.#streamsEndAt = Infinity
  }

  /** Someone is waiting at a terminal, so streams do not get their `streamGrace`. */
  hurry(): void {
    this.#isHurried = true
  }

  announce(): void {
    if (this.#stage === 'serving') this.#advance('announced')
  }

  /**
   * Method and path of each request that the drain is waiting for. A stream, its handler and a
   * paused range are left out: the drain itself chooses how long those stay.
   */
  waitingFor(): string[] {
    const open = [...this.#connections.all.values()]
    if (!open.some(({ protocol }) => protocol?.busy()))
      return [...new Set(this.#handlers?.work.unfinished().atRisk.map(describe))]
    const paused = open.flatMap((connection) => this.#pausedRanges(connection, SHORTEST_PAUSE))
    const leftOut = new Set(paused.map(describeResponse))
    return this.#requests().filter((name) => !leftOut.has(name))
  }

  /** Closes the port, and waits for the last connection and then for the last handler. */
  async drain({ signal, timeLeft }: Limit, onLastRequest?: () => void): Promise<Losses> {
    const { idleGrace, handlerGrace } = this.#settings
    this.announce()
    await this.#acceptBacklog(Math.min(idleGrace, timeLeft() / 4))
    if (this.#server.listening) this.#server.close()

    // Ending just ahead of the limit keeps connections that are only idle from being a timeout.
    const closed = this.#waitForConnections(justBefore(timeLeft(), 50), signal)
    if (onLastRequest) await this.#refuseNewRequests(closed).then(onLastRequest)
    await closed
    const cut = this.#cut()
    const grace = Math.min(handlerGrace, justBefore(timeLeft(), 250))
    // A cut means that the time is up.
    if (cut.length === 0) await this.#handlers?.wait(grace, signal)
    return this.#takeLosses(cut)
  }

  /** Cuts off whatever is left. */
  dispose(): Losses {
    if (this.#server.listening) this.#server.close()
    const losses = this.#takeLosses(this.#cut())
    for (const restore of this.#restore.toReversed()) restore()
    this.#handlers?.[Symbol.dispose]()
    return losses
  }

  #takeLosses(cut: string[]): Losses {
    const { atRisk = [], harmless = [] } = this.#handlers?.work.unfinished() ?? {}
    this.#handlers?.forget()
    const guessed = new Set([...this.#endless.guessed.keys()].map(recordOfCarrier))
    const cutNames = new Set(cut)
    // The record of a request that has just been cut is still 'open', so it is known by its name.
    const isCounted = (record: RequestRecord): boolean =>
      guessed.has(record) || (record.state === 'open' && cutNames.has(record.describe()))
    const unfinished = atRisk.filter((record) => !isCounted(record)).map(describe)
    const unanswered = harmless.filter((record) => !isCounted(record)).map(describe)
    const finished = this.#finished.take(atRisk)
    return { cut, unfinished, unanswered, finished, ...this.#endless.takeEnded() }
  }

  #see(event: string, first: unknown, second: unknown): void {
    // The response, the stream or the upgraded socket.
    const carrier = (event === 'stream' ? first : second) as EventEmitter
    const headers = event === 'stream' ? second : (first as IncomingMessage).headers
    if (isKubeProbe(headers as IncomingHttpHeaders | undefined)) markAsProbe(carrier)
    if (this.#handlers) this.#handlers.see(event, first, second)
    else carrier.on('close', () => this.activity.noteEnd(carrier))
  }

  #awaitAnswer(res: Response): void {
    if (this.#endless.includes(res)) return
    this.#handlers?.awaitAnswer(res, () => {
      this.activity.noteEnd(res)
      if (this.#stage !== 'serving') this.#finished.add(res, res.req)
    })
  }

  /** The ranges of which the client has taken nothing for `pause` ms. */
  #pausedRanges(connection: Connection, pause: number): Response[] {
    if (connection.stalledFor(performance.now()) < pause) return []
    return connection.protocol?.unread().filter((res) => this.#endless.canResume(res)) ?? []
  }

  #requests(): string[] {
    return [...this.#connections.all.values()].flatMap(({ socket, protocol }) =>
      socket.destroyed ? [] : (protocol?.requests() ?? []),
    )
  }

  /** Resolves once each connection is gone, or is busy with the last request that it will carry. */
  async #refuseNewRequests(closed: Promise<void>): Promise<void> {
    const { all } = this.#connections
    const mayGetRequest = (): boolean =>
      performance.now() < this.#closedAt + this.#settings.idleGrace ||
      [...all.values()].some((connection) => connection.isAwaitingRequest)
    while (mayGetRequest()) if (!(await waitAtMost(SWEEP_INTERVAL, { until: closed }))) break
    for (const { protocol } of all.values()) protocol?.takeNoMore?.()
    for (const method of ['closeAllConnections', 'closeIdleConnections'])
      this.#restore.push(override(this.#server, method, () => {}))
  }

  async #waitForConnections(limit: number, signal: AbortSignal): Promise<void> {
    const { idleGrace, handlerGrace } = this.#settings
    // Streams end early enough for their sockets to close and their clean-up to run.
    const latest = justBefore(limit, idleGrace + SWEEP_INTERVAL + handlerGrace)
    this.#streamsEndAt = Math.min(this.#streamsEndAt, performance.now() + latest)
    const connections = this.#connections
    if (connections.all.size === 0) return
    const until = new Promise<void>((resolve) => (connections.onEmpty = resolve))
    await waitAtMost(limit, { until, signal })
  }

  /** Accepts the connections that the kernel has queued, one a turn. Closing would reset them. */
  async #acceptBacklog(limit: number): Promise<void> {
    const end = performance.now() + limit
    let accepted: number
    do {
      accepted = this.#connections.accepted
      await nextTurn()
      await nextTurn()
    } while (accepted !== this.#connections.accepted && performance.now() < end)
  }

  #closePort(close: () => unknown): unknown {
    this.#advance('closed')
    const open = [...this.#connections.all.values()]
    const sessions = open.flatMap(({ protocol }) => protocol?.session ?? [])
    return closeOnlyPort(this.#server, sessions, close)
  }

  #advance(stage: 'announced' | 'closed'): void {
    if (this.#stage === 'closed') return
    if (this.#stage === 'serving') {
      for (const record of this.#handlers?.work.outlasting() ?? [])
        if (!record.isProbe) this.#finished.add(record, record)
    }
    this.#stage = stage
    this.#handlers?.beginDrain()
    for (const { protocol } of this.#connections.all.values()) if (protocol) this.#tell(protocol)
    if (stage !== 'closed') return
    this.#closedAt = performance.now()
    this.#streamsEndAt = this.#closedAt + this.#settings.streamGrace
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
    const longestPause = Math.max(SHORTEST_PAUSE, this.#streamsEndAt - this.#closedAt)
    const streams = this.#streamsDue(now)
    const hurried = { ...this.#settings, streamGrace: HURRIED_GRACE }
    for (const connection of all.values()) {
      const { protocol } = connection
      for (const res of this.#pausedRanges(connection, longestPause)) this.#endless.endPaused(res)
      if (streams) protocol?.endStreams(streams)
      // HTTP/2 is not hurried: its client sends while it reads, so it needs the socket to the end.
      connection.sweep(this.#isHurried && !protocol?.session ? hurried : this.#settings, now)
    }
    // Timers run before sockets are read, so a request that is waiting would look like idling.
    this.#sweeper = setTimeout(() => setImmediate(() => this.#sweep()), SWEEP_INTERVAL)
  }

  #streamsDue(now: number): Streams | undefined {
    if (now >= this.#streamsEndAt) return 'all'
    if (!this.#isHurried) return undefined
    return now >= this.#closedAt + HURRIED_GRACE ? 'all' : 'known'
  }

  #cut(): string[] {
    const open = [...this.#connections.all.values()]
    const requests = this.#requests()
    this.#connections.all.clear()
    clearTimeout(this.#sweeper)
    for (const { socket, protocol } of open) {
      // A stream that was only guessed to be endless is a loss here too.
      if (!socket.destroyed) protocol?.endStreams('all')
      socket.destroy()
    }
    return requests
  }
}

import { setTimeout as sleep } from 'node:timers/promises'
import { accepts, Connection } from './connection.js'
import type { Address } from './loopback.js'
import type { Target } from './options.js'
import { steadyOf, type Answer, type Statuses } from './statuses.js'
import { until } from './until.js'

const KEPT_CLIENTS = 8
const NEW_CLIENTS = 4
const PAUSE = 10
/** Clients that began together would also pause together, and the signal could find none at work. */
const STAGGER = 25

/** Clients that each send one request at a time, and a count of what became of the requests. */
export class Load {
  readonly address: Address
  readonly before: Statuses = {}
  /** The answers of `before`, oldest first, since this was last emptied. */
  answers: Answer[] = []
  readonly after: Statuses = {}
  readonly lost = { cut: 0, reset: 0, refused: 0 }
  /** The first failure before the signal, for which the shutdown is not to blame. */
  earlyError: Error | undefined
  underWay = 0
  acceptedFor = 0
  #signalAt = Infinity
  #ended = false
  #spare: Connection | undefined
  readonly #work: Promise<void>[] = []
  readonly #pausing = new Set<() => void>()
  readonly #connections = new Set<Connection>()
  readonly #target: Target
  readonly #delay: number

  constructor(address: Address, target: Target, delay: number) {
    this.address = address
    this.#target = target
    this.#delay = delay
    for (let n = 0; n < KEPT_CLIENTS + NEW_CLIENTS; n++)
      this.#work.push(sleep(n * STAGGER).then(() => this.#client(n < KEPT_CLIENTS)))
  }

  get steady(): Statuses {
    return steadyOf(this.answers)
  }

  /** Opens a connection for a request at the signal, since an app may keep no other open. */
  async openSpare(): Promise<void> {
    const connection = new Connection(this.address, this.#target, false)
    this.#connections.add(connection)
    // If it opened only after the signal, it would carry no request and delay a good app's exit.
    if (await Promise.race([connection.opened, sleep(1000, 'late')])) connection.socket.destroy()
    this.#spare = connection
    await sleep(2 * PAUSE) // For the app to accept it.
  }

  /** Call it just before the signal is sent, in the same tick. */
  signalled(): void {
    this.#signalAt = performance.now()
    // Without these requests, an app with fast handlers could die between two others and pass.
    for (const wake of this.#pausing) wake()
    if (this.#spare?.socket.writable) this.#work.push(this.#send(this.#spare))
    this.#work.push(this.#watchPort())
    // With a slow handler, the other clients are busy for the whole delay.
    for (const share of this.#delay > 0 ? [0.25, 0.5, 0.75] : [])
      setTimeout(() => this.#work.push(this.#client(false)), this.#delay * share)
  }

  /** Call it when the app is gone. Reads what it had still sent, for up to a second. */
  async end(): Promise<void> {
    this.#ended = true
    await Promise.race([Promise.all(this.#work), sleep(1000)])
    for (const { socket } of this.#connections) socket.destroy()
    await until(() => this.underWay === 0, 1000)
  }

  #elapsed = () => performance.now() - this.#signalAt
  #isRouted = () => this.#elapsed() < this.#delay

  #lose(kind: keyof Load['lost'], error?: Error): void {
    if (this.#elapsed() < 0) this.earlyError ??= error
    else if (kind !== 'refused' || this.#isRouted()) this.lost[kind]++
  }

  async #client(keepAlive: boolean): Promise<void> {
    while (!this.#ended && this.#isRouted()) {
      const connection = new Connection(this.address, this.#target, keepAlive)
      this.#connections.add(connection)
      const error = await connection.opened
      if (error) this.#lose('refused', error)
      if (error || !this.#isRouted()) await this.#pause()
      else
        do await this.#send(connection)
        while (keepAlive && connection.socket.writable && !this.#ended)
      connection.socket.destroy()
      this.#connections.delete(connection)
    }
  }

  async #send(connection: Connection): Promise<void> {
    this.underWay++
    const failure = await connection.send((status) => {
      const isBefore = this.#elapsed() < 0
      const statuses = isBefore ? this.before : this.after
      statuses[status] = (statuses[status] ?? 0) + 1
      if (isBefore) this.answers.push({ status, at: performance.now() })
    })
    this.underWay--
    if (failure) this.#lose(failure.kind, failure.error)
    await this.#pause()
  }

  #pause(): Promise<void> {
    return new Promise((resolve) => {
      const wake = () => resolve(void this.#pausing.delete(wake))
      this.#pausing.add(wake)
      // Polls first, so that a close which came during the pause is seen before the next request.
      setTimeout(() => setImmediate(wake), PAUSE)
    })
  }

  async #watchPort(): Promise<void> {
    for (let last = false; !last; await sleep(PAUSE)) {
      last = this.#ended
      const triedAt = this.#elapsed()
      if (!(await accepts(this.address))) return this.#lose('refused')
      this.acceptedFor = Math.round(triedAt)
    }
  }
}

import { Agent, request } from 'node:http'
import { connect, isIP, type Socket } from 'node:net'
import { connect as connectTls } from 'node:tls'
import type { Address } from './loopback.js'
import type { Target } from './options.js'

/** Whether a connection that carries no request is accepted. A reset counts as a refusal. */
export function accepts(address: Address): Promise<boolean> {
  return new Promise((resolve) => {
    // A listener with a full queue leaves the attempt unanswered, which is no refusal.
    const socket = connect(address, () => socket.setTimeout(10)).setTimeout(1000)
    socket.on('timeout', () => socket.destroy()).on('error', () => {})
    socket.on('close', (failed) => resolve(!failed))
  })
}

/** How a request was lost: `reset` if the app seems not to have read it, and else `cut`. */
export interface Failure {
  kind: 'cut' | 'reset'
  error: Error
}

/** One connection. Unlike a pool, it never opens another by itself, and never retries. */
export class Connection {
  readonly socket: Socket
  /** Gives the error if the connection could not be made. */
  readonly opened: Promise<Error | undefined>
  readonly #agent: Agent
  readonly #target: Target

  constructor(address: Address, target: Target, keepAlive: boolean) {
    const { protocol, hostname } = target.url
    const servername = isIP(hostname.replace(/^\[|\]$/g, '')) ? undefined : hostname
    const secure = protocol === 'https:'
    // The peer is the drill's own child on loopback, so any certificate will do.
    this.socket = secure
      ? connectTls({ ...address, servername, rejectUnauthorized: false })
      : connect(address)
    this.opened = new Promise((resolve) => {
      this.socket.setNoDelay().on(secure ? 'secureConnect' : 'connect', () => resolve(undefined))
      this.socket.on('error', resolve).on('close', () => resolve(new Error('connection closed')))
    })
    this.#agent = new Agent({ keepAlive, maxSockets: 1 })
    this.#agent.createConnection = () => this.socket
    this.#target = target
  }

  /** Sends the request, and settles at the end of its answer. */
  send(onStatus: (status: number) => void): Promise<Failure | undefined> {
    const { url, method, headers, body } = this.#target
    const settings = { protocol: 'http:', method, headers: { host: url.host, ...headers } }
    const sentAt = performance.now()
    return new Promise((resolve) => {
      const req = request(url, { ...settings, agent: this.#agent }, (res) => {
        onStatus(res.statusCode!)
        res.on('error', (error) => resolve({ kind: 'cut', error }))
        res.on('end', () => resolve(undefined)).resume()
      })
      req.on('error', (error: NodeJS.ErrnoException) => {
        // A close that crosses the request on the wire shows as a hang-up that comes at once.
        const crossed = performance.now() - sentAt < 50
        resolve({ kind: error.syscall || crossed ? 'reset' : 'cut', error })
      })
      req.end(body)
    })
  }
}

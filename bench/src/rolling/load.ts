import { Agent, request } from 'node:http'
import { connect } from 'node:net'

const CLIENTS = 48

function post(agent: Agent, body: string): Promise<string | undefined> {
  return new Promise((resolve) => {
    const fail = (error: NodeJS.ErrnoException): void => resolve(error.code ?? error.message)
    const req = request(
      {
        agent,
        host: '127.0.0.1',
        method: 'POST',
        headers: { 'Content-Type': 'text/plain' },
        timeout: 30_000,
      },
      (res) => {
        let echo = ''
        res.on('data', (chunk) => (echo += chunk)).on('error', fail)
        res.on('end', () =>
          resolve(
            res.statusCode === 200
              ? echo === body
                ? undefined
                : 'wrong body'
              : `HTTP ${res.statusCode}`,
          ),
        )
      },
    )
    req
      .on('error', fail)
      .on('timeout', () => req.destroy(new Error('timeout')))
      .end(body)
  })
}

/** Busy keep-alive clients that POST, check the echo and never retry. Each has one connection. */
export class Load {
  sent = 0
  readonly failures: Record<string, number> = {}
  #running = true
  readonly #clients: Promise<void>[]

  /** `pickPort` is asked for each new connection, and only then. */
  constructor(pickPort: () => number) {
    this.#clients = Array.from({ length: CLIENTS }, async () => {
      const agent = new Agent({ keepAlive: true, maxSockets: 1 })
      agent.createConnection = () => connect({ port: pickPort(), host: '127.0.0.1', noDelay: true })
      while (this.#running) {
        const failure = await post(agent, `order ${this.sent++}`)
        if (failure) this.failures[failure] = (this.failures[failure] ?? 0) + 1
      }
      agent.destroy()
    })
  }

  async stop(): Promise<void> {
    this.#running = false
    await Promise.all(this.#clients)
  }
}

import { once } from 'node:events'
import { createServer as createHttpServer } from 'node:http'
import { connect, createServer, type AddressInfo, type Server, type Socket } from 'node:net'
import { buffer } from 'node:stream/consumers'
import { gunzipSync } from 'node:zlib'
import { onTestFinished } from 'vitest'
import { until } from './async.ts'

export const portOf = (server: Pick<Server, 'address'>): number =>
  (server.address() as AddressInfo).port

/** A port that is in use until the test ends. */
export async function takenPort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  onTestFinished(() => void server.close())
  return portOf(server)
}

/** An HTTP server that takes any request, as a tracer's backend does. Gives its port. */
export async function collector(take: (body: Buffer, path: string) => unknown): Promise<number> {
  const server = createHttpServer((req, res) => {
    void buffer(req).then((body) => {
      take(req.headers['content-encoding'] === 'gzip' ? gunzipSync(body) : body, req.url!)
      res.end('{}')
    })
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => void server.close())
  return portOf(server)
}

/** A client that writes bytes itself, and keeps all that it reads. */
export class RawClient {
  readonly socket: Socket
  readonly closed: Promise<void>
  received = ''
  error: Error | undefined

  constructor(socket: Socket) {
    this.socket = socket
    socket.setEncoding('latin1').on('data', (text: string) => (this.received += text))
    socket.on('error', (error) => (this.error = error))
    this.closed = new Promise((resolve) => socket.on('close', () => resolve()))
    onTestFinished(() => void socket.destroy())
  }

  static async connect(
    port: number,
    options: { allowHalfOpen?: boolean } = {},
  ): Promise<RawClient> {
    const client = new RawClient(connect({ port, host: '127.0.0.1', ...options }))
    await once(client.socket, 'connect')
    return client
  }

  /** Sends a GET for each path, in one write. */
  get(...paths: string[]): this {
    this.socket.write(paths.map((path) => `GET ${path} HTTP/1.1\r\nHost: test\r\n\r\n`).join(''))
    return this
  }

  async read(text: string): Promise<void> {
    await until(() => this.received.includes(text))
  }

  get responses(): string[] {
    return this.received.split(/(?=HTTP\/1\.1 \d{3})/).filter(Boolean)
  }
}

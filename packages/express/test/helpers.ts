import { execFileSync } from 'node:child_process'
import { createServer, type RequestListener } from 'node:http'
import { connect } from 'node:net'
import { lifecycle } from '@lc/core'
import { serve, web } from '@lc/express'
import { gate, memoryLogger, portOf, until } from '@lc/testkit'
import express5 from 'express'
import express4 from 'express4'
import { onTestFinished } from 'vitest'

export const versions: [string, any][] = [
  ['Express 4', express4],
  ['Express 5', express5],
]

export function setup(options: object = {}) {
  const logger = memoryLogger()
  const lc: any = lifecycle({ logger, ...options })
  onTestFinished(() => lc.shutdown({ force: true }))
  return { lc, logger }
}

/** An Express app on the given steps. `get` gives the body at a path, or its status if not 200. */
export function webApp(express: any, steps: unknown[], config?: object, limits?: object) {
  const app = express()
  const { lc, logger } = setup(limits)
  lc.use(web(app, { config })).register([
    steps,
    serve({ port: 0, host: '127.0.0.1', idleGrace: 0 }),
  ])
  async function get(path: string) {
    const response = await fetch(`http://127.0.0.1:${portOf(lc.get('http'))}${path}`)
    return response.ok ? response.text() : response.status
  }
  return { app, lc, logger, get }
}

const isRefused = (port: number) =>
  new Promise((resolve) => {
    const socket = connect(port, '127.0.0.1', () => (socket.destroy(), resolve(false))).on(
      'error',
      () => resolve(true),
    )
  })

/**
 * A started server. Unless `handler` is given, `/hold...` is answered once `release` opens and
 * any other path at once, each with its path as the body.
 */
export async function serving({
  create = createServer,
  handler,
  limits,
  ...options
}: Record<string, any> = {}) {
  const { lc, logger } = setup(limits)
  const handled: string[] = []
  const release = gate()
  const respond: RequestListener = (req, res) => {
    handled.push(req.url!)
    if (handler) handler(req, res)
    else if (req.url!.startsWith('/hold')) void release.then(() => res.end(`<${req.url}>`))
    else res.end(`<${req.url}>`)
  }
  const server = create(respond)
  await lc.register(serve({ server, port: 0, host: '127.0.0.1', ...options })).start()
  const port = portOf(server)

  return {
    lc,
    logger,
    server,
    port,
    handled,
    release,
    isRefused: () => isRefused(port),
    arrived: (count = 1) => until(() => handled.length >= count),
    /** Begins to stop, and waits until the port has closed. */
    async closePort() {
      const stopped: Promise<void> = lc.stop()
      stopped.catch(() => {})
      await until(() => !server.listening)
      return { stopped }
    },
    /** Begins to stop, but holds it before the port closes. */
    async announce() {
      const [began, goOn] = [gate(), gate()]
      const stopped: Promise<void> = lc.on('beforeDrain', () => (began.open(), goOn)).stop()
      await began
      return { finish: () => (goOn.open(), stopped) }
    },
  }
}

/** With graces this long, a stop that ends at all has not waited for one. */
export const NO_WAITING = {
  idleGrace: 600_000,
  streamGrace: 600_000,
  limits: { shutdownTimeout: Infinity },
}

export function selfSigned() {
  const args =
    'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=localhost -keyout -'
  const pem = execFileSync('openssl', args.split(' '), { stdio: ['ignore', 'pipe', 'ignore'] })
  return { key: pem, cert: pem }
}

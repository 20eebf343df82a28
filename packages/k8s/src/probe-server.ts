import cluster from 'node:cluster'
import { once } from 'node:events'
import { createServer, type Server } from 'node:http'
import type { AddressInfo } from 'node:net'
import { LifecycleError, logWarning, type Limit, type Logger } from '@lc/core'
import { justBefore } from '@lc/internal/limits'
import { waitAtMost } from '@lc/internal/wait'
import type { Handler } from './endpoints.js'

const REQUEST_LIMIT = 5000
const RETRY_FOR = 10_000
const RETRY_EVERY = 100

interface Address {
  readonly port: number
  readonly host: string | undefined
}

/**
 * A primary such as pm2 takes a worker's first `listening` to mean that the app is up, and stops the
 * old worker. So the listener that `listen()` adds to tell the primary is taken off again.
 */
function keepFromPrimary(server: Server): () => void {
  function takeOff(event: string, listener: () => void): void {
    if (event === 'listening') queueMicrotask(() => server.off(event, listener))
  }
  server.on('newListener', takeOff)
  return () => server.off('newListener', takeOff)
}

/** Gives the error, if it fails. */
async function tryToBind(
  server: Server,
  address: Address,
): Promise<NodeJS.ErrnoException | undefined> {
  try {
    const listening = once(server, 'listening')
    const stopHiding = cluster.isWorker ? keepFromPrimary(server) : undefined
    server.listen(address)
    await listening.finally(stopHiding)
    return undefined
  } catch (error) {
    return error as NodeJS.ErrnoException
  }
}

/** Outside a pod, a port in use is tried again: a file watcher's last process may still hold it. */
async function bind(server: Server, address: Address, logger: Logger, limit: Limit): Promise<void> {
  const { signal, timeLeft } = limit
  let cause = await tryToBind(server, address)
  if (cause?.code === 'EADDRINUSE' && !process.env.KUBERNETES_SERVICE_HOST) {
    const time = Math.min(RETRY_FOR, justBefore(timeLeft()))
    const end = performance.now() + time
    logger.info(`Port ${address.port} is in use. Trying again for ${Math.round(time / 1000)} s.`)
    while (cause?.code === 'EADDRINUSE' && performance.now() < end) {
      await waitAtMost(Math.min(RETRY_EVERY, end - performance.now()), { signal })
      signal.throwIfAborted()
      cause = await tryToBind(server, address)
    }
  }
  if (!cause) return
  const message = `The probes cannot listen on port ${address.port} (${cause.code}). Free it, or choose another in k8s({ port }) or LC_PROBE_PORT.`
  throw new LifecycleError('LC_LISTEN_FAILED', message, { cause })
}

/** The probes' own server. Neither it nor any client of it keeps the process alive. */
export class ProbeServer {
  #server: Server | undefined

  get port(): number | undefined {
    return (this.#server?.address() as AddressInfo | null | undefined)?.port
  }

  async listen(handler: Handler, address: Address, logger: Logger, limit: Limit): Promise<void> {
    if (this.#server) return
    const limits = {
      headersTimeout: REQUEST_LIMIT,
      requestTimeout: REQUEST_LIMIT,
      connectionsCheckingInterval: REQUEST_LIMIT,
    }
    const server = createServer(limits, (req, res) =>
      handler(req, res.setHeader('Connection', 'close')),
    )
    server.on('connection', (socket) => socket.unref())
    await bind(server.unref(), address, logger, limit)
    this.#server = server.on('error', (error) =>
      logWarning(logger, 'LC_LISTEN_FAILED', `The probe server: ${String(error)}`),
    )
  }

  close(): void {
    this.#server?.close().closeAllConnections()
    this.#server = undefined
  }
}

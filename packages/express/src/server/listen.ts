import type { ListenOptions, Server } from 'node:net'
import { LifecycleError } from '@lc/core'
import { summarize } from '@lc/internal/show'
import { readText } from '@lc/internal/untrusted'
import { isTls, type Address } from './address.js'
import { MAX_SOCKET_PATH, removeStaleSocket, statsOf } from './socket-file.js'
import { hasSystemdSockets } from './systemd.js'

/** Node would shorten the queue that holds clients during a restart to 511. The kernel caps this. */
const LONGEST_BACKLOG = 65_535

function describeAddress(address: Address): string {
  if ('fd' in address) return `the socket from systemd (descriptor ${address.fd})`
  if ('path' in address) return address.path
  return `port ${address.port}${address.host ? ` of ${address.host}` : ''}`
}

function adviceOnAccess(address: Address): string {
  if (process.platform !== 'win32') {
    return 'path' in address
      ? 'its folder is missing, or this user may not write there'
      : 'this user may not open it. Choose a port of 1024 or above'
  }
  return 'path' in address
    ? String.raw`on Windows it has to be a pipe that this user may open, such as \\.\pipe\app`
    : 'Windows has reserved it, as for Hyper-V, or another program holds it. Choose another port'
}

function adviceFor(address: Address, code: string): string | undefined {
  if ('fd' in address) return 'it is not a listening socket. Use ListenStream= and Accept=no'
  if (code === 'EACCES') return adviceOnAccess(address)
  if ('path' in address) {
    if (code !== 'EADDRINUSE') return undefined
    return statsOf(address.path)?.isSocket() === false
      ? 'something that is not a socket is there. Move it, or choose another path'
      : 'it is in use. Stop the other process, or choose another path'
  }
  if (code === 'EADDRNOTAVAIL') return 'this machine has no such address. Change "host"'
  if (code !== 'EADDRINUSE') return undefined
  return hasSystemdSockets()
    ? 'it is in use. To listen on the socket that systemd has passed, leave out "port"'
    : 'it is in use. Stop the other process, or choose another port'
}

function listenFailed(address: Address, why: string, cause?: unknown): LifecycleError {
  const message = `Cannot listen on ${describeAddress(address)}: ${why}.`
  return new LifecycleError('LC_LISTEN_FAILED', message, { cause })
}

type Listen = (address: ListenOptions & { host: string }) => PromiseLike<unknown>

/** Given a name with two addresses, Fastify would open a second server, which nothing drains. */
async function listenThrough(framework: Listen, address: Address): Promise<void> {
  const { lookup } = process.getBuiltinModule('node:dns/promises')
  const name = 'host' in address ? address.host : undefined
  await framework({ ...address, host: name ? (await lookup(name)).address : '' })
}

/** Some hosts replace `listen()`, so it is called in the plain form that all of them expect. */
async function bind(server: Server, address: Address, framework?: Listen): Promise<void> {
  let removeListeners = (): void => {}
  try {
    await new Promise<void>((resolve, reject) => {
      const done = (): void => resolve()
      // A replacement may emit the event or call back, and need not do both.
      server.on('listening', resolve).on('error', reject)
      removeListeners = () =>
        server.off('listening', resolve).off('listening', done).off('error', reject)
      if (framework) listenThrough(framework, address).then(resolve, reject)
      else if ('fd' in address) server.listen({ fd: address.fd }, LONGEST_BACKLOG, done)
      else if ('path' in address) server.listen(address.path, done)
      else if (address.host) server.listen(address.port, address.host, done)
      else server.listen(address.port, done)
    })
  } finally {
    removeListeners()
  }
}

/** What was bound, which a host may have chosen for itself. */
function describeBound(server: Server, wanted: Address): string {
  const bound = server.address()
  if (typeof bound === 'string') return bound
  if (!bound?.address) return describeAddress(wanted)
  const scheme = isTls(server) ? 'https' : 'http'
  const { address, port } = bound
  if (address === '::' || address === '0.0.0.0') return `${scheme}://localhost:${port}`
  return `${scheme}://${address.includes(':') ? `[${address}]` : address}:${port}`
}

/** Gives where it listens, for the log. */
export async function listen(
  server: Server,
  address: Address,
  framework?: Listen,
): Promise<string> {
  // Some versions of Node would cut the path short, and listen there.
  if ('path' in address && Buffer.byteLength(address.path) > MAX_SOCKET_PATH) {
    throw listenFailed(address, `a socket's path can have ${MAX_SOCKET_PATH} bytes at most`)
  }
  try {
    if ('path' in address) await removeStaleSocket(address.path)
    await bind(server, address, framework)
  } catch (cause) {
    const why = adviceFor(address, readText(cause, 'code')) ?? summarize(cause)
    throw listenFailed(address, why, cause)
  }
  return describeBound(server, address)
}

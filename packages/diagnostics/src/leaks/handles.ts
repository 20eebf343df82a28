// What Node's handles are called, and whether one holds the process. Async hooks give the handles
// themselves, whose fields Node does not document, so each is read as if it might be missing.
import type { ChildProcess } from 'node:child_process'
import type { Server, Socket } from 'node:net'
import { basename } from 'node:path'

export interface Handle {
  hasRef?(): boolean | undefined
  getsockname?(address: { port?: number }): unknown
  readonly fd?: number
  readonly reading?: boolean
  readonly threadId?: number
  readonly _destroyed?: boolean
  readonly _repeat?: number | null
  readonly _idleTimeout?: number
}

interface Kind {
  describe(handle: Handle): string
  /** Once it is told to close, the other side or the system has to answer. */
  readonly closesSlowly?: true
  /** It is not reported if the same call opened a handle of this type, as a child's pipes are not. */
  readonly partOf?: string
}

/** The object that the application holds, such as the `net.Socket`. */
function publicObject<Public>(handle: Handle): Partial<Public> {
  const key = Object.getOwnPropertySymbols(handle).find(
    (each) => each.description === 'owner_symbol',
  )
  return ((key && Reflect.get(handle, key)) ?? {}) as Partial<Public>
}

function localPort(handle: Handle): number | undefined {
  const address: { port?: number } = {}
  handle.getsockname?.(address)
  return address.port
}

function describeSocket(handle: Handle): string {
  const { remoteAddress, remotePort, server } = publicObject<Socket & { server: unknown }>(handle)
  if (server) return `a connection to the server on port ${localPort(handle)}`
  return remoteAddress ? `a socket to ${remoteAddress} port ${remotePort}` : 'a socket'
}

function describePipeServer(handle: Handle): string {
  const path = publicObject<Server>(handle).address?.()
  return typeof path === 'string' ? `a server on ${path}` : 'a server'
}

/** Its arguments are left out, as they may hold a secret. */
function describeChild(handle: Handle): string {
  const { spawnfile = '', pid } = publicObject<ChildProcess>(handle)
  return `a child process (${basename(spawnfile)}, pid ${pid})`
}

const STDIN = 'a read of standard input'

/** By the type that async hooks give. */
export const KINDS: Readonly<Record<string, Kind | undefined>> = {
  Timeout: {
    describe: (timer) =>
      `${timer._repeat ? 'an interval' : 'a timeout'} of ${timer._idleTimeout} ms`,
  },
  Immediate: { describe: () => 'a chain of setImmediate calls' },
  TCPSERVERWRAP: { describe: (handle) => `a server on port ${localPort(handle)}` },
  PIPESERVERWRAP: { describe: describePipeServer },
  TCPWRAP: { describe: describeSocket, closesSlowly: true },
  PIPEWRAP: {
    describe: ({ fd }) => (fd === 0 ? STDIN : 'a pipe or a local socket'),
    closesSlowly: true,
    partOf: 'PROCESSWRAP',
  },
  TTYWRAP: { describe: () => STDIN },
  UDPWRAP: { describe: (handle) => `a UDP socket on port ${localPort(handle)}` },
  PROCESSWRAP: { describe: describeChild, closesSlowly: true },
  FSEVENTWRAP: { describe: () => 'a file watcher' },
  STATWATCHER: { describe: () => 'a file watcher (watchFile)' },
  WORKER: { describe: () => 'a worker thread', closesSlowly: true },
  MESSAGEPORT: { describe: () => 'a message port', closesSlowly: true, partOf: 'WORKER' },
}

export function holdsProcess(type: string, handle: Handle): boolean {
  if (handle._destroyed || !handle.hasRef?.()) return false
  if (type === 'UDPWRAP') return Boolean(localPort(handle))
  // Node opens a standard stream for whoever uses it first, and it holds nothing until it is read.
  const isStandardStream = handle.fd === 0 || handle.fd === 1 || handle.fd === 2
  return isStandardStream ? handle.reading === true : true
}

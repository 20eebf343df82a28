import { once } from 'node:events'
import type { AddressInfo, Server } from 'node:net'
import { Server as TlsServer } from 'node:tls'
import { LifecycleError, type Context } from '@lc/core'

const ADVICE: Record<string, string> = {
  EADDRINUSE: 'it is in use. Stop the other process, or choose another port',
  EACCES: 'this user may not open it. Choose a port of 1024 or above',
  EADDRNOTAVAIL: 'this machine has no such address. Change "host"',
}

export const isPort = (port: unknown): boolean => port === ((port as number) & 0xffff)

/** Node would take any other text as the path of a Unix socket. */
export function toPort(value: unknown, what: string): number {
  const port = typeof value === 'string' && /^\s*\d+\s*$/.test(value) ? Number(value) : value
  if (isPort(port)) return port as number
  const message = `${what} must be a whole number from 0 to 65535, but is ${typeof value === 'string' ? `"${value}"` : String(value)}.`
  throw new LifecycleError('LC_LISTEN_FAILED', message)
}

export function defaultPort(ctx: Context): number {
  const { PORT } = (ctx as { env?: Record<string, unknown> }).env ?? process.env
  return PORT === undefined || PORT === '' ? 3000 : toPort(PORT, 'PORT')
}

export async function listen(
  server: Server,
  port: number,
  host: string | undefined,
): Promise<void> {
  try {
    server.listen({ port, host })
    await once(server, 'listening')
  } catch (cause) {
    const why = ADVICE[(cause as NodeJS.ErrnoException).code ?? ''] ?? String(cause)
    const message = `Cannot listen on port ${port}${host ? ` of ${host}` : ''}: ${why}.`
    throw new LifecycleError('LC_LISTEN_FAILED', message, { cause })
  }
}

export function urlOf(server: Server): string {
  const { address, port } = server.address() as AddressInfo
  const host = ['::', '0.0.0.0'].includes(address)
    ? 'localhost'
    : address.includes(':')
      ? `[${address}]`
      : address
  return `${server instanceof TlsServer ? 'https' : 'http'}://${host}:${port}`
}

import { createServer } from 'node:http'
import type { Server } from 'node:net'
import { MAX_TIMER } from '@lc/internal/wait'

/** Longer than the 60 s of nginx and of AWS's balancers, so that they are the ones to close. */
const DEFAULT_KEEP_ALIVE = 72_000
/** Node adds a second of its own before it sets the timer. */
const MAX_KEEP_ALIVE = MAX_TIMER - 1000

/** With no `wanted`, a server whose owner has chosen a timeout keeps it. */
export function setKeepAlive(
  server: Server & { keepAliveTimeout?: number },
  wanted: number | undefined,
): void {
  if (wanted !== undefined) {
    server.keepAliveTimeout = wanted > MAX_KEEP_ALIVE ? 0 : Math.ceil(wanted)
  } else if (server.keepAliveTimeout === createServer().keepAliveTimeout) {
    server.keepAliveTimeout = DEFAULT_KEEP_ALIVE
  }
}

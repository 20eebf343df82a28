import { Server as HttpServer } from 'node:http'
import type { ServerHttp2Session } from 'node:http2'
import type { Server } from 'node:net'
import { logWarning, type Logger } from '@lc/core'
import { override } from '../base/override.js'

/** Bun's `close()` does not call the server's `closeIdleConnections`, but that of its handle. */
function bunHandleOf(server: Server): object | undefined {
  const { _handle: handle } = server as { _handle?: object | null }
  return handle && 'closeIdleConnections' in handle ? handle : undefined
}

/**
 * Calls `close`, and keeps it from closing any connection. It would cut unflushed responses, and
 * refuse requests that are on the wire.
 */
export function closeOnlyPort(
  server: Server,
  sessions: readonly ServerHttp2Session[],
  close: () => unknown,
): unknown {
  const restores = sessions.map((session) => override(session, 'close', () => {}))
  for (const closer of [server, bunHandleOf(server)])
    if (closer) restores.push(override(closer, 'closeIdleConnections', () => 0))
  try {
    return close()
  } finally {
    for (const restore of restores) restore()
  }
}

/** For a server that is listening. */
export function warnIfBunWouldCut(server: Server, logger: Logger): void {
  if (!process.versions.bun || !(server instanceof HttpServer) || bunHandleOf(server)) return
  const message = `On Bun ${process.versions.bun}, closing the port may cut responses that are still being sent. The drain is tested on Bun 1.5.`
  logWarning(logger, 'LC_FEATURE_OFF', message)
}

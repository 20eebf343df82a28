import { once } from 'node:events'
import { createServer } from 'node:net'

/**
 * A free loopback port, for a server that cannot take port 0. It is below the range that the
 * kernel hands out, so that no connection takes it before the server does.
 */
export async function freePort(): Promise<number> {
  for (let tries = 1; ; tries++) {
    const port = 20_000 + Math.floor(Math.random() * 12_000)
    const server = createServer().listen(port, '127.0.0.1')
    try {
      await once(server, 'listening')
      await once(server.close(), 'close')
      return port
    } catch (error) {
      if (tries === 100) throw error
    }
  }
}

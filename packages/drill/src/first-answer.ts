import { describeExit, type App } from './app.js'
import { Connection } from './connection.js'
import type { Address } from './loopback.js'
import type { Options } from './options.js'
import { until } from './until.js'

/** Throws if the command could not start, or has ended though nothing told it to. */
export function assertRunning({ spawnError, exit, child }: App): void {
  const reason = spawnError?.code === 'ENOENT' ? 'it was not found' : spawnError?.code
  if (spawnError) throw new Error(`Could not start "${child.spawnfile}": ${reason}.`)
  if (exit) throw new Error(`The command ${describeExit(exit)} before any signal was sent.`)
}

/** Sends the request until the app answers it, and gives the address at which it did. */
export async function firstAnswer(app: App, all: Address[], options: Options): Promise<Address> {
  let found: Address | undefined
  let last = 'no answer'
  const busy = new Set<Address>()

  async function attempt(address: Address): Promise<void> {
    busy.add(address)
    const connection = new Connection(address, options, false)
    let error = await connection.opened
    if (!error) {
      if (last.startsWith('connect ')) last = 'no answer'
      const failure = await connection.send((status) => {
        if (status >= 500) return void (last = `status ${status}`)
        found ??= address
        // Leaves a stream, which would else go on beside the load.
        setTimeout(() => connection.socket.destroy(), 100)
      })
      error = failure?.error
    }
    if (error) last = 'reason' in error ? `TLS: ${String(error.reason)}` : error.message
    connection.socket.destroy()
    busy.delete(address)
  }

  await until(() => {
    assertRunning(app)
    for (const address of all) if (!found && !busy.has(address)) void attempt(address)
    return found
  }, options.startTimeout)
  if (found) return found
  throw new Error(
    `The app was not ready within ${options.startTimeout} ms (${last}). Check --url, or raise --start-timeout.`,
  )
}

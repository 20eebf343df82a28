import { describeExit, type App } from './app.js'
import { Connection } from './connection.js'
import type { Address } from './loopback.js'
import type { Options, Target } from './options.js'
import { until } from './until.js'

/** Throws if the command could not start, or has ended though nothing told it to. */
export function assertRunning({ spawnError, exit, child }: App): void {
  const reason = spawnError?.code === 'ENOENT' ? 'it was not found' : spawnError?.code
  if (spawnError) throw new Error(`Could not start "${child.spawnfile}": ${reason}.`)
  if (exit) throw new Error(`The command ${describeExit(exit)} before any signal was sent.`)
}

const notReady = (limit: number, why: string, flag: string): Error =>
  new Error(
    `The app was not ready within ${limit} ms (${why}). Check ${flag}, or raise --start-timeout.`,
  )

/** Sends the request until its status is less than `below`, and gives the address that answered. */
async function firstAnswer(
  app: App,
  target: Target,
  below: number,
  limit: number,
): Promise<Address> {
  let found: Address | undefined
  let last = 'no answer'
  const busy = new Set<Address>()

  async function attempt(address: Address): Promise<void> {
    busy.add(address)
    const connection = new Connection(address, target, false)
    let error = await connection.opened
    if (!error) {
      if (last.startsWith('connect ')) last = 'no answer'
      const failure = await connection.send((status) => {
        if (status >= below) return void (last = `status ${status}`)
        found ??= address
        // If the answer is a stream, it would otherwise stay open beside the load.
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
    for (const address of target.addresses) if (!found && !busy.has(address)) void attempt(address)
    return found
  }, limit)
  if (found) return found
  throw notReady(limit, last, target.flag)
}

async function printed(app: App, text: string, limit: number): Promise<void> {
  const isSeen = app.watchFor(text)
  const hasPrinted = (): boolean => {
    assertRunning(app)
    return isSeen()
  }
  if (!(await until(hasPrinted, limit)))
    throw notReady(limit, `it has not printed or flushed ${JSON.stringify(text)}`, '--ready')
}

/** Waits for --ready, and then for an answer from --url. Gives the address of that, if there is one. */
export async function untilReady(app: App, options: Options): Promise<Address | undefined> {
  const { ready, target, startTimeout } = options
  if (typeof ready === 'string') await printed(app, ready, startTimeout)
  else if (ready) await firstAnswer(app, ready, 400, startTimeout)
  return target && firstAnswer(app, target, 500, startTimeout)
}

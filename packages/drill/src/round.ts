import { setTimeout as sleep } from 'node:timers/promises'
import type { App, Exit } from './app.js'
import { accepts } from './connection.js'
import { assertRunning, firstAnswer } from './first-answer.js'
import { Load, type Statuses } from './load.js'
import type { Address } from './loopback.js'
import type { Options } from './options.js'
import type { Process } from './processes.js'
import { until } from './until.js'

const WARM_UP = 500

/** What one shutdown showed. Times are in milliseconds from the signal. */
export interface Round {
  underWay: number
  before: Statuses
  after: Statuses
  lost: Load['lost']
  acceptedFor: number
  /** The port was still open when the command had ended, or had to be killed. */
  portStayedOpen: boolean
  killed: boolean
  leftBehind: Process[]
  exit: Exit
  exitAfter: number
}

/** Takes an app that has just been started through one shutdown. Throws if it cannot. */
export async function runRound(
  app: App,
  addresses: Address[],
  options: Options,
  progress: (stage: string) => void,
): Promise<Round> {
  progress('waiting for an answer')
  const address = await firstAnswer(app, addresses, options)

  progress('sending load')
  const load = new Load(address, options)
  const hasResult = () => Object.keys(load.before).length > 0 || load.earlyError || app.exit
  if (!(await until(hasResult, options.startTimeout)))
    throw new Error(`Under load, the app gave no answer within ${options.startTimeout} ms.`)
  await sleep(WARM_UP)
  app.processes() // Notes each child while its parent is still there.
  await load.openSpare()
  assertRunning(app)
  if (load.earlyError)
    throw new Error(`A request failed before any signal was sent: ${load.earlyError.message}`)

  progress(`sent ${options.signal}, waiting for the exit`)
  const signalAt = performance.now()
  load.signalled()
  const { underWay } = load
  // Only to the command itself, as Docker and Kubernetes send it.
  app.child.kill(options.signal)
  const killed = !(await until(() => app.exit, options.killAfter))
  const exitAfter = Math.round(performance.now() - signalAt)

  // A helper that ends with its parent gets a moment to notice. A process that still holds
  // requests gets less, because a container ends with its command.
  const isAllGone = () => killed || app.processes().length === 0
  if (!(await until(isAllGone, 100)) && load.underWay === 0) await until(isAllGone, 900)
  const leftBehind = killed ? [] : app.processes()
  const portStayedOpen = await accepts(address)
  await app.kill()
  await load.end()
  const { before, after, lost, acceptedFor } = load
  const exit = app.exit ?? { code: null, signal: 'SIGKILL' }
  const ending = { portStayedOpen, killed, leftBehind, exit, exitAfter }
  return { underWay, before, after, lost, acceptedFor, ...ending }
}

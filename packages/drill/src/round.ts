import type { App, Exit } from './app.js'
import { runBefore, type Verified } from './commands.js'
import { accepts } from './connection.js'
import { Load } from './load.js'
import type { Options } from './options.js'
import type { Process } from './processes.js'
import { untilReady } from './ready.js'
import type { Statuses } from './statuses.js'
import { until } from './until.js'
import { assertSuccess, assertUndisturbed, warmUp } from './warm-up.js'

/** What one shutdown showed. Times are in milliseconds from the signal. */
export interface Round {
  underWay: number
  before: Statuses
  /** The last of the answers before the signal, against which those after it are judged. */
  steady: Statuses
  after: Statuses
  lost: Load['lost']
  acceptedFor: number
  /** The port was still open when the command had ended, or had to be killed. */
  portStayedOpen: boolean
  killed: boolean
  leftBehind: Process[]
  exit: Exit
  exitAfter: number
  verified?: Verified
}

const NO_LOAD = {
  underWay: 0,
  before: {},
  steady: {},
  after: {},
  lost: { cut: 0, reset: 0, refused: 0 },
  acceptedFor: 0,
}

/** Takes an app that has just been started through one shutdown. Throws if it cannot. */
export async function runRound(
  app: App,
  options: Options,
  progress: (stage: string) => void,
): Promise<Round> {
  const { target, startTimeout } = options
  progress(options.ready ? 'waiting for --ready' : 'waiting for an answer')
  const address = await untilReady(app, options)

  progress(target ? 'sending load' : 'letting it run')
  const load = address && target && new Load(address, target, options.delay)
  await warmUp(app, load, startTimeout)
  if (options.before) progress('running --before')
  const producer = options.before ? await runBefore(options.before, startTimeout) : undefined
  app.processes() // Notes each child while its parent is still there.
  await load?.openSpare()
  assertUndisturbed(app, load)
  if (load) assertSuccess(load)

  progress(`sent ${options.signal}, waiting for the exit`)
  const signalAt = performance.now()
  load?.signalled()
  const { underWay } = load ?? NO_LOAD
  // Only to the command itself, as Docker and Kubernetes send it.
  app.child.kill(options.signal)
  const killed = !(await until(() => app.exit, options.killAfter))
  const exitAfter = Math.round(performance.now() - signalAt)

  // A helper that ends with its parent gets a moment to notice. A process that still holds
  // requests gets less, because a container ends with its command.
  const isAllGone = () => killed || app.processes().length === 0
  if (!(await until(isAllGone, 100)) && !load?.underWay) await until(isAllGone, 900)
  const leftBehind = killed ? [] : app.processes()
  const portStayedOpen = load !== undefined && (await accepts(load.address))
  await app.kill()
  await load?.end()
  await producer?.kill()
  const { before, steady, after, lost, acceptedFor } = load ?? NO_LOAD
  const exit = app.exit ?? { code: null, signal: 'SIGKILL' }
  const ending = { portStayedOpen, killed, leftBehind, exit, exitAfter }
  return { underWay, before, steady, after, lost, acceptedFor, ...ending }
}

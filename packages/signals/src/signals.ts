import { setImmediate as nextTurn } from 'node:timers/promises'
import {
  LifecycleError,
  logWarning,
  type LifecycleHandle,
  type Plugin,
  type PluginLogger,
} from '@lc/core'
import { EXCUSED_BY_SIGPIPE } from '@lc/internal/broken-pipe'
import { isCtrlC } from '@lc/internal/terminal'
import { readText } from '@lc/internal/untrusted'
import { listenToCluster } from './hosts/cluster.js'
import { catchAllCrashes, catchFatalCrashes } from './listen/crashes.js'
import { findDeadWorkers } from './listen/dead-workers.js'
import { askForExclusive } from './listen/exclusive.js'
import { reportExit } from './exit/exit-report.js'
import { lateErrorHandler, letNodeFinish, timeToFinish } from './exit/finish.js'
import { flushPipes, within } from './exit/flush.js'
import { listenToParent } from './hosts/ipc.js'
import { Listeners } from './base/listeners.js'
import { readOptions, type SignalsOptions } from './base/options.js'
import { addActive, shutDownOthers, removeActive } from './exit/active-lifecycles.js'
import { killTimeout, tellPm2Ready } from './hosts/pm2.js'
import { SignalListeners } from './listen/signal-listeners.js'
import { Systemd } from './hosts/systemd.js'
import { explainWait } from './hosts/terminal.js'

/** Launchers pass one Ctrl+C on up to three times, as much as 111 ms apart. */
const REPEAT_WINDOW = 1000
/** The default linger in a pod. It can be long, since nobody waits there at a terminal. */
const POD_LINGER = 5000
/** How far ahead of a kill timer to exit. */
const KILL_MARGIN = 200

/** What a shell shows for a program that SIGPIPE has ended. */
const BROKEN_PIPE = 141

const NOTHING_THROWN =
  'A promise was rejected with no reason, or nothing was thrown. Use an Error to get its stack.'

/**
 * Owns the process. Signals, crashes, a parent's disconnect and an empty event loop start a
 * shutdown; after it, output is flushed and the process exits with the outcome's code.
 * Listeners go on when boot begins, and come off when the lifecycle has ended.
 *
 * @example
 * ```ts
 * import { lifecycle } from '@lc/core'
 * import { signals } from '@lc/signals'
 *
 * await lifecycle()
 *   .use(signals())
 *   .loop(() => console.log('working'), { interval: 1000 })
 *   .start()
 * ```
 */
export function signals(options: SignalsOptions = {}): Plugin {
  const settings = readOptions(options)
  const { crashes, exit } = settings
  const listeners = new Listeners()
  let lc: LifecycleHandle
  let logger: PluginLogger
  let systemd: Systemd
  let onLateError: (thrown: unknown) => void
  let signalListeners: SignalListeners
  let firstSignalAt: number | undefined
  let crashed = false
  let ranEmpty = false
  /** The signal that the shutdown began with, or 'no signal'. Undefined until it begins. */
  let cause: string | undefined
  let killedAt = Infinity
  /** The outcome is final, and only the exit is left. */
  let isExiting = false

  function onSignal(signal: string): void {
    const now = performance.now()
    firstSignalAt ??= now
    const force = signal === 'SIGINT' && now - firstSignalAt > REPEAT_WINDOW
    if (force) logWarning(logger, 'LC_FORCED', 'Interrupted again: forcing the shutdown.')
    // The rejection of a cancelled start() would otherwise end the process midway.
    if (!crashes && (lc.state === 'initializing' || lc.state === 'starting'))
      catchAllCrashes(listeners, onCrash)
    const code = signal === 'SIGPIPE' && !cause ? { code: BROKEN_PIPE } : {}
    void lc.shutdown({ reason: 'signal', signal, force, ...code })
  }

  function onCrash(thrown: unknown): void {
    if (isExiting) return onLateError(thrown)
    crashed = true
    void lc.shutdown({ error: thrown ?? new LifecycleError('LC_NON_ERROR', NOTHING_THROWN) })
  }

  function errorsToReport(): readonly Error[] {
    if (cause !== 'SIGPIPE') return lc.errors
    return lc.errors.filter((error) => !EXCUSED_BY_SIGPIPE.includes(readText(error, 'code')))
  }

  /** A second call forces the shutdown, which must be waiting for something that cannot end. */
  function onEmptyLoop(): void {
    if (isExiting) return
    const died = findDeadWorkers(lc)
    if (died) onCrash(died)
    else void lc.shutdown({ reason: 'done', force: ranEmpty })
    // Node emits 'beforeExit' again only if the event loop has had more to do.
    if (!ranEmpty) setImmediate(() => {})
    ranEmpty = true
  }

  return {
    name: 'signals',
    brings: settings.exclusive ? [askForExclusive()] : [],
    handlesEmptyLoop: true,
    setup(lifecycle, log) {
      lc = lifecycle
      logger = log
      systemd = new Systemd(logger)
      onLateError = lateErrorHandler(lc, logger)
      signalListeners = new SignalListeners(lc, logger, settings)
    },
    beforeBoot() {
      if (listeners.size > 0) return
      if (exit) addActive(lc)
      signalListeners.listen(listeners, onSignal)
      listeners.add(process, 'beforeExit', onEmptyLoop)
      listeners.add(process, 'exit', (code) =>
        reportExit(lc, logger, Number(code), errorsToReport()),
      )
      listenToParent(listeners, onSignal)
      listenToCluster(listeners, () => onSignal('disconnect'))
      if (crashes === 'node') catchFatalCrashes(listeners, onCrash)
      else if (crashes) catchAllCrashes(listeners, onCrash)
      // Writing to a closed pipe or terminal is no reason to crash.
      listeners.add(process.stderr, 'error', () => {})
      listeners.add(process.stdout, 'error', (error) => {
        const isBroken = (error as NodeJS.ErrnoException).code === 'EPIPE'
        if (isBroken && settings.stopsOnBrokenPipe) onSignal('SIGPIPE')
      })
    },
    on: {
      state({ state }) {
        if (state !== 'ready') return
        signalListeners.warnOfCompetitors()
        tellPm2Ready()
        systemd.tellReady()
      },
    },
    beforeShutdown({ signal, adjustLinger, describeCalls }) {
      cause = signal ?? 'no signal'
      if (describeCalls && isCtrlC(signal)) explainWait(lc, logger, describeCalls)
      systemd.tellStopping()
      const timeToKill = signal ? killTimeout() : Infinity
      killedAt = performance.now() + timeToKill
      adjustLinger?.({
        byDefault: process.env.KUBERNETES_SERVICE_HOST ? POD_LINGER : 0,
        // SIGUSR2 is nodemon's restart, which a developer is waiting for.
        atMost: signal === 'SIGUSR2' ? 0 : timeToKill / 2,
      })
    },
    dispose(outcome) {
      if (outcome) return
      listeners.removeAll()
      removeActive(lc, undefined)
    },
    async last(outcome, limit) {
      if (exit) removeActive(lc, outcome)
      const worstCode = exit ? await shutDownOthers(outcome) : 0
      // Node reports a rejection as unhandled only now, and it may still have to be logged.
      await nextTurn()
      // A program that simply ends keeps the code that it has set, as it would without us.
      const ownCode = outcome.reason === 'done' && Number(process.exitCode)
      const code = ownCode || outcome.code || worstCode
      isExiting = exit
      // A lifecycle that never booted has no listeners yet.
      if (exit && (!crashes || listeners.size === 0)) catchAllCrashes(listeners, onCrash)

      await within(limit, async (over) => {
        await systemd.sent
        const time = Math.min(timeToFinish(outcome), killedAt - KILL_MARGIN - performance.now())
        if (exit) await letNodeFinish(code, Math.max(0, time))
        await flushPipes(over)
      })
      if (exit) process.exit(code)
      // Node would have failed the process for a crash, had we not caught it.
      if (crashed && outcome.code) process.exitCode = outcome.code
      listeners.removeAll()
    },
  }
}

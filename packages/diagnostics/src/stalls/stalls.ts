import { checkOptions, type LifecycleHandle, type Plugin } from '@lc/core'
import { describeCall } from '../describe-call.js'
import { RunningCalls } from './running-calls.js'
import { now, SharedState } from './shared-state.js'
import { Watcher } from './watcher.js'

/**
 * What `stalls()` takes.
 *
 * @example
 * ```ts
 * const options: StallsOptions = { after: 500, exitAfter: 30_000 }
 * ```
 */
export interface StallsOptions {
  /** Milliseconds that the event loop must be blocked for a report. Defaults to 1000. */
  after?: number | undefined
  /** Milliseconds that it must be blocked for the process to be ended. By default it never is. */
  exitAfter?: number | undefined
}

const aLimit = [
  'a number of milliseconds above 0, or Infinity',
  (value: unknown) => typeof value === 'number' && value > 0,
] as const

/**
 * Watches the event loop from another thread. When it is blocked, stderr gets the stack of the code
 * that blocks it. A shutdown that is blocked still ends at `shutdownTimeout`, with exit code 1.
 *
 * @example
 * ```ts
 * import { lifecycle } from '@lc/core'
 * import { stalls } from '@lc/diagnostics'
 *
 * await lifecycle().use(stalls()).start()
 * ```
 */
export function stalls(options: StallsOptions = {}): Plugin {
  checkOptions('stalls()', options, { after: aLimit, exitAfter: aLimit })
  const { after = 1000, exitAfter = Infinity } = options
  const state = new SharedState()
  const calls = new RunningCalls(state)
  let lc: LifecycleHandle
  let watcher: Watcher
  let shuttingDown = false

  return {
    name: 'stalls',
    setup(lifecycle, logger) {
      lc = lifecycle
      watcher = new Watcher(state, { after, exitAfter }, logger)
    },
    beforeBoot: () => watcher.start(),
    aroundCall: (call, run) => calls.run(describeCall(call), run),
    beforeShutdown(budget) {
      shuttingDown = true
      watcher.start()
      watcher.announceShutdown({
        deadline: now() + budget.timeLeft(),
        shutdownTimeout: lc.shutdownTimeout,
      })
    },
    dispose() {
      if (!shuttingDown) watcher.stop()
    },
    last() {
      // Another plugin's last act, or a listener for the process's exit, may still block.
      void lc.shutdown().then(() => watcher.stop())
    },
  }
}

import { setImmediate } from 'node:timers'
import { isMainThread, Worker } from 'node:worker_threads'
import { logWarning, type Logger } from '@lc/core'
import { otherRuntime } from '../runtime.js'
import { addExitTask } from './at-exit.js'
import type { Ping, SharedState, ShutdownNotice, ThreadData } from './shared-state.js'
import { StallLog } from './stall-log.js'

/** The build puts `thread/main.ts` here; see inline-thread.mjs. */
const THREAD_SOURCE = 'THREAD_SOURCE_GOES_HERE'

/** How long the end of the process waits for a report that is being made. */
const REPORT_WAIT = 1000

/** Saved at import, so that a test's fake timers do not replace it. */
const onNextTurn = setImmediate

type Limits = Pick<ThreadData, 'after' | 'exitAfter'>

function isPermitted(scope: string): boolean {
  const { permission } = process as Partial<NodeJS.Process>
  return permission?.has(scope) ?? true
}

/** The main thread's side of the watch: it starts the thread, and answers its pings. */
export class Watcher {
  readonly #state: SharedState
  readonly #limits: Limits
  readonly #logger: Logger
  readonly #log: StallLog
  readonly #mayInspect = process.features.inspector && isPermitted('inspector')
  #thread: Worker | undefined
  #removeExitTask: (() => void) | undefined
  #failed = false
  #toldOfInspector = false

  constructor(state: SharedState, limits: Limits, logger: Logger) {
    this.#state = state
    this.#limits = limits
    this.#logger = logger
    this.#log = new StallLog(logger)
  }

  /** Never throws, and does nothing a second time. */
  start(): void {
    if (this.#thread || this.#failed) return
    const runtime = otherRuntime()
    if (runtime) return this.#fail(`${runtime} lacks the inspector of Node.js`)
    if (!isMainThread) return this.#fail('it can watch only the main thread')
    if (!isPermitted('worker')) return this.#fail('the permission model needs --allow-worker')
    try {
      this.#noteInspector()
      // The thread takes some time to start, and a step may block before it can ask.
      this.#state.ask()
      onNextTurn(() => this.#thread && this.#answer())
      this.#thread = this.#startThread()
      this.#removeExitTask = addExitTask(this.#flush)
    } catch (error) {
      this.#fail(`its thread did not start (${String(error)})`)
    }
  }

  announceShutdown(notice: ShutdownNotice): void {
    this.#thread?.postMessage(notice)
  }

  stop(): void {
    const thread = this.#thread
    if (!thread) return
    this.#thread = undefined
    this.#removeExitTask?.()
    this.#flush()
    thread.off('message', this.#onPing)
    void thread.terminate()
    // terminate() refs the thread, which would hold the process.
    thread.unref()
  }

  #startThread(): Worker {
    // Opening stderr makes a pipe non-blocking, so that a full one cannot hold the thread up.
    Reflect.get(process, 'stderr')
    const workerData: ThreadData = {
      ...this.#limits,
      memory: this.#state.memory,
      mayInspect: this.#mayInspect,
      mayUseWasi: isPermitted('wasi'),
      // In pm2's cluster mode, the descriptor is the daemon's log.
      errorLog:
        process.env.exec_mode === 'cluster_mode' && process.send
          ? process.env.pm_err_log_path
          : undefined,
    }
    const thread = new Worker(THREAD_SOURCE, {
      eval: true,
      name: 'lc stalls',
      workerData,
      // The application's preloads and loaders stay out of it, and its own output is dropped.
      execArgv: [],
      env: {},
      stdout: true,
      stderr: true,
      resourceLimits: { maxYoungGenerationSizeMb: 1 },
    })
    thread.on('message', this.#onPing)
    thread.on('error', (error) => {
      this.stop()
      this.#fail(`its thread failed (${String(error)})`)
    })
    // This comes last, since adding a 'message' listener refs the thread again.
    thread.unref()
    return thread
  }

  readonly #onPing = ({ reported }: Ping): void => {
    this.#log.settle(reported)
    this.#answer()
  }

  readonly #flush = (): void => {
    this.#answer()
    this.#state.waitWhileSampling(REPORT_WAIT)
    this.#log.flush()
  }

  #answer(): void {
    const wasDebugging = this.#state.debugging
    this.#noteInspector()
    const { sinceAsked } = this.#state
    const waited = this.#state.answer()
    if (waited < this.#limits.after || wasDebugging || this.#state.debugging) return
    this.#log.add(sinceAsked)
  }

  #noteInspector(): void {
    const open = this.#mayInspect && process.getBuiltinModule('node:inspector').url() !== undefined
    if (open && !this.#toldOfInspector) {
      this.#toldOfInspector = true
      logWarning(
        this.#logger,
        'LC_FEATURE_OFF',
        'Off while the inspector is open, as a breakpoint would look like a stall.',
      )
    }
    this.#state.debugging = open
  }

  #fail(reason: string): void {
    this.#failed = true
    logWarning(this.#logger, 'LC_FEATURE_OFF', `The event loop is not watched: ${reason}.`)
  }
}

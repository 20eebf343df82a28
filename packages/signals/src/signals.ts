import { constants } from 'node:os'
import {
  checkOptions,
  LifecycleError,
  type LifecycleHandle,
  type Logger,
  type Plugin,
} from '@lc/core'
import { flush } from './flush.js'
import { Listeners } from './listeners.js'

/** What `signals()` takes. */
export interface SignalsOptions {
  /** Replaces the default: SIGTERM, SIGINT, SIGHUP, and SIGUSR2 or on Windows SIGBREAK. */
  signals?: readonly NodeJS.Signals[]
  /** Whether an uncaught exception or unhandled rejection shuts down. Defaults to true. */
  crashes?: boolean
  /** Whether to end the process. With false it does all but that. Defaults to true. */
  exit?: boolean
}

const DEFAULT_SIGNALS = [
  'SIGTERM',
  'SIGINT',
  'SIGHUP',
  process.platform === 'win32' ? 'SIGBREAK' : 'SIGUSR2',
]

/** Launchers pass one Ctrl+C on up to three times, as much as 111 ms apart. */
const REPEAT_WINDOW = 1000

const isCatchable = (name: unknown): boolean =>
  name === 'SIGBREAK' ||
  (Object.hasOwn(constants.signals, name as string) && name !== 'SIGKILL' && name !== 'SIGSTOP')

/**
 * Owns the process. Signals, crashes, a parent's disconnect and an empty event loop start a
 * shutdown; after it, output is flushed and the process exits with the outcome's code.
 * Listeners go on when boot begins, and come off when the lifecycle has ended.
 */
export function signals(options: SignalsOptions = {}): Plugin {
  const aBoolean = ['true or false', (value: unknown) => typeof value === 'boolean'] as const
  checkOptions('signals()', options, {
    signals: [
      'a list of signals that can be caught, such as ["SIGTERM"]',
      (names) => Array.isArray(names) && names.every(isCatchable),
    ],
    crashes: aBoolean,
    exit: aBoolean,
  })
  const { signals: names = DEFAULT_SIGNALS, crashes = true, exit = true } = options
  const listeners = new Listeners()
  let lc: LifecycleHandle
  let logger: Logger
  let firstSignalAt: number | undefined
  let crashed = false

  function onSignal(signal: string): void {
    const now = performance.now()
    firstSignalAt ??= now
    const force = signal === 'SIGINT' && now - firstSignalAt > REPEAT_WINDOW
    if (force) logger.warn('Interrupted again: forcing the shutdown.')
    void lc.shutdown({ reason: 'signal', signal, force })
  }

  function onCrash(thrown: unknown): void {
    crashed = true
    const message = `${String(thrown)} was thrown, which is not an Error. Throw an Error to get its stack.`
    void lc.shutdown({ error: thrown ?? new LifecycleError('LC_NON_ERROR', message) })
  }

  function listen(): void {
    for (const name of names) listeners.add(process, name, () => onSignal(name))
    listeners.add(process, 'beforeExit', () => void lc.shutdown({ reason: 'done' }))
    listeners.addIpc('disconnect', () => onSignal('disconnect'))
    listeners.addIpc('message', (message) => message === 'shutdown' && onSignal('shutdown'))
    if (!crashes) return
    listeners.add(process, 'uncaughtException', onCrash)
    listeners.add(process, 'unhandledRejection', onCrash)
  }

  return {
    name: 'signals',
    setup(lifecycle, log) {
      lc = lifecycle
      logger = log
    },
    beforeBoot() {
      if (listeners.size > 0) return
      listen()
      // Writing to a closed pipe or terminal is no reason to crash.
      for (const stream of [process.stdout, process.stderr])
        listeners.add(stream, 'error', () => {})
    },
    on: {
      state({ state }) {
        // Other parents have a channel too, and do not expect this.
        const underPm2 = process.env.pm_id !== undefined && process.connected
        if (state === 'ready' && underPm2) process.send?.('ready', () => {})
      },
    },
    dispose(outcome) {
      if (!outcome) listeners.removeAll()
    },
    async last(outcome, limit) {
      await flush(limit)
      if (exit) process.exit(outcome.code || (process.exitCode ?? 0))
      // Node would have failed the process for a crash, had we not caught it.
      if (crashed && outcome.code) process.exitCode = outcome.code
      listeners.removeAll()
    },
  }
}

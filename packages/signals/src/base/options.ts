import { constants } from 'node:os'
import { checkOptions } from '@lc/core'

/**
 * What `signals()` takes.
 *
 * @example
 * ```ts
 * import { signals, type SignalsOptions } from '@lc/signals'
 *
 * const options: SignalsOptions = { signals: ['SIGTERM', 'SIGINT'], exclusive: true }
 * lc.use(signals(options))
 * ```
 */
export interface SignalsOptions {
  /**
   * The signals that start a shutdown. By default SIGTERM and SIGINT (on Windows also SIGBREAK),
   * and SIGHUP and SIGUSR2 while nothing else in the process uses them. One that only another
   * system has is ignored.
   */
  signals?: readonly NodeJS.Signals[] | undefined
  /** Whether other listeners for those signals are kept from being called. Defaults to false. */
  exclusive?: boolean | undefined
  /**
   * Whether an uncaught exception or unhandled rejection shuts down. With `'node'`, only one that no
   * other listener handles does. Defaults to true.
   */
  crashes?: boolean | 'node' | undefined
  /** Whether to end the process. False is for tests: only a crash then sets `process.exitCode`. */
  exit?: boolean | undefined
}

export interface Settings {
  readonly exclusive: boolean
  readonly crashes: boolean | 'node'
  readonly exit: boolean
  /** Whether SIGPIPE was asked for. Windows lacks that signal, but has broken pipes. */
  readonly stopsOnBrokenPipe: boolean
  /** These always start a shutdown. */
  readonly ownSignals: readonly string[]
  /** These start one only while nothing else uses them. */
  readonly sharedSignals: readonly string[]
}

const DEFAULT_SIGNALS =
  process.platform === 'win32'
    ? { ownSignals: ['SIGTERM', 'SIGINT', 'SIGBREAK'], sharedSignals: ['SIGHUP'] }
    : { ownSignals: ['SIGTERM', 'SIGINT'], sharedSignals: ['SIGHUP', 'SIGUSR2'] }

/** Those that can be caught on some system. Node lists only the ones of this system. */
const CATCHABLE = `SIGABRT SIGALRM SIGBREAK SIGBUS SIGCHLD SIGCONT SIGFPE SIGHUP SIGILL SIGINFO
  SIGINT SIGIO SIGIOT SIGLOST SIGPIPE SIGPOLL SIGPROF SIGPWR SIGQUIT SIGSEGV SIGSTKFLT SIGSYS
  SIGTERM SIGTRAP SIGTSTP SIGTTIN SIGTTOU SIGUNUSED SIGURG SIGUSR1 SIGUSR2 SIGVTALRM SIGWINCH
  SIGXCPU SIGXFSZ`.split(/\s+/)

const existsHere = (name: string): boolean => Object.hasOwn(constants.signals, name)

export function readOptions(options: SignalsOptions): Settings {
  checkOptions('signals()', options, {
    signals: [
      'a list of signals that can be caught, such as ["SIGTERM"]',
      (names) => Array.isArray(names) && names.every((name) => CATCHABLE.includes(name)),
    ],
    exclusive: 'boolean',
    crashes: ['true, false or "node"', (value) => typeof value === 'boolean' || value === 'node'],
    exit: 'boolean',
  })
  const { signals, exclusive = false, crashes = true, exit = true } = options
  const chosen = signals && {
    ownSignals: [...new Set(signals)].filter(existsHere),
    sharedSignals: [],
  }
  const stopsOnBrokenPipe = signals?.includes('SIGPIPE') ?? false
  return { ...(chosen ?? DEFAULT_SIGNALS), exclusive, crashes, exit, stopsOnBrokenPipe }
}

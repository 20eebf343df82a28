import { logWarning, type LifecycleHandle, type Logger } from '@lc/core'
import { isExclusive } from './exclusive.js'
import type { Listeners } from '../base/listeners.js'
import { MutedListeners } from './muted-listeners.js'
import {
  describeListener,
  emitter,
  isNodesReporter,
  isUsedByOthers,
  markAsOurs,
  otherListeners,
  rawListeners,
  watchListeners,
  type OtherListener,
  type SignalListener,
} from './other-listeners.js'
import type { Settings } from '../base/options.js'

const ADVICE =
  'If it closes a server or ends the process, the shutdown loses requests. ' +
  'Remove it (in NestJS it is enableShutdownHooks(), in Apollo Server stopOnTerminationSignals), ' +
  'or pass { exclusive: true } to signals() or k8s(), so that it is not called.'

/** Listens for signals in a process where others may do so too. */
export class SignalListeners {
  readonly #lc: LifecycleHandle
  readonly #logger: Logger
  readonly #settings: Settings
  readonly #ours = new Map<string, SignalListener>()
  readonly #muted = new MutedListeners()
  readonly #warnedOf = new WeakSet<SignalListener>()
  /** Each text is logged once, as one line of code may add a new listener for each request. */
  readonly #warnings = new Set<string>()
  #isExclusive = false

  constructor(lc: LifecycleHandle, logger: Logger, settings: Settings) {
    this.#lc = lc
    this.#logger = logger
    this.#settings = settings
  }

  /** Calls `onSignal` for each signal that is ours to act on, until `listeners` are removed. */
  listen(listeners: Listeners, onSignal: (signal: string) => void): void {
    const { ownSignals, sharedSignals } = this.#settings
    this.#isExclusive = isExclusive(this.#lc)
    const signals = [...ownSignals, ...sharedSignals]
    listeners.onRemove(watchListeners({ signals, onAdded: () => this.#review() }))
    for (const signal of signals) {
      const listener = markAsOurs(() => {
        if (sharedSignals.includes(signal) && isUsedByOthers(signal)) return
        // Code that awaits the signal may start its own shutdown, which is harmless during ours.
        const isGoingDown = ['draining', 'terminating', 'destroyed'].includes(this.#lc.state)
        if (!isGoingDown) this.warnOfCompetitors(['handler', 'promise-resolver'])
        onSignal(signal)
      })
      this.#ours.set(signal, listener)
      listeners.onRemove(() => this.#muted.restore(signal))
      listeners.add(process, signal, listener)
    }
    this.#review()
  }

  /** Warns once of each listener that could undo the drain. */
  warnOfCompetitors(kinds: readonly OtherListener['kind'][] = ['handler']): void {
    const signalsByCompetitor = new Map<SignalListener, Set<string>>()
    for (const signal of this.#settings.ownSignals) {
      for (const { listener, kind } of otherListeners(signal)) {
        if (!kinds.includes(kind) || this.#warnedOf.has(listener)) continue
        const signals = signalsByCompetitor.get(listener) ?? new Set<string>()
        signalsByCompetitor.set(listener, signals.add(signal))
      }
    }
    for (const [competitor, signals] of signalsByCompetitor) {
      const warning = `Another listener ${describeListener(competitor)} handles ${[...signals].join(' and ')}. ${ADVICE}`
      if (!this.#warnings.has(warning)) logWarning(this.#logger, 'LC_COMPETING_LISTENER', warning)
      this.#warnings.add(warning)
      this.#warnedOf.add(competitor)
    }
  }

  #review(): void {
    // Ours go on before competitors come off, as Node drops a pending signal with its last listener.
    for (const [signal, listener] of this.#ours) this.#putFirst(signal, listener)
    if (this.#isExclusive) this.#muteCompetitors()
    if (this.#lc.ready) this.warnOfCompetitors()
  }

  /** Ours has to run first to see a `once` listener, which is removed as it is called. */
  #putFirst(signal: string, listener: SignalListener): void {
    const position = rawListeners(signal).indexOf(listener)
    if (position > 0) {
      // With no listener at all, even for a moment, the signal would kill the process.
      emitter.prependListener(signal, listener)
      emitter.off(signal, listener)
    } else if (position < 0 && this.#isExclusive) {
      // A competitor has removed every listener before adding its own, which is muted next.
      emitter.prependListener(signal, listener)
    }
  }

  #muteCompetitors(): void {
    const { ownSignals, sharedSignals } = this.#settings
    for (const signal of ownSignals) {
      const competitors = otherListeners(signal).filter((other) => !isNodesReporter(other, signal))
      this.#muted.mute(signal, competitors)
    }
    // NestJS puts one handler on every signal. It is as much a competitor on SIGHUP as on SIGTERM.
    for (const signal of sharedSignals) {
      const competitors = otherListeners(signal).filter(({ listener }) => this.#muted.has(listener))
      this.#muted.mute(signal, competitors)
    }
  }
}

import type { EventEmitter } from 'node:events'
import { isUserFrame } from '@lc/internal/frames'
import { shared } from '@lc/internal/shared'
import { callStack } from '../base/call-stack.js'

export type SignalListener = (...args: unknown[]) => void

/** A listener of someone else's. */
export interface OtherListener {
  readonly listener: SignalListener
  /**
   * A guess from its source code. It decides who is warned of, whether a shared signal is in use,
   * and whom `exclusive` spares. A `diagnostic` writes a report or a heap snapshot.
   */
  readonly kind: 'acts-only-alone' | 'diagnostic' | 'promise-resolver' | 'handler'
}

/** From the registry, so that two copies of this package know each other. */
const OURS = Symbol.for('@lc/signals listener')

/** signal-exit and its like count the listeners, and do nothing unless they are alone. */
const COUNTS_LISTENERS = /\b(listeners|listenerCount)\(/
const WRITES_DIAGNOSTICS = /\b(writeReport|writeHeapSnapshot)\(/
const PROMISE_RESOLVER = /^function \(\) \{ \[native code\] \}$/

/** `process`, with types that take any string as a signal. */
export const emitter: EventEmitter = process
const origins = new WeakMap<SignalListener, string>()

export function markAsOurs(listener: SignalListener): SignalListener {
  return Object.assign(listener, { [OURS]: true })
}

export const isOurs = (listener: SignalListener): boolean => OURS in listener

/** The listeners as the process holds them. One that was added with `once` is in a wrapper. */
export const rawListeners = (signal: string): SignalListener[] =>
  emitter.rawListeners(signal) as SignalListener[]

/** The function that was passed to `on` or `once`. */
export const unwrap = (raw: SignalListener): SignalListener =>
  (raw as { listener?: SignalListener }).listener ?? raw

function kindOf(listener: SignalListener): OtherListener['kind'] {
  const source = Function.prototype.toString.call(listener)
  if (COUNTS_LISTENERS.test(source)) return 'acts-only-alone'
  if (WRITES_DIAGNOSTICS.test(source)) return 'diagnostic'
  return listener.name === '' && PROMISE_RESOLVER.test(source) ? 'promise-resolver' : 'handler'
}

/** Whether it is the listener of `--report-on-signal` or `--heapsnapshot-signal`. */
export function isNodesReporter({ kind }: OtherListener, signal: string): boolean {
  if (kind !== 'diagnostic') return false
  const flags = [...process.execArgv, process.env.NODE_OPTIONS].join(' ')
  const writesSnapshot = new RegExp(`--heapsnapshot[-_]signal[= ]"?${signal}\\b`).test(flags)
  return writesSnapshot || (process.report.reportOnSignal && process.report.signal === signal)
}

/** Who else listens for `signal` now. */
export function otherListeners(signal: string): OtherListener[] {
  // tsx hides its relay from listeners(), and kills the process if that relay is not called.
  const visible = new Set(emitter.listeners(signal))
  return rawListeners(signal)
    .filter((raw) => !isOurs(raw) && visible.has(unwrap(raw)))
    .map(unwrap)
    .map((listener) => ({ listener, kind: kindOf(listener) }))
}

/** Whether someone else would act on `signal`. */
export const isUsedByOthers = (signal: string): boolean =>
  otherListeners(signal).some(({ kind }) => kind !== 'acts-only-alone')

/** Its name, and where it was added if we were watching by then. */
export function describeListener(listener: SignalListener): string {
  const { name } = listener
  const named = typeof name === 'string' && name ? `"${name}"` : 'without a name'
  const origin = origins.get(listener)
  return origin ? `${named}, added ${origin},` : named
}

interface Watcher {
  readonly signals: readonly string[]
  onAdded(): void
}

/** Tells a watcher when someone else has added a listener for one of its signals. Gives a function that stops it. */
export const watchListeners: (watcher: Watcher) => () => void = shared((watchers) => {
  function onNewListener(event: string, listener: SignalListener): void {
    const concerned = (): Watcher[] =>
      [...watchers()].filter(({ signals }) => signals.includes(event))
    if (isOurs(listener) || concerned().length === 0) return
    const origin = callStack(onNewListener).find(isUserFrame)
    if (origin && !origins.has(listener)) origins.set(listener, origin.trim())
    // The listener is not on yet. It is by the next microtask, and no signal comes before that.
    void Promise.resolve().then(() => concerned().forEach((watcher) => watcher.onAdded()))
  }
  emitter.on('newListener', onNewListener)
  return () => emitter.off('newListener', onNewListener)
})

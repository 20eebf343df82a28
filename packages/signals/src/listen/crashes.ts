import type { Listeners } from '../base/listeners.js'

type OnCrash = (thrown: unknown) => void

/** The listeners of every lifecycle in the process. */
const ours = new WeakSet<object>()

export function catchAllCrashes(listeners: Listeners, onCrash: OnCrash): void {
  ours.add(onCrash)
  listeners.add(process, 'uncaughtException', onCrash)
  listeners.add(process, 'unhandledRejection', onCrash)
}

/**
 * Catches only what would end the process. Node turns a fatal rejection into an exception, so one
 * event covers both. Ours is added at the last moment, since other listeners act on who is there.
 */
export function catchFatalCrashes(listeners: Listeners, onCrash: OnCrash): void {
  ours.add(onCrash)
  listeners.add(process, 'uncaughtExceptionMonitor', () => {
    if (process.hasUncaughtExceptionCaptureCallback()) return
    if (process.listeners('uncaughtException').every((listener) => ours.has(listener))) {
      process.once('uncaughtException', onCrash)
    }
  })
}

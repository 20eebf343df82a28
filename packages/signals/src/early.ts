// Linux drops a signal to the first process of a container, unless that process listens for it.
// Import this first, and a signal ends the process as usual until something else listens.
import { constants } from 'node:os'
import { isOurs, isUsedByOthers, markAsOurs, rawListeners } from './listen/other-listeners.js'

const SIGNALS = ['SIGTERM', 'SIGINT', 'SIGHUP', 'SIGQUIT'] as const

/** From the registry, as a preload and the app may each load a copy of this. */
const EARLY = Symbol.for('@lc/signals early')

function isHandled(signal: string): boolean {
  const hasLifecycle = rawListeners(signal).some((each) => isOurs(each) && !(EARLY in each))
  return hasLifecycle || isUsedByOthers(signal)
}

for (const signal of process.pid === 1 ? SIGNALS : []) {
  const early = (): void => {
    if (!isHandled(signal)) process.exit(128 + constants.signals[signal])
  }
  process.on(signal, markAsOurs(Object.assign(early, { [EARLY]: true })))
}

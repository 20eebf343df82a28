import type { EventEmitter } from 'node:events'
import type { Listeners } from '../base/listeners.js'

/** How Node counts the listeners that hold the channel open. */
interface CountedChannel {
  refCounted?(): void
  unrefCounted?(): void
}

type Listener = (...args: unknown[]) => void

/** For the whole process: our own listeners, and the messages that no other listener has heard. */
const ours = new WeakSet<object>()
const unheard: unknown[][] = []

/** Hears a parent's `disconnect` and pm2's `shutdown`, without the application noticing. */
export function listenToParent(listeners: Listeners, onStop: (why: string) => void): void {
  const channel = process.channel as CountedChannel | undefined
  if (!channel) return

  function add(event: string, listener: Listener): void {
    // An IPC listener would keep the process alive, so it is taken out of the count.
    // The public `channel.unref()` would also disarm the application's own listeners.
    listeners.onRemove(() => channel?.refCounted?.())
    ours.add(listener)
    listeners.add(process, event, listener)
    channel?.unrefCounted?.()
  }

  add('disconnect', () => onStop('disconnect'))
  add('message', function onMessage(...args) {
    const all: object[] = process.listeners('message')
    if (args[0] === 'shutdown') onStop('shutdown')
    else if (all[0] === onMessage && all.every((each) => ours.has(each))) unheard.push(args)
  })
  // Node holds messages until there is a listener. Ours took them, so pass them on to the app's.
  listeners.add(process, 'newListener', (event, listener) => {
    if (event !== 'message' || ours.has(listener as Listener)) return
    process.nextTick(() => {
      for (const args of unheard.splice(0)) (process as EventEmitter).emit('message', ...args)
    })
  })
}

import type { EventEmitter } from 'node:events'
import type { Listeners } from './listeners.js'

/** How Node counts the listeners that hold the channel open. */
interface CountedChannel {
  refCounted?(): void
  unrefCounted?(): void
}

/** Hears a parent's `disconnect` and pm2's `shutdown`, without the application noticing. */
export function listenToParent(listeners: Listeners, onStop: (why: string) => void): void {
  const channel = process.channel as CountedChannel | undefined
  if (!channel) return
  const unheard: unknown[][] = []

  function add(event: string, listener: (...args: unknown[]) => void): void {
    // An IPC listener would keep the process alive, so it is taken out of the count.
    // The public `channel.unref()` would also disarm the application's own listeners.
    listeners.onRemove(() => channel?.refCounted?.())
    listeners.add(process, event, listener)
    channel?.unrefCounted?.()
  }

  add('disconnect', () => onStop('disconnect'))
  add('message', (...args) => {
    if (args[0] === 'shutdown') onStop('shutdown')
    else if (process.listenerCount('message') === 1) unheard.push(args)
  })
  // Node keeps messages for the first listener. That is now us, so keep them for the next.
  listeners.add(process, 'newListener', (event) => {
    if (event !== 'message') return
    process.nextTick(() => {
      for (const args of unheard.splice(0)) (process as EventEmitter).emit('message', ...args)
    })
  })
}

export function tellPm2Ready(): void {
  // Other parents have a channel too, and do not expect this.
  if (process.env.pm_id !== undefined && process.connected) process.send?.('ready', () => {})
}

import type { EventEmitter } from 'node:events'

type Listener = (payload: unknown) => unknown

/** How Node counts the listeners that hold the IPC channel open. */
interface CountedChannel {
  refCounted?(): void
  unrefCounted?(): void
}

/** Listeners that come off together. */
export class Listeners {
  readonly #removers: (() => void)[] = []

  get size(): number {
    return this.#removers.length
  }

  add(emitter: Pick<EventEmitter, 'on' | 'off'>, event: string, listener: Listener): void {
    emitter.on(event, listener)
    this.#removers.push(() => emitter.off(event, listener))
  }

  /**
   * An IPC listener would keep the process alive, so this one is taken out of the count.
   * The public `channel.unref()` would also disarm the application's own listeners.
   */
  addIpc(event: 'message' | 'disconnect', listener: Listener): void {
    const channel = process.channel as CountedChannel | undefined
    if (!channel) return
    this.#removers.push(() => channel.refCounted?.())
    this.add(process, event, listener)
    channel.unrefCounted?.()
  }

  removeAll(): void {
    for (const remove of this.#removers.splice(0)) remove()
  }
}

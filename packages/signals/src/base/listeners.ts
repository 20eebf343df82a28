import type { EventEmitter } from 'node:events'

/** Listeners that come off together. */
export class Listeners {
  readonly #removers: (() => void)[] = []

  get size(): number {
    return this.#removers.length
  }

  /** Adds it first, so that it still sees a `once` listener, which is removed when called. */
  add(
    emitter: Pick<EventEmitter, 'prependListener' | 'off'>,
    event: string,
    listener: (...args: unknown[]) => void,
  ): void {
    emitter.prependListener(event, listener)
    this.onRemove(() => emitter.off(event, listener))
  }

  onRemove(remove: () => void): void {
    this.#removers.push(remove)
  }

  removeAll(): void {
    for (const remove of this.#removers.splice(0)) remove()
  }
}

import type { EventEmitter } from 'node:events'

/** Listeners that come off together. */
export class Listeners {
  readonly #removers: (() => void)[] = []

  get size(): number {
    return this.#removers.length
  }

  add(
    emitter: Pick<EventEmitter, 'on' | 'off'>,
    event: string,
    listener: (...args: unknown[]) => void,
  ): void {
    emitter.on(event, listener)
    this.onRemove(() => emitter.off(event, listener))
  }

  onRemove(remove: () => void): void {
    this.#removers.push(remove)
  }

  removeAll(): void {
    for (const remove of this.#removers.splice(0)) remove()
  }
}

import {
  emitter,
  isOurs,
  markAsOurs,
  rawListeners,
  unwrap,
  type OtherListener,
  type SignalListener,
} from './other-listeners.js'

/**
 * Keeps others' listeners from being called. Each is swapped for a stand-in that does nothing, but
 * that Node takes for the original, so its author can still find it and remove it.
 */
export class MutedListeners {
  readonly #originals = new WeakMap<object, SignalListener>()
  readonly #everMuted = new WeakSet<SignalListener>()

  mute(signal: string, competitors: readonly OtherListener[]): void {
    const listeners = new Set(competitors.map(({ listener }) => listener))
    const entries = rawListeners(signal).filter((raw) => listeners.has(unwrap(raw)))
    // off() takes the last entry for a function, so all of a function's entries come off together.
    for (const raw of entries.toReversed()) emitter.off(signal, raw)
    for (const raw of entries) emitter.on(signal, isOurs(raw) ? raw : this.#standInFor(raw))
  }

  has(listener: SignalListener): boolean {
    return this.#everMuted.has(listener)
  }

  /** Puts back those that their authors have not removed meanwhile. */
  restore(signal: string): void {
    for (const standIn of rawListeners(signal)) {
      const original = this.#originals.get(standIn)
      if (!original) continue
      emitter.off(signal, standIn)
      emitter.on(signal, original)
    }
  }

  #standInFor(raw: SignalListener): SignalListener {
    const listener = unwrap(raw)
    const standIn = markAsOurs(Object.assign(() => {}, { listener }))
    this.#originals.set(standIn, raw)
    this.#everMuted.add(listener)
    return standIn
  }
}

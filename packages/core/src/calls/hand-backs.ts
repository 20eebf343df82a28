import { setMaxListeners } from 'node:events'
import { Cancellation } from './cancellation.js'

/** A step or a routine. The lifecycle's own work has none. */
type Owner = object | undefined

/** The signals that tell work to hand back what it cannot finish, one for each owner. */
export class HandBacks {
  /** Some work has taken a signal. */
  isInUse = false
  readonly #byOwner = new Map<Owner, Cancellation>()
  #areAllAborted = false

  signalOf(owner: Owner, { signal }: Cancellation = this.of(owner)): AbortSignal {
    this.isInUse = true
    // Every job under way may listen to it.
    setMaxListeners(0, signal)
    return signal
  }

  of(owner: Owner): Cancellation {
    const handBack = this.#byOwner.get(owner) ?? new Cancellation()
    this.#byOwner.set(owner, handBack)
    if (this.#areAllAborted) handBack.abort()
    return handBack
  }

  /** Whether `thrown` was thrown only because the signal of `owner` had aborted. */
  caused(owner: Owner, thrown: unknown): boolean {
    return this.#byOwner.get(owner)?.caused(thrown) ?? false
  }

  anyCaused(thrown: unknown): boolean {
    return [...this.#byOwner.values()].some((handBack) => handBack.caused(thrown))
  }

  /** Takes over the signal that a lifecycle gave out before it was nested. */
  adopt(former: HandBacks): void {
    this.#byOwner.set(former, former.of(undefined))
    this.isInUse ||= former.isInUse
  }

  abortAll(): void {
    this.#areAllAborted = true
    for (const handBack of this.#byOwner.values()) handBack.abort()
  }

  /** Drops the aborted signals, so that the next stage or boot gets fresh ones. */
  renew(): void {
    this.#areAllAborted = false
    for (const [owner, { aborted }] of this.#byOwner) if (aborted) this.#byOwner.delete(owner)
  }
}

import { isPending } from '@lc/internal/peek'

const MIN_BATCH = 64
/** A weak reference is too costly for each request. So a wait gets one only if it is slow... */
const WEAKEN_AFTER = 250
/** ...or if this many are pending. */
const MAX_HELD = 1000

/** One handler that may be at work. It is held weakly, so whoever will end it must keep it. */
export interface Wait<Owner> {
  readonly owner: Owner
  /** False for a handler that may end without a sign, as one with callbacks may. */
  readonly isSure: boolean
  /** The handler's promise, where `then` would hide its rejection. Its state is polled instead. */
  readonly peeked: Promise<unknown> | undefined
  isOver: boolean
}

/**
 * The handlers that have yet to end. Watching one does not change whether its rejection is
 * unhandled. A wait that nothing can end any more is garbage-collected with its handler.
 */
export class Waits<Owner> {
  onEnd: ((owner: Owner) => void) | undefined
  #recent: Wait<Owner>[] = []
  #older: WeakRef<Wait<Owner>>[] = []
  #pruneRecentAt = MIN_BATCH
  #pruneOlderAt = MIN_BATCH
  #weakener: NodeJS.Timeout | undefined
  /** Keeps a wait for as long as its promise lives. */
  readonly #byPromise = new WeakMap<object, Wait<Owner>>()

  begin(owner: Owner, isSure = true, peeked?: Promise<unknown>): Wait<Owner> {
    const wait = { owner, isSure, peeked, isOver: false }
    if (this.#recent.length >= this.#pruneRecentAt) this.#pruneRecent()
    this.#recent.push(wait)
    this.#weakener ??= setTimeout(() => this.weaken(), WEAKEN_AFTER).unref()
    return wait
  }

  end(wait: Wait<Owner>): void {
    if (!wait.isOver) this.onEnd?.(wait.owner)
    wait.isOver = true
  }

  /** Faster than polling. The caller has to handle the promise that this returns. */
  follow(promise: Promise<unknown>, owner: Owner): Promise<unknown> {
    const wait = this.begin(owner)
    return promise.then(
      (value) => {
        this.end(wait)
        return value
      },
      (error: unknown) => {
        this.end(wait)
        throw error
      },
    )
  }

  /** Oldest first. Whoever keeps the result keeps those waits from being collected. */
  *pending(): Generator<Wait<Owner>> {
    for (const reference of this.#older) {
      const wait = reference.deref()
      if (this.#isPending(wait)) yield wait
    }
    for (const wait of this.#recent) if (this.#isPending(wait)) yield wait
  }

  /** Holds every wait so far only weakly, which leaves no timer. */
  weaken(): void {
    clearTimeout(this.#weakener)
    this.#weakener = undefined
    for (const wait of this.#recent.splice(0)) {
      if (!this.#isPending(wait)) continue
      if (wait.peeked) this.#byPromise.set(wait.peeked, wait)
      this.#older.push(new WeakRef(wait))
    }
    if (this.#older.length < this.#pruneOlderAt) return
    this.#older = this.#older.filter((reference) => this.#isPending(reference.deref()))
    this.#pruneOlderAt = Math.max(MIN_BATCH, this.#older.length * 2)
  }

  #pruneRecent(): void {
    this.#recent = this.#recent.filter((wait) => this.#isPending(wait))
    if (this.#recent.length >= MAX_HELD) this.weaken()
    this.#pruneRecentAt = Math.max(MIN_BATCH, this.#recent.length * 2)
  }

  #isPending(wait: Wait<Owner> | undefined): wait is Wait<Owner> {
    if (!wait || wait.isOver) return false
    if (wait.peeked && !isPending(wait.peeked)) this.end(wait)
    return !wait.isOver
  }
}

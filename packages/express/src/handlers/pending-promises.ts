import { inspect } from 'node:util'

/** More than this many are waited for all the same, but not named. */
const MAX_NAMED = 1000
const MAX_PEEKED = 2000
const MAX_HELD_WEAKLY = 10_000
const MIN_BATCH = 64
const PRUNE_AFTER = 1000

/** The request that a promise belongs to. It is kept while the promise is pending, so it must be small. */
export interface Owner {
  describe(): string
}

interface Peeked {
  readonly promise: Promise<unknown>
  readonly owner: Owner
}

/** A count, with the first few owners. Slots are reused, which costs a request 2% less than a Set. */
const newTally = () => ({ count: 0, slots: [] as (Owner | undefined)[], freeSlots: [] as number[] })

const BRIEFLY = { depth: 0, customInspect: false, maxStringLength: 0, colors: false }

/** Only `inspect` can tell the state of a promise without marking its rejection as handled. */
function isPending(promise: Promise<unknown>): boolean {
  try {
    return /^[^{]*\{\s*<pending>/.test(inspect(promise, BRIEFLY))
  } catch {
    // It was the promise's result that could not be shown.
    return false
  }
}

/**
 * The promises of handlers that have yet to settle. Watching one does not change whether its
 * rejection is unhandled, and those that never settle take a bounded amount of memory.
 */
export class PendingPromises {
  #followed = newTally()
  #peeked: Peeked[] = []
  #pruneAt = MIN_BATCH
  #pruner: NodeJS.Timeout | undefined
  /** The oldest of the promises that are polled. Work that goes on holds its own promise, so the rest may be freed. */
  #heldWeakly: WeakRef<Promise<unknown>>[] = []
  #hasDroppedSome = false

  /** For a promise that someone else follows. Gives what to call, once, when it has settled. */
  begin(owner: Owner): () => void {
    const followed = this.#followed
    const slot = followed.freeSlots.pop() ?? followed.slots.length
    followed.count++
    if (slot < MAX_NAMED) followed.slots[slot] = owner
    return () => {
      followed.count--
      if (slot >= MAX_NAMED) return
      followed.slots[slot] = undefined
      followed.freeSlots.push(slot)
    }
  }

  /** The fast way, for a promise that only the caller will handle. It must take the one returned. */
  follow(promise: Promise<unknown>, owner: Owner): Promise<unknown> {
    const end = this.begin(owner)
    return promise.then(
      (value) => {
        end()
        return value
      },
      (error: unknown) => {
        end()
        throw error
      },
    )
  }

  /** For a promise that someone else may or may not have handled. It is looked at now and then. */
  peek(promise: Promise<unknown>, owner: Owner): void {
    this.#peeked.push({ promise, owner })
    if (this.#peeked.length >= this.#pruneAt) this.#prune()
    // A settled promise holds its result, which is often the whole response.
    this.#pruner ??= setTimeout(() => {
      this.#pruner = undefined
      this.#prune()
    }, PRUNE_AFTER).unref()
  }

  isEmpty(): boolean {
    if (this.#followed.count > 0) return false
    this.#prune()
    if (this.#peeked.length > 0) return false
    this.#pruneHeldWeakly()
    return this.#heldWeakly.length === 0
  }

  /** The owner of each pending promise, as far as they are kept. */
  owners(): Owner[] {
    this.#prune()
    const followed = this.#followed.slots.filter((owner) => owner !== undefined)
    return [...this.#peeked.map(({ owner }) => owner), ...followed]
  }

  names(): string[] {
    const names = this.owners().map((owner) => owner.describe())
    this.#pruneHeldWeakly()
    const count = this.#followed.count + this.#peeked.length
    const hasOthers = count > names.length || this.#heldWeakly.length > 0 || this.#hasDroppedSome
    return hasOthers ? [...names, 'other requests'] : names
  }

  forget(): void {
    this.#followed = newTally()
    this.#peeked = []
    this.#heldWeakly = []
    this.#hasDroppedSome = false
    clearTimeout(this.#pruner)
    this.#pruner = undefined
  }

  #prune(): void {
    const pending = this.#peeked.filter(({ promise }) => isPending(promise))
    for (const { promise } of pending.splice(0, pending.length - MAX_PEEKED)) {
      this.#heldWeakly.push(new WeakRef(promise))
    }
    if (this.#heldWeakly.length >= 2 * MAX_HELD_WEAKLY) this.#pruneHeldWeakly()
    this.#peeked = pending
    this.#pruneAt = Math.max(MIN_BATCH, pending.length * 2)
  }

  #pruneHeldWeakly(): void {
    const pending = this.#heldWeakly.filter((reference) => {
      const promise = reference.deref()
      return promise !== undefined && isPending(promise)
    })
    if (pending.length > MAX_HELD_WEAKLY) this.#hasDroppedSome = true
    this.#heldWeakly = pending.slice(-MAX_HELD_WEAKLY)
  }
}

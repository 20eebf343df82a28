import { deferred } from '@lc/internal/wait'

/** Keeps count of the jobs under way, for a source that has to limit them itself. */
export class Slots {
  #free: number
  readonly #stopping: AbortSignal
  #wake: (() => void) | undefined

  constructor(count: number, stopping: AbortSignal) {
    this.#free = count
    this.#stopping = stopping
    stopping.addEventListener('abort', () => this.#wake?.())
  }

  get free(): number {
    return this.#free
  }

  /** Takes a slot until `answered` resolves. */
  fill(answered: Promise<void>): void {
    this.#free--
    void answered.then(() => {
      this.#free++
      this.#wake?.()
    })
  }

  /** Waits for a free slot, or until the worker stops: a job that is handed back needs none. */
  async wait(): Promise<void> {
    if (this.#free > 0 || this.#stopping.aborted) return
    const freed = deferred()
    this.#wake = freed.resolve
    await freed.promise
  }
}

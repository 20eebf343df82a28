import { logWarning, type Logger } from '@lc/core'

const SUMMARY_AFTER = 60_000

/** Logs the length of each stall that stderr was told of, and sums up the others once a minute. */
export class StallLog {
  readonly #logger: Logger
  #latest: number | undefined
  #repeats: { count: number; total: number; readonly since: number } | undefined

  constructor(logger: Logger) {
    this.#logger = logger
  }

  /** A stall has ended. Whether it was reported is known only at the next ping. */
  add(length: number): void {
    this.#settleUnknown()
    this.#latest = length
  }

  settle(reported: boolean): void {
    if (this.#latest !== undefined) {
      if (reported)
        logWarning(this.#logger, 'LC_BLOCKED', `The event loop was blocked for ${this.#latest} ms.`)
      else this.#addRepeat(this.#latest)
      this.#latest = undefined
    }
    if (this.#repeats && performance.now() - this.#repeats.since >= SUMMARY_AFTER) this.#sumUp()
  }

  /** Logs all that is left. */
  flush(): void {
    this.#settleUnknown()
    this.#sumUp()
  }

  /** No ping says whether the latest stall was reported. It counts as a repeat if others have been. */
  #settleUnknown(): void {
    this.settle(this.#repeats === undefined)
  }

  #addRepeat(length: number): void {
    this.#repeats ??= { count: 0, total: 0, since: performance.now() }
    this.#repeats.count += 1
    this.#repeats.total += length
  }

  #sumUp(): void {
    if (!this.#repeats) return
    const { count, total } = this.#repeats
    this.#repeats = undefined
    const times = count === 1 ? 'once more' : `${count} more times`
    logWarning(
      this.#logger,
      'LC_BLOCKED',
      `The event loop was blocked ${times}, for ${total} ms in all.`,
    )
  }
}

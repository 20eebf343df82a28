import { MAX_TIMER } from '@lc/internal/wait'

/** Keeps the process up during work that has no time limit, so that a hang cannot pass for success. */
export class KeepAlive {
  readonly #isEmptyLoopReported: () => boolean
  #holds = 0
  #timer: NodeJS.Timeout | undefined

  /** Where a plugin reports an empty event loop, holding the loop would only hide the hang. */
  constructor(isEmptyLoopReported: () => boolean) {
    this.#isEmptyLoopReported = isEmptyLoopReported
  }

  hold(): void {
    this.#holds++
    if (!this.#isEmptyLoopReported()) this.#timer ??= setInterval(() => {}, MAX_TIMER)
  }

  release(): void {
    this.#holds--
    if (this.#holds > 0) return
    clearInterval(this.#timer)
    this.#timer = undefined
  }
}

import { causesOf, read } from '@lc/internal/untrusted'
import { deferred, MAX_TIMER } from '@lc/internal/wait'

/** The abort reasons of the signals that core has given out. */
const ownReasons = new WeakSet<object>()

/** Whether `thrown` leads back to the abort of any signal that a step or routine was given. */
export function isOwnAbort(thrown: unknown): boolean {
  return causesOf(thrown).some((error) => ownReasons.has(error as object))
}

/** An AbortController that costs nothing until its signal is read. */
export class Cancellation {
  aborted = false
  #reason: Error | undefined
  #controller: AbortController | undefined
  #waiting: Set<() => void> | undefined

  get signal(): AbortSignal {
    this.#controller ??= new AbortController()
    if (this.aborted) this.#abortSignal()
    return this.#controller.signal
  }

  abort(reason?: Error): void {
    if (this.aborted) return
    this.aborted = true
    this.#reason = reason
    this.#abortSignal()
    this.#waiting?.forEach((wake) => wake())
  }

  /** Whether `thrown` was thrown only because of this abort. */
  caused(thrown: unknown): boolean {
    if (!this.aborted || !this.#controller) return false
    const { reason } = this.#controller.signal
    const chain = causesOf(thrown)
    // Some libraries throw an abort error of their own, which does not lead back to the reason.
    return chain.includes(reason) || chain.every((error) => read(error, 'name') === 'AbortError')
  }

  /** Waits for `promise`, which must not reject, or until aborted. */
  async race(promise: Promise<unknown>): Promise<void> {
    if (this.aborted) return
    const { promise: woken, resolve: wake } = deferred()
    this.#waiting ??= new Set()
    this.#waiting.add(wake)
    void promise.then(() => wake())
    await woken
    this.#waiting.delete(wake)
  }

  #abortSignal(): void {
    if (!this.#controller) return
    this.#controller.abort(this.#reason)
    // A timeout is not recorded as our own abort: code that rethrows it has still failed.
    if (!this.#reason) ownReasons.add(this.#controller.signal.reason as object)
  }

  /** Waits for `ms`, or until aborted. Even 0 lets the event loop turn. */
  async pause(ms: number, { ref }: { ref: boolean } = { ref: true }): Promise<void> {
    let left = ms
    do {
      let timer: NodeJS.Timeout | undefined
      let immediate: NodeJS.Immediate | undefined
      await this.race(
        new Promise((resolve) => {
          // An unref'd immediate runs only when something else wakes the loop, so use a timer.
          if (left > 0 || !ref) timer = setTimeout(resolve, Math.min(left, MAX_TIMER))
          else immediate = setImmediate(resolve)
          if (!ref) timer?.unref()
        }),
      )
      clearTimeout(timer)
      clearImmediate(immediate)
      left -= MAX_TIMER
    } while (left > 0 && !this.aborted)
  }
}

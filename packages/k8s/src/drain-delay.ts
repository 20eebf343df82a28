import type { LifecycleHandle, Limit } from '@lc/core'

/** Keeps a pod serving while the cluster learns that it is going. */
export class DrainDelay {
  /** Resolved, except from the moment that a ready pod begins to drain until its delay is over. */
  over: Promise<void> = Promise.resolve()
  #end: (() => void) | undefined
  readonly #ms: number

  constructor(ms: number) {
    this.#ms = ms
  }

  /** A forced shutdown skips `wait`, so a change of state ends the delay too. */
  onState({ state, previousState }: Pick<LifecycleHandle, 'state' | 'previousState'>): void {
    this.#end?.()
    this.#end = undefined
    if (state === 'draining' && previousState === 'ready') {
      this.over = new Promise((resolve) => {
        this.#end = resolve
      })
    }
  }

  async wait(
    reason: string,
    { signal, timeLeft }: Limit,
    onCut: (ms: number) => void,
  ): Promise<void> {
    const end = this.#end
    if (!end) return
    if (this.#ms === 0 || (reason !== 'signal' && reason !== 'terminate')) return end()
    // What is left over is for the requests under way.
    const ms = Math.min(this.#ms, timeLeft() * 0.9)
    if (ms < this.#ms) onCut(Math.round(ms))
    const timer = setTimeout(end, ms)
    signal.addEventListener('abort', end)
    await this.over
    clearTimeout(timer)
  }
}

import type { Finished, FinishedReport } from '../api/summary.js'

/** Counts the work that ends well, from the moment that a shutdown begins. */
export class Tally {
  isCounting = false
  readonly #counts = { requests: 0, jobs: 0, handedBack: 0 }

  get counts(): Finished {
    return { ...this.#counts }
  }

  add({ requests = 0, jobs = 0, handedBack = 0 }: FinishedReport): void {
    if (!this.isCounting) return
    this.#counts.requests += requests
    this.#counts.jobs += jobs
    this.#counts.handedBack += handedBack
  }
}

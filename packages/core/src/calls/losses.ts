import type { Loss, LossReport } from '../api/summary.js'

const MAX_NAMES = 5

/** The work that is known to have been lost since the boot, by step and code. */
export class Losses {
  /** Told of each report, once the summary has been logged. */
  onLate: ((loss: Loss) => void) | undefined
  readonly #all = new Map<string, Loss>()
  readonly #lifecycleName: string
  readonly #redact: (name: string) => string

  constructor(lifecycleName: string, redact: (name: string) => string) {
    this.#lifecycleName = lifecycleName
    this.#redact = redact
  }

  get list(): Loss[] {
    return [...this.#all.values()]
  }

  add(report: Omit<LossReport, 'step'> & { step: string | undefined }): void {
    const { step = this.#lifecycleName, code, names, count = names?.length ?? 1 } = report
    if (count === 0) return
    const key = JSON.stringify([step, code])
    const before = this.#all.get(key)
    const allNames = [
      ...new Set([before?.names ?? [], names?.map(this.#redact) ?? []].flat()),
    ].slice(0, MAX_NAMES)
    const loss = { step, code, count: count + (before?.count ?? 0), names: allNames }
    this.#all.set(key, loss)
    this.onLate?.(loss)
  }

  clear(): void {
    this.#all.clear()
  }
}

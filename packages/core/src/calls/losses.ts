import type { Loss, LossReport } from '../api/summary.js'

const MAX_NAMES = 5

type Report = Omit<LossReport, 'step'> & { step: string | undefined }

const countOf = ({ count, names }: Report): number => count ?? names?.length ?? 1
const keyOf = ({ step, code }: Report): string => JSON.stringify([step, code])
/** The loss of a `stop` has a key of its own, so that `addWork` can remove it. */
const keyOfStop = ({ step }: Report): string => JSON.stringify([step])

/** Stops at the last name that is kept, as there may be a great many. */
export function firstNames(names: readonly string[]): string[] {
  const distinct = new Set<string>()
  for (const name of names) if (distinct.add(name).size === MAX_NAMES) break
  return [...distinct]
}

/** Adds `loss` to the one that `losses` has under `key`, and gives their sum. */
function addUp(losses: Map<string, Loss>, key: string, loss: Loss): Loss {
  const { count = 0, names = [] } = losses.get(key) ?? {}
  const sum = { ...loss, count: count + loss.count, names: firstNames([...names, ...loss.names]) }
  losses.set(key, sum)
  return sum
}

/** The work that is known to have been lost since the boot, by step and code. */
export class Losses {
  /** Told of each report, once the summary has been logged. */
  onLate: ((loss: Loss) => void) | undefined
  readonly #all = new Map<string, Loss>()
  /** When each step last lost work of its own. */
  readonly #lostWorkAt = new Map<string | undefined, number>()
  readonly #lifecycleName: string
  readonly #redact: (name: string) => string

  constructor(lifecycleName: string, redact: (name: string) => string) {
    this.#lifecycleName = lifecycleName
    this.#redact = redact
  }

  get list(): Loss[] {
    const byCode = new Map<string, Loss>()
    for (const loss of this.#all.values()) addUp(byCode, keyOf(loss), loss)
    return [...byCode.values()]
  }

  add(report: Report, key: string = keyOf(report)): void {
    const { step = this.#lifecycleName, code, names = [] } = report
    const loss = { step, code, count: countOf(report), names: firstNames(names).map(this.#redact) }
    if (loss.count === 0) return
    const sum = addUp(this.#all, key, loss)
    this.onLate?.(sum)
  }

  /** Counts lost requests or jobs. They replace the loss of the `stop` that waited for them. */
  addWork(report: Report): void {
    if (countOf(report) === 0) return
    this.#lostWorkAt.set(report.step, performance.now())
    this.#all.delete(keyOfStop(report))
    this.add(report)
  }

  /** Counts a `stop` that did not end, unless the step has reported lost work since `startedAt`. */
  addStop(report: Report, startedAt: number): void {
    const lostWorkAt = this.#lostWorkAt.get(report.step) ?? -Infinity
    if (lostWorkAt < startedAt) this.add(report, keyOfStop(report))
  }

  clear(): void {
    this.#all.clear()
  }
}

export interface Account {
  /** The runs of a job after its first. */
  readonly runAgain: number
  /** Those of them that no hand-back of that job explains. */
  readonly unexplained: number
  /** The jobs that a worker has run to the end without handing them back. */
  readonly done: number
}

const LINE = /Job (\S+) (began|shipped) (\S+)\.$|Handing back job (\S+),/gm

/** What became of the jobs, from all that each worker's process has printed. */
export function account(logs: string[]): Account {
  const done = new Set<string>()
  /** For each item, its runs less its hand-backs. */
  const kept = new Map<string, number>()
  let runs = 0
  const count = (item: string, change: number) => kept.set(item, (kept.get(item) ?? 0) + change)

  for (const log of logs) {
    const itemOf = new Map<string, string>()
    const shipped = new Set<string>()
    const handedBack = new Set<string>()
    for (const [, job = '', event, item = '', returned] of log.matchAll(LINE)) {
      if (returned) handedBack.add(itemOf.get(returned)!)
      else if (event === 'shipped') shipped.add(item)
      else {
        itemOf.set(job, item)
        count(item, 1)
        runs++
      }
    }
    for (const item of handedBack) count(item, -1)
    for (const item of shipped) if (!handedBack.has(item)) done.add(item)
  }
  const unexplained = [...kept.values()].reduce((sum, each) => sum + Math.max(0, each - 1), 0)
  return { runAgain: runs - kept.size, unexplained, done: done.size }
}

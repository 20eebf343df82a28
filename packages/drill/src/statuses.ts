/** How many answers had each status. */
export type Statuses = Record<string, number>

/** The drill's own load runs into a rate limit, so that says nothing of the shutdown. */
export const RATE_LIMITED = '429'
/** Among fewer answers, a share is mostly chance. */
const ENOUGH_FOR_A_SHARE = 5

/** "Just before the signal" is the last second of answers, or the last 100 if those are more. */
const STEADY = { ms: 1000, answers: 100 }

export interface Answer {
  readonly status: number
  readonly at: number
}

export function steadyOf(answers: readonly Answer[]): Statuses {
  const since = (answers.at(-1)?.at ?? 0) - STEADY.ms
  const steady: Statuses = {}
  for (const [index, { status, at }] of answers.entries()) {
    if (at >= since || index >= answers.length - STEADY.answers)
      steady[status] = (steady[status] ?? 0) + 1
  }
  return steady
}

export const countOf = (statuses: Statuses, test: (status: string) => boolean): number =>
  Object.entries(statuses).reduce((sum, [status, count]) => sum + (test(status) ? count : 0), 0)

export const isOk = (status: string): boolean => status.startsWith('2')
export const hasSuccess = (statuses: Statuses): boolean =>
  countOf(statuses, (status) => Number(status) < 400) > 0

const shareOf = (status: string, statuses: Statuses): number =>
  (statuses[status] ?? 0) / countOf(statuses, (each) => each !== RATE_LIMITED)

/** The statuses that the signal brought: those that are new, or have gained half of all answers. */
export function changedStatuses(steady: Statuses, after: Statuses): string[] {
  return Object.keys(after).filter((status) => {
    if (status === RATE_LIMITED || (isOk(status) && countOf(steady, isOk) > 0)) return false
    if (!steady[status]) return true
    const gain = shareOf(status, after) - shareOf(status, steady)
    return gain > 0.5 && after[status]! >= ENOUGH_FOR_A_SHARE
  })
}

export const describeStatuses = (statuses: Statuses): string =>
  Object.entries(statuses)
    .map(([status, count]) => `${count} with ${status}`)
    .join(', ') || 'none'

// What was really lost, from the app's own ledger and from what its clients got. Only `reported`
// reads anything that @lc has said.
import { leaves, type Played } from './play.ts'
import { JOBS, REQUESTS, type Piece, type Scenario } from './scenario.ts'

export type Counts = Record<'requests' | 'jobs' | 'calls', number>

/** Whether `line` is in the ledger, ahead of each of `others`. */
function comesBefore(ledger: string[], line: string, others: string[]): boolean {
  return ledger.find((each) => each === line || others.includes(each)) === line
}

/**
 * Each piece needs something that the app gives up next, in the order that the manual promises, and
 * is lost unless it has ended by then. Force skips the stops, so each has a later line too.
 */
function needsOf({ kind }: Piece): string[] {
  if (REQUESTS.includes(kind as never)) return ['stopped mail', 'closed mail']
  if (kind === 'loop' || kind === 'once') return ['begun drain', 'closed buffer']
  if (kind === 'stop' || kind === "step's waitUntil") return ['stopped db', 'closed buffer']
  if (kind === 'terminate') return ['closed mail']
  return [kind === 'destroy' ? 'closed db' : 'closed buffer']
}

function isLost(piece: Piece, { ledger, answered }: Played): boolean {
  const { id, kind, method, heeds } = piece
  if (kind === 'cancelled' || kind === 'declared feed') return false
  // Its client never gets the rest, and the app has not said that this is as it should be.
  if (kind === 'feed') return true
  // A loop that heeds its signal chooses to leave the rest for its next run.
  if (kind === 'loop' && heeds) return false
  const isDone = comesBefore(ledger, `done ${id}`, needsOf(piece))
  if (!REQUESTS.includes(kind as never)) return !isDone
  return leaves(piece) ? method === 'POST' && !isDone : !(isDone && answered.has(id))
}

export function reallyLost({ pieces }: Scenario, played: Played): Counts {
  const lost = pieces.filter((piece) => isLost(piece, played))
  const count = (kinds: readonly string[]) => lost.filter(({ kind }) => kinds.includes(kind)).length
  const [requests, jobs] = [count(REQUESTS), count(JOBS)]
  // Three more stops, which force may skip or cut short. The server's stands for its requests, if none is counted.
  const skipped = [
    !played.ledger.includes('stopped mail'),
    !played.ledger.includes('stopped db'),
    comesBefore(played.ledger, 'forced shutdown', ['done drain']) && requests === 0,
  ]
  return { requests, jobs, calls: lost.length - requests - jobs + skipped.filter(Boolean).length }
}

const GROUPS: Record<string, keyof Counts> = {
  LC_REQUESTS_CUT: 'requests',
  LC_STREAMS_ENDED: 'requests',
  LC_HANDLERS_GIVEN_UP: 'requests',
  LC_JOBS_GIVEN_UP: 'jobs',
  LC_ONCE_INCOMPLETE: 'jobs',
}

export function reported({ losses }: Played): Counts {
  const counts = { requests: 0, jobs: 0, calls: 0 }
  for (const { code, count } of losses) counts[GROUPS[code] ?? 'calls'] += count
  return counts
}

export function judge(lost: Counts, said: Counts): 'exact' | 'missed' | 'false alarm' | 'too many' {
  const groups = Object.keys(lost) as (keyof Counts)[]
  if (groups.some((group) => said[group] < lost[group])) return 'missed'
  if (groups.every((group) => said[group] === lost[group])) return 'exact'
  return groups.every((group) => lost[group] === 0) ? 'false alarm' : 'too many'
}

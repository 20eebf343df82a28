import { setImmediate as nextTurn } from 'node:timers/promises'
import { waitAtMost } from '@lc/internal/wait'
import type { RequestRecord } from './request-record.js'
import { Waits, type Wait } from './waits.js'

const POLL_INTERVAL = 10
/**
 * The wait ends after this many turns of the event loop with no handler at work. One is too few:
 * a socket emits 'close' a turn or two late, and an error takes a turn to leave each router.
 */
const QUIET_TURNS = 16

type RequestWait = Wait<RequestRecord>

const isOutlasting = ({ owner, isSure }: RequestWait): boolean =>
  isSure && owner.state === 'answered'

function couldLose({ owner, isSure }: RequestWait): boolean {
  if (isSure) return owner.state !== 'abandoned' || owner.canChange
  // A handler that returned no promise is known to be at work only while it owes an answer.
  return owner.owesAnswer && owner.canChange && !owner.endsWithPromise
}

/** The requests whose handlers have not ended, each once. */
export interface Unfinished {
  /** Those whose work would be lost. */
  readonly atRisk: RequestRecord[]
  /** Those that could change nothing, or that may well have ended. */
  readonly harmless: RequestRecord[]
}

/** What the handlers of one server are doing, from its start to the end of one drain. */
export class Work {
  readonly waits: Waits<RequestRecord> = new Waits()
  readonly #idleGrace: number

  constructor(idleGrace: number) {
    this.#idleGrace = idleGrace
  }

  /** Waits up to `grace` ms for the handlers. `onEnd` hears of each that is seen to end meanwhile. */
  async wait(
    grace: number,
    signal: AbortSignal,
    onEnd: (record: RequestRecord) => void,
  ): Promise<void> {
    const end = performance.now() + grace
    this.waits.onEnd = onEnd
    let quietTurns = 0
    while (quietTurns < QUIET_TURNS && !signal.aborted) {
      const left = end - performance.now()
      if (this.#pending().next().done) {
        quietTurns++
        await nextTurn()
      } else if (left > 0) {
        quietTurns = 0
        await waitAtMost(Math.min(POLL_INTERVAL, left), { signal })
      } else {
        break
      }
    }
    this.waits.onEnd = undefined
  }

  unfinished(): Unfinished {
    const waits = [...this.#pending()]
    const atRisk = new Set(waits.filter(couldLose).map(({ owner }) => owner))
    const others = new Set(waits.map(({ owner }) => owner).filter((owner) => !atRisk.has(owner)))
    return { atRisk: [...atRisk], harmless: [...others] }
  }

  /** The requests that have been answered, and whose handlers work on for certain. */
  outlasting(): RequestRecord[] {
    return [...this.#pending()].filter(isOutlasting).map(({ owner }) => owner)
  }

  /** If its client has left, a handler with a promise gets only `idleGrace` to answer later. */
  *#pending(): Generator<RequestWait> {
    const justNow = performance.now() - this.#idleGrace
    for (const wait of this.waits.pending()) {
      const { endsWithPromise, abandonedAt } = wait.owner
      if (wait.isSure || !endsWithPromise || abandonedAt > justNow) yield wait
    }
  }
}

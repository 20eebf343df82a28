import { setImmediate as nextTurn } from 'node:timers/promises'
import type { Limit } from '@lc/core'
import { waitAtMost } from '@lc/internal/wait'
import { collectGarbage } from './garbage.js'
import type { RequestRecord } from './request-record.js'
import { Waits, type Wait } from './waits.js'

const POLL_INTERVAL = 10
/** A socket takes a turn or two to tell of its closing, and an error one for each router it leaves. */
const QUIET_TURNS = 16
/** The pause before a collection, in ms and as a multiple of what the last one took. */
const COLLECTION_PAUSE = { shortest: 100, factor: 5 }

type RequestWait = Wait<RequestRecord>

/** Whether only a collection may show that the handler is no longer at work. */
const isInDoubt = ({ owner, isSure }: RequestWait): boolean =>
  owner.state === 'abandoned' || (owner.state === 'answered' && !isSure)

const isOutlasting = ({ owner, isSure }: RequestWait): boolean =>
  isSure && owner.state === 'answered'

const couldLose = ({ owner, isSure }: RequestWait): boolean =>
  owner.state !== 'abandoned' || (owner.canChange && (isSure || !owner.endsWithPromise))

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
  /** A handler that is stuck for certain is named, even if another sets off a collection. */
  readonly #kept = new Set<RequestWait>()
  #hasCollected = false

  constructor(idleGrace: number) {
    this.#idleGrace = idleGrace
  }

  /** Waits up to `grace` ms for the handlers. `onEnd` hears of each that is seen to end meanwhile. */
  async wait(
    grace: number,
    { signal, timeLeft }: Limit,
    onEnd: (record: RequestRecord) => void,
  ): Promise<void> {
    const { shortest, factor } = COLLECTION_PAUSE
    const end = performance.now() + grace
    let collectAt = performance.now() + shortest
    this.#keepOutlasting()
    this.waits.onEnd = onEnd
    let quietTurns = 0
    while (quietTurns < QUIET_TURNS && !signal.aborted) {
      const now = performance.now()
      if (this.#pending().next().done) {
        quietTurns++
        await nextTurn()
      } else if (now >= end) {
        break
      } else if (now < collectAt) {
        quietTurns = 0
        await waitAtMost(Math.min(POLL_INTERVAL, end - now), { signal })
      } else {
        await this.#collectIf(isInDoubt, timeLeft())
        collectAt = performance.now() + Math.max(shortest, (performance.now() - now) * factor)
      }
    }
    await this.confirmLosses(timeLeft())
    this.waits.onEnd = undefined
  }

  /** Makes sure that each handler which is about to count as lost is still there. */
  confirmLosses(timeLeft: number): Promise<void> {
    return this.#collectIf((wait) => isInDoubt(wait) && couldLose(wait), timeLeft)
  }

  unfinished(): Unfinished {
    const waits = [...this.#pending()]
    // A hijacked reply that has been answered is the usual end of its handler.
    const isCertain = ({ isSure, owner }: RequestWait): boolean =>
      isSure || owner.state === 'abandoned' || this.#hasCollected
    const atRisk = new Set(
      waits.filter((wait) => couldLose(wait) && isCertain(wait)).map(({ owner }) => owner),
    )
    const others = new Set(waits.map(({ owner }) => owner).filter((owner) => !atRisk.has(owner)))
    return { atRisk: [...atRisk], harmless: [...others] }
  }

  /** The requests that have been answered, and whose handlers work on for certain. */
  outlasting(): RequestRecord[] {
    return [...this.#pending()].filter(isOutlasting).map(({ owner }) => owner)
  }

  /** A handler that gave a promise is judged by that, and gets only a moment for a callback. */
  *#pending(): Generator<RequestWait> {
    const justNow = performance.now() - this.#idleGrace
    for (const wait of this.waits.pending()) {
      const { endsWithPromise, abandonedAt } = wait.owner
      if (wait.isSure || !endsWithPromise || abandonedAt > justNow) yield wait
    }
  }

  #keepOutlasting(): void {
    for (const wait of this.#pending()) if (isOutlasting(wait)) this.#kept.add(wait)
  }

  #has(test: (wait: RequestWait) => boolean): boolean {
    return [...this.#pending()].some(test)
  }

  async #collectIf(isReason: (wait: RequestWait) => boolean, timeLeft: number): Promise<void> {
    if (!this.#has(isReason)) return
    this.#keepOutlasting()
    this.waits.weaken()
    if (await collectGarbage(timeLeft)) this.#hasCollected = true
  }
}

import { setImmediate as nextTurn } from 'node:timers/promises'
import type { Limit } from '@lc/core'
import { waitAtMost } from '@lc/internal/wait'
import { collectGarbage } from './garbage.js'
import type { RequestRecord } from './request-record.js'
import { Waits, type Wait } from './waits.js'

const POLL_INTERVAL = 10
/** A socket takes a turn or two to tell of its closing, and an error one for each router it leaves. */
const QUIET_TURNS = 16
/** The pause between two collections, in ms and as a multiple of what the last one took. */
const COLLECTION_PAUSE = { shortest: 100, factor: 5 }
/** With this little time left, the requests that are still under way may well be cut. */
const LAST_MOMENT = 1000

type RequestWait = Wait<RequestRecord>

/** Whether only a collection may show that the handler is no longer at work. */
const isInDoubt = ({ owner, isSure }: RequestWait): boolean =>
  owner.state === 'abandoned' || (owner.state === 'answered' && !isSure)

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
  /** Handlers in doubt that a collection has found to be alive. */
  readonly #survivors = new WeakSet<RequestWait>()
  /** A handler that is stuck for certain is named, whether or not a collection runs meanwhile. */
  readonly #kept = new Set<RequestWait>()
  #collector: NodeJS.Timeout | undefined
  #timeLeft: Limit['timeLeft'] = () => Infinity
  #waitingSince = Infinity

  constructor(idleGrace: number) {
    this.#idleGrace = idleGrace
  }

  /** From now until `end`, collects garbage where that may spare a wait or a false alarm. */
  settleDoubts(timeLeft: Limit['timeLeft']): void {
    this.#timeLeft = timeLeft
    this.#look()
  }

  /** Waits up to `limit` ms for the handlers. `onEnd` hears of each that is seen to end meanwhile. */
  async wait(
    limit: number,
    signal: AbortSignal,
    onEnd: (record: RequestRecord) => void,
  ): Promise<void> {
    this.#waitingSince = performance.now()
    const end = this.#waitingSince + limit
    this.#look()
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
        return
      }
    }
  }

  unfinished(): Unfinished {
    const waits = [...this.#pending()]
    const atRisk = new Set(waits.filter((wait) => this.#isAtRisk(wait)).map(({ owner }) => owner))
    const others = new Set(waits.map(({ owner }) => owner).filter((owner) => !atRisk.has(owner)))
    return { atRisk: [...atRisk], harmless: [...others] }
  }

  /** The requests that have been answered, and whose handlers work on for certain. */
  outlasting(): RequestRecord[] {
    return [...this.#pending()]
      .filter(({ owner, isSure }) => isSure && owner.state === 'answered')
      .map(({ owner }) => owner)
  }

  end(): void {
    clearTimeout(this.#collector)
    this.waits.onEnd = undefined
    this.#kept.clear()
  }

  /** A handler that gave a promise is judged by that, and gets only a moment for a callback. */
  *#pending(): Generator<RequestWait> {
    const justNow = performance.now() - this.#idleGrace
    for (const wait of this.waits.pending()) {
      const { endsWithPromise, abandonedAt } = wait.owner
      if (wait.isSure || !endsWithPromise || abandonedAt > justNow) yield wait
    }
  }

  /** A collection stops the process, so it is put off while requests are served, and for a moment after. */
  #look(): void {
    const waited = performance.now() - this.#waitingSince
    const isUrgent = waited >= 0 || this.#timeLeft() < LAST_MOMENT
    let shouldCollect = false
    for (const wait of this.#pending()) {
      const { state, canChange } = wait.owner
      const mayBeLoss = state === 'answered' || canChange
      if (isInDoubt(wait))
        shouldCollect ||= mayBeLoss ? isUrgent : waited >= COLLECTION_PAUSE.shortest
      else if (state === 'answered') this.#kept.add(wait)
    }
    this.waits.weaken()
    // Looking at a wait keeps it alive for that turn, so the collection has a turn of its own.
    if (shouldCollect) this.#after(0, () => this.#collect())
    else this.#after(COLLECTION_PAUSE.shortest, () => this.#look())
  }

  #collect(): void {
    const began = performance.now()
    if (collectGarbage(this.#timeLeft() / 2))
      for (const wait of this.#pending()) if (isInDoubt(wait)) this.#survivors.add(wait)
    const { shortest, factor } = COLLECTION_PAUSE
    this.#after(Math.max(shortest, (performance.now() - began) * factor), () => this.#look())
  }

  #after(delay: number, action: () => void): void {
    clearTimeout(this.#collector)
    this.#collector = setTimeout(action, delay).unref()
  }

  #isAtRisk(wait: RequestWait): boolean {
    const { owner, isSure } = wait
    if (owner.state !== 'abandoned') return isSure || this.#survivors.has(wait)
    return owner.canChange && (isSure || !owner.endsWithPromise)
  }
}

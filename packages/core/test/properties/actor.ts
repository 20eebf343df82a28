// User code that does as its script says, and writes down what it did.
import type { CallInfo, Limit } from '@lc/core'
import { delay } from '@lc/testkit'
import { ODD_VALUES } from '../odd-values.ts'
import { isOfBoot, wasForced, type CallRecord, type Handler, type History } from './history.ts'
import { TIMEOUT, type Behaviour, type Script } from './scenario.ts'

interface Part {
  who: string
  phase: string
  script: Script
  /** A job has none. */
  limit?: Limit & { handBack?: AbortSignal }
  /** More for its record. */
  notes?: Partial<CallRecord>
  afterBegin?: (call: CallRecord) => void
  beforeEnd?: (call: CallRecord) => void
}

export class Actor {
  readonly history: History
  /** The `aroundCall`s that the running code is inside. */
  readonly inside: CallInfo[] = []
  ownTimers = 0
  #ticks = 0

  constructor(history: History) {
    this.history = history
  }

  tick(): number {
    this.#ticks++
    return this.#ticks
  }

  async delay(ms: number): Promise<void> {
    this.ownTimers++
    await delay(ms)
    this.ownTimers--
  }

  oddValue(): unknown {
    return ODD_VALUES[this.history.scenario.odd]!()
  }

  onError(handler: Handler | undefined) {
    if (!handler) return undefined
    return (thrown: unknown) => {
      this.history.handled.push({ owner: handler.owner, thrown, at: this.tick() })
      if (handler.does === 'throws') throw thrown
    }
  }

  act({ who, phase, script, limit, notes, afterBegin, beforeEnd }: Part): unknown {
    const { calls } = this.history
    const count = calls.filter((call) => call.who === who && call.phase === phase).length
    const behaviour = script[count % script.length]!
    const call: CallRecord = {
      who,
      phase,
      began: this.tick(),
      beganMs: performance.now(),
      overdue: true,
      inside: [...this.inside],
      ...notes,
    }
    calls.push(call)
    const signal = limit?.signal
    const tell = () => Object.assign(call, { told: this.tick(), toldMs: performance.now() })
    if (signal?.aborted) call.told = call.began
    else signal?.addEventListener('abort', tell)
    this.#watchDeadline(call, limit)
    afterBegin?.(call)

    const end = () => {
      Object.assign(call, this.#failure(call, behaviour, signal))
      call.ended = this.tick()
      call.endedMs = performance.now()
      call.ok = !call.threw
      call.returnedFalse = behaviour.kind === 'false'
      // A cancelled call's signal does not tell of a later timeout, and its ctx may have moved on.
      const ranOut =
        signal?.reason?.code === 'LC_TIMEOUT' ||
        limit?.timeLeft() === 0 ||
        (isOfBoot(call) && call.endedMs - call.beganMs > TIMEOUT)
      call.overdue = ranOut || wasForced(this.history)
      beforeEnd?.(call)
      if (call.threw) throw call.thrown
      return call.returnedFalse ? false : call
    }
    // Nothing holds this promise, so a long run can forget the cases that it has finished.
    if (behaviour.kind === 'hang') return new Promise(() => {})
    if (behaviour.kind === 'late') return this.delay(TIMEOUT + 10 * behaviour.ms + 50).then(end)
    return behaviour.ms < 0 ? end() : this.delay(behaviour.ms).then(end)
  }

  #watchDeadline(call: CallRecord, limit: Part['limit']): void {
    if (!limit?.handBack) return
    const noteDeadline = () => (call.deadlineMs = performance.now() + limit.timeLeft())
    const noteHandBack = () => (call.handedBackMs = performance.now())
    if (noteDeadline() === Infinity) limit.signal.addEventListener('abort', noteDeadline)
    if (limit.handBack.aborted) noteHandBack()
    else limit.handBack.addEventListener('abort', noteHandBack)
  }

  #failure(
    { who, phase, began }: CallRecord,
    { kind, onAbort }: Behaviour,
    signal: AbortSignal | undefined,
  ): Pick<CallRecord, 'threw' | 'thrown'> {
    const message = `<${who} ${phase} ${began}>`
    if (signal?.aborted && onAbort !== 'nothing') {
      if (onAbort === 'throws the reason') return { threw: 'abort', thrown: signal.reason }
      if (onAbort === 'wraps the reason')
        return { threw: 'abort', thrown: new Error(message, { cause: signal.reason }) }
      const cause = onAbort === 'fails' ? undefined : new DOMException('other', 'TimeoutError')
      return { threw: 'error', thrown: new Error(message, { cause }) }
    }
    if (kind === 'throw') return { threw: 'error', thrown: new Error(message) }
    return kind === 'odd' ? { threw: 'odd value', thrown: this.oddValue() } : {}
  }
}

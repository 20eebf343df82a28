// The waits for calls under way. A slow call gets the whole budget. A method that keeps being
// called gets only `handlerGrace`, since nobody has stopped its source.
import { setTimeout as sleep } from 'node:timers/promises'
import { logWarning, type Context, type Limit } from '@lc/core'
import { innermost, namesOf, type Call, type Calls } from './calls.js'

const POLL_INTERVAL = 5
const CURE = 'Stop the source of these calls in onApplicationDrain().'

/**
 * Waits until `isBusy` is false twice in a row, since a reply or another call may follow a call.
 * If nothing runs it returns at once: on a busy event loop, a sleep could cause a false timeout.
 */
export async function whileBusy(
  isBusy: () => boolean,
  signal: AbortSignal,
  limit: number,
): Promise<void> {
  const end = performance.now() + limit
  for (let idle = isBusy() ? 0 : 2; idle < 2 && !signal.aborted && performance.now() < end;) {
    await sleep(POLL_INTERVAL)
    idle = isBusy() ? 0 : idle + 1
  }
}

/** Waits in rounds, each for the calls that run at its start. */
export class Rounds {
  readonly #calls: Calls
  readonly #grace: number
  readonly #knownNames = new Set<string>()
  #round: Call[] = []
  /** Calls of the grade `possible` are waited for until this time. */
  #graceEnd: number | undefined
  /** Set while rounds only repeat known methods. A later call means that a source is still open. */
  #repetitionEnd: number | undefined

  constructor(calls: Calls, grace: number) {
    this.#calls = calls
    this.#grace = grace
  }

  /** A second call does not start the grace again. */
  wait({ signal, timeLeft }: Limit, limit: number = Infinity): Promise<void> {
    const halfTime = performance.now() + timeLeft() / 2
    this.#graceEnd ??= Math.min(performance.now() + this.#grace, halfTime)
    return whileBusy(() => this.#isBusy(halfTime), signal, limit)
  }

  /** Names what the waits have left running, and then notes each call that fails. */
  beforeHooks({ logger }: Context): void {
    const { running, sure } = this.#calls
    const possible = running.filter(({ grade }) => grade === 'possible')
    if (this.#isSourceOpen(sure)) {
      const message = `${namesOf(innermost(sure))} is called again and again, so the shutdown hooks run beside it. ${CURE}`
      logWarning(logger, 'LC_SLOW', message)
    }
    if (possible.length > 0) {
      const message = `${namesOf(possible)} is still running, and the shutdown hooks run beside it. If it has to finish, give it to waitUntil(). If it is endless, end it in onApplicationDrain().`
      logWarning(logger, 'LC_SLOW', message)
    }
    this.#calls.failed = []
  }

  /** A call that ran beside the hooks is lost only if it has failed, or does not end. */
  async afterHooks({ signal, timeLeft, lifecycle, logger, name: step }: Context): Promise<void> {
    const calls = this.#calls
    await whileBusy(() => calls.sure.length > 0, signal, Math.min(this.#grace, timeLeft() / 2))
    const lost = innermost([...(calls.failed ?? []), ...calls.sure])
    if (lost.length === 0) return
    for (const call of calls.running) call.isJob = false
    lifecycle.reportLoss({ step, code: 'LC_JOBS_GIVEN_UP', names: lost.map(({ name }) => name) })
    const cure = lost.some(({ startedAt }) => startedAt > (this.#graceEnd ?? 0)) ? ` ${CURE}` : ''
    const message = `${namesOf(lost)} failed or did not end once the shutdown hooks had begun.${cure}`
    logWarning(logger, 'LC_JOBS_GIVEN_UP', message)
  }

  #isBusy(halfTime: number): boolean {
    const now = performance.now()
    const { running, sure } = this.#calls
    const isRunning = new Set(sure)
    if (sure.length > 0 && !this.#round.some((call) => isRunning.has(call))) {
      const isRepetition = sure.every(({ name }) => this.#knownNames.has(name))
      const end = this.#repetitionEnd ?? Math.min(now + this.#grace, Math.max(now, halfTime))
      this.#repetitionEnd = isRepetition ? end : undefined
      this.#round = sure
      for (const { name } of sure) this.#knownNames.add(name)
    }
    const hasPossible = running.length > sure.length && now < (this.#graceEnd ?? 0)
    return hasPossible || (sure.length > 0 && !this.#isSourceOpen(sure))
  }

  #isSourceOpen(sure: Call[]): boolean {
    return (
      sure.some(({ startedAt }) => startedAt > (this.#repetitionEnd ?? Infinity)) &&
      sure.every(({ name }) => this.#knownNames.has(name))
    )
  }
}

// The line that ends a shutdown, and the record that goes with it.
import type { Cause } from '../api/events.js'
import type { Loss, StageName, Summary } from '../api/summary.js'
import type { Log } from '../base/log.js'
import type { Losses } from '../calls/losses.js'

function describeLoss({ step, code, count, names }: Loss): string {
  return `${count} ${code} in "${step}"${names.length > 0 ? ` (${names.join(', ')})` : ''}`
}

function describe({ reason, signal, duration, stages, losses }: Summary, errors: number): string {
  const times = Object.entries(stages).map(([stage, ms]) => `${stage} ${ms}`)
  const failures = errors > 0 ? ` It had ${errors === 1 ? 'an error' : `${errors} errors`}.` : ''
  const verdict =
    losses.length > 0 ? `Lost: ${losses.map(describeLoss).join('; ')}.` : 'No loss was seen.'
  return `Destroyed in ${stages.destroy} ms. The shutdown (${signal ?? reason}) took ${duration} ms: ${times.join(', ')}.${failures} ${verdict}`
}

export class Summarizer {
  readonly #losses: Losses
  readonly #logger: Log
  readonly #stages = { beforeDrain: 0, stop: 0, linger: 0, lastWait: 0, destroy: 0 }
  #stage: StageName = 'beforeDrain'
  /** When the time was last added to a stage. Unset outside a shutdown. */
  #countedUntil: number | undefined
  #ended: Omit<Summary, 'losses'> | undefined

  constructor(losses: Losses, logger: Log) {
    this.#losses = losses
    this.#logger = logger
  }

  get isTiming(): boolean {
    return this.#countedUntil !== undefined
  }

  get summary(): Summary | undefined {
    return this.#ended && { ...this.#ended, losses: this.#losses.list }
  }

  begin(): void {
    this.#countedUntil = performance.now()
  }

  /** It is also told outside a shutdown, since one may join a `stop()` in any stage. */
  enter(stage: StageName): void {
    if (this.#countedUntil !== undefined) {
      const now = performance.now()
      this.#stages[this.#stage] += now - this.#countedUntil
      this.#countedUntil = now
    }
    this.#stage = stage
  }

  end(cause: Cause, errors: number): void {
    this.enter('destroy')
    const stages = { ...this.#stages }
    for (const stage of Object.keys(stages) as StageName[])
      stages[stage] = Math.round(stages[stage])
    const duration = Object.values(stages).reduce((sum, ms) => sum + ms)
    this.#ended = { ...cause, duration, stages }
    const summary = { ...this.#ended, losses: this.#losses.list }
    const [text, fields] = [describe(summary, errors), { duration: stages.destroy, summary }]
    if (summary.losses.length > 0) this.#logger.warn('LC_WORK_LOST', text, fields)
    else this.#logger.info(text, fields)
    this.#losses.onLate = (loss) =>
      this.#logger.warn('LC_WORK_LOST', `Lost after the summary: ${describeLoss(loss)}.`)
  }
}

// The line that ends a shutdown, and the record that goes with it.
import type { Cause } from '../api/events.js'
import type { Finished, Loss, StageName, Summary } from '../api/summary.js'
import type { Parts } from '../running/parts.js'

function describeLoss({ step, code, count, names }: Loss): string {
  return `${count} ${code} in "${step}"${names.length > 0 ? ` (${names.join(', ')})` : ''}`
}

function describeFinished({ requests, jobs, handedBack }: Finished): string {
  const counted = (count: number, noun: string): string =>
    `${count} ${noun}${count === 1 ? '' : 's'}`
  const back = handedBack > 0 ? `, and handed ${handedBack} back` : ''
  return `Finished ${counted(requests, 'request')} and ${counted(jobs, 'job')}${back}.`
}

function describe(summary: Summary, errors: number): string {
  const { reason, signal, duration, stages, finished, losses } = summary
  const times = Object.entries(stages).map(([stage, ms]) => `${stage} ${ms}`)
  const failures = errors > 0 ? ` It had ${errors === 1 ? 'an error' : `${errors} errors`}.` : ''
  const verdict =
    losses.length > 0 ? `Lost: ${losses.map(describeLoss).join('; ')}.` : 'No loss was seen.'
  return `Destroyed in ${stages.destroy} ms. The shutdown (${signal ?? reason}) took ${duration} ms: ${times.join(', ')}. ${describeFinished(finished)}${failures} ${verdict}`
}

export class Summarizer {
  readonly #parts: Parts
  readonly #stages = { beforeDrain: 0, stop: 0, linger: 0, lastWait: 0, destroy: 0 }
  #stage: StageName = 'beforeDrain'
  /** When the time was last added to a stage. Unset outside a shutdown. */
  #countedUntil: number | undefined
  #ended: Omit<Summary, 'finished' | 'losses'> | undefined

  constructor(parts: Parts) {
    this.#parts = parts
  }

  get summary(): Summary | undefined {
    return this.#ended && { ...this.#ended, ...this.#counts }
  }

  get #counts(): Pick<Summary, 'finished' | 'losses'> {
    return { finished: this.#parts.tally.counts, losses: this.#parts.losses.list }
  }

  begin(): void {
    this.#countedUntil = performance.now()
    this.#parts.tally.isCounting = true
  }

  /** Also called outside a shutdown, since a shutdown may join a `stop()` in any stage. */
  enter(stage: StageName): void {
    if (this.#countedUntil !== undefined) {
      const now = performance.now()
      this.#stages[this.#stage] += now - this.#countedUntil
      this.#countedUntil = now
    }
    this.#stage = stage
  }

  end(cause: Cause, errors: number): void {
    const { logger, losses } = this.#parts
    this.enter('destroy')
    const stages = { ...this.#stages }
    for (const stage of Object.keys(stages) as StageName[])
      stages[stage] = Math.round(stages[stage])
    const duration = Object.values(stages).reduce((sum, ms) => sum + ms)
    this.#ended = { ...cause, duration, stages }
    const summary = { ...this.#ended, ...this.#counts }
    const [text, fields] = [describe(summary, errors), { duration: stages.destroy, summary }]
    if (summary.losses.length > 0) logger.warn('LC_WORK_LOST', text, fields)
    else logger.info(text, fields)
    losses.onLate = (loss) =>
      logger.warn('LC_WORK_LOST', `Lost after the summary: ${describeLoss(loss)}.`)
  }
}

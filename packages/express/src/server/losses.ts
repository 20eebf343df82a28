// What a drain could not let finish, for the log and the summary.
import { LifecycleError, logWarning, type Context } from '@lc/core'
import { listSome } from '@lc/internal/show'
import { ownLogger } from '../web/step-context.js'

/** The method and path of each request. */
export interface Losses {
  /** Requests that were under way when the time ran out. */
  readonly cut: string[]
  /** Responses that were ended because they looked endless. */
  readonly guessed: string[]
  /** Ranges that were ended because their client had stopped reading. */
  readonly paused: string[]
  /** Requests whose handlers were still at work, and that are none of the above. */
  readonly unfinished: string[]
  /** Requests whose handlers were given up on, but could change nothing or may well have ended. */
  readonly unanswered: string[]
  /** How many requests were answered, and are none of the above. */
  readonly finished: number
}

const showEachOnce = (names: string[]): string => listSome([...new Set(names)])

export function countLosses({ cut, guessed, unfinished, finished }: Losses, ctx: Context): void {
  const { name: step, lifecycle } = ctx
  lifecycle.reportFinished({ requests: finished })
  lifecycle.reportLoss({ step, code: 'LC_REQUESTS_CUT', names: cut })
  lifecycle.reportLoss({ step, code: 'LC_STREAMS_ENDED', names: guessed })
  lifecycle.reportLoss({ step, code: 'LC_HANDLERS_GIVEN_UP', names: unfinished })
}

/** Logs the losses. Throws if a request was cut off, unless the stop has been aborted already. */
export function reportDrain(losses: Losses, ctx: Context, signal: AbortSignal): void {
  const { cut, guessed, paused, unfinished, unanswered } = losses
  const { logger } = ctx
  countLosses(losses, ctx)
  if (guessed.length > 0) {
    const message = `Ended ${showEachOnce(guessed)}, on the guess that an event stream never ends. In serve({ endless }), return false to wait for one, or true to end it with no warning.`
    logWarning(logger, 'LC_STREAMS_ENDED', message)
  }
  if (unfinished.length > 0) {
    const message = `Stopped waiting for the handlers of ${showEachOnce(unfinished)}, whose work may be lost. Make them end sooner, or raise "handlerGrace" and, if need be, "shutdownTimeout".`
    logWarning(logger, 'LC_HANDLERS_GIVEN_UP', message)
  }
  if (paused.length > 0) {
    const message = `Ended ${showEachOnce(paused)}, whose client had paused or was reading very slowly, and can ask for the rest.`
    ownLogger(ctx).info(message)
  }
  if (unanswered.length > 0) {
    const message = `Stopped waiting for ${showEachOnce(unanswered)}, whose handlers gave no sign of an end.`
    ownLogger(ctx).info(message)
  }
  if (cut.length === 0) return
  if (signal.aborted) return logWarning(logger, 'LC_REQUESTS_CUT', `Cut off ${listSome(cut)}.`)
  const message = `The time for draining ran out, which cut off ${listSome(cut)}. Make such requests end sooner, or raise "shutdownTimeout". If one never ends, say so in serve({ endless }).`
  throw new LifecycleError('LC_REQUESTS_CUT', message)
}

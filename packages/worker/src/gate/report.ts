import { describeError, logWarning, type Context } from '@lc/core'

/** The first line of an error, without secrets. A broker's stack frames say nothing. */
export function inBrief({ lifecycle }: Context, error: unknown): string {
  return describeError(error, lifecycle).split('\n', 1).join()
}

export function warnOfBroker(ctx: Context, problem: string, error: unknown): void {
  logWarning(ctx.logger, 'LC_BROKER_ERROR', `${problem}: ${inBrief(ctx, error)}`)
}

export function logFailedJob({ lifecycle, logger }: Context, name: string, error: unknown): void {
  logger.error(`Job ${name} failed: ${describeError(error, lifecycle)}`)
}

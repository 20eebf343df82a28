import {
  describeError,
  logWarning,
  type LifecycleHandle,
  type Logger,
  type Outcome,
} from '@lc/core'
import { readText } from '@lc/internal/untrusted'
import { isPm2Worker } from '../hosts/pm2.js'

/** How long I/O gets to end. pm2 relays each line slowly, and a crash reporter has to connect. */
export function timeToFinish({ errors }: Outcome): number {
  if (isPm2Worker()) return 5000
  return errors.length > 0 ? 2000 : 1000
}

/** Takes the crashes that come once the exit code is settled, and warns of the first. */
export function lateErrorHandler(lc: LifecycleHandle, logger: Logger): (thrown: unknown) => void {
  let hasWarned = false
  return (thrown) => {
    const isCancelledStart = readText(thrown, 'code') === 'LC_ABORTED'
    if (hasWarned || isCancelledStart) return
    hasWarned = true
    logWarning(
      logger,
      'LC_LATE_ERROR',
      `Something that was left running failed after the shutdown: ${describeError(thrown, lc)}`,
    )
  }
}

/**
 * Lets I/O that is under way end. Exits with `code` as soon as the event loop is empty, and resolves
 * if it is not after `ms`. What has been left running cannot change the code any more.
 */
export function letNodeFinish(code: number, ms: number): Promise<void> {
  process.prependListener('exit', () => (process.exitCode = code))
  // Tracers send their last batch from a `beforeExit` listener, so those get one turn.
  process.prependOnceListener('beforeExit', () => {
    setImmediate(() => process.prependListener('beforeExit', () => process.exit(code)))
  })
  // The channel to a parent must not keep the event loop busy.
  process.channel?.unref()
  return new Promise((resolve) => void setTimeout(resolve, ms).unref())
}

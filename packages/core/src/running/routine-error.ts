import type { CallInfo } from '../api/plugin.js'
import type { TrackOptions } from '../api/routines.js'
import { toError } from '../base/error-log.js'
import type { LogFields } from '../base/log-records.js'
import type { Scope } from '../registry/scope.js'
import { aroundCall } from './around-call.js'
import type { Parts } from './parts.js'

/** Whose error it is, and where it should go. */
export interface ErrorRoute {
  readonly scope: Scope
  readonly call: CallInfo
  /** Such as `loop routine "sweep"`. */
  readonly label: string
  readonly fields: LogFields
  /** The routine's own handler. By default the lifecycle's is used. */
  readonly onError: TrackOptions['onError']
  /** Added to the log where there is no `onError`. */
  readonly advice?: string
}

/**
 * Hands the error of a routine or a tracked call to `onError`, or else shuts down.
 * Gives whether `onError` took it, and never rejects.
 */
export async function handleRoutineError(
  thrown: unknown,
  { scope, call, label, fields, onError = scope.onError, advice }: ErrorRoute,
  { errors, control, logger }: Parts,
): Promise<boolean> {
  try {
    if (!onError) throw thrown
    await aroundCall(scope.activePlugins, call, () => onError(thrown), logger)()
    return true
  } catch (unhandled) {
    const error = toError(unhandled)
    const lead = `The ${label} failed with `
    scope.root.failedRoutines.set(error, lead)
    errors.report(error, {
      lead,
      advice: onError ? '' : advice,
      fields,
    })
    if (control.state !== 'destroyed') void control.shutdown({ error })
    return false
  }
}

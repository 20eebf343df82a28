// Each list ends in `string & {}`, which takes any string and still lets an editor offer the rest.
import type { ErrorCodes } from './errors.js'

/**
 * The code of a loss in the summary: one that the packages use, or your own.
 *
 * @example
 * ```ts
 * const worthACall: LossCode[] = ['LC_REQUESTS_CUT', 'LC_JOBS_GIVEN_UP']
 * ```
 */
export type LossCode =
  | 'LC_CALL_GIVEN_UP'
  | 'LC_HANDLERS_GIVEN_UP'
  | 'LC_JOBS_GIVEN_UP'
  | 'LC_JOBS_REFUSED'
  | 'LC_ONCE_INCOMPLETE'
  | 'LC_REPLIES_DROPPED'
  | 'LC_REQUESTS_CUT'
  | 'LC_STOP_SKIPPED'
  | 'LC_STREAMS_ENDED'
  | 'LC_TRAFFIC_AT_CLOSE'
  | (string & {})

/**
 * The code of a warning: one that the packages use, or your own. A warning of a loss, or of an
 * error that the app has survived, has the code of that.
 *
 * @example
 * ```ts
 * const worthACall: WarningCode[] = ['LC_WORK_LOST', 'LC_BLOCKED']
 * ```
 */
export type WarningCode =
  | keyof ErrorCodes
  | LossCode
  | 'LC_BLOCKED'
  | 'LC_BROKER_ERROR'
  | 'LC_COMPETING_LISTENER'
  | 'LC_DELAY_CUT'
  | 'LC_DOUBTFUL_ENV'
  | 'LC_DOUBTFUL_LOAD'
  | 'LC_DOUBTFUL_SETUP'
  | 'LC_FEATURE_OFF'
  | 'LC_FORCED'
  | 'LC_HIDDEN_ROUTE'
  | 'LC_LATE_ERROR'
  | 'LC_MISSPELT'
  | 'LC_NOT_READY'
  | 'LC_SLOW'
  | 'LC_STALE_ENV'
  | 'LC_TERMINATE_REFUSED'
  | 'LC_TOO_MANY_ERRORS'
  | 'LC_WORK_LOST'
  | (string & {})

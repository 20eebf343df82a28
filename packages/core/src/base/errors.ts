import { captureTrace } from '@lc/internal/frames'
import { summarize } from '@lc/internal/show'
import { looksLikeOurs, read, readText } from '@lc/internal/untrusted'
import { userFrames } from './describe.js'

/** No public call goes through more of our own frames than this before it throws. */
const OWN_FRAMES = 20

/**
 * The catalogue of error codes. A plugin adds its own by augmenting this interface.
 *
 * @example
 * ```ts
 * declare module '@lc/core' {
 *   interface ErrorCodes {
 *     UNKNOWN_TEAM: true
 *   }
 * }
 * ```
 */
export interface ErrorCodes {
  /** An option or argument has the wrong shape. */
  LC_INVALID_OPTION: true
  /** `register()` was given something that is not a well-formed step. */
  LC_INVALID_STEP: true
  /** `use()` was given something that is not a plugin, or the same name twice. */
  LC_INVALID_PLUGIN: true
  /** The call is not allowed in the lifecycle's present state. */
  LC_INVALID_STATE: true
  /** No earlier step has this name. */
  LC_UNKNOWN_NAME: true
  /** Several steps have this name and none exports it. */
  LC_AMBIGUOUS_NAME: true
  /** Two steps export one name. */
  LC_DUPLICATE_EXPORT: true
  /** A step with `export` gave `null` or `undefined`. */
  LC_EMPTY_EXPORT: true
  /** A step needs a plugin that the lifecycle lacks. */
  LC_MISSING_PLUGIN: true
  /** A phase, or a function given to `defer`, threw. */
  LC_STEP_FAILED: true
  /** An event handler or a plugin's hook threw. */
  LC_HOOK_FAILED: true
  /** A check returned `false`, or its step is not up. */
  LC_UNHEALTHY: true
  /** A call outlasted its `timeout` or its share of `shutdownTimeout`. */
  LC_TIMEOUT: true
  /** The lifecycle was told to go down while it was booting. */
  LC_ABORTED: true
  /** A `once` routine was aborted, or never ran. */
  LC_ONCE_INCOMPLETE: true
  /** Something other than an `Error` ended the process; it is the `cause`. */
  LC_NON_ERROR: true
}

interface Details {
  step?: string | undefined
  phase?: string | undefined
  duration?: number | undefined
  cause?: unknown
  errors?: readonly Error[] | undefined
}

/**
 * Every error that `@lc` raises. Tell them apart by `code`: messages may change.
 *
 * @example
 * ```ts
 * await lc.start().catch((error) => {
 *   if (error instanceof LifecycleError && error.code === 'LC_TIMEOUT') console.log(error.step)
 * })
 * ```
 */
export class LifecycleError extends Error {
  readonly code: keyof ErrorCodes
  /** The step at fault, as `outer/inner` inside a nested lifecycle. */
  declare readonly step?: string
  /** The phase or event that was running. */
  declare readonly phase?: string
  /** How long that call had run, in milliseconds. */
  declare readonly duration?: number
  /** Every error, where there were several. The other fields then describe the first. */
  declare readonly errors?: readonly Error[]

  constructor(code: keyof ErrorCodes, message: string, details: Details = {}) {
    super(message, details.cause === undefined ? undefined : { cause: details.cause })
    this.code = code
    for (const key of ['step', 'phase', 'duration', 'errors'] as const) {
      if (details[key] !== undefined) Object.assign(this, { [key]: details[key] })
    }
    // Our own frames must not use up the limit before the user's line is reached.
    const limit = Error.stackTraceLimit
    const trace = captureTrace(new.target, limit && limit + OWN_FRAMES)
    this.stack = [`LifecycleError: ${message}`, ...userFrames(trace)].join('\n')
  }

  static {
    this.prototype.name = 'LifecycleError'
  }
}

export function isLifecycleError(error: unknown): error is LifecycleError {
  return looksLikeOurs(error)
}

/** One error that stands for a list that is not empty. */
export function combine(errors: readonly Error[]): Error {
  const first = errors[0] as Error
  if (errors.length === 1) return first
  const shown = errors.slice(0, 20).map((error) => `\n  - ${summarize(error)}`)
  const message = `${errors.length} errors, all kept in this error's "errors":${shown.join('')}`
  if (!isLifecycleError(first))
    return new LifecycleError('LC_STEP_FAILED', message, { cause: first, errors })
  const [step, phase] = [
    readText(first, 'step') || undefined,
    readText(first, 'phase') || undefined,
  ]
  return new LifecycleError(first.code, message, {
    step,
    phase,
    cause: read(first, 'cause'),
    errors,
  })
}

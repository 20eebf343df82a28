// What pino, bunyan and winston get beside a line's text, so that logs can be searched.
import { gistOf, summarize } from '@lc/internal/show'
import { attempt, isError, looksLikeOurs, MAX_CAUSES, read, readText } from '@lc/internal/untrusted'
import { userFrames } from './describe.js'
import type { Redactor } from './redact.js'

/** What a line is about. */
export interface LogFields {
  readonly step?: string | undefined
  readonly routine?: string | undefined
  readonly plugin?: string | undefined
  readonly phase?: string | undefined
  readonly code?: string | undefined
  /** In milliseconds. */
  readonly duration?: number | undefined
  /** On the last line of a shutdown. */
  readonly summary?: object
  /** What was thrown. A record gets what is safe of it as `err`. */
  readonly error?: { readonly thrown: unknown } | undefined
}

/** pino, bunyan and winston differ in their arguments, but all add fields with `child`. */
export interface RecordLogger {
  child(fields: object): unknown
  /** pino only: the fields that it already has. It would write them twice if they were added. */
  bindings?(): Record<string, unknown>
}

export const isWinston = (logger: unknown): boolean =>
  typeof read(logger, 'add') === 'function' && Array.isArray(read(logger, 'transports'))

/** Whether it is pino, bunyan or winston. `child` does not tell, as other loggers have one too. */
export function takesRecords(logger: unknown): logger is RecordLogger {
  const has = (method: string): boolean => typeof read(logger, method) === 'function'
  const isPino = has('bindings') && has('setBindings')
  const isBunyan = has('addStream')
  return has('child') && (isPino || isBunyan || isWinston(logger))
}

export function withFields(
  logger: RecordLogger,
  { error, ...fields }: LogFields,
  redactor: Redactor,
): unknown {
  const bound = logger.bindings?.() ?? {}
  const err = error && recordOf(error.thrown, redactor)
  const code = fields.code && redactor.line(fields.code, error?.thrown)
  const added = Object.entries({ ...fields, code, err }).filter(
    ([key, value]) => value !== undefined && value !== bound[key],
  )
  return added.length > 0 ? logger.child(Object.fromEntries(added)) : logger
}

/**
 * An error's own fields. Those that hold an object are left out, as a driver's error may carry its
 * client, password and all. It has no prototype, so that pino takes its type from `name`.
 */
function recordOf(thrown: unknown, redactor: Redactor, depth = 0): object {
  if (!isError(thrown)) return { message: redactor.line(summarize(thrown), thrown) }
  const own = attempt(() => Object.keys(thrown), [])
    .map((key) => [key, read(thrown, key)] as const)
    .filter(([, value]) => ['string', 'number', 'boolean'].includes(typeof value))
  const fields = { ...Object.fromEntries(own), name: readText(thrown, 'name') }
  const safeFields = looksLikeOurs(thrown) ? fields : redactor.foreign(fields)
  const cause = read(thrown, 'cause')
  return Object.assign(Object.create(null) as object, safeFields, {
    message: redactor.line(gistOf(thrown), thrown),
    stack: redactor.line([summarize(thrown), ...userFrames(thrown)].join('\n'), thrown),
    ...(cause !== undefined &&
      depth < MAX_CAUSES && { cause: recordOf(cause, redactor, depth + 1) }),
  })
}

/** If one of our errors wraps a user's, the record's `err` is the user's. */
export function fieldsOfError(thrown: unknown): LogFields {
  const code = readText(thrown, 'code') || undefined
  if (!looksLikeOurs(thrown)) return { code, error: { thrown } }
  const duration = read(thrown, 'duration')
  return {
    step: readText(thrown, 'step') || undefined,
    phase: readText(thrown, 'phase') || undefined,
    code,
    duration: typeof duration === 'number' ? duration : undefined,
    error: { thrown: read(thrown, 'cause') ?? thrown },
  }
}

import { summarize } from '@lc/internal/show'
import { isError, readText } from '@lc/internal/untrusted'
import { describeWithCauses } from './describe.js'
import { combine, isLifecycleError, LifecycleError } from './errors.js'
import { fieldsOfError, type LogFields } from './log-records.js'
import type { Log } from './log.js'

/** Errors are capped, since each may cause another, as when the disk of the log is full. */
const MAX_ALIKE = 10
const MAX_REPORTED = 100

export function toError(thrown: unknown): Error {
  if (isError(thrown)) return thrown
  const message = `${summarize(thrown)} was thrown, which is not an Error. Throw an Error to get its stack.`
  return new LifecycleError('LC_NON_ERROR', message, { cause: thrown })
}

/** What goes around an error in the log. */
interface Wording {
  /** Starts the line, unless the error is one of ours and explains itself. */
  readonly lead?: string
  readonly advice?: string | undefined
  readonly fields?: LogFields
}

/** Keeps each error once, and logs each at most once. */
export class ErrorLog {
  list: Error[] = []
  /** Whether to log even an error that a call is about to reject with. */
  logsAll: boolean
  onChange: (() => void) | undefined
  /** Errors with these codes are expected, so they are kept but not logged. */
  expectedCodes: readonly string[] = []
  /** How many reported errors were neither kept nor logged. */
  droppedCount = 0
  readonly #logger: Log
  readonly #logged = new WeakSet<Error>()
  readonly #kept = new Set<Error>()
  readonly #dropped = new WeakSet<Error>()
  /** The text of each error that `report` has kept. */
  #reported: string[] = []

  constructor(logger: Log, logsAll: boolean) {
    this.#logger = logger
    this.logsAll = logsAll
  }

  /** For an error that the call under way will reject with. */
  readonly keep = (error: Error): void => {
    if (!this.#kept.has(error)) {
      this.#kept.add(error)
      this.list.push(error)
      this.onChange?.()
    }
    if (this.logsAll) this.#log(error, {})
  }

  /** For an error that no caller will see. */
  report(error: Error, wording: Wording = {}): void {
    const parts = isLifecycleError(error) ? error.errors : undefined
    // A combined error that comes back from a caller says nothing that its parts have not.
    for (const part of parts?.every((each) => this.#kept.has(each)) ? parts : [error]) {
      if (!this.#admits(part)) continue
      this.#log(part, wording)
      this.keep(part)
    }
  }

  clear(): void {
    this.list = []
    this.#kept.clear()
    this.#reported = []
    this.droppedCount = 0
  }

  #admits(error: Error): boolean {
    if (this.#kept.has(error)) return true
    if (this.#dropped.has(error)) return false
    const text = summarize(error)
    const alike = this.#reported.filter((each) => each === text).length
    if (alike < MAX_ALIKE && this.#reported.length < MAX_REPORTED) {
      this.#reported.push(text)
      return true
    }
    this.#dropped.add(error)
    if (this.droppedCount++ === 0) {
      const message = `Errors keep coming. Those beyond ${MAX_ALIKE} alike, or ${MAX_REPORTED} in all, are only counted.`
      this.#logger.warn('LC_TOO_MANY_ERRORS', message)
    }
    return false
  }

  #log(error: Error, { lead = '', advice = '', fields }: Wording): void {
    if (this.#logged.has(error) || this.expectedCodes.includes(readText(error, 'code'))) return
    this.#logged.add(error)
    const text = (isLifecycleError(error) ? '' : lead) + describeWithCauses(error) + advice
    this.#logger.error(text, { ...fieldsOfError(error), ...fields })
  }
}

export function throwAny(errors: readonly Error[]): void {
  if (errors.length > 0) throw combine(errors)
}

import { EXCUSED_BY_SIGPIPE } from '@lc/internal/broken-pipe'
import { attempt, isError, read } from '@lc/internal/untrusted'
import type { Cause, Outcome, ShutdownOptions } from '../api/events.js'
import { toError } from '../base/error-log.js'
import { isLifecycleError } from '../base/errors.js'
import { checkOptions, findOptionProblem, type Rules } from '../base/options.js'
import type { EngineParts } from './assemble.js'

/** Enough for a round trip to a broker, before the pool that it needs is destroyed. */
const FORCED_TIME_TO_HAND_BACK = 250
const REASONS = ['signal', 'terminate', 'error', 'done', 'manual']
const RULES: Rules = {
  error: 'any',
  code: ['a whole number from 0 to 255', (code) => code === ((code as number) & 255)],
  reason: [`one of ${REASONS.join(', ')}`, (reason) => REASONS.includes(reason as string)],
  signal: 'text',
  force: 'boolean',
}

/** `shutdown()` never rejects, so a wrong argument becomes one more error of the shutdown. */
function readShutdownOptions(input: unknown): { options: ShutdownOptions; errors: Error[] } {
  if (isError(input)) return { options: {}, errors: [input] }
  const fields = Object.keys(RULES).map((key) => [key, read(input, key)] as const)
  const options: ShutdownOptions = Object.fromEntries(
    fields.filter(
      ([key, value]) => !attempt(() => findOptionProblem({ [key]: value }, RULES), 'unreadable'),
    ),
  )
  const errors = options.error == null ? [] : [toError(options.error)]
  try {
    checkOptions('shutdown()', input ?? {}, RULES)
  } catch (refusal) {
    errors.push(toError(refusal))
  }
  return { options, errors }
}

/** What the calls of `shutdown()` add up to. */
export class Shutdown {
  readonly cause: Cause
  readonly outcome: Outcome
  readonly #parts: EngineParts
  readonly #errors: Error[] = []
  #code: number | undefined
  #calls = 0
  #copiedErrors = 0

  constructor(parts: EngineParts, firstCall: unknown) {
    const { options, errors } = readShutdownOptions(firstCall)
    const { signal, reason = errors.length > 0 ? 'error' : signal ? 'signal' : 'manual' } = options
    this.#parts = parts
    this.cause = signal ? { reason, signal } : { reason }
    this.outcome = { code: 0, ...this.cause, errors: this.#errors }
    parts.errors.logsAll = true
    if (signal === 'SIGPIPE') parts.errors.expectedCodes = EXCUSED_BY_SIGPIPE
    parts.errors.onChange = () => this.#update()
  }

  /** Takes in one call. Returns whether it asks for force. */
  add(call: unknown): boolean {
    const { options, errors } = readShutdownOptions(call)
    const { logger, errors: log } = this.#parts
    const first = this.#calls++ === 0
    // A later call cannot turn a failure into a success.
    if (first || options.code) this.#code ??= options.code
    for (const error of errors) {
      const ownDoing = !first && isLifecycleError(error) && error.code === 'LC_ABORTED'
      if (!ownDoing) log.report(error, { lead: 'Shutting down after ' })
    }
    if (first) logger.info(`Shutting down (${this.cause.signal ?? this.cause.reason}).`)
    this.#update()
    return options.force === true
  }

  force(): void {
    const { budget, caller, handBacks, linger, plan, routines } = this.#parts
    const canHandBack = handBacks.isInUse || plan.earlyNodes.length > 0
    budget.force(canHandBack ? FORCED_TIME_TO_HAND_BACK : 0)
    linger.cancel()
    routines.group.interrupt(budget.deadline('drain', 0, performance.now()))
    handBacks.abortAll()
    caller.force()
    this.#update()
  }

  /**
   * Makes an unfinished `once` an error, unless an earlier error already explains the exit code.
   */
  noteUnfinishedOnce(): void {
    const { errors, routines } = this.#parts
    const routine = routines.unfinishedOnce
    if (routine && errors.list.length === 0) errors.keep(routine.incompleteError())
  }

  #update(): void {
    const { errors, budget } = this.#parts
    const code = this.#code ?? (errors.list.length > 0 || budget.forced ? 1 : 0)
    // Handlers get the outcome itself. One that freezes it must not make this throw.
    Reflect.set(this.outcome, 'code', code)
    for (const error of errors.list.slice(this.#copiedErrors))
      Reflect.set(this.#errors, this.#errors.length, error)
    this.#copiedErrors = errors.list.length
  }
}

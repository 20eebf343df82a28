import { isPlainObject, readText } from '@lc/internal/untrusted'
import { MAX_TIMER } from '@lc/internal/wait'
import type { CheckResult, Health } from '../api/health.js'
import type { CheckOptions } from '../api/step.js'
import { withCause } from '../base/describe.js'
import { LifecycleError } from '../base/errors.js'
import { fieldsOfError } from '../base/log-records.js'
import { findOptionProblem, type Rules } from '../base/options.js'
import type { Scope, StepEntry } from '../registry/scope.js'
import type { Parts } from '../running/parts.js'
import type { RunningSteps } from '../running/steps.js'

const RULES: Rules = { filter: 'function', onResult: 'function', slowAfter: 'milliseconds' }

function unhealthy({ path }: StepEntry, why: string): LifecycleError {
  const message = `Step "${path}" is unhealthy: ${why}.`
  return new LifecycleError('LC_UNHEALTHY', message, { step: path, phase: 'check' })
}

/** Runs the steps' checks, and remembers which of those that are not critical are failing. */
export class HealthChecks {
  readonly #parts: Parts
  readonly #steps: RunningSteps
  readonly #degraded = new Set<StepEntry>()
  readonly #latestRecorded = new Map<StepEntry, number>()
  #checksBegun = 0

  constructor(parts: Parts, steps: RunningSteps) {
    this.#parts = parts
    this.#steps = steps
  }

  isDegraded(step: StepEntry): boolean {
    return this.#degraded.has(step)
  }

  /** Never rejects. `input` may be anything, as `lc.check` is often passed on as a callback. */
  async run(scope: Scope, input: unknown): Promise<Health> {
    const { filter, onResult, slowAfter } = this.#readOptions(input)
    const running = scope.allSteps().flatMap((entry) => {
      if (!entry.has('check')) return []
      const { path: name, definition, critical, hasCheckTimeout } = entry
      const step = { name, definition, critical, hasCheckTimeout }
      if (filter && !this.#callOption(() => filter(step))) return []
      return this.#check(entry, slowAfter).then((result) => {
        this.#callOption(() => onResult?.(result, step))
        return result
      })
    })
    const checks = await Promise.all(running)
    const failed = checks.filter(({ ok }) => !ok)
    return {
      ok: failed.every(({ critical }) => critical === false),
      degraded: failed.some(({ critical }) => critical === false),
      checks,
    }
  }

  #readOptions(input: unknown): CheckOptions {
    if (!isPlainObject(input)) return {}
    const problem = findOptionProblem(input, RULES)
    if (!problem) return input
    this.#parts.logger.warn('LC_INVALID_OPTION', `check() ignores its options: ${problem}`)
    return {}
  }

  /** A filter that throws lets its check run. */
  #callOption(call: () => unknown): unknown {
    const { logger } = this.#parts
    const warn = (thrown: unknown): void =>
      logger.warnOfThrow('LC_INVALID_OPTION', 'An option of check() failed with', thrown)
    try {
      const returned = call()
      if (returned instanceof Promise) returned.catch(warn)
      return returned
    } catch (thrown) {
      warn(thrown)
      return true
    }
  }

  async #check(step: StepEntry, slowAfter: number | undefined): Promise<CheckResult> {
    const startedAt = performance.now()
    const error = await (step.critical ? this.#findError(step) : this.#watch(step, slowAfter))
    const duration = performance.now() - startedAt
    this.#parts.observers.tellResult(step.scope, 'check', { name: step.path, duration, error })
    return {
      name: step.path,
      ok: !error,
      duration,
      ...(error && { error }),
      ...(!step.critical && { critical: false }),
    }
  }

  /** The check of a step that is not critical, which decides whether that step is degraded. */
  async #watch(step: StepEntry, slowAfter = Infinity): Promise<LifecycleError | undefined> {
    this.#checksBegun++
    const number = this.#checksBegun
    // Record one result for each run, and ignore it if a newer run has reported.
    const note = (problem: Error | undefined): void => {
      if (number <= (this.#latestRecorded.get(step) ?? 0)) return
      this.#latestRecorded.set(step, number)
      this.#note(step, problem)
    }
    const noteSlow = (): void => {
      const message = `Step "${step.path}" is still in check after ${slowAfter} ms.`
      note(
        new LifecycleError('LC_TIMEOUT', message, {
          step: step.path,
          phase: 'check',
          duration: slowAfter,
        }),
      )
    }
    const isLimited = slowAfter <= MAX_TIMER && !step.hasCheckTimeout
    const timer = isLimited ? setTimeout(noteSlow, slowAfter).unref() : undefined
    const error = await this.#findError(step)
    clearTimeout(timer)
    note(error)
    return error
  }

  async #findError(entry: StepEntry): Promise<LifecycleError | undefined> {
    const step = this.#steps.of(entry)
    const result = step.isUp ? await step.instance.check() : undefined
    if (result?.ok)
      return result.value === false ? unhealthy(entry, 'its check returned false') : undefined
    return result?.error ?? unhealthy(entry, 'it is not up')
  }

  /** Logs each change once, and nothing unless the lifecycle is ready. */
  #note(step: StepEntry, problem: Error | undefined): void {
    const { control, logger } = this.#parts
    if (control.state !== 'ready') return
    if (problem && !this.#degraded.has(step)) {
      this.#degraded.add(step)
      logger.warn(
        readText(problem, 'code'),
        withCause(`Degraded: ${problem.message}`, problem),
        fieldsOfError(problem),
      )
    } else if (!problem && this.#degraded.delete(step)) {
      logger.info(`Step "${step.path}" is healthy again.`, { step: step.path, phase: 'check' })
    }
  }
}

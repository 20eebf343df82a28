import { LifecycleError } from './errors.js'
import type { Scope } from './scope.js'
import type { StepRecord } from './step-record.js'

/** The result of one step's `check`. */
export interface CheckResult {
  readonly name: string
  readonly ok: boolean
  readonly duration: number
  readonly error?: LifecycleError
}

/** The result of `lc.check()`. */
export interface Health {
  readonly ok: boolean
  readonly checks: readonly CheckResult[]
}

async function checkStep({ holding, path: name }: StepRecord): Promise<CheckResult> {
  const startedAt = performance.now()
  const result = holding?.acquired ? await holding.check() : undefined
  const duration = performance.now() - startedAt
  if (result?.ok && result.value !== false) return { name, ok: true, duration }
  const message = `Step "${name}" is unhealthy: ${result?.ok ? 'its check returned false' : 'it is not up'}.`
  const error =
    result?.error ?? new LifecycleError('LC_UNHEALTHY', message, { step: name, phase: 'check' })
  return { name, ok: false, duration, error }
}

export async function checkHealth(scope: Scope): Promise<Health> {
  const { runtime } = scope.engine
  const steps = scope.allSteps().filter((step) => step.has('check'))
  const checks = await Promise.all(steps.map(checkStep))
  runtime.watchdog.rest()
  return { ok: checks.every(({ ok }) => ok), checks }
}

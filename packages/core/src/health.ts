import { LifecycleError } from './errors.js'
import { planCall } from './invoke.js'
import type { Runtime } from './runtime.js'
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

async function checkStep(runtime: Runtime, step: StepRecord): Promise<CheckResult> {
  const { holding, definition, path: name } = step
  const call = planCall(step, 'check', 'check')
  const unhealthy = (why: string): LifecycleError =>
    new LifecycleError('LC_UNHEALTHY', `Step "${name}" is unhealthy: ${why}.`, {
      step: name,
      phase: 'check',
    })
  if (!holding?.acquired) return { name, ok: false, duration: 0, error: unhealthy('it is not up') }

  holding.calls.check = call
  const result = await runtime.watchdog.run(call, () =>
    definition.check!(holding.ctx!, holding.value),
  )
  if (holding.calls.check === call) holding.calls.check = undefined

  const duration = performance.now() - call.startedAt
  if (result.ok && result.value !== false) return { name, ok: true, duration }
  const error =
    result.error ?? unhealthy(result.ok ? 'its check returned false' : 'it is going down')
  return { name, ok: false, duration, error }
}

export async function checkHealth(scope: Scope): Promise<Health> {
  const { runtime } = scope.engine
  const steps = scope.allSteps().filter((step) => step.has('check'))
  const checks = await Promise.all(steps.map((step) => checkStep(runtime, step)))
  runtime.watchdog.rest()
  return { ok: checks.every(({ ok }) => ok), checks }
}

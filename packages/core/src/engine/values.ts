// The values of steps, as a lifecycle gives them out.
import type { Cleanup } from '../api/step.js'
import { LifecycleError } from '../base/errors.js'
import { checkFunction } from '../base/options.js'
import type { Scope } from '../registry/scope.js'
import type { RunningStep } from '../running/step.js'
import type { RunningSteps } from '../running/steps.js'
import type { EngineParts } from './assemble.js'

/** Throws unless the step is up. During and after `destroy`, it is enough that it has been up. */
function stepThatIsUp(
  scope: Scope,
  method: string,
  name: string,
  { steps, control }: EngineParts,
): RunningStep {
  const entry = scope.names.resolve(name, `${method}() was asked for`)
  const step = steps.of(entry)
  const isEnding = control.state === 'terminating' || control.state === 'destroyed'
  if (entry.replacement || entry.nested) return step
  if (step.hasBeenUp && (step.isUp || isEnding || !entry.has('init'))) return step
  const message = `${method}() was asked for "${name}", which is not up. Await init() or start() first, or list it in the step's "imports".`
  throw new LifecycleError('LC_INVALID_STATE', message, { step: entry.path })
}

export function getValue(scope: Scope, name: string, parts: EngineParts): unknown {
  const { entry, value } = stepThatIsUp(scope, 'get', name, parts)
  return entry.replacement || entry.nested ? entry.fixedValue : value
}

export function lookUpValue(
  scope: Scope,
  name: string,
  steps: RunningSteps,
): { value: unknown } | undefined {
  const entry = scope.names.find(name)
  const step = entry && steps.of(entry)
  return step?.isUp ? { value: step.value } : undefined
}

export function allValues(scope: Scope, steps: RunningSteps): Record<string, unknown> {
  const up = scope.steps.filter(
    (entry) => scope.names.find(entry.key) === entry && steps.of(entry).isUp,
  )
  return Object.fromEntries(up.map((entry) => [entry.key, steps.of(entry).value]))
}

export function addBeforeDestroy(
  scope: Scope,
  name: string,
  cleanup: Cleanup,
  parts: EngineParts,
): void {
  checkFunction('beforeDestroy()', cleanup)
  const step = stepThatIsUp(scope, 'beforeDestroy', name, parts)
  // Until it is sealed, the lifecycle may yet be nested in another, whose engine then runs it.
  if (scope.isSealed) step.instance.beforeDestroy(cleanup)
  else scope.earlyCleanups.push({ step: step.entry, cleanup })
}

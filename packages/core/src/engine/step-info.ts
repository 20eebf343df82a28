import type { Phase, State } from '../api/events.js'
import type { StepInfo, Timing } from '../api/step.js'
import { predecessors } from '../registry/graph.js'
import type { Scope } from '../registry/scope.js'
import type { EngineParts } from './assemble.js'

const BUSY_OR_FAILED = new Set<State>([
  'initializing',
  'starting',
  'draining',
  'terminating',
  'failed',
])

/** From the first of the steps to begin a phase to the last to end it. */
function spanOf(steps: readonly StepInfo[]): StepInfo['timings'] {
  const spans: { [Key in Phase]?: Timing } = {}
  for (const phase of ['init', 'start', 'stop', 'destroy'] as const) {
    let startedAt = Infinity
    let end = 0
    for (const { [phase]: timing } of steps.map((step) => step.timings)) {
      if (!timing) continue
      startedAt = Math.min(startedAt, timing.startedAt)
      end = Math.max(end, timing.startedAt + (timing.duration ?? Infinity))
    }
    if (startedAt === Infinity) continue
    spans[phase] = end === Infinity ? { startedAt } : { startedAt, duration: end - startedAt }
  }
  return spans
}

export function describeSteps(scope: Scope, parts: EngineParts): StepInfo[] {
  const before = predecessors(scope.steps)
  return scope.steps.map((step) => {
    const { name, definition, critical } = step
    const { state, previousState, result, error, timings } = parts.steps.of(step)
    const info: StepInfo = {
      name,
      definition,
      state,
      previousState,
      result,
      error,
      replaced: step.replacement !== undefined,
      critical,
      degraded: parts.health.isDegraded(step),
      timings: Object.fromEntries(
        Object.entries(timings).map(([phase, timing]) => [phase, { ...timing }]),
      ),
      waitsFor: (before[step.index] ?? []).map(({ index }) => index),
      imports: step.imports.map(({ index }) => index),
    }
    if (parts.steps.of(step).takesJobs) return { ...info, takesJobs: true }
    if (!step.nested) return info
    const steps = describeSteps(step.nested, parts)
    const busyOrFailed = steps.find((inner) => BUSY_OR_FAILED.has(inner.state))
    return {
      ...info,
      state: busyOrFailed?.state ?? state,
      error: busyOrFailed?.error,
      degraded: steps.some(({ degraded }) => degraded),
      timings: spanOf(steps),
      lifecycle: step.nested.lifecycle,
      steps,
    }
  })
}

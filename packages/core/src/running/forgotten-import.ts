import type { Phase } from '../api/events.js'
import type { StepEntry } from '../registry/scope.js'
import type { Parts } from './parts.js'

/**
 * A hint for the commonest mistake in JavaScript: a phase trips over `undefined`, and its source
 * names an earlier step that it does not import. Empty where that is not so.
 */
export function forgottenImport(
  step: StepEntry,
  phase: Phase,
  thrown: unknown,
  parts: Parts,
): string {
  if (!(thrown instanceof TypeError) || !/undefined|not a function/.test(thrown.message)) return ''
  const forgotten = (String(step.definition[phase]).match(/[\w$]+/g) ?? []).find((word) => {
    const other = step.scope.names.find(word)
    if (!other || other.index >= step.index) return false
    return parts.valueOfStep(other) !== undefined && !step.imports.includes(other)
  })
  return forgotten
    ? `\n  If it uses "${forgotten}", add imports: ['${forgotten}'] to the step.`
    : ''
}

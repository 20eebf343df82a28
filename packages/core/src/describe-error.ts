import type { LifecycleHandle } from './api/step.js'
import { describeWithCauses } from './base/describe.js'
import { SCOPE, type Scope } from './registry/scope.js'

/**
 * Anything that was thrown, as `lifecycle` logs it: with its causes, each message once, and without
 * its secrets and the stack frames of Node and of `@lc`. It never throws, and prints no object's contents.
 *
 * @example
 * ```ts
 * lc.on('exit', ({ errors }) => errors.forEach((error) => console.log(describeError(error, lc))))
 * ```
 */
export function describeError(thrown: unknown, lifecycle: LifecycleHandle): string
/** With no lifecycle, no secret is known. */
export function describeError(thrown: unknown): string
export function describeError(thrown: unknown, lifecycle?: unknown): string {
  const root = (lifecycle as { [SCOPE]?: Scope } | undefined)?.[SCOPE]?.root
  const text = (root?.failedRoutines.get(thrown as object) ?? '') + describeWithCauses(thrown)
  return root?.redactor.line(text, thrown) ?? text
}

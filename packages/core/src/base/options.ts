import { show } from '@lc/internal/show'
import { attempt } from '@lc/internal/untrusted'
import { LifecycleError } from './errors.js'
import { nearest } from './nearest.js'

/** What an option must be: in words, to follow "must be", and as a test. */
export type Rule = readonly [expected: string, test: (value: unknown) => boolean]

type RuleName = 'text' | 'boolean' | 'function' | 'milliseconds' | 'object' | 'any'
export type Rules = Record<string, Rule | RuleName>

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

export const aName: Rule = ['a non-empty string', (value) => typeof value === 'string' && !!value]
export const aBoolean: Rule = ['true or false', (value) => typeof value === 'boolean']
export const aFunction: Rule = ['a function', (value) => typeof value === 'function']
export const aLimit: Rule = [
  'a number of milliseconds above 0, or Infinity',
  (value) => typeof value === 'number' && value > 0,
]
export const aPause: Rule = [
  'a number of milliseconds, 0 or more',
  (value) => typeof value === 'number' && value >= 0,
]

const NAMED_RULES: Record<RuleName, Rule> = {
  text: aName,
  boolean: aBoolean,
  function: aFunction,
  milliseconds: aPause,
  object: ['an object', (value) => Object(value) === value],
  any: ['anything', () => true],
}

/** As `show`. Where a list is wanted, the item that does not fit is named. */
export function showWrong(value: unknown, test: Rule[1]): string {
  const wrongItems =
    Array.isArray(value) && attempt(() => test([]), false)
      ? value.filter((item) => !test([item]))
      : []
  return wrongItems.length > 0 ? `a list with ${show(wrongItems[0])} in it` : show(value)
}

/** What is wrong with `options`, as the end of a sentence, or undefined when nothing is. */
export function findOptionProblem(options: unknown, rules: Rules): string | undefined {
  if (!isObject(options)) return `options must be an object, but got ${show(options)}.`
  for (const [key, value] of Object.entries(options)) {
    const rule = Object.hasOwn(rules, key) ? rules[key] : undefined
    if (!rule) {
      const known = Object.keys(rules)
      const near = nearest(key, known)
      const advice = near ? `Did you mean "${near}"?` : `Use one of: ${known.join(', ')}.`
      return `"${key}" is not an option. ${advice}`
    }
    const [expected, test] = typeof rule === 'string' ? NAMED_RULES[rule] : rule
    if (value !== undefined && !test(value)) {
      return `"${key}" must be ${expected}, but got ${showWrong(value, test)}.`
    }
  }
  return undefined
}

/**
 * Throws `LC_INVALID_OPTION`, naming `caller`, for an option that is unknown or breaks its rule.
 * An option that is `undefined` passes. For plugins, so that all options are refused alike.
 *
 * @example
 * ```ts
 * function audit(options: { file?: string } = {}): Plugin {
 *   checkOptions('audit()', options, { file: 'text' })
 *   return { name: 'audit' }
 * }
 * ```
 */
export function checkOptions(caller: string, options: unknown, rules: Rules): void {
  const problem = findOptionProblem(options, rules)
  if (problem) throw new LifecycleError('LC_INVALID_OPTION', `${caller}: ${problem}`)
}

export function checkFunction(caller: string, value: unknown, advice = ''): void {
  if (typeof value === 'function') return
  const message = `${caller} needs a function, but got ${show(value)}.${advice}`
  throw new LifecycleError('LC_INVALID_OPTION', message)
}

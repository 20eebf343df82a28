import { isChoice, type Declaration, type Issue } from './declaration.js'
import { parse, PARSERS } from './parsers.js'
import { showChoices, showThrown } from '../secrets/show.js'

/** A promise only where a validator gave one, so that `readEnv()` can answer at once. */
export type Eventually<Value> = Value | Promise<Value>

/** A validator's own words may quote the value, so `detail` is printed only if the value may be. */
export type Checked = { value: unknown } | { problem: string; detail?: string }

/** Whatever the validator throws or rejects with becomes a problem. */
function callValidator<Result>(
  call: () => Result | PromiseLike<Result>,
  next: (result: Result) => Eventually<Checked>,
): Eventually<Checked> {
  const threw = (thrown: unknown): Checked => ({
    problem: 'made its validator throw',
    detail: showThrown(thrown),
  })
  try {
    const result = call()
    const isAsync = typeof (result as PromiseLike<Result> | undefined)?.then === 'function'
    return isAsync ? Promise.resolve(result).then(next).catch(threw) : next(result as Result)
  } catch (thrown) {
    return threw(thrown)
  }
}

function describeIssue({ message, path = [] }: Issue): string {
  const keys = path.map((part) => (typeof part === 'object' ? part.key : part))
  const place = keys.map((key) => (typeof key === 'number' ? key : showThrown(key))).join('.')
  return place ? `${place}: ${showThrown(message)}` : showThrown(message)
}

function runValid({ valid }: Declaration, value: unknown): Eventually<Checked> {
  if (value === undefined || !valid) return { value }
  return callValidator(
    () => valid(value as never),
    (passed) => (passed ? { value } : { problem: 'was refused by its valid()' }),
  )
}

/** A schema that coerces turns a variable that is not set into the text "undefined". */
const isCoercedUndefined = (value: unknown): boolean =>
  typeof value === 'string' && /undefined/i.test(value)

function runValidators(declaration: Declaration, input: unknown): Eventually<Checked> {
  const { schema, type } = declaration
  if (!schema) return runValid(declaration, input)
  const problem = `does not fit its schema${type === 'string' ? '' : ` as type ${type}`}`
  return callValidator(
    () => schema['~standard'].validate(input),
    ({ value, issues }) => {
      if (issues) return { problem, detail: issues.map(describeIssue).join('; ') }
      if (input === undefined && [value].flat().some(isCoercedUndefined)) return { problem }
      return runValid(declaration, value)
    },
  )
}

export function andThen<Value, Next>(
  value: Eventually<Value>,
  next: (value: Value) => Next,
): Eventually<Next> {
  return value instanceof Promise ? value.then(next) : next(value)
}

/** The value for `text`, which is undefined where the variable is not set. */
export function validate(declaration: Declaration, text: string | undefined): Eventually<Checked> {
  const { type, choices = [], schema, optional } = declaration
  if (text !== undefined) {
    const value = parse(type, text)
    if (value === undefined) return { problem: `must be ${PARSERS[type].expected}` }
    if (isChoice(declaration, value)) return runValidators(declaration, value)
    return {
      problem: `must ${type === 'list' ? 'list only' : 'be one of'} ${showChoices(choices)}`,
    }
  }
  if (declaration.default !== undefined) return runValidators(declaration, declaration.default)
  const unset: Checked = optional ? { value: undefined } : { problem: 'is not set' }
  if (!schema) return unset
  // A schema may have a default of its own.
  return andThen(runValidators(declaration, undefined), (checked) =>
    'value' in checked ? checked : unset,
  )
}

import { checkOptions, LifecycleError, type StepInfo } from '@lc/core'
import { isPlainObject } from '@lc/internal/untrusted'
import { parse, PARSERS, type Parsed } from './parsers.js'
import { looksSecret } from '../secrets/secret-names.js'

export interface Issue {
  readonly message: string
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined
}

interface SchemaResult {
  readonly value?: unknown
  readonly issues?: readonly Issue[] | undefined
}

/** What is needed of a Standard Schema. */
export interface Schema {
  readonly '~standard': {
    readonly validate: (value: unknown) => SchemaResult | Promise<SchemaResult>
  }
}

/**
 * One entry of a step's `env`.
 *
 * @example
 * ```ts
 * const region = { name: 'REGION', choices: ['eu', 'us'] } as const satisfies Variable
 * ```
 */
export interface Variable {
  readonly name: string
  /** Shown when the variable is missing or wrong. */
  readonly hint?: string | undefined
  /** Taken from `default` or `choices` when absent, and otherwise `string`. */
  readonly type?: keyof Parsed | undefined
  /** A fixed set of values; for a list, of its items. */
  readonly choices?: readonly (string | number | boolean)[] | undefined
  /** A predicate on the final value, defaults included. */
  readonly valid?: ((value: never) => unknown) | undefined
  /** Any Standard Schema. It gets the parsed value, and its output is the variable's value. */
  readonly schema?: Schema | undefined
  /** `0`, `false` and `''` are real defaults. A duration's may be text, such as `'30s'`. */
  readonly default?: unknown
  /** May be unset, and is then `undefined`. */
  readonly optional?: boolean | undefined
  /** Whether reports print it. Defaults to true, unless it looks secret or comes from `NAME_FILE`. */
  readonly showValue?: boolean | undefined
}

/** A variable with its type settled, and the step that declares it. */
export interface Declaration extends Variable {
  readonly type: keyof Parsed
  /** The object that the user wrote. */
  readonly variable: Variable
  /** Neither is set for `readEnv()`. */
  readonly step?: string
  /** The step's own object. */
  readonly owner?: object
  /** `showValue` is false only because the name looks secret. No step has said so. */
  readonly hiddenByName?: boolean
}

const isSchema = (value: unknown): value is Schema =>
  typeof (value as Partial<Schema> | undefined)?.['~standard']?.validate === 'function'

const RULES = {
  name: [
    'a name such as "DATABASE_URL"',
    (name: unknown) => typeof name === 'string' && /^[^\s=]+$/.test(name),
  ],
  hint: ['a string', (hint: unknown) => typeof hint === 'string'],
  type: [
    `one of ${Object.keys(PARSERS).join(', ')}`,
    (type: unknown) => typeof type === 'string' && Object.hasOwn(PARSERS, type),
  ],
  choices: [
    'a list that is not empty',
    (choices: unknown) => Array.isArray(choices) && choices.length > 0,
  ],
  valid: 'function',
  schema: ["a Standard Schema, such as one of zod's or valibot's", isSchema],
  default: 'any',
  optional: 'boolean',
  showValue: 'boolean',
} as const

function typeOf(sample: unknown): keyof Parsed {
  if (sample === undefined) return 'string'
  return (
    (['string', 'number', 'boolean', 'list'] as const).find((type) => PARSERS[type].fits(sample)) ??
    'json'
  )
}

export function isChoice({ choices, type }: Declaration, value: unknown): boolean {
  if (!choices) return true
  const allowed = new Set<unknown>(choices)
  const items = type === 'list' ? (value as unknown[]) : [value]
  return items.every((item) => allowed.has(item))
}

type Refuse = (problem: string) => never

function declareOne(variable: Variable, refuse: Refuse): Declaration {
  const what = `env "${variable.name}"`
  try {
    checkOptions(what, variable, RULES)
  } catch (error) {
    refuse((error as Error).message)
  }
  const { choices, default: given } = variable
  const type = variable.type ?? typeOf(given === undefined ? choices?.[0] : given)
  const { fits, expected } = PARSERS[type]
  const fallback = type === 'duration' && typeof given === 'string' ? parse(type, given) : given
  const declaration = { ...variable, type, default: fallback, variable }
  if (choices && !(type === 'list' ? fits(choices) : choices.every(fits))) {
    refuse(`each of the choices of ${what} must be ${expected}.`)
  }
  if (given === undefined) return declaration
  if (!fits(fallback))
    refuse(`the default of ${what} must be ${expected}, to fit the type ${type}.`)
  if (!isChoice(declaration, fallback)) refuse(`the default of ${what} must be one of its choices.`)
  return declaration
}

const FORMS =
  '"env" must be a list, such as [{ name: "PORT", type: "port" }], or a record of Standard Schemas, such as { PORT: z.coerce.number() }'

function listOfRecord(record: unknown, refuse: Refuse): Variable[] {
  if (isSchema(record)) {
    refuse(
      `${FORMS}, but is one schema. Pass the .shape of a zod object, or the .entries of a valibot one.`,
    )
  }
  if (!isPlainObject(record)) refuse(`${FORMS}.`)
  return Object.entries(record).map(([name, schema]) =>
    isSchema(schema) ? { name, schema } : refuse(`${FORMS}, but its "${name}" is no schema.`),
  )
}

/** Reads a list of variables, or a record of schemas. `refuse` gets what is wrong with it. */
export function declare(given: unknown, refuse: Refuse): Declaration[] {
  const list = Array.isArray(given) ? given : listOfRecord(given, refuse)
  const names = new Set<string>()
  return Array.from(list, (variable: Variable | undefined, index) => {
    if (typeof variable?.name !== 'string') {
      refuse(`env[${index}] must be an object with a "name" that is a string.`)
    }
    if (names.has(variable.name)) refuse(`env "${variable.name}" is declared twice. Remove one.`)
    names.add(variable.name)
    return declareOne(variable, refuse)
  })
}

/** Reads a step's `env`, or throws `LC_INVALID_STEP`. */
export function declareForStep(given: unknown, step: string, owner: object): Declaration[] {
  const declarations = declare(given, (problem) => {
    throw new LifecycleError('LC_INVALID_STEP', `Step "${step}": ${problem}`, { step })
  })
  return declarations.map((declaration) => ({ ...declaration, step, owner }))
}

/** A variable that one declaration hides is hidden for all. */
export function shareHiding(all: readonly Declaration[]): Declaration[] {
  const hidden = new Set(
    all.filter(({ name, showValue = !looksSecret(name) }) => !showValue).map(({ name }) => name),
  )
  const onPurpose = new Set(all.filter((each) => each.showValue === false).map(({ name }) => name))
  return all.map((each) => {
    if (!hidden.has(each.name)) return each
    return { ...each, showValue: false, hiddenByName: !onPurpose.has(each.name) }
  })
}

/** What every step declares, nested ones too. */
export function declarationsOf(
  steps: readonly StepInfo[],
  registered: WeakMap<object, Declaration[]>,
): Declaration[] {
  const collect = (list: readonly StepInfo[], prefix: string): Declaration[] =>
    list.flatMap(({ name, definition, replaced, steps: inner }) => {
      if (inner) return collect(inner, `${prefix}${name}/`)
      const own = replaced ? undefined : registered.get(definition)
      return own?.map((declaration) => ({ ...declaration, step: prefix + name })) ?? []
    })
  return shareHiding(collect(steps, ''))
}

import { show } from '@lc/internal/show'
import { isPlainObject } from '@lc/internal/untrusted'
import type { Plugin } from '../api/plugin.js'
import type { Step } from '../api/step.js'
import { LifecycleError } from '../base/errors.js'
import {
  aBoolean,
  aFunction,
  aLimit,
  aName,
  findOptionProblem,
  isObject,
  showWrong,
  type Rule,
  type Rules,
} from '../base/options.js'
import { anImportList } from './imports.js'
import { aRetry, RETRY_RULES } from './retry.js'
import { findTypo, keysOf } from './spelling.js'

const PHASES = ['init', 'start', 'stop', 'destroy', 'check'] as const
const TIMEOUTS = Object.fromEntries(PHASES.map((phase) => [phase, aLimit]))
const INNER_RULES: Record<string, Rules> = { timeout: TIMEOUTS, retry: RETRY_RULES }
const aTimeout: Rule = [
  `${aLimit[0]}, or an object with one for any of ${PHASES.join(', ')}`,
  // A class that keeps a timer in this field has null there at first.
  (value) => value === null || aLimit[1](value) || !findOptionProblem(value, TIMEOUTS),
]
const RULES = new Map<string, Rule>([
  ...PHASES.map((phase) => [phase, aFunction] as const),
  ['export', aName],
  ['imports', anImportList],
  ['parallel', aBoolean],
  ['timeout', aTimeout],
  ['retry', aRetry],
])
const VALUE_FIELDS = ['name', 'env', 'export', 'imports', 'parallel', 'timeout', 'retry']
const FIELDS = new Set([...PHASES, ...VALUE_FIELDS])

/** A step may already use these names, or ones near them, for itself. So they get only warnings. */
const LENIENT_FIELDS = {
  functions: ['validateSetup'],
  values: ['critical', 'needsAllEarlier', 'stopEarly'],
}

function refuse(message: string, step?: string): never {
  throw new LifecycleError('LC_INVALID_STEP', message, { step })
}

function fromFunction(fn: (ctx: unknown) => unknown): Step {
  const name = fn.name || 'anonymous'
  if (Object.getOwnPropertyDescriptor(fn, 'prototype')?.writable === false) {
    refuse(`register() got the class ${name}. Register an instance: new ${name}().`)
  }
  if (fn.length > 2) {
    refuse(
      `register() got "${name}", which takes (req, res, next), but a step's function takes only ctx. Wrap it in routes() or middlewares() from @lc/express.`,
    )
  }
  return { name, init: fn, parallel: false }
}

type Fields = Record<string, unknown>
type Warn = (problem: string, stepName: string) => void

function checkSpelling(step: Fields, name: string, plugins: readonly Plugin[], warn: Warn): void {
  const otherKeys = keysOf(step).filter((key) => !FIELDS.has(key))
  if (otherKeys.length === 0) return
  const values = [...VALUE_FIELDS, ...plugins.flatMap(({ fields }) => Object.keys(fields ?? {}))]
  const typo = findTypo(step, otherKeys, { functions: PHASES, values })
  if (typo) refuse(`Step "${name}" ${typo}`, name)
  const warning = findWrongFlag(step) ?? findTypo(step, otherKeys, LENIENT_FIELDS)
  if (warning) warn(`Step "${name}" ${warning}`, name)
}

/** Finds a flag that is text or a number, as when it was read from the environment. */
function findWrongFlag({ critical, check, stopEarly, stop }: Fields): string | undefined {
  const isWrong = (flag: unknown): boolean => typeof flag === 'string' || typeof flag === 'number'
  if (check && isWrong(critical)) {
    return `has "critical": ${show(critical)}, which counts as true. Only false marks a step as not critical.`
  }
  if (!stop || !isWrong(stopEarly)) return undefined
  return `has "stopEarly": ${show(stopEarly)}, which counts as false. Only true makes a step stop early.`
}

function refuseField(name: string, field: string, [expected, test]: Rule, value: unknown): never {
  const innerRules = isPlainObject(value) && INNER_RULES[field]
  const details = innerRules && findOptionProblem(value, innerRules)
  const problem = details ? `. In it, ${details}` : `, but got ${showWrong(value, test)}.`
  refuse(`Step "${name}": "${field}" must be ${expected}${problem}`, name)
}

/** Returns `input` as a step, or throws. The fields of `plugins` are known ones. */
export function validateStep(input: unknown, plugins: readonly Plugin[], warn: Warn): Step {
  if (typeof input === 'function') return fromFunction(input as () => unknown)
  if (!isObject(input)) {
    refuse(`register() takes a step, a function, a list or a lifecycle, but got ${show(input)}.`)
  }
  if (typeof input.then === 'function') refuse('register() got a promise. Await it first.')
  const { name } = input
  if (typeof name !== 'string' || !name) {
    refuse(`A step needs a "name", a non-empty string. This one has: ${keysOf(input).join(', ')}.`)
  }
  checkSpelling(input, name, plugins, warn)
  RULES.forEach((rule, field) => {
    const value = input[field]
    if (value !== undefined && !rule[1](value)) refuseField(name, field, rule, value)
  })
  if (!PHASES.some((phase) => input[phase])) {
    refuse(
      `Step "${name}" does nothing. Give it one of ${PHASES.join(', ')}; if it is a plugin, pass it to use().`,
      name,
    )
  }
  if (input.export && !input.init) {
    refuse(`Step "${name}" has "export" but no value. Add an init that returns one.`, name)
  }
  return input as unknown as Step
}

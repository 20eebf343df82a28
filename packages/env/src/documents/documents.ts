import type { Declaration } from '../declare/declaration.js'
import { groupBy } from '../declare/group-by.js'
import { parse } from '../declare/parsers.js'
import { validate } from '../declare/validate.js'
import { maskJson, maskText, showChoices, type Masked } from '../secrets/show.js'

/** What `example()` and `markdown()` say of one variable. */
export interface Entry {
  readonly name: string
  readonly type: string
  /** Undefined where only an async schema could tell. */
  readonly required: boolean | undefined
  /** The default, as it would be written in the environment. */
  readonly fallback: (Masked & { readonly hidden?: boolean }) | undefined
  readonly hint: string
  readonly steps: string
}

function listAsText(items: readonly string[]): string {
  const [json, joined] = [JSON.stringify(items), items.join(',')]
  return JSON.stringify(parse('list', joined)) === json ? joined : json
}

/** Whether a boot fails where the variable is not set. A schema may have a default of its own. */
function isRequired(declaration: Declaration): boolean | undefined {
  if (declaration.default !== undefined || declaration.optional) return false
  const checked = validate(declaration, undefined)
  return checked instanceof Promise ? undefined : 'problem' in checked
}

/** A schema's default counts only if it is the same each time, and setting it would give it again. */
function defaultOf(declaration: Declaration): unknown {
  if (declaration.default !== undefined) return declaration.default
  const valueFor = (text?: string): unknown =>
    (validate(declaration, text) as { value?: unknown }).value
  const value = valueFor()
  if (!['string', 'number', 'boolean'].includes(typeof value) || declaration.type === 'list')
    return undefined
  return valueFor() === value && valueFor(String(value)) === value ? value : undefined
}

function fallbackOf(declaration: Declaration): Entry['fallback'] {
  const { name, type, showValue } = declaration
  const value = defaultOf(declaration)
  if (value === undefined) return undefined
  if (showValue === false) return { text: '', whole: false, hidden: true }
  const json = maskJson(value, name)
  if (type === 'json') return json
  if (type === 'list') return json.whole ? maskText(listAsText(value as string[]), name) : json
  return maskText(String(value as string | number | boolean), name)
}

/** One entry for each name, however many steps declare it. */
export function entriesOf(declarations: readonly Declaration[]): Entry[] {
  return [...groupBy(declarations, ({ name }) => name)].map(([name, all]) => {
    const [{ type, choices }] = all
    const answers = all.map(isRequired)
    const required = answers.includes(true) || (answers.includes(undefined) ? undefined : false)
    return {
      name,
      type: choices ? `${type}: ${showChoices(choices)}` : type,
      required,
      fallback: required === false ? all.map(fallbackOf).find(Boolean) : undefined,
      hint: [...new Set(all.flatMap(({ hint }) => hint ?? []))].join(' '),
      steps: all.map(({ step }) => step).join(', '),
    }
  })
}

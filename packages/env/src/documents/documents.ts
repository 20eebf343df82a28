import type { Declaration } from '../declare/declaration.js'
import { groupBy } from '../declare/group-by.js'
import { parse } from '../declare/parsers.js'
import { maskJson, maskText, showChoices, type Masked } from '../secrets/show.js'

/** What `example()` and `markdown()` say of one variable. */
export interface Entry {
  readonly name: string
  readonly type: string
  readonly required: boolean
  /** The default, as it would be written in the environment. */
  readonly fallback: (Masked & { readonly hidden?: boolean }) | undefined
  readonly hint: string
  readonly steps: string
}

function listAsText(items: readonly string[]): string {
  const [json, joined] = [JSON.stringify(items), items.join(',')]
  return JSON.stringify(parse('list', joined)) === json ? joined : json
}

function fallbackOf({ name, default: value, type, showValue }: Declaration): Entry['fallback'] {
  if (showValue === false) return { text: '', whole: false, hidden: true }
  const json = maskJson(value, name)
  if (type === 'json') return json
  if (type === 'list') return json.whole ? maskText(listAsText(value as string[]), name) : json
  return maskText(String(value), name)
}

/** One entry for each name, however many steps declare it. */
export function entriesOf(declarations: readonly Declaration[]): Entry[] {
  return [...groupBy(declarations, ({ name }) => name)].map(([name, all]) => {
    const [{ type, choices }] = all
    const required = all.some((each) => each.default === undefined && !each.optional)
    const withDefault = all.find((each) => each.default !== undefined)
    return {
      name,
      type: choices ? `${type}: ${showChoices(choices)}` : type,
      required,
      fallback: withDefault && !required ? fallbackOf(withDefault) : undefined,
      hint: [...new Set(all.flatMap(({ hint }) => hint ?? []))].join(' '),
      steps: all.map(({ step }) => step).join(', '),
    }
  })
}

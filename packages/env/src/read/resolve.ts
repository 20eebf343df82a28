import type { Declaration } from '../declare/declaration.js'
import { parse } from '../declare/parsers.js'
import { hasUnencodedPassword, UNENCODED_PASSWORD } from '../declare/url-password.js'
import { ENCODING_ADVICE, Unreadable } from '../files/read-text.js'
import { HIDDEN, kindOf, maskJson, showValue } from '../secrets/show.js'
import type { Found, Sources } from './sources.js'
import { andThen, validate, type Checked, type Eventually } from '../declare/validate.js'

/** A variable's value, or what is wrong with it. */
export interface Resolved {
  readonly declaration: Declaration
  readonly value?: unknown
  /** The value as it may be printed. */
  readonly shown?: string
  /** Absent where the variable is not set. */
  readonly found?: Found | undefined
  /** The rest of a sentence that starts with the variable's name. */
  readonly problem?: string
}

type Refusal = Exclude<Checked, { value: unknown }>

export function isVisible({ showValue }: Declaration, found: Found | undefined): boolean {
  return !found?.secret && (showValue ?? !found?.fromSecretFile)
}

/** Shows a schema's input. In its output, a password may no longer be recognized and masked. */
function show(declaration: Declaration, found: Found | undefined, value: unknown): string {
  const { name, type } = declaration
  if (value === undefined) return '(not set)'
  if (!isVisible(declaration, found)) return HIDDEN
  if (typeof value === 'number' || typeof value === 'boolean') return String(value)
  // A comma in a password would split it over two items.
  if (found) return showValue(type === 'list' ? found.text : parse(type, found.text), name)
  if (declaration.default !== undefined) return showValue(declaration.default, name)
  return typeof value === 'object' ? kindOf(value) : showValue(value, name)
}

function likelyCause(name: string, found: Found | undefined): string {
  if (!found) return ''
  if (found.guessed && /[^\p{ASCII}]/u.test(found.text)) return ENCODING_ADVICE
  if (!name.endsWith('_PORT') || !/^(tcp|udp|sctp):\/\//.test(found.text)) return ''
  const service = name.slice(0, -'_PORT'.length).toLowerCase().replaceAll('_', '-')
  return `. A Kubernetes Service called "${service}" set it: set the variable yourself, or put enableServiceLinks: false in the pod spec`
}

function explain(
  declaration: Declaration,
  found: Found | undefined,
  { problem, detail }: Refusal,
): string {
  const { name } = declaration
  const given = found ? found.text : declaration.default
  const visible = isVisible(declaration, found)
  const shown = typeof given === 'object' ? kindOf(given) : showValue(given, name)
  const origin = found ? found.origin : 'its default'
  return [
    problem,
    detail && visible && maskJson(given, name).whole ? ` (${detail})` : '',
    `; got ${visible ? shown : HIDDEN}`,
    origin ? ` from ${origin}` : '',
    likelyCause(name, found),
  ].join('')
}

function withEncodingAdvice({ type }: Declaration, { text }: Found, refusal: Refusal): Refusal {
  const isTheCause = type === 'url' && parse(type, text) === undefined
  return {
    problem: isTheCause ? UNENCODED_PASSWORD : `${refusal.problem}. It ${UNENCODED_PASSWORD}`,
  }
}

export function resolve(declaration: Declaration, sources: Sources): Eventually<Resolved> {
  let given: Found | undefined
  try {
    given = sources.find(declaration)
  } catch (error) {
    if (error instanceof Unreadable) return { declaration, problem: error.message }
    throw error
  }
  const text = declaration.type === 'string' ? given?.text : given?.text.trim()
  const found = text ? given : undefined
  const needsEncoding = found !== undefined && hasUnencodedPassword(found.text)

  return andThen(validate(declaration, found?.text), (checked): Resolved => {
    if ('value' in checked) {
      const { value } = checked
      if (needsEncoding) sources.warnings.add(`${declaration.name} ${UNENCODED_PASSWORD}.`)
      return { declaration, value, found, shown: show(declaration, found, value) }
    }
    if (found || declaration.default !== undefined) {
      const cause = needsEncoding ? withEncodingAdvice(declaration, found, checked) : checked
      return { declaration, problem: explain(declaration, found, cause) }
    }
    const why = given ? `, as it is empty in ${given.origin ?? 'the environment'}` : ''
    return { declaration, problem: checked.problem + why }
  })
}

import { types } from 'node:util'
import { attempt, isPlainObject } from '@lc/internal/untrusted'
import { MASK, maskPasswords } from './passwords.js'
import { looksSecret } from './secret-names.js'

export const HIDDEN = '(hidden)'
const MAX_LENGTH = 200

/** A value as text that may be printed. */
export interface Masked {
  readonly text: string
  /** Nothing was left out. */
  readonly whole: boolean
}

/** What a value is, with nothing of its content. */
export function kindOf(value: unknown): string {
  if (value === null || value === undefined) return String(value)
  if (typeof value !== 'object') return `a ${typeof value}`
  if (types.isProxy(value)) return 'an object'
  if (types.isPromise(value)) return 'a promise'
  if (types.isMap(value)) return 'a Map'
  return Array.isArray(value) ? 'a list' : 'an object'
}

/** What user code threw. It never throws, and opens no object but an error. */
export function showThrown(thrown: unknown): string {
  if (typeof thrown === 'string') return thrown
  try {
    if (types.isNativeError(thrown) || thrown instanceof Error) {
      const parts: unknown[] = [thrown.name, thrown.message]
      return parts.filter((part) => typeof part === 'string' && part).join(': ') || 'an error'
    }
  } catch {
    // A getter or a proxy threw.
  }
  return kindOf(thrown)
}

/** As in `['--password', …]` and `{ name: 'password', value: … }`. */
function isSecretLabel(value: unknown): boolean {
  return typeof value === 'string' && /^[\w.-]+$/.test(value) && looksSecret(value)
}

/** JSON, with what looks secret masked at any depth. */
export function maskJson(value: unknown, name = ''): Masked {
  let whole = true
  function hide(): string {
    whole = false
    return MASK
  }
  function maskString(text: string, key: string): string {
    const masked = maskText(text, key)
    whole &&= masked.whole
    return masked.text
  }
  function maskPart(part: unknown, key: string): unknown {
    if (typeof part === 'string') return maskString(part, key)
    if (typeof part === 'function') return hide()
    if (typeof part !== 'object' || part === null || types.isDate(part)) return part
    if (Array.isArray(part)) {
      if (part.slice(0, -1).some(isSecretLabel)) return hide()
      return part.map((item) => maskPart(item, key))
    }
    if (!isPlainObject(part) || ('value' in part && Object.values(part).some(isSecretLabel)))
      return hide()
    const fields = Object.entries(part).map(([field, inner]) => [
      maskString(field, ''),
      looksSecret(field) ? hide() : maskPart(inner, field),
    ])
    return Object.fromEntries(fields)
  }

  try {
    const text = JSON.stringify(maskPart(value, name)) as string | undefined
    return { text: text ?? hide(), whole }
  } catch {
    // It holds itself or a bigint, or a getter threw.
    return { text: MASK, whole: false }
  }
}

/** The object or list that `text` holds as JSON, if it holds one. */
export function parseJson(text: string): object | undefined {
  return /^\s*[[{]/.test(text) ? attempt(() => JSON.parse(text) as object, undefined) : undefined
}

/** A variable's text, which may be JSON whatever its type is. */
export function maskText(text: string, name = ''): Masked {
  const json = parseJson(text)
  const asJson = json && maskJson(json, name)
  if (asJson && !asJson.whole) return asJson
  const masked = maskPasswords(text, name)
  return { text: masked, whole: masked === text }
}

/** The value of the variable `name`, for a log or a message. */
export function showValue(value: unknown, name: string): string {
  const text =
    typeof value === 'string'
      ? JSON.stringify(maskText(value, name).text)
      : maskJson(value, name).text
  return text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH)}…` : text
}

export function showChoices(choices: readonly unknown[]): string {
  return choices.map((choice) => maskText(String(choice)).text).join(', ')
}

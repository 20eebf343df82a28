// Takes a value apart into the texts that have to be removed from what is logged.
import { attempt } from '@lc/internal/untrusted'
import { MASK, maskPasswords } from './passwords.js'
import { isFieldName, isPlainValue, isPlainWord } from './plain-values.js'
import { isOfPassword, looksSecret, mayBeSetting } from './secret-names.js'
import { parseJson } from './show.js'

/** Whether a text is a secret as a whole, in the place where it stands. */
export type IsSecret = (text: string) => boolean

const MAX_DEPTH = 20
const FIRST_WORD = /^\s*(?:"([^"]*)"|'([^']*)'|\{([^}]*)\}|([^\s;&,"']*))/

const decoded = (text: string): string => attempt(() => decodeURIComponent(text), text)

/** A mask covers all that follows the start of a password. These are the ways in which it may end. */
function* passwordsIn(text: string, name: string, depth = 0): Generator<string> {
  const masked = maskPasswords(text, name)
  if (masked === text || depth === MAX_DEPTH) return
  const rest = text.slice(masked.indexOf(MASK))
  const [taken = '', ...words] = FIRST_WORD.exec(rest) ?? []
  const upTo = (mark: string): string => rest.slice(0, Math.max(0, rest.indexOf(mark)))
  const logins = [upTo('@'), rest.slice(0, Math.max(0, rest.lastIndexOf('@')))]
  // In a web URL, the mask also covers the user, which may be a token.
  const parts = logins.flatMap((login) => [login, ...login.split(/:(.*)/s, 2)])
  // A driver cuts a password that is not encoded in two, and may quote a half as a host or a path.
  const halves = upTo('@')
    .split(/[#/?]/)
    .filter((half) => !isPlainWord(half))
  const endings = [rest, ...parts, ...halves, upTo(';'), words.join('')]
  yield* endings.flatMap((each) => [each, decoded(each)])
  yield* passwordsIn(rest.slice(upTo('@').length || taken.length || 1), name, depth + 1)
}

/** Which texts count as secret in a variable or field of this name. */
export function secretByName(name: string): IsSecret {
  if (!looksSecret(name)) return () => false
  return mayBeSetting(name) ? (text) => !isPlainValue(text.trim()) : () => true
}

/** Each part of a secret is one too, unless it is a plain word. A password may be a phrase of those. */
const secretAsPart =
  (isSecret: IsSecret, name: string): IsSecret =>
  (text) =>
    isSecret(text) && !isPlainWord(text, isOfPassword(name) ? 1 : 3)

function* secretsInText(
  text: string,
  name: string,
  isSecret: IsSecret,
  depth: number,
): Generator<string> {
  // A key is often printed a line at a time.
  if (isSecret(text)) yield* [text, ...text.split('\n', 100).map((line) => line.trim())]
  const json = parseJson(text)
  if (json) return yield* secretsIn(json, name, isSecret, depth + 1)
  const items = text.split(',').map((item) => item.trim().replace(/^["']|["']$/g, ''))
  yield* items.filter(secretAsPart(isSecret, name))
  // In a list of servers or of parameters, each item may have a password.
  for (const part of new Set([text, ...text.split(/[\s;,&?]+/, 100)]))
    yield* passwordsIn(part, name)
}

function* secretsInObject(
  object: object,
  holder: string,
  isSecret: IsSecret,
  depth: number,
): Generator<string> {
  const { name: label } = object as { name?: unknown }
  const asPart = secretAsPart(isSecret, holder)
  // The empty text is never a plain value, so this asks whether the object itself is a secret.
  const isInASecret = isSecret('')
  for (const [key, field] of Object.entries(object)) {
    // A table of tokens has them as its keys.
    if (isSecret(key) && !isFieldName(key)) yield key
    const name = key === 'value' && typeof label === 'string' ? label : key
    const byName = isInASecret && looksSecret(name) ? () => true : secretByName(name)
    yield* secretsIn(field, key, (text) => byName(text) || asPart(text), depth + 1)
  }
}

/** `name` is that of the variable or field that holds `value`. */
export function* secretsIn(
  value: unknown,
  name: string,
  isSecret: IsSecret,
  depth = 0,
): Generator<string> {
  if (depth === MAX_DEPTH) return
  if (typeof value === 'string') {
    yield* secretsInText(value, name, isSecret, depth)
  } else if (typeof value === 'number') {
    // A number at the top level is a default from the source code, and so is no secret.
    if (depth > 0 && isSecret(String(value))) yield String(value)
  } else if (Array.isArray(value)) {
    for (const item of value) yield* secretsIn(item, name, isSecret, depth + 1)
  } else if (typeof value === 'object' && value !== null) {
    yield* secretsInObject(value, name, isSecret, depth)
  }
}

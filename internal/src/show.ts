// Values and errors as text for a message. Nothing here throws, and nothing prints what is inside
// an object, since a client or a response may hold a secret.
import { attempt, isError, looksLikeOurs, read, readText } from './untrusted.js'

const MAX_TEXT = 200
const MAX_PARTS = 5
const MAX_DEPTH = 2

/** A string or a number as it is, and of an object only what kind it is. */
export function show(value: unknown): string {
  if (typeof value === 'function') return 'a function'
  if (typeof value === 'string') {
    return JSON.stringify(value.slice(0, MAX_TEXT)) + (value.length > MAX_TEXT ? '…' : '')
  }
  if (typeof value !== 'object' || value === null) return String(value as number)
  if (attempt(() => Array.isArray(value), false)) return 'a list'
  const className = readText(read(value, 'constructor'), 'name')
  return className && className !== 'Object' ? `an instance of ${className}` : 'an object'
}

/** The errors inside one: those of `Promise.any`, or the two of an `await using` that failed twice. */
export function partsOf(error: Error): unknown[] {
  if (looksLikeOurs(error)) return []
  if (read(error, 'name') === 'SuppressedError')
    return [read(error, 'suppressed'), read(error, 'error')]
  const parts = read(error, 'errors')
  if (!attempt(() => Array.isArray(parts), false)) return []
  const isAggregate = read(error, 'name') === 'AggregateError'
  return attempt(() => [...(parts as unknown[])].filter((part) => isAggregate || isError(part)), [])
}

/** An error's message, and those of its parts, as its own often says nothing. */
export function gistOf(thrown: unknown, depth = 0): string {
  if (!isError(thrown)) {
    const message = readText(thrown, 'message')
    return message ? `${show(thrown)} with the message ${show(message)}` : show(thrown)
  }
  const message = read(thrown, 'message') ?? ''
  const own = typeof message === 'string' ? message : `(its message is ${show(message)})`
  const parts = depth < MAX_DEPTH ? partsOf(thrown).slice(0, MAX_PARTS) : []
  const inner = parts
    .map((part) => gistOf(part, depth + 1))
    .filter((gist) => !own.includes(gist))
    .join('; ')
  return own && inner ? `${own} (${inner})` : own || inner
}

/** What was thrown, without its stack. */
export function summarize(thrown: unknown): string {
  const gist = gistOf(thrown)
  if (!isError(thrown) || looksLikeOurs(thrown)) return gist
  const code = readText(thrown, 'code')
  const tag = gist.includes(code) ? '' : ` [${code}]`
  return `${readText(thrown, 'name') || 'Error'}${tag}: ${gist}`
}

/** The first `max` names, as in `a, b and 3 more`. */
export function listSome(names: readonly string[], max = 10): string {
  const more = names.length > max ? ` and ${names.length - max} more` : ''
  return names.slice(0, max).join(', ') + more
}

// Values and errors as text for a message. Nothing here throws, and nothing prints what is inside
// an object, since a client or a response may hold a secret.
import { attempt, causesOf, isError, looksLikeOurs, read, readText } from './untrusted.js'

/** Filled in by the build. */
declare const INTERNAL_FRAME: string

const NOT_THE_USERS = new RegExp(INTERNAL_FRAME)
const FRAME = /^\s+at /
const MAX_TEXT = 200
const MAX_PARTS = 5
const MAX_DEPTH = 2
const MAX_ERRORS = 10
const MAX_NAMES = 20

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
function partsOf(error: Error): unknown[] {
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

/** The stack frames that are neither Node's nor ours. */
export function userFrames(error: unknown): string[] {
  // A message may have lines that look like frames.
  return readText(error, 'stack')
    .replace(readText(error, 'message'), (message) => (message.includes('\n') ? '' : message))
    .split('\n')
    .filter((line) => FRAME.test(line) && !NOT_THE_USERS.test(line))
}

/** With its causes, each message once, and without the stack frames of Node and of `@lc`. */
export function describeError(thrown: unknown): string {
  let text = looksLikeOurs(thrown)
    ? `${readText(thrown, 'code')}: ${summarize(thrown)}`
    : summarize(thrown)
  // A set visits what is added to it on the way, and a cause that leads back is not added again.
  const errors = new Set([thrown])
  for (const error of errors) {
    if (!text.includes(gistOf(error) || summarize(error)))
      text += `\n  Caused by ${summarize(error)}`
    if (!isError(error)) continue
    const cause = read(error, 'cause')
    const onlyWraps = looksLikeOurs(error) && cause !== undefined
    if (!onlyWraps) text = [text, ...userFrames(error)].join('\n')
    for (const inner of [cause, ...partsOf(error)]) {
      if (inner !== undefined && errors.size < MAX_ERRORS) errors.add(inner)
    }
  }
  return text
}

/** Such as `"db", "cache" and 3 more`. */
export function listNames(names: Iterable<string>): string {
  const all = [...names]
  const more = all.length > MAX_NAMES ? ` and ${all.length - MAX_NAMES} more` : ''
  return (all.slice(0, MAX_NAMES).map(show).join(', ') || 'none') + more
}

/** For a line with no stack: `text`, and the first cause of `thrown` that it does not yet tell. */
export function withCause(text: string, thrown: unknown): string {
  const untold = causesOf(thrown).find((cause) => !text.includes(gistOf(cause)))
  return untold === undefined ? text : `${text}, caused by ${summarize(untold)}`
}

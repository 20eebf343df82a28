// Errors as text for the log. Nothing here throws, or prints what is inside an object.
import { isUserFrame } from '@lc/internal/frames'
import { gistOf, listSome, partsOf, show, summarize } from '@lc/internal/show'
import { causesOf, isError, looksLikeOurs, read, readText } from '@lc/internal/untrusted'

const MAX_ERRORS = 10
const MAX_NAMES = 20

/** The stack frames that are neither Node's nor ours. */
export function userFrames(error: unknown): string[] {
  // A message may have lines that look like frames.
  return readText(error, 'stack')
    .replace(readText(error, 'message'), (message) => (message.includes('\n') ? '' : message))
    .split('\n')
    .filter(isUserFrame)
}

/** With its causes, each message once, and without the stack frames of Node and of `@lc`. */
export function describeWithCauses(thrown: unknown): string {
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
  return listSome([...names].map(show), MAX_NAMES) || 'none'
}

/** `text`, followed by the first cause of `thrown` that it does not already mention. */
export function withCause(text: string, thrown: unknown): string {
  const untold = causesOf(thrown).find((cause) => !text.includes(gistOf(cause)))
  return untold === undefined ? text : `${text}, caused by ${summarize(untold)}`
}

import { Unreadable } from './read-text.js'

const ASSIGNMENT = /^\s*(?:export\s+)?([\w.-]+)(?:\s*=|:(?=\s))(.*)$/s
const QUOTES = `"'\``

/** The index of the quote that closes `text[0]`, or -1. */
function closingQuote(text: string): number {
  const quote = text[0]!
  let at = text.indexOf(quote, 1)
  // As in 'C:\temp\', a backslash escapes nothing before a line's only other quote, at its end.
  if (!text.includes('\n') && !text.slice(at + 1).trim()) return at
  while (at > 0 && text[at - 1] === '\\') at = text.indexOf(quote, at + 1)
  return at
}

/** The value's text that starts as `first`, on the line at `index`, with any quotes. */
function takeValue(first: string, lines: string[], index: number): string {
  const fail = (problem: string): never => {
    throw new Unreadable(problem, index + 1)
  }
  const start = first.trimStart()
  if (/^[“”„‘’]/.test(start)) fail('the value is in curly quotes. Use straight ones')
  if (!start || !QUOTES.includes(start[0]!)) {
    const value = first.replace(/\s#.*/s, '')
    return value.includes('#')
      ? fail(
          '"#" may be part of the value or start a comment. Quote the value, or put a space before the comment',
        )
      : value
  }
  let text = start
  for (let next = index + 1; closingQuote(text) < 0;) {
    const closes = lines.findIndex((line, at) => at >= next && line.includes(start[0]!))
    if (closes < 0) fail('the quote that opens the value is never closed')
    text += `\n${lines.slice(next, closes + 1).join('\n')}`
    next = closes + 1
  }
  const end = closingQuote(text) + 1
  if (!/^\s*(#.*)?$/s.test(text.slice(end))) {
    fail(
      'there is text after the quote that closes the value. Close each quote, or put the whole value in quotes of another kind',
    )
  }
  if (/^"([a-z]:\\|.*\\\\[nr])/is.test(text) && /\\[nr]/.test(text.slice(0, end))) {
    fail('in double quotes, \\n and \\r become line breaks. Use single quotes')
  }
  return text.slice(0, end)
}

/**
 * The variables of a `.env` file, and the lines that cannot be read. dotenv alone passes over
 * those in silence, so each assignment is checked here and only then handed to it.
 */
export async function parseEnvFile(
  text: string,
): Promise<{ values: Map<string, string>; problems: Unreadable[] }> {
  const { parse } = await import('dotenv').then((loaded) => loaded.default)
  const values = new Map<string, string>()
  const problems: Unreadable[] = []
  // Some Windows tools end a file with Ctrl+Z.
  // oxlint-disable-next-line no-control-regex
  const lines = text.replace(/\x1a$/, '').split(/\r\n?|\n/)

  for (let index = 0; index < lines.length; index++) {
    if (/^\s*(#|$)/.test(lines[index]!)) continue
    try {
      const [, name, rest] = ASSIGNMENT.exec(lines[index]!) ?? []
      if (!name)
        throw new Unreadable('this is not NAME=value. Correct it, or start it with "#"', index + 1)
      const written = takeValue(rest!, lines, index)
      index += written.split('\n').length - 1
      values.set(name, readValue(written, parse))
    } catch (problem) {
      problems.push(problem as Unreadable)
    }
  }
  return { values, problems }
}

function readValue(written: string, parse: (text: string) => Record<string, string>): string {
  const value = parse(`value=${written}`).value ?? ''
  // dotenv lets a backslash escape the quote, but leaves the backslash in.
  return written.startsWith('"') ? value.replaceAll('\\"', '"') : value
}

const ASSIGNMENT = /^\s*(?:export\s+)?([\w.-]+)(?:\s*=|:(?=\s))/
const EXPORTS = /^\s*export(\s+[a-z_]\w*)+\s*(#|$)/i
const BARE_NAME = /^\s*([a-z_][\w.-]*)(?:\s+#|\s*$)/i
const NOTHING_BUT_A_COMMENT = /^\s*(#|$)/
const WINDOWS_PATH = /^([a-z]:\\|\\\\|\.{1,2}\\|%\w+%\\)/i

/** As `openssl rand -base64` and `base64` wrap their output. The last line looks like an assignment. */
const FULL_LINE_OF_BASE64 = /^(?![a-f\d]+$)(?:[a-z\d+/]{64}|[a-z\d+/]{76})$/i
const END_OF_BASE64 = /^(?=(?:....)+$)(?=.*[a-z])(?=.*[A-Z\d])[a-zA-Z\d]+==?$/

interface Value {
  readonly text: string
  /** The value as Compose would expand it. Empty where its quotes make it literal. */
  readonly template: string
}

/** What a line of a `.env` file says. No `problem` quotes the file. */
export type Statement = { readonly line: number } & (
  | ({ readonly kind: 'value'; readonly name: string } & Value)
  | { readonly kind: 'ambiguous'; readonly name: string; readonly problem: string }
  | { readonly kind: 'bare name'; readonly name: string }
  | { readonly kind: 'other' }
)

/** A value and the index at which it ends, or the reason why it is ambiguous. */
type Taken = (Value & { readonly end: number }) | string

function endOfLine(text: string, from: number): number {
  const end = text.indexOf('\n', from)
  return end < 0 ? text.length : end
}

const restOfLine = (text: string, from: number): string => text.slice(from, endOfLine(text, from))

/** The index of the quote that closes the one at `start`, or -1. */
function closingQuote(text: string, start: number): number {
  const quote = text.charAt(start)
  const endsValue = (at: number): boolean => NOTHING_BUT_A_COMMENT.test(restOfLine(text, at + 1))
  const first = text.indexOf(quote, start + 1)
  let unescaped = first
  while (unescaped > 0 && text[unescaped - 1] === '\\') {
    unescaped = text.indexOf(quote, unescaped + 1)
  }
  if (first === unescaped || first > endOfLine(text, start) || !endsValue(first)) return unescaped

  // The first quote follows a backslash and could end the line, as in "C:\temp\" # scratch.
  const firstCloses =
    !restOfLine(text, first + 1).trim() ||
    WINDOWS_PATH.test(text.slice(start + 1, first)) ||
    unescaped < 0 ||
    !endsValue(unescaped)
  return firstCloses ? first : unescaped
}

function inDoubleQuotes(written: string): Value {
  const text = written.replaceAll('\\n', '\n').replaceAll('\\r', '\r').replaceAll('\\"', '"')
  // For Compose, \$ is a dollar sign and \\$ is a backslash before a variable.
  const template = text.replace(/(?<!\\)(\\+)\$/g, (_, { length }: string) => {
    return '\\'.repeat(Math.floor(length / 2)) + (length % 2 === 1 ? '$$' : '$')
  })
  return { text, template }
}

function takeQuoted(text: string, start: number): Taken {
  const end = closingQuote(text, start)
  if (end < 0) return 'the quote that opens the value is never closed'
  if (!NOTHING_BUT_A_COMMENT.test(restOfLine(text, end + 1))) {
    return 'there is text after the quote that closes the value. Close each quote, or put the whole value in quotes of another kind'
  }
  const written = text.slice(start + 1, end)
  if (text[start] !== '"') return { text: written, template: '', end }
  if (/^[a-z]:\\|\\\\[nr]/i.test(written) && /\\[nr]/.test(written)) {
    return 'in double quotes, \\n and \\r become line breaks. Use single quotes'
  }
  return { ...inDoubleQuotes(written), end }
}

function takeValue(text: string, from: number): Taken {
  const rest = restOfLine(text, from)
  const written = rest.trimStart()
  if (/^[“”„‘’]/.test(written)) return 'the value is in curly quotes. Use straight ones'
  if (/^["'`]/.test(written)) return takeQuoted(text, from + rest.length - written.length)
  const value = rest.replace(/^#+(\s.*)?$|\s#.*/s, '').trim()
  if (!value.includes('#')) return { text: value, template: value, end: from }
  return '"#" may be part of the value or start a comment. Quote the value, or put a space before the comment'
}

/** The statements of a `.env` file, in order. Other parsers pass over a wrong line in silence. */
export function parseEnvFile(content: string): Statement[] {
  // Some Windows tools end a file with Ctrl+Z.
  // oxlint-disable-next-line no-control-regex
  const text = content.replace(/\x1a$/, '').replace(/\r\n?/g, '\n')
  const statements: Statement[] = []
  let line = 1
  let start = 0

  while (start < text.length) {
    const written = restOfLine(text, start)
    const [prefix = '', name] = ASSIGNMENT.exec(written) ?? []
    let end = start + written.length
    const last = statements.at(-1)
    const mayContinue =
      last?.kind === 'value' && last.line === line - 1 && FULL_LINE_OF_BASE64.test(last.text)
    if (mayContinue && END_OF_BASE64.test(written)) {
      statements.push({ kind: 'other', line })
    } else if (name !== undefined) {
      const taken = takeValue(text, start + prefix.length)
      if (typeof taken === 'string') {
        statements.push({ kind: 'ambiguous', line, name, problem: taken })
      } else {
        statements.push({ kind: 'value', line, name, text: taken.text, template: taken.template })
        end = endOfLine(text, taken.end)
      }
    } else if (!NOTHING_BUT_A_COMMENT.test(written) && !EXPORTS.test(written)) {
      const bare = BARE_NAME.exec(written)?.[1]
      statements.push(bare ? { kind: 'bare name', line, name: bare } : { kind: 'other', line })
    }
    line += text.slice(start, end).split('\n').length
    start = end + 1
  }
  return statements
}

import { Unreadable } from './read-text.js'

const MAX_DEPTH = 100
const MAX_LENGTH = 1024 * 1024

/** The variables that a template may refer to. */
export interface Variables {
  /** `''` for one that is set but empty. */
  get(name: string): string | undefined
  /** Is told of a variable that is not set, and has no default in the template. */
  missing(name: string, braced: boolean): void
}

/** Whether Compose would change this text. */
export const isExpandable = (template: string): boolean => /\$[{$a-z_]/i.test(template)

/** Replaces `$NAME` and `${NAME…}` by the rules of Docker Compose. Throws `Unreadable`. */
export function expand(template: string, variables: Variables): string {
  let index = 0

  /** Reads to the end, or inside `${…}` to its closing brace. Unless `used`, it looks up no variable. */
  function readText(depth: number, used: boolean): string {
    if (depth > MAX_DEPTH) throw new Unreadable(`"\${" is nested more than ${MAX_DEPTH} deep`)
    let text = ''
    let openBraces = 0
    for (;;) {
      const part = take(/[^${}]+|\$[${]|\$[a-z_]\w*|[^]/iy)
      if (part === '' && depth > 0) throw new Unreadable('a "${" is never closed')
      if (part === '' || (part === '}' && depth > 0 && openBraces === 0)) return text
      if (part === '{') openBraces++
      if (part === '}') openBraces--

      if (part === '$$') text += '$'
      else if (part === '${') text += readBraced(depth + 1, used)
      else if (/^\$./.test(part)) text += used ? valueOf(part.slice(1), false) : ''
      else text += part
      if (text.length > MAX_LENGTH) throw new Unreadable('the value expands to more than 1 MB')
    }
  }

  function readBraced(depth: number, used: boolean): string {
    const name = take(/[a-z_]\w*/iy)
    const operator = take(/:?[-+?]|\}/y)
    if (!name || !operator) {
      throw new Unreadable(
        'a "${" begins none of ${NAME}, ${NAME:-default}, ${NAME:+other} and ${NAME:?message}. Write "$$" for a dollar sign',
      )
    }
    if (operator === '}') return used ? valueOf(name, true) : ''
    if (!used) return readText(depth, false)

    const value = variables.get(name)
    const isSet = value !== undefined && (value !== '' || !operator.startsWith(':'))
    const start = index
    const usesOperand = operator.endsWith('+') ? isSet : !isSet && operator.endsWith('-')
    const operand = readText(depth, usesOperand)
    if (usesOperand) return operand
    if (isSet) return value
    if (operator.endsWith('+')) return ''
    // As it is written, since a variable in it may be a secret.
    const message = template.slice(start, index - 1)
    throw new Unreadable(`\${${name}} needs a value${message ? `: ${message}` : ''}`)
  }

  function valueOf(name: string, braced: boolean): string {
    const value = variables.get(name)
    if (value === undefined) variables.missing(name, braced)
    return value ?? ''
  }

  function take(sticky: RegExp): string {
    sticky.lastIndex = index
    const [part = ''] = sticky.exec(template) ?? []
    index += part.length
    return part
  }

  return readText(0, true)
}

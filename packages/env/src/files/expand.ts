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

class Expansion {
  readonly #template: string
  readonly #variables: Variables
  #index = 0

  constructor(template: string, variables: Variables) {
    this.#template = template
    this.#variables = variables
  }

  /** Reads to the end, or inside `${…}` to its closing brace. Text that is not `used` is only passed. */
  text(depth: number, used: boolean): string {
    if (depth > MAX_DEPTH) throw new Unreadable(`"\${" is nested more than ${MAX_DEPTH} deep`)
    let text = ''
    let openBraces = 0
    for (;;) {
      const part = this.#take(/[^${}]+|\$[${]|\$[a-z_]\w*|[^]/iy)
      if (part === '' && depth > 0) throw new Unreadable('a "${" is never closed')
      if (part === '' || (part === '}' && depth > 0 && openBraces === 0)) return text
      if (part === '{') openBraces++
      if (part === '}') openBraces--

      if (part === '$$') text += '$'
      else if (part === '${') text += this.#braced(depth + 1, used)
      else if (/^\$./.test(part)) text += used ? this.#value(part.slice(1), false) : ''
      else text += part
      if (text.length > MAX_LENGTH) throw new Unreadable('the value expands to more than 1 MB')
    }
  }

  #braced(depth: number, used: boolean): string {
    const name = this.#take(/[a-z_]\w*/iy)
    const operator = this.#take(/:?[-+?]|\}/y)
    if (!name || !operator) {
      throw new Unreadable(
        'a "${" begins none of ${NAME}, ${NAME:-default}, ${NAME:+other} and ${NAME:?message}. Write "$$" for a dollar sign',
      )
    }
    if (operator === '}') return used ? this.#value(name, true) : ''
    if (!used) return this.text(depth, false)

    const value = this.#variables.get(name)
    const isSet = value !== undefined && (value !== '' || !operator.startsWith(':'))
    const start = this.#index
    const usesOperand = operator.endsWith('+') ? isSet : !isSet && operator.endsWith('-')
    const operand = this.text(depth, usesOperand)
    if (usesOperand) return operand
    if (isSet) return value
    if (operator.endsWith('+')) return ''
    // As it is written, since a variable in it may be a secret.
    const message = this.#template.slice(start, this.#index - 1)
    throw new Unreadable(`\${${name}} needs a value${message ? `: ${message}` : ''}`)
  }

  #value(name: string, braced: boolean): string {
    const value = this.#variables.get(name)
    if (value === undefined) this.#variables.missing(name, braced)
    return value ?? ''
  }

  #take(sticky: RegExp): string {
    sticky.lastIndex = this.#index
    const [part = ''] = sticky.exec(this.#template) ?? []
    this.#index += part.length
    return part
  }
}

/** Replaces `$NAME` and `${NAME…}` by the rules of Docker Compose. Throws `Unreadable`. */
export function expand(template: string, variables: Variables): string {
  return new Expansion(template, variables).text(0, true)
}

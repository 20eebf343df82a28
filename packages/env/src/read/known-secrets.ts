// The values that env() knows to be secret, which core removes from all that it writes.
import { MASK, maskPasswords } from '../secrets/passwords.js'
import { isVisible, type Resolved } from './resolve.js'
import { looksSecret } from '../secrets/secret-names.js'
import { showThrown } from '../secrets/show.js'

/** Each one that is kept costs every log line a search. */
const MAX_VALUES_OF_A_VARIABLE = 50
const MAX_PARTS = 20
const FIRST_WORD = /^\s*(?:"([^"]*)"|'([^']*)'|\{([^}]*)\}|([^\s;&,"']*))/
/** What the errors of Node and of HTTP clients say of the failure, and not of its data. */
const HARMLESS_FIELDS = new Set([
  'name',
  'code',
  'syscall',
  'signal',
  'address',
  'hostname',
  'statusText',
])

function decoded(text: string): string {
  try {
    return decodeURIComponent(text)
  } catch {
    return text
  }
}

/** A mask covers all that follows the start of a password. These are the ways in which it may end. */
function* passwordsIn(text: string, name: string, depth = 0): Generator<string> {
  const masked = maskPasswords(text, name)
  if (masked === text || depth === MAX_PARTS) return
  const rest = text.slice(masked.indexOf(MASK))
  const [taken = '', ...words] = FIRST_WORD.exec(rest) ?? []
  const upTo = (mark: string): string => rest.slice(0, Math.max(0, rest.indexOf(mark)))
  const logins = [upTo('@'), rest.slice(0, Math.max(0, rest.lastIndexOf('@')))]
  // In a web URL, the mask also covers the user, which may be a token.
  const parts = logins.flatMap((login) => [login, ...login.split(/:(.*)/s, 2)])
  const endings = [rest, ...parts, upTo(';'), words.join('')]
  yield* endings.flatMap((each) => [each, decoded(each)])
  yield* passwordsIn(rest.slice(upTo('@').length || taken.length || 1), name, depth + 1)
}

function parseJson(text: string): unknown {
  try {
    return /^\s*[[{]/.test(text) ? JSON.parse(text) : undefined
  } catch {
    return undefined
  }
}

function* secretsIn(value: unknown, name: string, isSecret: boolean, depth = 0): Generator<string> {
  if (depth === MAX_PARTS) return
  if (typeof value === 'string') {
    // A key is often printed a line at a time.
    if (isSecret) yield* [value, ...value.split('\n', 100).map((line) => line.trim())]
    const json = parseJson(value)
    if (json) return yield* secretsIn(json, name, isSecret, depth + 1)
    // In a list of servers or of parameters, each item may have a password.
    for (const part of new Set([value, ...value.split(/[\s;,&?]+/, 100)]))
      yield* passwordsIn(part, name)
  } else if (Array.isArray(value)) {
    for (const item of value) yield* secretsIn(item, name, isSecret, depth + 1)
  } else if (typeof value === 'object' && value !== null) {
    const { name: label = '' } = value as { name?: unknown }
    for (const [key, field] of Object.entries(value)) {
      const isLabelled = key === 'value' && typeof label === 'string' && looksSecret(label)
      yield* secretsIn(field, key, isLabelled || looksSecret(key), depth + 1)
    }
  }
}

export class KnownSecrets {
  /** For each name, the secrets in each of its values, oldest first. */
  readonly #byName = new Map<string, Map<string, string[]>>()

  values(): string[] {
    return [...this.#byName.values()].flatMap((history) => [...history.values()].flat())
  }

  addResolved(all: readonly Resolved[]): void {
    for (const { declaration, found, value } of all) {
      const isSecret = !isVisible(declaration, found)
      const parsed = typeof value === 'string' || declaration.type === 'list' ? value : undefined
      this.add([found?.text ?? declaration.default, parsed], declaration.name, isSecret)
    }
  }

  add(value: unknown, name: string, isSecret: boolean): void {
    const secrets = new Set<string>()
    try {
      for (const secret of secretsIn(value, name, isSecret)) secrets.add(secret)
    } catch {
      // A default has a getter that throws. What came before it has been added.
    }
    const history = this.#byName.get(name) ?? new Map<string, string[]>()
    this.#byName.set(name, history.set(JSON.stringify([...secrets]), [...secrets]))
    // The first stays, since `ctx.env` keeps it.
    const [, oldest = ''] = history.keys()
    if (history.size > MAX_VALUES_OF_A_VARIABLE) history.delete(oldest)
  }

  /** A `source` fails before its secrets are known, so all that could hold one counts as one. */
  addFailure(thrown: unknown): void {
    const errors = new Set([thrown])
    for (const error of errors) {
      if (errors.size > MAX_PARTS) return
      try {
        const { message = error, cause, errors: parts } = Object(error) as Partial<AggregateError>
        // JSON.parse quotes the text that it refuses.
        if (typeof message === 'string')
          this.add(message, '', showThrown(error).startsWith('SyntaxError'))
        for (const [key, field] of typeof error === 'object' ? Object.entries(error ?? {}) : []) {
          if (typeof field !== 'string' || HARMLESS_FIELDS.has(key)) continue
          this.add(field, key, !showThrown(thrown).includes(field))
        }
        for (const inner of [cause, ...(Array.isArray(parts) ? parts : [])])
          if (inner) errors.add(inner)
      } catch {
        // What cannot be read cannot be logged either.
      }
    }
  }
}

// The values that env() knows to be secret, which core removes from all that it writes.
import { isVisible, type Resolved } from './resolve.js'
import { secretByName, secretsIn, type IsSecret } from '../secrets/secrets-in.js'
import { showThrown } from '../secrets/show.js'

/** A secret may rotate for as long as the process lives. */
const MAX_VALUES_OF_A_VARIABLE = 50
const MAX_ERRORS = 20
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

function secretByDeclaration({ declaration, found }: Resolved): IsSecret {
  if (isVisible(declaration, found)) return () => false
  const isByNameAlone = declaration.hiddenByName && !found?.secret && !found?.fromSecretFile
  return isByNameAlone ? secretByName(declaration.name) : () => true
}

export class KnownSecrets {
  /** For each name, the secrets in each of its values, oldest first. */
  readonly #byName = new Map<string, Map<string, string[]>>()
  #values: readonly string[] | undefined

  /** Core calls this for each line that it logs. It reads a frozen list only once. */
  values(): readonly string[] {
    this.#values ??= Object.freeze(
      [...this.#byName.values()].flatMap((history) => [...history.values()].flat()),
    )
    return this.#values
  }

  addResolved(all: readonly Resolved[]): void {
    for (const resolved of all) {
      const { declaration, found, value } = resolved
      const parsed = typeof value === 'string' || declaration.type === 'list' ? value : undefined
      const values = [found?.text ?? declaration.default, parsed]
      this.add(values, declaration.name, secretByDeclaration(resolved))
    }
  }

  add(values: readonly unknown[], name: string, isSecret: IsSecret): void {
    const secrets = new Set<string>()
    try {
      for (const value of new Set(values)) {
        for (const secret of secretsIn(value, name, isSecret)) secrets.add(secret)
      }
    } catch {
      // A default has a getter that throws. What came before it has been added.
    }
    const history = this.#byName.get(name) ?? new Map<string, string[]>()
    const key = JSON.stringify([...secrets])
    if (history.has(key)) return
    this.#byName.set(name, history.set(key, [...secrets]))
    this.#values = undefined
    // The first stays, since `ctx.env` keeps it.
    const [, oldest = ''] = history.keys()
    if (history.size > MAX_VALUES_OF_A_VARIABLE) history.delete(oldest)
  }

  /** When a `source` fails, its secrets are unknown. So hide each part of the error that may hold one. */
  addFailure(thrown: unknown): void {
    const errors = new Set([thrown])
    for (const error of errors) {
      if (errors.size > MAX_ERRORS) return
      try {
        const { message = error, cause, errors: parts } = Object(error) as Partial<AggregateError>
        // JSON.parse quotes the text that it refuses.
        const isQuoting = showThrown(error).startsWith('SyntaxError')
        if (typeof message === 'string') this.add([message], '', () => isQuoting)
        for (const [key, field] of typeof error === 'object' ? Object.entries(error ?? {}) : []) {
          if (typeof field !== 'string' || HARMLESS_FIELDS.has(key)) continue
          const isUnsaid = !showThrown(thrown).includes(field)
          this.add([field], key, () => isUnsaid)
        }
        for (const inner of [cause, ...(Array.isArray(parts) ? parts : [])])
          if (inner) errors.add(inner)
      } catch {
        // What cannot be read cannot be logged either.
      }
    }
  }
}

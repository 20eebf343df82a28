import type { Resolved } from './resolve.js'

const INSPECT = Symbol.for('nodejs.util.inspect.custom')

function valuesOf(own: readonly Resolved[]): object {
  return Object.fromEntries(own.map(({ declaration, value }) => [declaration.name, value]))
}

/** Logging the object must not print what the boot report hides. */
function inspectorOf(own: readonly Resolved[]): () => string {
  return () =>
    `{ ${own.map(({ declaration, shown }) => `${declaration.name}: ${shown}`).join(', ')} }`
}

/** What `readEnv()` gives. */
export function createValues(own: readonly Resolved[]): object {
  return Object.defineProperty(valuesOf(own), INSPECT, { value: inspectorOf(own) })
}

/** A step's `ctx.env`: its own variables, with all others readable but not listed. */
export function createEnvObject(
  own: readonly Resolved[],
  other: (name: string) => unknown,
): object {
  const inherited = new Proxy(
    {},
    {
      get(base, key, receiver) {
        if (key === INSPECT) return inspectorOf(own)
        return typeof key === 'string' && !(key in base)
          ? other(key)
          : Reflect.get(base, key, receiver)
      },
    },
  )
  return Object.setPrototypeOf(valuesOf(own), inherited) as object
}

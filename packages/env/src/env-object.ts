import type { Resolved } from './resolve.js'

const INSPECT = Symbol.for('nodejs.util.inspect.custom')

/** A step's `ctx.env`: its own variables, with all others readable but not listed. */
export function createEnvObject(
  own: readonly Resolved[],
  other: (name: string) => unknown,
): object {
  const inherited = new Proxy(
    {},
    {
      get(base, key, receiver) {
        // Logging ctx.env must not print what the boot report hides.
        if (key === INSPECT)
          return () =>
            `{ ${own.map(({ declaration, shown }) => `${declaration.name}: ${shown}`).join(', ')} }`
        return typeof key === 'string' && !(key in base)
          ? other(key)
          : Reflect.get(base, key, receiver)
      },
    },
  )
  const values = Object.fromEntries(own.map(({ declaration, value }) => [declaration.name, value]))
  return Object.setPrototypeOf(values, inherited) as object
}

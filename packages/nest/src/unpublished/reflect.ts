// Other packages' objects are known by their methods. A bundle renames classes, and importing one
// would make it a dependency.

export type Method = (this: unknown, ...args: unknown[]) => unknown

/** Warns that an unpublished interface is not where the tested versions have it. */
export type OnMoved = (what: string, consequence: string) => void

/** Asks the prototype, since a provider may be a proxy that throws outside a request. */
export function hasMethods(instance: object, ...names: string[]): boolean {
  const prototype = Object.getPrototypeOf(instance) as Record<string, unknown> | null
  return names.every((name) => typeof prototype?.[name] === 'function')
}

/** The value of an own property, without calling a getter. */
export const ownValue = (instance: object, key: string): unknown =>
  Object.getOwnPropertyDescriptor(instance, key)?.value

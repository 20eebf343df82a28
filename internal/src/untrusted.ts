// User code can throw or return anything: a revoked proxy, or an object whose getters throw.
// These look at such a value, and never throw.

/** What `look` gives, or `fallback` if it throws. */
export function attempt<Result>(look: () => Result, fallback: Result): Result {
  try {
    return look()
  } catch {
    return fallback
  }
}

export function read(value: unknown, key: string): unknown {
  return attempt(() => (value as Record<string, unknown>)[key], undefined)
}

/** Empty where the member is not a string. */
export function readText(value: unknown, key: string): string {
  const member = read(value, key)
  return typeof member === 'string' ? member : ''
}

/** Also true of an error from another realm, as Node's own are under Jest. */
export function isError(value: unknown): value is Error {
  return attempt(
    () => value instanceof Error || Object.prototype.toString.call(value) === '[object Error]',
    false,
  )
}

/** By its shape rather than its class, so that it holds across two copies of core. */
export function looksLikeOurs(value: unknown): boolean {
  return attempt(() => {
    const { name, message, code, errors = [] } = value as Record<string, unknown>
    return (
      name === 'LifecycleError' &&
      typeof message === 'string' &&
      typeof code === 'string' &&
      Array.isArray(errors)
    )
  }, false)
}

export const MAX_CAUSES = 5

/** What was thrown, then its cause, and so on. */
export function causesOf(thrown: unknown): unknown[] {
  const chain = [thrown]
  while (chain.length < MAX_CAUSES) {
    const cause = read(chain.at(-1), 'cause')
    if (!cause) break
    chain.push(cause)
  }
  return chain
}

/** An object literal, also from another realm, rather than a list or an instance of a class. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false
  const prototype: unknown = Object.getPrototypeOf(value)
  return prototype === null || Object.getPrototypeOf(prototype) === null
}

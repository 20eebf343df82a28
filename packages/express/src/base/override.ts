/** Puts `method` on `target`, and returns a function that undoes it. */
export function override(target: object, name: string, method: unknown): () => void {
  const own = Object.getOwnPropertyDescriptor(target, name)
  const { enumerable = false } = own ?? {}
  Object.defineProperty(target, name, {
    value: method,
    enumerable,
    configurable: true,
    writable: true,
  })
  return () =>
    own ? Object.defineProperty(target, name, own) : Reflect.deleteProperty(target, name)
}

/** As `override`, on what other code may change too. If it has since, undoing leaves that change in place. */
export function overrideShared(target: object, name: string, method: unknown): () => void {
  const restore = override(target, name, method)
  return () => {
    if (Reflect.get(target, name) === method) restore()
  }
}

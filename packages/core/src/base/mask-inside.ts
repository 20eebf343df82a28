// Copies a record with its secrets masked. Only what holds a secret is copied, and the copy has as
// many fields as the original.
import { attempt, isError, read } from '@lc/internal/untrusted'

/** Loggers read these, though they may be inherited or hidden. */
const ERROR_FIELDS = ['name', 'message', 'code', 'stack', 'cause', 'errors']
/** A record that goes deeper than this may hold itself. */
const MAX_QUICK_DEPTH = 8

/** Gives the value itself where it holds no secret. */
export type Mask = <Value extends string | number>(value: Value) => Value | string

/** What stands for each object that has been searched: itself, or its copy. */
type Results = Map<object, unknown>

/** A quick test that most records pass. Errors and instances of classes need the full search. */
function isSurelyClean(value: unknown, mask: Mask, results: Results, depth = 0): boolean {
  if (typeof value === 'string' || typeof value === 'number') return mask(value) === value
  if (typeof value !== 'object' || value === null) return true
  if (results.has(value)) return results.get(value) === value
  if (depth === MAX_QUICK_DEPTH) return false
  if (Array.isArray(value)) {
    const items = Object.values(value)
    // It has holes, or fields with names.
    if (items.length !== value.length) return false
    if (!items.every((item) => isSurelyClean(item, mask, results, depth + 1))) return false
  } else if (value.constructor === Object) {
    for (const key in value) {
      const field = (value as Record<string, unknown>)[key]
      if (mask(key) !== key || !isSurelyClean(field, mask, results, depth + 1)) return false
    }
  } else {
    return value instanceof Date
  }
  results.set(value, value)
  return true
}

/** Two keys of `original` may be masked alike. This makes `*** (2)` of the second. */
function createNumbering(original: object, copy: object): (name: string) => string {
  const counts = new Map<string, number>()
  return (name) => {
    for (let count = counts.get(name) ?? 1; ; count++) {
      const numbered = count === 1 ? name : `${name} (${count})`
      if (Object.hasOwn(original, numbered) || Object.hasOwn(copy, numbered)) continue
      counts.set(name, count)
      return numbered
    }
  }
}

/** Gives `root` itself if it holds no secret. */
export function maskInside(root: unknown, mask: Mask): unknown {
  const results: Results = new Map()
  let hasSecret = false

  function maskValue<Value extends string | number>(value: Value): Value | string {
    const masked = mask(value)
    hasSecret ||= !Object.is(masked, value)
    return masked
  }

  function maskObject(value: object): unknown {
    if (value instanceof URL)
      return maskValue(value.href) === value.href ? value : maskValue(value.href)
    const prototype = Object.getPrototypeOf(value) as object | null
    const isList = Array.isArray(value)
    const isPlain = !prototype || !Object.getPrototypeOf(prototype) || value.constructor === Object
    if (!isList && !isPlain && !isError(value)) return value
    const copy: object = isList ? [] : isError(value) ? new Error() : {}
    // A field that leads back here gets the copy.
    results.set(value, copy)
    const numbered = createNumbering(value, copy)
    let isChanged = false
    const inherited = isError(value) ? ERROR_FIELDS.filter((key) => key in value) : []
    for (const key of new Set([...inherited, ...Reflect.ownKeys(value)])) {
      const field = Object.getOwnPropertyDescriptor(value, key) ?? {}
      const { enumerable = false } = field
      if (typeof key === 'string' && (enumerable || inherited.includes(key))) {
        // Under another name, a logger would not find an item or an error's message.
        const isFixed = isList ? /^\d+$/.test(key) : inherited.includes(key)
        const before = read(value, key)
        const [name, after] = [isFixed ? key : maskValue(key), maskPart(before)]
        isChanged ||= name !== key || !Object.is(before, after)
        Reflect.defineProperty(copy, name === key ? key : numbered(name), {
          value: after,
          enumerable,
          writable: true,
          configurable: true,
        })
      } else {
        Reflect.defineProperty(copy, key, field)
      }
    }
    if (!isChanged) return value
    const toJSON = read(value, 'toJSON')
    // It may read private fields, which the copy lacks.
    if (typeof toJSON === 'function')
      Reflect.defineProperty(copy, 'toJSON', { value: () => maskInside(toJSON.call(value), mask) })
    return Object.setPrototypeOf(copy, prototype)
  }

  function maskPart(value: unknown): unknown {
    if (typeof value === 'string' || typeof value === 'number') return maskValue(value)
    if (typeof value !== 'object' || value === null) return value
    if (attempt(() => isSurelyClean(value, mask, results), false)) return value
    if (!results.has(value))
      results.set(
        value,
        attempt(() => maskObject(value), value),
      )
    return results.get(value)
  }

  const masked = maskPart(root)
  return hasSecret ? masked : root
}

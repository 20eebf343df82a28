// A pool connects at its first query. If a test makes that, no call of the lifecycle leads to the socket.
import { Socket } from 'node:net'
import { types } from 'node:util'

const MAX_DEPTH = 6
const MAX_OBJECTS = 50_000

/** No getter is called. */
function fieldsOf(object: object): unknown[] {
  try {
    if (ArrayBuffer.isView(object)) return []
    if (object instanceof Map || object instanceof Set)
      return [...object.keys(), ...object.values()]
    return Object.getOwnPropertyNames(object).map(
      (key) => Object.getOwnPropertyDescriptor(object, key)?.value,
    )
  } catch {
    return []
  }
}

/** The sockets that the fields of `value` lead to. */
export function socketsIn(value: unknown): Socket[] {
  const depths = new Map([[value, 0]])
  const sockets: Socket[] = []
  for (const [each, depth] of depths) {
    // The value itself may be a function with fields, as that of knex is.
    const hasFields = typeof each === 'object' || (typeof each === 'function' && depth === 0)
    if (!hasFields || each === null || each === globalThis || types.isProxy(each)) continue
    if (each instanceof Socket) sockets.push(each)
    else if (depth < MAX_DEPTH && depths.size < MAX_OBJECTS) {
      for (const field of fieldsOf(each)) if (!depths.has(field)) depths.set(field, depth + 1)
    }
  }
  return sockets
}

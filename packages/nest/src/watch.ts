// Each method is wrapped once, on its class. That covers every instance, however it is made, and
// does not hide a later patch of the class.
import type { Type } from '@nestjs/common'
import { canBeFollowed, type Calls } from './calls.js'
import { isHook } from './hooks.js'
import { copyMarks, kindOf, type WorkKind } from './unpublished/marks.js'
import { ownValue, type Method } from './unpublished/reflect.js'

/** For each prototype and wrapped method, the running apps that have it. */
const watchers = new WeakMap<object, Map<string, Set<Calls>>>()
/** The app that made each instance, where that is known. */
export const makers: WeakMap<object, Calls> = new WeakMap()

function wrap(method: Method, key: string, kind: WorkKind, apps: Set<Calls>): Method {
  function wrapper(this: unknown, ...args: unknown[]): unknown {
    let result = method.apply(this, args)
    if (apps.size === 0 || !canBeFollowed(result)) return result
    const maker = makers.get(this as object)
    const name = `${(this as object | undefined)?.constructor?.name}.${key}`
    for (const calls of apps)
      if (!maker || maker === calls) result = calls.followMethod(result, name, kind)
    return result
  }
  copyMarks(method, wrapper)
  // Nest finds a handler's parameters by its name, and Bull a callback by its length.
  return Object.defineProperties(Object.assign(wrapper, method), {
    name: { value: method.name },
    length: { value: method.length },
  })
}

/** Each key that instances get from `prototype`, with the prototype that has it. */
function ownersOf(prototype: object | null): Map<string, object> {
  if (!prototype || prototype === Object.prototype) return new Map()
  const owners = ownersOf(Object.getPrototypeOf(prototype) as object | null)
  for (const key of Object.getOwnPropertyNames(prototype)) owners.set(key, prototype)
  return owners
}

/** Adds `calls` to the watchers of each method that does work. Gives those sets of watchers. */
export function watchClass(type: Type, calls: Calls): Set<Calls>[] {
  return [...ownersOf(type.prototype as object)].flatMap(([key, owner]) => {
    const method = ownValue(owner, key)
    if (typeof method !== 'function' || key === 'constructor' || isHook(key)) return []
    const wrapped = watchers.get(owner) ?? new Map<string, Set<Calls>>()
    let apps = wrapped.get(key)
    if (!apps) {
      const kind = kindOf(type, key, method, owner === type.prototype)
      if (!kind) return []
      apps = new Set()
      watchers.set(owner, wrapped.set(key, apps))
      Reflect.defineProperty(owner, key, { value: wrap(method as Method, key, kind, apps) })
    }
    return [apps.add(calls)]
  })
}

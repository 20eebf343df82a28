// Nest waits for no scheduled run, message or event. So the calls of their handlers are counted here.
import { setTimeout as sleep } from 'node:timers/promises'
import { copyMarks, isGateway, isHandler, sendsReply } from './unpublished.js'

const POLL_INTERVAL = 5
const GATEWAY_HOOKS = new Set(['handleConnection', 'handleDisconnect'])

type Method = (this: unknown, ...args: unknown[]) => unknown

/** An Observable of rxjs. Its own class makes the one that follows it, so rxjs is never imported. */
interface Observable {
  constructor: new (onSubscribe: (subscriber: unknown) => () => void) => unknown
  subscribe(subscriber: unknown): unknown
}

const isPlainObservable = (value: unknown): value is Observable =>
  (value as object | undefined)?.constructor?.name === 'Observable'

export interface HandlerCall {
  /** As `Class.method`. */
  readonly name: string
  readonly sendsReply: boolean
}

export const namesOf = (calls: Iterable<HandlerCall>): string =>
  [...new Set([...calls].map(({ name }) => name))].join(', ')

/** The methods that an instance gets from `prototype` and from those above it. No getter is called. */
function methodsOf(prototype: object | null): Map<string, unknown> {
  if (!prototype || prototype === Object.prototype) return new Map()
  const own = Object.entries(Object.getOwnPropertyDescriptors(prototype))
  return new Map([
    ...methodsOf(Object.getPrototypeOf(prototype) as object | null),
    ...own.map(([key, { value }]): [string, unknown] => [key, value]),
  ])
}

export class Handlers {
  readonly running: Set<HandlerCall> = new Set()
  /** For each class's prototype, one that has the wrappers. Gateways read handlers from there. */
  readonly #watched = new WeakMap<object, object>()

  /** Leaves the class as it is, so that other apps and tests do not notice. */
  watch(instance: object): void {
    const prototype = Object.getPrototypeOf(instance) as object | null
    if (!prototype) return
    const watched = this.#watched.get(prototype) ?? this.#withWrappers(prototype)
    this.#watched.set(prototype, watched).set(watched, watched)
    if (watched !== prototype) Reflect.setPrototypeOf(instance, watched)
  }

  /** Also counts the time that a message spends in guards and pipes, before its handler. */
  watchPatterns(patterns: Map<string, Method> = new Map()): void {
    for (const [pattern, run] of patterns)
      patterns.set(pattern, Object.assign(this.#wrap(run, `a message for ${pattern}`), run))
  }

  /** Waits until no handler has run for a moment, since a reply or the next call follows one. */
  async untilIdle(signal: AbortSignal, limit: number = Infinity): Promise<void> {
    const end = performance.now() + limit
    for (let idlePolls = 0; idlePolls < 2 && !signal.aborted && performance.now() < end;) {
      await sleep(POLL_INTERVAL)
      idlePolls = this.running.size === 0 ? idlePolls + 1 : 0
    }
  }

  #withWrappers(prototype: object): object {
    const type = prototype.constructor
    const wrappers: PropertyDescriptorMap = {}
    for (const [key, method] of methodsOf(prototype)) {
      if (typeof method !== 'function' || key === 'constructor') continue
      if (!isHandler(method) && !(GATEWAY_HOOKS.has(key) && isGateway(type))) continue
      const value = this.#wrap(method as Method, `${type.name}.${key}`)
      wrappers[key] = { value, writable: true, configurable: true }
    }
    if (Object.keys(wrappers).length === 0) return prototype
    return Object.create(prototype, wrappers) as object
  }

  #wrap(method: Method, name: string): Method {
    const kind = { name, sendsReply: sendsReply(method) }
    const follow = (result: unknown): unknown => this.#follow(result, kind)
    function wrapper(this: unknown, ...args: unknown[]): unknown {
      return follow(method.apply(this, args))
    }
    copyMarks(method, wrapper)
    // Nest finds a handler's parameters by its name.
    return Object.defineProperties(wrapper, {
      name: { value: method.name },
      length: { value: method.length },
    })
  }

  /** Any other thenable may be lazy, and a Subject has to stay one. */
  #follow(result: unknown, kind: HandlerCall): unknown {
    const begin = (): (() => void) => {
      const call = { ...kind }
      this.running.add(call)
      return () => void this.running.delete(call)
    }
    if (result instanceof Promise)
      return result.then((value: unknown) => this.#follow(value, kind)).finally(begin())
    if (!isPlainObservable(result)) return result
    return new result.constructor((subscriber) => {
      const end = begin()
      result.subscribe(subscriber)
      return end
    })
  }
}

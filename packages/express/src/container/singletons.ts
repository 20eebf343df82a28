import type { Context, LifecycleHandle } from '@lc/core'

/** A value, and what keeps it usable. */
export interface Resolved {
  readonly value: unknown
  /** If it is a step's value. */
  readonly step?: { readonly name: string; readonly lifecycle: LifecycleHandle }
  /** If it is a singleton. */
  readonly singleton?: Singleton
  /** If it was made for this one use: what from. */
  readonly madeFrom?: readonly Resolved[]
}

/** Knows only its neighbours, since listing every step below each singleton would be quadratic. */
class Singleton {
  readonly dispose: () => Promise<unknown>
  readonly #uses: Singleton[] = []
  readonly #users: Singleton[] = []
  #disposingOfUsers: Promise<void> | undefined

  constructor(dispose: () => Promise<unknown>) {
    this.dispose = dispose
  }

  use(used: Singleton): void {
    this.#uses.push(used)
    used.#users.push(this)
    // If this one is made during a shutdown, all that it uses have to dispose of their users again.
    const below = [used]
    for (const each of below) {
      if (!each.#disposingOfUsers) continue
      each.#disposingOfUsers = undefined
      for (const next of each.#uses) below.push(next)
    }
  }

  /** Disposes of all that use it, directly or not, each after its own users. */
  disposeOfUsers(errors: unknown[]): Promise<void> {
    // Beginning in a microtask keeps a long chain off the call stack.
    this.#disposingOfUsers ??= Promise.resolve().then(async () => {
      for (const user of this.#users.toReversed()) {
        await user.disposeOfUsers(errors)
        await user.dispose().catch((error: unknown) => errors.push(error))
      }
    })
    return this.#disposingOfUsers
  }
}

function throwAll(errors: unknown[]): void {
  if (errors.length > 0) throw errors.length > 1 ? new AggregateError(errors) : errors[0]
}

/** Only the first call disposes and can fail. Later ones wait for it, so that order holds. */
function disposerOf(value: unknown, args: readonly unknown[]): () => Promise<unknown> {
  let disposing: Promise<unknown> | undefined
  async function dispose(): Promise<void> {
    // An async factory gave a promise. If it rejected, whoever asked for the service got the error.
    const made: unknown = value instanceof Promise ? await value.catch(() => {}) : value
    if (args.includes(made)) return
    const target = made as Record<PropertyKey, unknown> | undefined
    const method = target?.[Symbol.asyncDispose] ?? target?.[Symbol.dispose] ?? target?.dispose
    if (typeof method === 'function') await method.call(target)
  }
  return () => {
    if (disposing) return disposing.catch(() => {})
    disposing = dispose()
    return disposing
  }
}

/**
 * Lazy singletons. Each is disposed of with the last `services()` step, so that later steps can
 * use it to their end, or else just before a step that it uses, whichever goes first.
 */
export class Singletons {
  readonly #byName = new Map<string, Resolved>()
  readonly #values = new Set<unknown>()
  /** The disposers that have not been called yet. */
  readonly #disposers = new Set<() => Promise<unknown>>()
  #defer: Context['defer'] | undefined

  ownedBy({ defer }: Context): void {
    this.#defer = defer
    // Deferred first, so it runs last. What is made after that is left to `disposeRest`.
    defer(() => {
      this.#defer = undefined
    })
  }

  get(name: string): Resolved | undefined {
    return this.#byName.get(name)
  }

  add(name: string, value: unknown, madeFrom: readonly Resolved[]): Resolved {
    const singleton = new Singleton(this.#own(value, madeFrom))
    async function disposeOfUsers(): Promise<void> {
      const errors: unknown[] = []
      await singleton.disposeOfUsers(errors)
      throwAll(errors)
    }
    const sources = [...madeFrom]
    for (const source of sources) {
      for (const inner of source.madeFrom ?? []) sources.push(inner)
      if (source.singleton) singleton.use(source.singleton)
      // These run in reverse order, and apart, so that a user that hangs cannot block `dispose`.
      const { step } = source
      step?.lifecycle.beforeDestroy(step.name, singleton.dispose)
      step?.lifecycle.beforeDestroy(step.name, disposeOfUsers)
    }
    const made = { value, singleton }
    this.#byName.set(name, made)
    return made
  }

  forget(): void {
    this.#byName.clear()
    this.#values.clear()
    this.#defer = undefined
  }

  /** Disposes of the singletons that no step has disposed of. */
  async disposeRest(): Promise<void> {
    const errors: unknown[] = []
    for (const dispose of [...this.#disposers].reverse()) {
      await dispose().catch((error: unknown) => errors.push(error))
    }
    throwAll(errors)
  }

  /** Gives the way to dispose of `value`. */
  #own(value: unknown, madeFrom: readonly Resolved[]): () => Promise<unknown> {
    // A factory may only hand on what someone else owns.
    if (this.#values.has(value)) return async () => {}
    this.#values.add(value)
    const disposeOnce = disposerOf(
      value,
      madeFrom.map((source) => source.value),
    )
    const dispose = (): Promise<unknown> => {
      this.#disposers.delete(dispose)
      return disposeOnce()
    }
    this.#disposers.add(dispose)
    this.#defer?.(dispose)
    return dispose
  }
}

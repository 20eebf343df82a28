import type { Context, LifecycleHandle } from '@lc/core'

export interface Made {
  readonly value: unknown
  readonly args: unknown[]
  /** The steps whose values it uses. */
  readonly steps: { name: string; lifecycle: LifecycleHandle }[]
}

/** Only the first call disposes and can fail. Later ones wait for it, so that order holds. */
function disposerOf({ value, args }: Made): () => Promise<unknown> {
  let disposing: Promise<unknown> | undefined
  async function dispose(): Promise<void> {
    // An async factory gave a promise, whose user has had any error.
    const made: unknown = value instanceof Promise ? await value.catch(() => {}) : value
    if (args.includes(made)) return
    const target = made as Record<PropertyKey, unknown> | undefined
    const method = target?.[Symbol.asyncDispose] ?? target?.[Symbol.dispose] ?? target?.dispose
    if (typeof method === 'function') await method.call(target)
  }
  return () => disposing?.catch(() => {}) ?? (disposing = dispose())
}

/**
 * Lazy singletons. Each is disposed of with the last `services()` step, so that later steps can
 * use it to their end, or else just before a step that it uses, whichever goes first.
 */
export class Singletons {
  readonly #values = new Map<string, unknown>()
  /** Those that have not begun. */
  readonly #disposers = new Set<() => Promise<unknown>>()
  #defer: Context['defer'] | undefined

  ownedBy({ defer }: Context): void {
    this.#defer = defer
    // Deferred first, so it runs last. What is made after that is left to `disposeRest`.
    defer(() => (this.#defer = undefined))
  }

  get(name: string, make: () => Made): unknown {
    if (this.#values.has(name)) return this.#values.get(name)
    const made = make()
    const { value, steps } = made
    // A factory may only hand on what someone else owns.
    if (![...this.#values.values()].includes(value)) {
      const once = disposerOf(made)
      const dispose = (): Promise<unknown> => (this.#disposers.delete(dispose), once())
      this.#disposers.add(dispose)
      this.#defer?.(dispose)
      for (const step of steps) step.lifecycle.beforeDestroy(step.name, dispose)
    }
    this.#values.set(name, value)
    return value
  }

  forget(): void {
    this.#values.clear()
    this.#defer = undefined
  }

  /** Disposes of those that no step has. */
  async disposeRest(): Promise<void> {
    const errors: unknown[] = []
    for (const dispose of [...this.#disposers].reverse()) {
      await dispose().catch((error: unknown) => errors.push(error))
    }
    if (errors.length > 0) throw errors.length > 1 ? new AggregateError(errors) : errors[0]
  }
}

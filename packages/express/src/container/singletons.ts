import type { Context } from '@lc/core'

interface Made {
  /** It cannot wait for a `services()` step to be destroyed. */
  readonly early: boolean
  /** Does nothing the second time. */
  readonly dispose: () => unknown
}

function disposerOf(value: unknown): () => unknown {
  const target = value as Record<PropertyKey, unknown> | undefined
  let method = target?.[Symbol.asyncDispose] ?? target?.[Symbol.dispose] ?? target?.dispose
  return () => {
    const dispose = method
    method = undefined
    return typeof dispose === 'function' ? dispose.call(target) : undefined
  }
}

/**
 * Lazy singletons, disposed of in reverse order of creation and before the steps that they use.
 * Normally the latest `services()` step does that, so that later steps can use them to the end.
 * One that uses a later step, or has no such owner, goes before any step is destroyed.
 */
export class Singletons {
  readonly #values = new Map<string, unknown>()
  #made: Made[] = []
  #owner: { defer: Context['defer']; earlierSteps: Set<string> } | undefined
  #usedLaterStep = false

  ownedBy({ defer, lifecycle }: Context): void {
    this.#owner = { defer, earlierSteps: new Set(Object.keys(lifecycle.values)) }
  }

  noteUse(step: string): void {
    this.#usedLaterStep ||= !this.#owner?.earlierSteps.has(step)
  }

  get(name: string, make: () => unknown): unknown {
    if (this.#values.has(name)) return this.#values.get(name)
    const value = make()
    const dispose = disposerOf(value)
    this.#values.set(name, value)
    this.#made.push({ dispose, early: this.#usedLaterStep || !this.#owner })
    this.#owner?.defer(dispose)
    return value
  }

  /** Disposes of the first early one, and of all that were made after it. */
  async disposeEarly(): Promise<void> {
    const first = this.#made.findIndex(({ early }) => early)
    const errors: unknown[] = []
    for (const { dispose } of first < 0 ? [] : this.#made.splice(first).reverse()) {
      try {
        await dispose()
      } catch (error) {
        errors.push(error)
      }
    }
    if (errors.length > 0) throw errors.length > 1 ? new AggregateError(errors) : errors[0]
  }

  reset(): Promise<void> {
    const disposing = this.disposeEarly()
    this.#values.clear()
    this.#made = []
    this.#owner = undefined
    this.#usedLaterStep = false
    return disposing
  }
}

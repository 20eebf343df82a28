import { show } from '@lc/internal/show'
import { readText } from '@lc/internal/untrusted'
import type { ImportRef } from '../api/routines.js'
import { LifecycleError } from '../base/errors.js'
import { nearest } from '../base/nearest.js'
import type { StepSettings } from './step-settings.js'

export const LEFT_OUT = 'only() or without() has left that out.'

/** One lifecycle's public names. An `export` wins over plain names, which may repeat. */
export class Names<Entry extends StepSettings> {
  readonly #exported = new Map<string, Entry>()
  readonly #named = new Map<string, Entry[]>()
  readonly #leftOut = new Set<string>()

  add(step: Entry): void {
    const { key, name } = step
    if (!step.isExported) {
      const sameName = this.#named.get(key)
      if (sameName) sameName.push(step)
      else this.#named.set(key, [step])
      return
    }
    const earlier = this.#exported.get(key)
    if (earlier) {
      const message = `Steps "${earlier.name}" and "${name}" both export "${key}". Rename one export.`
      throw new LifecycleError('LC_DUPLICATE_EXPORT', message, { step: name })
    }
    this.#exported.set(key, step)
  }

  /** Starts again from `steps`. What is left out is remembered, for a better refusal. */
  keepOnly(steps: readonly Entry[], leftOut: readonly string[] = []): void {
    this.#exported.clear()
    this.#named.clear()
    for (const step of steps) this.add(step)
    for (const name of leftOut) this.#leftOut.add(name)
  }

  isLeftOut(name: string): boolean {
    return this.#leftOut.has(name)
  }

  /** The step that `key` stands for, unless there is none or several. */
  find(key: string): Entry | undefined {
    const named = this.#named.get(key)
    return this.#exported.get(key) ?? (named?.length === 1 ? named[0] : undefined)
  }

  /** A step object resolves to its own entry. If it is not registered, its name is looked up. */
  resolveImport(imported: ImportRef, asker: string, step?: string): Entry {
    if (typeof imported === 'string') return this.resolve(imported, asker, step)
    const key = readText(imported, 'export') || imported.name
    const itself = this.#named.get(key)?.findLast(({ definition }) => definition === imported)
    return itself ?? this.resolve(key, asker, step)
  }

  /** `asker` starts the message of a refusal, such as `Step "orders" imports`. */
  resolve(key: string, asker: string, step?: string): Entry {
    const found = this.find(key)
    if (found) return found
    const count = this.#named.get(key)?.length
    if (count) {
      const message = `${asker} "${key}", but ${count} steps have that name. Rename one, or give it an "export".`
      throw new LifecycleError('LC_AMBIGUOUS_NAME', message, { step })
    }
    if (this.isLeftOut(key))
      throw new LifecycleError(
        'LC_UNKNOWN_NAME',
        `${asker} "${key}", but ${LEFT_OUT} To keep it, list it in the "imports" of what uses it.`,
        { step },
      )
    const renamed = [...this.#exported.values()].find(({ name }) => name === key)
    const near =
      renamed?.key ??
      (typeof key === 'string' && nearest(key, [...this.#exported.keys(), ...this.#named.keys()]))
    const advice = near ? `Did you mean "${near}"? If not, register` : 'Register'
    const message = `${asker} ${show(key)}, but no earlier step goes by that name. ${advice} it first.`
    throw new LifecycleError('LC_UNKNOWN_NAME', message, { step })
  }
}

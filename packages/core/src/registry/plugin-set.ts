import type { Plugin } from '../api/plugin.js'
import { LifecycleError } from '../base/errors.js'

/** The plugins that were given to one lifecycle. */
export class PluginSet {
  readonly #byName = new Map<string, { plugin: Plugin; brought: boolean }>()

  /** Whether `plugin` is to be added. One that is `brought` by another gives way to any other. */
  admits({ name }: Plugin, brought: boolean): boolean {
    const existing = this.#byName.get(name)
    if (!existing) return true
    if (brought) return false
    if (existing.brought) return true
    const message = `use() got a second plugin called "${name}". Remove one of them.`
    throw new LifecycleError('LC_INVALID_PLUGIN', message)
  }

  add(plugin: Plugin, brought: boolean): void {
    this.#byName.set(plugin.name, { plugin, brought })
  }

  /** `outer`, followed by this set's plugins. Where both have a name, the outer plugin wins. */
  behind(outer: readonly Plugin[]): readonly Plugin[] {
    if (this.#byName.size === 0) return outer
    const own = [...this.#byName.values()].map(({ plugin }) => plugin)
    return [...outer, ...own.filter((plugin) => !outer.some(({ name }) => name === plugin.name))]
  }
}

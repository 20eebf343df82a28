import { deferred } from '@lc/internal/wait'
import type { Phase } from '../api/events.js'
import type { Plugin } from '../api/plugin.js'
import { LifecycleError } from '../base/errors.js'
import type { Log } from '../base/log.js'
import type { StepEntry } from '../registry/scope.js'

/** One call of a phase, on its way in through every plugin's `wrap`. */
export class WrappedCall {
  readonly #step: StepEntry
  readonly #phase: Phase
  readonly #work: () => unknown
  readonly #logger: Log
  /** The plugin that has yet to call `next`. */
  #heldBy: Plugin | undefined
  readonly #result = deferred<unknown>()
  #isGivenUp = false
  #running: Promise<unknown> | undefined

  constructor(step: StepEntry, phase: Phase, work: () => unknown, logger: Log) {
    this.#step = step
    this.#phase = phase
    this.#work = work
    this.#logger = logger
  }

  /** The name of the plugin that keeps the phase from beginning, if one does. */
  get heldBy(): string | undefined {
    return this.#running ? undefined : this.#heldBy?.name
  }

  /** The last plugin is outermost. Whatever they do, the phase runs once and gives the result. */
  run(plugins: readonly Plugin[]): Promise<unknown> {
    // An error reaches the caller through the result.
    this.#enter(plugins).catch(() => {})
    return this.#result.promise
  }

  /** Begins the phase now, without the plugins that have not let it through. */
  skipWrappers(): void {
    if (!this.heldBy) return
    this.#logger.warn(
      'LC_SLOW',
      `Plugin "${this.heldBy}" has not called next() in wrap, so the ${this.#phase} of "${this.#step.path}" goes ahead without it.`,
      { step: this.#step.path, phase: this.#phase, plugin: this.heldBy },
    )
    void this.#begin()
  }

  /** A phase that has been given up on before it began never begins: `next` rejects instead. */
  giveUp(): void {
    this.#isGivenUp = true
  }

  #begin(): Promise<unknown> {
    if (this.#isGivenUp && !this.#running) {
      const message = `The ${this.#phase} of "${this.#step.path}" was given up on before next() was called.`
      return Promise.reject(new LifecycleError('LC_ABORTED', message))
    }
    this.#running ??= (async () => this.#work())()
    this.#result.resolve(this.#running)
    return this.#running
  }

  #enter(plugins: readonly Plugin[]): Promise<unknown> {
    const plugin = plugins.at(-1)
    if (!plugin) return this.#begin()
    this.#heldBy = plugin
    return new Promise((resolve) => {
      let inner: Promise<unknown> | undefined
      void this.#callPlugin(plugin, () => {
        inner ??= this.#enter(plugins.slice(0, -1))
        resolve(inner)
        return inner
      })
    })
  }

  async #callPlugin(plugin: Plugin, next: () => Promise<unknown>): Promise<void> {
    const { path: name, definition } = this.#step
    try {
      await plugin.wrap?.({ name, definition, phase: this.#phase }, next)
      void next()
    } catch (thrown) {
      const passedOn = await next().then(
        () => false,
        (error: unknown) => error === thrown,
      )
      if (passedOn) return
      const lead = `Plugin "${plugin.name}" failed in wrap with`
      const fields = { step: name, phase: this.#phase, plugin: plugin.name }
      this.#logger.warnOfThrow('LC_HOOK_FAILED', lead, thrown, fields)
    }
  }
}

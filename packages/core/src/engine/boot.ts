import type { State } from '../api/events.js'
import { SharedRun } from '../base/shared-run.js'
import { Cancellation } from '../calls/cancellation.js'
import { warnOfUnaskedWorkers } from '../registry/selection.js'
import type { EngineParts } from './assemble.js'
import { beginEarlyStops, destroyAll, drain, drainCalls } from './going-down.js'
import { findUnreadEnv } from './validate.js'
import { walk } from './walk.js'

type BootPhase = 'init' | 'start'

/** One call of `init()` or `start()`. If it fails, it undoes what it did. */
export class Boot {
  readonly phases: readonly BootPhase[]
  /** The first error, unless the boot had been cancelled by then. */
  failure: Error | undefined
  /** The `ready` hooks were called. */
  announced = false
  readonly #parts: EngineParts
  readonly #moveTo: (state: State) => void
  readonly #cancellation = new Cancellation()
  readonly #run = new SharedRun()

  constructor(parts: EngineParts, phases: readonly BootPhase[], moveTo: (state: State) => void) {
    this.phases = phases
    this.#parts = parts
    this.#moveTo = moveTo
  }

  get cancelled(): boolean {
    return this.#cancellation.aborted
  }

  /** Resolves when no call of it is awaited any more. Never rejects. */
  run(): Promise<void> {
    return this.#run.join(async () => {
      for (const stage of this.#stages()) {
        if (this.cancelled) break
        await stage()
      }
      if (!this.failure) return
      await drain(this.#parts)
      if (this.phases.includes('init')) await destroyAll(this.#parts)
    })
  }

  /** Running calls are told, and get their share of the budget; nothing later runs. */
  cancel(): void {
    if (this.cancelled) return
    this.#cancellation.abort()
    this.#parts.caller.cancelBoot(drainCalls(this.#parts))
    beginEarlyStops(this.#parts)
  }

  /** Each stage calls user code, which may cancel the boot, so `run` looks again after each. */
  *#stages(): Generator<() => unknown> {
    const { hooks, logger, plan, tracer } = this.#parts
    const { phases } = this
    const options = { stage: 'boot', boot: this.#cancellation, onError: this.#fail } as const

    yield () => {
      this.#moveTo(phases[0] === 'init' ? 'initializing' : 'starting')
      return Promise.all([
        hooks.runPlugins('beforeBoot', { phases: [...phases] }, options),
        tracer.loaded,
      ])
    }
    if (phases.includes('init')) {
      yield () => this.#fail(findUnreadEnv(plan.scopes))
      yield () => this.#walkUp('init')
      yield () => hooks.runPlugins('afterInit', undefined, options)
    }
    if (!phases.includes('start')) return
    if (phases.includes('init')) {
      yield () => this.#moveTo('initialized')
      yield () => this.#moveTo('starting')
    }
    yield () => warnOfUnaskedWorkers(plan.root, logger)
    yield () => this.#walkUp('start')
    yield () => {
      this.announced = true
      return hooks.runEvent('ready', {}, options)
    }
  }

  #walkUp(phase: BootPhase): Promise<void> {
    const { plan, steps } = this.#parts
    return walk(plan.nodes, 'up', {
      visit: (step) => (this.cancelled ? undefined : steps.of(step)[phase](this.#cancellation)),
      onResult: ({ error }) => {
        this.#fail(error)
        // A `start` may succeed after the cancelling, while another is still awaited.
        if (this.cancelled && phase === 'start') beginEarlyStops(this.#parts)
      },
      onError: this.#fail,
    })
  }

  readonly #fail = (error: Error | undefined): void => {
    if (!error) return
    const { errors, budget } = this.#parts
    errors.keep(error)
    if (this.cancelled) return
    this.failure = error
    budget.begin()
    this.cancel()
  }
}

import type { Phase, ResultEvent, StateEvent, StepEvent } from '../api/events.js'
import type { ShutdownStart } from '../api/plugin.js'
import type { Log } from '../base/log.js'
import { pluginHandler, type Handler } from '../registry/handlers.js'
import type { Plan } from '../registry/plan.js'
import type { Scope, StepEntry } from '../registry/scope.js'
import { aroundCall } from './around-call.js'

/** Calls the observers of events, and `beforeShutdown`. None is awaited, and a throw is logged. */
export class Observers {
  readonly #plan: Plan
  readonly #logger: Log
  readonly #untoldStates: StateEvent[] = []

  constructor(plan: Plan, logger: Log) {
    this.#plan = plan
    this.#logger = logger
  }

  /** An observer may change the state again; every observer still sees the changes in order. */
  tellState(event: StateEvent): void {
    const queue = this.#untoldStates
    queue.push(event)
    if (queue.length > 1) return
    while (queue[0]) {
      for (const scope of this.#plan.scopes) this.#tellAll(scope, 'state', queue[0])
      queue.shift()
    }
  }

  /** The step's own lifecycle hears of it, and so does each one around that. */
  tellStep(
    step: StepEntry,
    phase: Phase,
    status: StepEvent['status'],
    duration?: number,
    error?: Error,
  ): void {
    for (let scope: Scope | undefined = step.scope; scope; scope = scope.parent) {
      if (scope.handlers.of('step').length > 0)
        this.#tellAll(scope, 'step', { step: step.path, phase, status, duration, error })
    }
  }

  /** As with a step, each lifecycle around `from` hears of it too. */
  tellResult(from: Scope, event: 'run' | 'check', result: ResultEvent): void {
    for (let scope: Scope | undefined = from; scope; scope = scope.parent)
      this.#tellAll(scope, event, { ...result })
  }

  tellShutdown(start: ShutdownStart): void {
    for (const plugin of this.#plan.plugins) {
      if (typeof plugin.beforeShutdown !== 'function') continue
      const handler = pluginHandler(plugin, () => plugin.beforeShutdown?.({ ...start }))
      void this.#tell(handler, this.#plan.root, 'beforeShutdown', {})
    }
  }

  #tellAll(scope: Scope, event: 'state' | 'step' | 'run' | 'check', payload: object): void {
    for (const observer of scope.handlers.of(event))
      void this.#tell(observer, scope, event, payload)
  }

  async #tell(
    { fn, name, subject }: Handler,
    scope: Scope,
    phase: string,
    payload: object,
  ): Promise<void> {
    const observe = (): unknown => (fn as (event: object) => unknown)(payload)
    try {
      await aroundCall(scope.activePlugins, { kind: 'hook', name, phase }, observe, this.#logger)()
    } catch (thrown) {
      this.#logger.warnOfThrow('LC_HOOK_FAILED', `${subject}, an observer, failed with`, thrown)
    }
  }
}

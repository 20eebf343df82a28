import type { Lifecycle, LifecycleOptions } from './api/lifecycle.js'
import type { LoopOptions } from './api/routines.js'
import type { Cleanup } from './api/step.js'
import type { FinishedReport, LossReport } from './api/summary.js'
import { LifecycleError } from './base/errors.js'
import { isLogger } from './base/logger.js'
import { aLimit, checkOptions, type Rule, type Rules } from './base/options.js'
import { firstNames } from './calls/losses.js'
import type { EngineParts } from './engine/assemble.js'
import { Engine } from './engine/engine.js'
import { describeSteps } from './engine/step-info.js'
import { validate } from './engine/validate.js'
import { addBeforeDestroy, allValues, getValue, lookUpValue } from './engine/values.js'
import { describeWork } from './engine/work.js'
import type { EventHandlers } from './registry/handlers.js'
import { registerPlugin, registerRoutine, registerSteps, replaceStep } from './registry/register.js'
import { readRoutine, type RoutineKind, type RoutineSettings } from './registry/routine-settings.js'
import { SCOPE, Scope } from './registry/scope.js'
import { keepOnly, leaveOut } from './registry/selection.js'
import { createTrack } from './running/track.js'
import { createWaitUntil } from './running/wait-until.js'

/** Where a lifecycle keeps its engine. From the registry, so that another copy of core finds it. */
const ENGINE_SLOT = Symbol.for('@lc/core.engine')

const slotOf = ({ lifecycle }: Scope) => Reflect.get(lifecycle, ENGINE_SLOT) as { engine?: Engine }

/** The outermost lifecycle's engine runs every one that is nested in it. */
function engineOf({ root }: Scope): Engine {
  const slot = slotOf(root)
  slot.engine ??= new Engine(root, (nested) => slotOf(nested).engine)
  return slot.engine
}

const RULES: Rules = {
  name: 'text',
  logger: [
    'an object with info() and error(), or a function that returns one',
    (logger) => typeof logger === 'function' || isLogger(logger),
  ],
  parallel: 'boolean',
  timeout: aLimit,
  shutdownTimeout: aLimit,
  linger: ['a number of milliseconds, 0 or more', (ms) => Number.isFinite(ms) && Number(ms) >= 0],
  onError: 'function',
}

const aCount: Rule = [
  'a whole number, 0 or more',
  (count) => Number.isInteger(count) && Number(count) >= 0,
]
const FINISHED_RULES = { requests: aCount, jobs: aCount, handedBack: aCount }
const LOSS_RULES: Rules = {
  step: 'text',
  code: 'text',
  count: aCount,
  names: [
    'a list of strings',
    (names) => Array.isArray(names) && names.every((name) => typeof name === 'string'),
  ],
}

/**
 * Makes a lifecycle. It installs no process listener, never exits and shares nothing with others.
 * To register in separate statements or a loop, name the values: `lifecycle<{ db: Pool }>()`.
 *
 * @example
 * ```ts
 * const app = lifecycle({ logger: console }).register({
 *   name: 'db',
 *   init: () => new Pool(),
 *   destroy: (_ctx, pool) => pool.end(),
 * })
 * await app.start()
 * await app.destroy()
 * ```
 */
export function lifecycle<Declared = unknown, const Name extends string = string>(
  options: LifecycleOptions<Name> = {},
): Lifecycle<Declared, unknown, Name, Declared> {
  checkOptions('lifecycle()', options, RULES)
  const lc = {} as Lifecycle<Declared, unknown, Name, Declared>
  const scope = new Scope(options, lc)
  Object.defineProperties(lc, Object.getOwnPropertyDescriptors(membersOf(scope)))
  return Object.defineProperties(lc, { [SCOPE]: { value: scope }, [ENGINE_SLOT]: { value: {} } })
}

/** The public object only forwards: to the registry before the boot, and to the engine after. */
function membersOf(scope: Scope): Record<keyof Lifecycle, unknown> {
  const engine = (): Engine => engineOf(scope)
  const parts = (): EngineParts => engine().parts

  function chained<Args extends unknown[]>(action: (scope: Scope, ...args: Args) => void) {
    return (...args: Args) => {
      action(scope, ...args)
      return scope.lifecycle
    }
  }

  function outermostOnly(method: string, action: () => Promise<void>) {
    return (): Promise<void> => {
      if (!scope.parent) return action()
      const message = `${method}() was called on "${scope.name}", which is a step of "${scope.parent.name}". Call it on the outermost lifecycle.`
      return Promise.reject(new LifecycleError('LC_INVALID_STATE', message))
    }
  }

  function addRoutine(kind: RoutineKind) {
    return chained((_, fn: RoutineSettings['fn'], options?: LoopOptions) => {
      const routine = registerRoutine(scope, readRoutine(kind, fn, options))
      // The engine picks up an earlier routine when it seals the plan.
      if (scope.isSealed) parts().routines.add(routine)
    })
  }

  const destroy = outermostOnly('destroy', () => engine().destroy())

  return {
    name: scope.name,
    get state() {
      return engine().state
    },
    get previousState() {
      return engine().previousState
    },
    get ready() {
      return engine().state === 'ready'
    },
    get draining() {
      return engine().state === 'draining'
    },
    get terminating() {
      return engine().state === 'terminating'
    },
    get errors() {
      return [...parts().errors.list]
    },
    get steps() {
      return describeSteps(scope, parts())
    },
    get values() {
      return allValues(scope, parts().steps)
    },
    get shutdownTimeout() {
      return scope.shutdownTimeout
    },
    get handBack() {
      return parts().handBacks.signalOf(undefined)
    },
    get work() {
      return describeWork(parts())
    },
    get summary() {
      return parts().summarizer.summary
    },
    reportLoss(report: LossReport) {
      // With a default, a field that is missing fails its rule too.
      const { step = '', code = '', count, names } = { ...report } as Partial<LossReport>
      checkOptions('reportLoss()', { ...report, step, code }, LOSS_RULES)
      parts().losses.addWork({
        step: scope.prefix + step,
        code,
        count: count ?? names?.length,
        names: scope.redactor.foreign(names && firstNames(names)),
      })
    },
    reportFinished(report: FinishedReport) {
      checkOptions('reportFinished()', report, FINISHED_RULES)
      parts().tally.add(report)
    },
    use: chained((_, plugin) => registerPlugin(scope, plugin)),
    register: chained((_, ...items) => registerSteps(scope, items)),
    replace: chained(replaceStep),
    only: chained(keepOnly),
    without: chained(leaveOut),
    on: chained(({ handlers }, ...args: Parameters<EventHandlers['on']>) => handlers.on(...args)),
    off: chained(({ handlers }, ...args: Parameters<EventHandlers['off']>) =>
      handlers.off(...args),
    ),
    beforeDestroy: chained((_, name: string, cleanup: Cleanup) =>
      addBeforeDestroy(scope, name, cleanup, parts()),
    ),
    loop: addRoutine('loop'),
    once: addRoutine('once'),
    track: createTrack({ scope, parts }),
    waitUntil: createWaitUntil({ scope, parts }),
    get: (name: string) => getValue(scope, name, parts()),
    lookup: (name: string) => lookUpValue(scope, name, parts().steps),
    check: (options: unknown) => parts().health.run(scope, options),
    validate: outermostOnly('validate', () => validate(scope, parts())),
    init: outermostOnly('init', () => engine().boot('init')),
    start: outermostOnly('start', () => engine().boot('start')),
    stop: outermostOnly('stop', () => engine().stop()),
    destroy,
    shutdown: (options: unknown) => engine().shutdown(options),
    [Symbol.asyncDispose]: destroy,
  }
}

import type { PluginLogger } from '../base/logger.js'
import type { Events, Limit, Outcome, Phase } from './events.js'
import type { LifecycleHandle, StepRef } from './step.js'

/**
 * A call of user code, as `aroundCall` sees it.
 *
 * @example
 * ```ts
 * const current = new AsyncLocalStorage<CallInfo>()
 * lc.use({ name: 'current', aroundCall: (call, run) => current.run(call, run) })
 * ```
 */
export interface CallInfo {
  readonly kind: 'phase' | 'defer' | 'check' | 'hook' | 'routine'
  /** The name of the step, the hook or the routine. */
  readonly name: string
  /** The phase or the event. For a routine: `loop`, `once` or `track`. */
  readonly phase: string
}

/** What a plugin knows of the platform, for the linger of a shutdown. Both are in milliseconds. */
export interface LingerHint {
  /** A longer quiet time, where the lifecycle has no `linger` option. */
  readonly byDefault?: number
  /** How soon from now the linger has to be over, as before a kill timer. */
  readonly atMost?: number
}

// An alias, unlike an interface, can be written out in a user's declarations without being exported.
export type BootLimit = Limit & {
  /** @forAdapters As `ctx.waitingFor`. */
  readonly waitingFor?: (describe: () => string) => void
}

/**
 * What a plugin's `beforeShutdown` gets.
 *
 * @example
 * ```ts
 * const beforeShutdown = ({ timeLeft }: ShutdownStart) => console.log(`${timeLeft()} ms to go`)
 * ```
 */
export interface ShutdownStart {
  timeLeft(): number
  /** The signal's name, if one began the shutdown. */
  readonly signal?: string | undefined
  /** @forAdapters Fits the linger to what is known of the platform. */
  readonly adjustLinger?: (hint: LingerHint) => void
  /** @forAdapters The calls that are running, such as `Step "db" is still in stop`. */
  readonly describeCalls?: () => string[]
}

/**
 * Extends a lifecycle; `Extra` is what it adds to every `ctx`. Only `name` is needed. The members
 * are listed in the order that they are called. Each async hook runs together with that of every
 * other plugin, so the order of `use()` calls does not matter.
 *
 * @example
 * ```ts
 * const region: Plugin<{ region: string }> = { name: 'region', context: () => ({ region: 'eu' }) }
 * lc.use(region).register((ctx) => console.log(ctx.region))
 * ```
 */
export interface Plugin<Extra = unknown> {
  /** Unique in a lifecycle. Hides a plugin of this name in a nested one. */
  readonly name: string
  /** Plugins that come along, each unless the lifecycle gets its own of that name. */
  readonly brings?: readonly Plugin[]
  /** Claims step fields. A function sees the field of each step that has it, and throws to refuse. */
  readonly fields?: Record<string, (value: unknown, step: StepRef) => void>
  /** Handlers, as for `lc.on()`. Going down, only the shutdown's budget limits them. */
  readonly on?: Partial<Events>
  /**
   * @forAdapters The plugin listens for `beforeExit`, to deal with an empty event loop. Core then
   * does not keep the process alive for work with no time limit, or during the plugin's `last`.
   */
  readonly handlesEmptyLoop?: boolean
  /**
   * @forAdapters The values to remove from all that the lifecycle writes. It is called for each
   * line, and a frozen array is read only once.
   */
  '~secretValues'?(): Iterable<string>
  /** Called by `use()`. The logger names the plugin. */
  setup?(lifecycle: LifecycleHandle, logger: PluginLogger): void
  /** Called within `init()` or `start()`, before any step runs. Throwing vetoes the boot. */
  beforeBoot?(boot: { readonly phases: readonly ('init' | 'start')[] }, limit: BootLimit): unknown
  /** What to add to a step's `ctx` just before its `init`, or to a routine's. */
  context?(step: StepRef): Extra
  /** Wraps each phase call, which `next` makes. It cannot skip the call or change its result. */
  wrap?(call: StepRef & { readonly phase: Phase }, next: () => Promise<unknown>): unknown
  /**
   * Wraps every call of user code, as to enter an `AsyncLocalStorage`. It has to call
   * `run` before it returns, and cannot skip the call or change its result.
   */
  aroundCall?(call: CallInfo, run: () => unknown): unknown
  /** Called after every `init` and before any `start`. Throwing fails the boot. */
  afterInit?(): unknown
  /** Called at once by the first `shutdown()`, before any logger or handler. A throw is only logged. */
  beforeShutdown?(shutdown: ShutdownStart): void
  /** Releases what the plugin holds: after the `exit` hooks, or with no outcome after `destroy()`. */
  dispose?(outcome: Outcome | undefined, limit: Limit): unknown
  /** The very last act of a shutdown, after every plugin's `dispose`. */
  last?(outcome: Outcome, limit: Limit): unknown
}

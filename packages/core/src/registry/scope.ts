import { attempt } from '@lc/internal/untrusted'
import type { LifecycleOptions } from '../api/lifecycle.js'
import type { Plugin } from '../api/plugin.js'
import type { Cleanup, LifecycleHandle, Step } from '../api/step.js'
import { LifecycleError } from '../base/errors.js'
import type { LoggerOption } from '../base/logger.js'
import { Redactor } from '../base/redact.js'
import { EventHandlers } from './handlers.js'
import { Names } from './names.js'
import { PluginSet } from './plugin-set.js'
import type { RoutineSettings } from './routine-settings.js'
import { StepSettings, type Method } from './step-settings.js'

/** Filled in by the build. */
declare const PACKAGE_VERSION: string

/** Registered globally, so that a lifecycle from a second copy of this package can be nested. */
export const SCOPE: unique symbol = Symbol.for('@lc/core.scope')

const DEFAULT_TIMEOUT = 30_000

export const OTHER_VERSION =
  'comes from another version of @lc/core. Install one version for all, and have libraries take it as a peer dependency.'

/** A step in its place: its settings, its lifecycle, and the steps that it imports. */
export class StepEntry extends StepSettings {
  readonly scope: Scope
  imports: readonly StepEntry[]
  /** Its place among the steps of `scope`. */
  index: number
  /** A non-parallel step just before it was left out. This step still waits for all before that. */
  followsLeftOutStep = false
  /** `only()` kept it, though it was not named. */
  isKeptUnnamed = false
  nested: Scope | undefined
  /** Set by `replace()`. */
  replacement: { readonly value: unknown } | undefined
  /** It has used `track` or `waitUntil`, so the budget has to keep time for its jobs. */
  hasJobs = false

  constructor(scope: Scope, definition: Step, imports: readonly StepEntry[]) {
    super(definition, scope.parallel)
    this.scope = scope
    this.imports = imports
    this.index = scope.steps.length
  }

  get path(): string {
    return this.scope.prefix + this.name
  }

  /** The value of a step that has no `init` to make one. */
  get fixedValue(): unknown {
    return this.replacement ? this.replacement.value : this.nested?.lifecycle
  }

  has(method: Method): boolean {
    if (this.replacement) return false
    try {
      return this.definition[method] != null
    } catch {
      // The call will throw the same, and be named for it.
      return true
    }
  }

  timeout(method: Method): number {
    const isGoingDown = method === 'stop' || method === 'destroy'
    return (
      this.ownTimeout(method) ?? (isGoingDown ? this.scope.timeoutGoingDown : this.scope.timeout)
    )
  }
}

/** A routine in its place. */
export interface RoutineEntry extends RoutineSettings {
  readonly scope: Scope
  readonly imports: readonly StepEntry[]
  /** The step whose `ctx.loop` added it. */
  readonly step?: StepEntry
}

/** What is registered on one lifecycle. It runs nothing: the outermost one's engine does. */
export class Scope {
  /** Two copies of this package work on each other's scopes, so they have to be of one version. */
  readonly version: string = PACKAGE_VERSION
  readonly name: string
  readonly parallel: boolean
  readonly lifecycle: LifecycleHandle
  steps: StepEntry[] = []
  routines: RoutineEntry[] = []
  /** What `beforeDestroy()` got before the boot. */
  readonly earlyCleanups: { step: StepEntry; cleanup: Cleanup }[] = []
  readonly names: Names<StepEntry> = new Names()
  readonly handlers: EventHandlers = new EventHandlers()
  readonly plugins: PluginSet = new PluginSet()
  parent: Scope | undefined
  /** It has used `track` or `waitUntil`, itself or through a step. */
  hasJobs = false
  /** On the outermost scope: for each error of a routine, the words that name that routine. */
  readonly failedRoutines: WeakMap<object, string> = new WeakMap()
  readonly #options: LifecycleOptions
  #pluginsWhenSealed: readonly Plugin[] | undefined
  #allPluginsWhenSealed: readonly Plugin[] | undefined
  #redactor: Redactor | undefined

  constructor(options: LifecycleOptions, lifecycle: LifecycleHandle) {
    this.name = options.name ?? 'app'
    this.parallel = options.parallel ?? false
    this.lifecycle = lifecycle
    this.#options = { ...options }
  }

  get root(): Scope {
    return this.parent?.root ?? this
  }

  /** What the names of its steps start with in messages, such as `outbox/`. */
  get prefix(): string {
    return this.parent ? `${this.parent.prefix}${this.name}/` : ''
  }

  get timeout(): number {
    return this.ownTimeout ?? DEFAULT_TIMEOUT
  }

  /**
   * The limit of a `stop` or a `destroy`. The default applies only if the shutdown has no limit.
   */
  get timeoutGoingDown(): number {
    return this.ownTimeout ?? (this.shutdownTimeout === Infinity ? DEFAULT_TIMEOUT : Infinity)
  }

  /** The limit that the user set, here or further out. */
  get ownTimeout(): number | undefined {
    return this.#options.timeout ?? this.parent?.ownTimeout
  }

  get shutdownTimeout(): number {
    return this.parent?.shutdownTimeout ?? this.#options.shutdownTimeout ?? 25_000
  }

  get linger(): number | undefined {
    return this.#options.linger
  }

  get logger(): LoggerOption | undefined {
    return this.#options.logger ?? this.parent?.logger
  }

  /** One for the whole application, as a secret may end up in any line of it. */
  get redactor(): Redactor {
    if (this.parent) return this.parent.redactor
    this.#redactor ??= new Redactor(
      () =>
        this.#allPlugins().map((plugin) => attempt(() => plugin['~secretValues']?.() ?? [], [])),
      () =>
        this.allScopes().flatMap(({ name, steps, routines }) => [
          name,
          ...[...steps, ...routines].map((each) => each.name),
        ]),
    )
    return this.#redactor
  }

  /** Kept once no plugin can be added, since finding them takes a walk over every step. */
  #allPlugins(): readonly Plugin[] {
    const plugins =
      this.#allPluginsWhenSealed ?? this.allScopes().flatMap((scope) => scope.ownPlugins())
    if (this.isSealed) this.#allPluginsWhenSealed = plugins
    return plugins
  }

  get onError(): LifecycleOptions['onError'] {
    return this.#options.onError ?? this.parent?.onError
  }

  /** Its steps and those nested in them. */
  allSteps(): StepEntry[] {
    return this.steps.flatMap((step) => (step.nested ? [...step.nested.allSteps(), step] : step))
  }

  /** Itself and the scopes nested in it, each after the one around it. */
  allScopes(): Scope[] {
    return [this, ...this.steps.flatMap(({ nested }) => nested?.allScopes() ?? [])]
  }

  /** The plugins that its steps run under, outermost first. */
  get activePlugins(): readonly Plugin[] {
    return this.#pluginsWhenSealed ?? this.plugins.behind(this.parent?.activePlugins ?? [])
  }

  get isSealed(): boolean {
    return this.#pluginsWhenSealed !== undefined
  }

  /** Ends registration. */
  seal(): void {
    this.#pluginsWhenSealed = this.activePlugins
  }

  /** The active plugins that it did not get from an outer lifecycle. */
  ownPlugins(): Plugin[] {
    return this.activePlugins.slice(this.parent?.activePlugins.length ?? 0)
  }

  /** Why it cannot become a step of `outer`, as the end of a sentence. Undefined if it can. */
  refusalToNest(outer: Scope): string | undefined {
    // The outer copy may be too old to ask this itself.
    if (outer.version !== this.version) return OTHER_VERSION
    if (this.parent) return `is already a step of "${this.parent.name}". Make one for each use.`
    if (this.isSealed) return 'has already begun. Register it without starting it.'
    return outer.root === this ? 'cannot be a step of itself.' : undefined
  }

  refuseOnceSealed(method: string): void {
    if (!this.isSealed) return
    const message = `${method}() came after lifecycle "${this.name}" had begun. Call it before init() or start().`
    throw new LifecycleError('LC_INVALID_STATE', message)
  }
}

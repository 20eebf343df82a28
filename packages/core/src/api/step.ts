// A step, its `ctx` and its lifecycle name each other. Lint allows no cycle, so they share a file.
import type { StepLogger } from '../base/logger.js'
import type {
  Events,
  HandlerOptions,
  Limit,
  Outcome,
  Phase,
  ShutdownOptions,
  State,
} from './events.js'
import type { Except } from './generic.js'
import type { CheckResult, Health } from './health.js'
import type { ImportRef, LoopOptions, Track, WaitUntil } from './routines.js'
import type { FinishedReport, LossReport, Summary } from './summary.js'
import type { JobUnderWay, RequestActivity, Work } from './work.js'

/**
 * Step fields that plugins claim; a plugin augments this interface. `Fields` is inferred from the
 * step's literal and handed to {@link ContextFields}, which is how `env` types `ctx.env`.
 *
 * @example
 * ```ts
 * declare module '@lc/core' {
 *   interface StepFields<Fields> {
 *     team?: string
 *   }
 * }
 * ```
 */
// oxlint-disable-next-line no-unused-vars
export interface StepFields<Fields> {}

/** Any value. A step may use `critical` or `stopEarly` for its own data, which is then ignored. */
type OwnField = NonNullable<unknown> | null

/** `stop`'s third argument. It is optional if its type is unknown, so a test can leave it out. */
type StartedArgument<Started> = unknown extends Started
  ? [started?: unknown]
  : [started: Awaited<Started>]

/**
 * One part of an application. It needs a `name` and at least one phase. Phases may be sync or
 * async, and are called as methods. Write `init` first: the others take their types from it.
 *
 * @example
 * ```ts
 * lc.register({
 *   name: 'ticker',
 *   start: () => setInterval(() => console.log('tick'), 1000),
 *   stop: (_ctx, _value, timer) => clearInterval(timer),
 * })
 * ```
 */
export interface Step<
  Ctx = Context,
  Value = unknown,
  Name extends string = string,
  Export extends string = string,
  Import extends ImportRef = string,
  Fields = [],
  Started = unknown,
  Earlier = unknown,
> extends StepFields<Fields> {
  /**
   * @forAdapters Only in the types. In `register(serve(...))`, it makes the compiler infer `Earlier`
   * as the values of the steps so far, so `serve()` can type the `ctx` of its options.
   */
  readonly '~earlier'?: Earlier
  /** Need not be unique, but a name that several steps share cannot be imported. */
  name: Name
  /** The value's public name, in place of `name`. Unique, and promises a non-null value. */
  export?: Export
  /** Steps registered earlier, or their names. Each appears on `ctx`, shadowing a built-in of the same name. */
  imports?: readonly Import[]
  /** Wait only for the last ordinary step and for `imports`. Defaults to the lifecycle's option. */
  parallel?: boolean | undefined
  /** In milliseconds: one limit for every call, or one per phase. */
  timeout?: number | { [Key in Phase | 'check']?: number | undefined } | undefined
  /** Tries `init` up to `attempts` times. Pauses start at `delay` (100) and double, with jitter. */
  retry?: { attempts: number; delay?: number | undefined } | undefined
  /** With `false`, a failing `check` leaves the application ready, and only marks it degraded. */
  critical?: boolean | OwnField | undefined
  /**
   * With `true`, its `stop` begins as soon as draining does, and is awaited in the step's turn. It is
   * for a worker, which should take no job while the servers drain.
   */
  stopEarly?: boolean | OwnField | undefined
  /** The step uses earlier steps without importing them, so `lc.only()` keeps them all with it. */
  needsAllEarlier?: boolean | undefined
  /** Called by `lc.validate()` alone. Throws what a boot would, and must not acquire anything. */
  validateSetup?: (setup: {
    readonly lifecycle: LifecycleHandle
    readonly plugins: readonly string[]
    /** @forAdapters By plugin name, what each `validate` handler returned, unless it failed. */
    readonly validated?: Readonly<Record<string, unknown>>
  }) => unknown
  /**
   * @forAdapters Marks the step as a server. A shutdown lingers after its last request, and a later
   * server that is stuck cannot use up its time.
   */
  '~requestActivity'?: (value: Awaited<Value>) => RequestActivity | undefined
  /**
   * @forAdapters The step's jobs, for `lc.work`. Undefined says that the step runs no consumer, so
   * an empty event loop does not mean that it has died.
   */
  '~jobs'?: (value: Awaited<Value>) => Iterable<JobUnderWay> | undefined
  /** @forAdapters The user did not write this step, so `only()` keeps it with no warning. */
  '~fromAdapter'?: true
  /** Acquires a resource. What it returns is the step's value. */
  init?: (ctx: Ctx) => Value
  /** Begins taking work, and returns once it has. Runs again after `stop`. */
  start?: (ctx: Ctx, value: Awaited<Value>) => Started
  /** Takes no more work, and finishes what is under way. `started` is what `start` returned. */
  stop?: (ctx: Ctx, value: Awaited<Value>, ...started: StartedArgument<Started>) => unknown
  /** Releases what `init` acquired. */
  destroy?: (ctx: Ctx, value: Awaited<Value>) => unknown
  /** Health: throwing, returning `false` or timing out is unhealthy. */
  check?: (ctx: Ctx, value: Awaited<Value>) => unknown
}

/**
 * What plugins add to `ctx` from a step's own fields; a plugin augments this interface.
 *
 * @example
 * ```ts
 * declare module '@lc/core' {
 *   interface ContextFields<Fields> {
 *     readonly tenant: string
 *   }
 * }
 * ```
 */
// oxlint-disable-next-line no-unused-vars
export interface ContextFields<Fields> {}

export type Cleanup = () => unknown

export interface BuiltIns extends Limit {
  readonly name: string
  /** This step's state; in a routine, the lifecycle's. */
  readonly state: State
  /**
   * Aborts shortly before the work of this step or routine is given up on, and at once on force. A
   * job that cannot finish should then go back to its queue. Throwing its reason is no error.
   */
  readonly handBack: AbortSignal
  /** Names the step in every line. */
  readonly logger: StepLogger
  /** The lifecycle that this step is registered on. */
  readonly lifecycle: LifecycleHandle
  /**
   * Runs a function, or disposes of an object, after `destroy`: last in, first out, and also when
   * `init` fails half-way. In a routine, at the end of the run. Returns its argument.
   */
  readonly defer: <Resource extends (() => unknown) | Disposable | AsyncDisposable>(
    resource: Resource,
  ) => Resource
  /** As `lc.track`, and its calls finish after this step's `stop`, before any earlier step's. */
  readonly track: Track
  /** As `lc.waitUntil`, and the promise ends after this step's `stop`, before any earlier step's. */
  readonly waitUntil: WaitUntil
  /**
   * As `lc.loop`, for a loop of this step. From `start` it ends when draining begins. From `init` it
   * begins at once, and lasts until just before this step's `destroy`.
   */
  readonly loop: (fn: (ctx: Context) => unknown, options?: Omit<LoopOptions, 'imports'>) => void
  /**
   * Names what holds this call up. `describe` is called for a warning or a timeout. While it gives
   * an empty string, the call is slow by design and gets no warning.
   */
  readonly waitingFor: (describe: () => string) => void
  /** As `lc.shutdown`, but returns nothing, so that work cannot wait on itself. */
  readonly shutdown: (options?: ShutdownOptions) => void
}

/** If a plugin declares its own `loop` in `ContextFields`, that replaces the built-in one. */
type OwnMembers = Omit<BuiltIns, Extract<keyof ContextFields<[]>, 'loop'>>

/**
 * What every phase of a step gets: one object, with `Extra` from imports and plugins.
 * `signal` is that of the latest call, so take it out of `ctx` before starting background work.
 * `init`'s also aborts just before `destroy`, and `start`'s just before `stop`.
 *
 * @example
 * ```ts
 * function init({ db, logger }: Context<{ db: Pool }>) {
 *   logger.info('Migrating')
 *   return db.query('create table orders ()')
 * }
 * ```
 */
export type Context<Extra = unknown, Fields = []> = Extra &
  Except<OwnMembers, keyof Extra> &
  Except<ContextFields<Fields>, keyof Extra>

/**
 * A step or a routine, as a plugin sees it.
 *
 * @example
 * ```ts
 * lc.use({ name: 'metrics', context: ({ name }: StepRef) => ({ metricPrefix: `${name}_` }) })
 * ```
 */
export interface StepRef {
  /** As `outer/inner` inside a nested lifecycle. */
  readonly name: string
  /** The object that was registered. A routine's has only a name. */
  readonly definition: Step
}

/** When a phase last ran, in milliseconds on the clock of `performance.now()`. */
export interface Timing {
  readonly startedAt: number
  /** Absent while it runs. */
  readonly duration?: number | undefined
}

/**
 * A snapshot of one step.
 *
 * @example
 * ```ts
 * const failed: StepInfo[] = lc.steps.filter(({ state }) => state === 'failed')
 * ```
 */
export interface StepInfo extends StepRef {
  /** A step that failed stays `failed` until the next boot, even once it is released. */
  readonly state: State
  readonly previousState: State | undefined
  /** What its last phase returned. */
  readonly result: unknown
  readonly error: Error | undefined
  readonly timings: { readonly [Key in Phase]?: Timing }
  /** The steps that it directly waits for, as indexes into the list that it stands in. */
  readonly waitsFor: readonly number[]
  /** The steps that it imports, as indexes into the same list. */
  readonly imports: readonly number[]
  /** False where the step has `critical: false`. */
  readonly critical: boolean
  /** It is not critical, and its last check failed. For a nested lifecycle: any of its steps. */
  readonly degraded: boolean
  /** Swapped for a fixed value by `replace()`. */
  readonly replaced: boolean
  /** @forAdapters The step is a worker that has started, and has not been asked to stop. */
  readonly takesJobs?: true
  /** The lifecycle that this step is, where it is a nested one. */
  readonly lifecycle?: LifecycleHandle
  /** The steps of a nested lifecycle. */
  readonly steps?: readonly StepInfo[]
}

/** A step whose check is about to run. */
export interface CheckedStep extends StepRef {
  readonly critical: boolean
  /** @forAdapters The step set `timeout.check`, so its check may be slow. */
  readonly hasCheckTimeout?: boolean
}

/**
 * What `lc.check()` takes. These are for probes, which cannot wait for every check.
 *
 * @example
 * ```ts
 * const { ok } = await lc.check({ filter: ({ critical }) => critical })
 * ```
 */
export interface CheckOptions {
  /** @forAdapters Picks the checks to run. By default all of them run. */
  filter?: ((step: CheckedStep) => boolean) | undefined
  /** @forAdapters Called as each check ends. `step` is the object that `filter` got. */
  onResult?: ((result: CheckResult, step: CheckedStep) => void) | undefined
  /**
   * @forAdapters A step that is not critical, and set no `timeout.check`, counts as degraded once
   * its check has run for this many milliseconds. The check is left to run.
   */
  slowAfter?: number | undefined
}

/**
 * Any lifecycle, whatever its steps. It lacks only typed methods such as `register` and `get`.
 *
 * @example
 * ```ts
 * const describe = (app: LifecycleHandle) => `${app.name} is ${app.state}`
 * ```
 */
export interface LifecycleHandle extends AsyncDisposable {
  readonly name: string
  readonly state: State
  readonly previousState: State | undefined
  /** Whether `state` is `ready`. */
  readonly ready: boolean
  /** Whether `state` is `draining`. */
  readonly draining: boolean
  /** Whether `state` is `terminating`. */
  readonly terminating: boolean
  /** Every error since the last successful boot. */
  readonly errors: readonly Error[]
  /** A snapshot of each step, in order of registration. */
  readonly steps: readonly StepInfo[]
  /** A snapshot of the values of the steps that are up, by the names that import them. */
  readonly values: Readonly<Record<string, unknown>>
  /** The limit in force, which in a nested lifecycle is the outermost one's. */
  readonly shutdownTimeout: number
  /** As `ctx.handBack`, for the work of this lifecycle's own `waitUntil` and `track`. */
  readonly handBack: AbortSignal
  /** A snapshot of the work that is under way in the whole application, and of its loops. */
  readonly work: Work
  /** What was observed of the shutdown. It is there from the `exit` hooks on. */
  readonly summary: Summary | undefined

  /** Adds work that was lost to the summary. Reports of one step and code add up. */
  reportLoss(loss: LossReport): void
  /** Adds work that was finished or handed back to the summary. Before a shutdown it does nothing. */
  reportFinished(finished: FinishedReport): void
  /** @forAdapters One entry of `values`, if it is there, without the cost of listing them all. */
  lookup(name: string): { readonly value: unknown } | undefined

  /** Rejects with what a boot would say of variables, plugins and loader paths. Runs no phase. */
  validate(): Promise<void>
  /** Runs every `init`, and takes no traffic. All or nothing: a failure is rolled back first. */
  init(): Promise<void>
  /**
   * Runs `init` if needed, every `start`, then the `ready` hooks. All or nothing, and may be tried
   * again. Joins a boot under way; rejects with `LC_ABORTED` if told to go down meanwhile.
   */
  start(): Promise<void>
  /** Drains: runs every `stop` in reverse and waits for work. Rejects with every error. */
  stop(): Promise<void>
  /** Stops if needed, then runs every `destroy` in reverse. Final. Never ends the process. */
  destroy(): Promise<void>
  /**
   * "This process should end": `destroy()`, then the `exit` hooks. Never rejects. Later calls
   * share the first and add their error. Inside a step or routine, use `ctx.shutdown()`.
   */
  shutdown(options?: ShutdownOptions): Promise<Outcome>
  /** Runs every `check` at once. Never rejects. */
  check(options?: CheckOptions): Promise<Health>
  /** Without options, so that it can be passed on as a callback. */
  check(): Promise<Health>
  /** Adds a handler, at any time. It is not called for an event that has passed. */
  on<Event extends keyof Events>(
    event: Event,
    handler: Events[Event],
    options?: HandlerOptions,
  ): this
  /** Removes a handler. */
  off<Event extends keyof Events>(event: Event, handler: Events[Event]): this
  /**
   * Wraps an event handler so that draining waits for its calls. An error in one shuts the
   * lifecycle down, unless an `onError` takes it. Once draining has ended, calls are not run.
   */
  readonly track: Track
  /** Makes draining wait for a promise, and returns it. Its error stays the caller's. */
  readonly waitUntil: WaitUntil
  /**
   * @forAdapters Runs `cleanup` just before the `destroy` of the step `name`, which must be up. Last
   * in, first out. It is for an object that uses a step but is no step, such as a lazy service.
   */
  beforeDestroy(name: string, cleanup: () => unknown): this
}

import type { LoggerOption } from '../base/logger.js'
import type { Except } from './generic.js'
import type {
  Add,
  AddAll,
  IfRegistered,
  Imported,
  KeyOf,
  KnownImport,
  ListItem,
  NameIn,
  NeedsMet,
  ValueFor,
  Without,
  WithPrivateField,
} from './inference.js'
import type { Plugin } from './plugin.js'
import type { ImportRef, LoopOptions, OnceOptions } from './routines.js'
import type { Context, LifecycleHandle, Step } from './step.js'

/**
 * Times are in milliseconds, and `Infinity` turns a limit off.
 *
 * @example
 * ```ts
 * const options: LifecycleOptions = { logger: console, shutdownTimeout: 8000 }
 * lifecycle(options)
 * ```
 */
export interface LifecycleOptions<Name extends string = string> {
  /** For messages, and its name as a step of another lifecycle. Defaults to `app`. */
  name?: Name | undefined
  /** A logger, or a function from a step's name to one. By default only problems print. */
  logger?: LoggerOption | undefined
  /** The default for each step's `parallel`. Defaults to false. */
  parallel?: boolean | undefined
  /** The default limit for one call of a phase or hook. Defaults to 30 000. */
  timeout?: number | undefined
  /** The limit for a whole shutdown, or a rollback. Defaults to 25 000. */
  shutdownTimeout?: number | undefined
  /**
   * In a shutdown, how long no request must have ended before the first `destroy`. Defaults to
   * 1000, and to 5000 in a pod or where handlers are not watched.
   */
  linger?: number | undefined
  /** The default `onError` of every loop, once and tracked call, also in nested lifecycles. */
  onError?: ((error: unknown) => unknown) | undefined
}

/**
 * If a plugin adds its own `loop` to `ctx`, that gets the built-in's type as well. Otherwise a step
 * that is typed with a plain `Context` could not be registered.
 */
type KeepLoop<Added> = 'loop' extends keyof Added ? Pick<Context, 'loop'> : unknown

/**
 * A lifecycle, typed along the chain: `Values` by name, and `Extra`, which plugins add to `ctx`.
 * `Declared` are the values that were named up front, as in `lifecycle<{ db: Pool }>()`.
 *
 * @example
 * ```ts
 * async function migrate(app: Lifecycle<{ db: Pool }>) {
 *   await app.init()
 *   await app.get('db').query('create table orders ()')
 * }
 * ```
 */
export interface Lifecycle<
  Values = unknown,
  Extra = unknown,
  Name extends string = string,
  Declared = unknown,
> extends LifecycleHandle {
  readonly name: Name

  /** Adds a plugin. The order of calls does not matter at run time. */
  use<Added = unknown>(
    plugin: Plugin<Added>,
  ): Lifecycle<Values, Extra & Added & KeepLoop<Added>, Name, Declared>

  // The compiler infers a step's `Earlier` from the first overload, whichever one is chosen.
  // `~values` leaves out a step called `state`: joined with `ctx.state`, a value such as `void`
  // would make all of `ctx` `never`.
  /** Adds a bare function, as an ordinary step with only `init`. */
  register(
    init: ((ctx: Context<Extra>) => unknown) & {
      /** @forAdapters Only in the types: the values so far, and what plugins add. */
      '~earlier'?: Values & Extra
      /** @forAdapters Only in the types: the values alone, for `routes()`. */
      '~values'?: Except<Values, 'state'>
    },
  ): this
  /** Adds a lifecycle as one step, whose value is that lifecycle. Its names stay private. */
  register<Inner extends LifecycleHandle>(
    nested: Inner,
  ): Lifecycle<Add<Values, Inner['name'], never, Inner>, Extra, Name, Declared>
  /** Adds each in turn; if one is refused, none. */
  register<const List extends readonly ListItem<Values, Extra>[]>(
    list: List & NoInfer<NeedsMet<Values, Declared, List>>,
  ): Lifecycle<AddAll<Values, List>, Extra, Name, Declared>
  /** Adds an instance of a class that has a private `critical` or `stopEarly` of its own. */
  register<Item extends { readonly name: string }>(
    step: WithPrivateField<Item>,
  ): Lifecycle<AddAll<Values, [Item]>, Extra, Name, Declared>
  /** Adds a step. Throws, and changes nothing, if it is malformed or the lifecycle has begun. */
  register<
    const StepName extends string,
    Value extends ValueFor<Declared, StepName, Export>,
    const Export extends string = never,
    const Import extends ImportRef = never,
    const Fields = [],
    Started = unknown,
  >(
    this: IfRegistered<Values, Import>,
    step: Step<
      Context<Imported<Values, NoInfer<KeyOf<Import>>, Extra>, NoInfer<Fields>>,
      Value,
      StepName,
      Export,
      KnownImport<Values, Import>,
      Fields,
      Started
    >,
  ): Lifecycle<Add<Values, StepName, Export, Awaited<Value>>, Extra, Name, Declared>

  /** A step's value. Throws if the step has not been initialized yet. */
  get<Key extends keyof Values & string>(name: Key): Values[Key]
  /** For tests: swaps a step for a fixed value, before boot. Its phases and `env` are skipped. */
  replace<Key extends keyof Values & string>(name: Key, value: Values[Key]): this

  /**
   * Before boot: of what is registered so far, keeps these steps and routines and what they import.
   * A step that sees every earlier value, as `serve()` does, keeps all that is before it.
   */
  only(...names: NameIn<Values>[]): this
  /** Before boot: leaves these steps and routines out. Throws if what remains imports one of them. */
  without<const Names extends NameIn<Values>>(
    ...names: Names[]
  ): Lifecycle<Without<Values, Names>, Extra, Name, Declared>

  /**
   * Runs `fn` again and again while ready, never overlapping. It may return `{ interval }` for the
   * next pause. When draining begins, `ctx.signal` aborts and the current run is awaited.
   */
  loop<const Import extends (keyof Values & string) | { readonly name: string } = never>(
    this: IfRegistered<Values, Import>,
    fn: (ctx: Context<Imported<Values, NoInfer<KeyOf<Import>>, Extra>>) => unknown,
    options?: LoopOptions<Import>,
  ): this
  /**
   * Runs `fn` once ready, with no time limit by default. When the last one has ended, the lifecycle
   * shuts down. One that never ran is an error, and so is one that was aborted, unless it returns
   * `{ done: true }`. To listen for an event, use `on`.
   */
  once<const Import extends (keyof Values & string) | { readonly name: string } = never>(
    this: IfRegistered<Values, Import>,
    fn: (ctx: Context<Imported<Values, NoInfer<KeyOf<Import>>, Extra>>) => unknown,
    options?: OnceOptions<Import>,
  ): this
}

// The types of work that runs beside the steps, and that draining waits for.

/**
 * What `lc.track()` takes.
 *
 * @example
 * ```ts
 * const logged = (name: string): TrackOptions => ({ name, onError: console.error })
 * ```
 */
export interface TrackOptions {
  /** For messages. Defaults to the function's name. */
  name?: string | undefined
  /** Takes an error, which would otherwise shut the lifecycle down. */
  onError?: ((error: unknown) => unknown) | undefined
}

/**
 * Wraps a handler so that draining waits for its calls. An error in one shuts the lifecycle down,
 * unless an `onError` takes it. Where an error is the caller's business, use `waitUntil`.
 *
 * @example
 * ```ts
 * const onMessage = lc.track((id: string) => lc.get('db').query(id), { onError: console.error })
 * emitter.on('message', onMessage)
 * ```
 */
export type Track = <This, Args extends unknown[], Result>(
  fn: (this: This, ...args: Args) => Result,
  options?: TrackOptions,
) => (this: This, ...args: Args) => Promise<Awaited<Result>>

/**
 * Makes draining wait for a promise, and returns it. A rejection is the caller's to handle: it
 * never shuts the lifecycle down.
 *
 * @example
 * ```ts
 * lc.waitUntil(lc.get('db').query('insert into audit default values')).catch(console.error)
 * ```
 */
export type WaitUntil = <Value>(
  promise: PromiseLike<Value>,
  options?: { /** For messages. Defaults to the place of the call. */ name?: string | undefined },
  /** @forAdapters A function that forwards to this one. Messages then name its caller's line. */
  wrapper?: WaitUntil,
) => Promise<Value>

/** What `imports` takes: the name of a step, or the step itself. */
export type ImportRef = string | { readonly name: string }

/**
 * What `lc.once()` takes. `Import` is what it imports, or `never` for nothing.
 *
 * @example
 * ```ts
 * const options: OnceOptions<'db'> = { imports: ['db'], timeout: 60_000 }
 * ```
 */
export interface OnceOptions<Import extends ImportRef = string> extends TrackOptions {
  /** Steps or their names. Their values appear on `ctx`. */
  imports?: readonly Import[] | undefined
  /** A run that takes longer than this is aborted, and fails with `LC_TIMEOUT`. No limit by default. */
  timeout?: number | undefined
}

/**
 * What `lc.loop()` takes. `ctx.loop()` takes the same, but for `imports`.
 *
 * @example
 * ```ts
 * const hourly: LoopOptions<never> = { interval: 3_600_000, retry: { attempts: 3 } }
 * lc.loop(({ logger }) => logger.info('Still here'), hourly)
 * ```
 */
export interface LoopOptions<Import extends ImportRef = string> extends OnceOptions<Import> {
  /** The pause between the end of one run and the start of the next. Defaults to 0. */
  interval?: number | undefined
  /**
   * A failed run is tried again after a pause that starts at `delay` (100) and doubles, with jitter.
   * Only `attempts` failures in a row are the loop's error.
   */
  retry?: { attempts: number; delay?: number | undefined } | undefined
}

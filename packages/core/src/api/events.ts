// What a lifecycle tells its handlers: states, events, and how a shutdown went.

/**
 * Where a lifecycle, or one step of it, stands. It holds its resources but takes no work
 * when `initialized` or `stopped`. `draining` finishes the work under way, `terminating` releases the
 * resources, and `failed` follows a boot that was rolled back. Only a lifecycle's `destroyed` is final.
 *
 * @example
 * ```ts
 * const isBooting = (state: State) => state === 'initializing' || state === 'starting'
 * ```
 */
export type State =
  | 'new'
  | 'initializing'
  | 'initialized'
  | 'starting'
  | 'ready'
  | 'draining'
  | 'stopped'
  | 'terminating'
  | 'destroyed'
  | 'failed'

/**
 * The four phases that every step goes through, in this order.
 *
 * @example
 * ```ts
 * const goingDown: Phase[] = ['stop', 'destroy']
 * lc.on('step', ({ step, phase }) => goingDown.includes(phase) && console.log(step))
 * ```
 */
export type Phase = 'init' | 'start' | 'stop' | 'destroy'

/**
 * The limit that a call runs under.
 *
 * @example
 * ```ts
 * lc.on('drain', (_event, { signal }) => fetch('http://registry/leave', { signal }))
 * ```
 */
export interface Limit {
  /** Fresh for each call. Aborts when the call is cancelled or times out. */
  readonly signal: AbortSignal
  /** Milliseconds until the call times out. */
  readonly timeLeft: () => number
}

/**
 * Why the process should end.
 *
 * @example
 * ```ts
 * const wasAskedFor = (reason: ShutdownReason) => reason === 'signal' || reason === 'terminate'
 * ```
 */
export type ShutdownReason = 'signal' | 'terminate' | 'error' | 'done' | 'manual'

/**
 * What `shutdown()` takes.
 *
 * @example
 * ```ts
 * const options: ShutdownOptions = { error: new Error('The licence has expired'), code: 3 }
 * await lc.shutdown(options)
 * ```
 */
export interface ShutdownOptions {
  /** Logged once, and kept in the outcome. */
  error?: unknown
  /** The exit code. By default 1 with any error or force, else 0. */
  code?: number | undefined
  /** By default `error` where there is one, else `manual`. */
  reason?: ShutdownReason | undefined
  /** The signal's name, beside the reason `signal`. */
  signal?: string | undefined
  /** Skips what is left of draining, and gives all the rest 1 s. */
  force?: boolean | undefined
}

/**
 * Why the lifecycle is going down. The handlers of `beforeDrain`, `drain` and `terminate` get it.
 *
 * @example
 * ```ts
 * const logCause = ({ reason, signal }: Cause) => console.log(signal ?? reason)
 * ```
 */
export interface Cause {
  readonly reason: ShutdownReason
  /** The signal's name, beside the reason `signal`. */
  readonly signal?: string
}

/**
 * How a shutdown went. It stays current while the shutdown runs, so read it late.
 *
 * @example
 * ```ts
 * const { code, errors }: Outcome = await lc.shutdown()
 * ```
 */
export interface Outcome extends Cause {
  readonly code: number
  readonly errors: readonly Error[]
}

/**
 * The lifecycle's state changed.
 *
 * @example
 * ```ts
 * lc.on('state', ({ previousState, state }: StateEvent) => console.log(previousState, state))
 * ```
 */
export interface StateEvent {
  readonly state: State
  readonly previousState: State
}

/**
 * A phase of a step began or ended.
 *
 * @example
 * ```ts
 * lc.on('step', ({ step, phase, status, duration }: StepEvent) => {
 *   if (status === 'ended') console.log(step, phase, duration)
 * })
 * ```
 */
export interface StepEvent {
  readonly step: string
  readonly phase: Phase
  readonly status: 'began' | 'ended'
  /** In milliseconds, once it has ended. */
  readonly duration?: number
  readonly error?: Error | undefined
}

/**
 * A run of a routine, or a check, has ended.
 *
 * @example
 * ```ts
 * lc.on('run', ({ name, duration, error }: ResultEvent) => console.log(name, duration, !error))
 * ```
 */
export interface ResultEvent {
  /** Of the routine, or of the step that was checked. */
  readonly name: string
  /** In milliseconds. */
  readonly duration: number
  readonly error: Error | undefined
}

/**
 * The events, and the handler that each takes. Handlers of one event run together.
 *
 * @example
 * ```ts
 * const report: Events['exit'] = ({ code }) => console.log(`Exiting with ${code}`)
 * lc.on('exit', report)
 * ```
 */
export interface Events {
  /** Awaited. Every step has started; the state turns `ready` when these have ended. */
  ready: (event: object, limit: Limit) => unknown
  /** Awaited. Draining has begun, but every step is still serving. */
  beforeDrain: (event: Cause, limit: Limit) => unknown
  /** Awaited, beside every `stop`. */
  drain: (event: Cause, limit: Limit) => unknown
  /** Awaited. Work has ended; every `destroy` comes next. */
  terminate: (event: Cause, limit: Limit) => unknown
  /** Awaited, after every `destroy` and only in a shutdown. For error reporting. */
  exit: (outcome: Outcome, limit: Limit) => unknown
  /** Awaited, in `lc.validate()` alone. Throws what a boot would, and must not acquire anything. */
  validate: (event: object, limit: Limit) => unknown
  /** Observed: a throw is only logged. */
  state: (event: StateEvent) => unknown
  /** Observed: a throw is only logged. */
  step: (event: StepEvent) => unknown
  /** Observed, for each attempt of a loop or a `once`. */
  run: (event: ResultEvent) => unknown
  /** Observed, for each step's check. */
  check: (event: ResultEvent) => unknown
}

/**
 * What `lc.on()` takes after the handler.
 *
 * @example
 * ```ts
 * const options: HandlerOptions = { name: 'warm up', timeout: 2000 }
 * ```
 */
export interface HandlerOptions {
  /** For messages. Defaults to the function's name. */
  name?: string | undefined
  /** Defaults to the lifecycle's `timeout`. */
  timeout?: number | undefined
}

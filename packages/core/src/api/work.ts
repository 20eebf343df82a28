/** What a server tells of its requests. Times are on the clock of `performance.now()`. */
export interface RequestActivity {
  /** When its last request ended. `-Infinity` if it has had none. */
  readonly lastEndedAt: number
  /** It does not wait for its handlers, so the linger is longer. */
  readonly unwatched?: boolean
  /** When a request ended whose handlers it failed to see. `stop()` lingers for that one too. */
  readonly lastMissedAt?: number
}

/** A job that a worker has begun, at a time on the clock of `performance.now()`. */
export interface JobUnderWay {
  readonly name: string
  readonly startedAt: number
}

/** A piece of work that is under way. */
export interface RunningWork {
  /** A `job` is one of a worker, and a `track` is a call of a tracked function. */
  readonly kind: 'loop' | 'once' | 'track' | 'waitUntil' | 'job'
  readonly name: string
  /** How long it has run, in milliseconds. */
  readonly age: number
  /** For a job, the name of its worker. */
  readonly step?: string
}

export interface LoopStatus {
  readonly name: string
  /** When a run last ended well, as `Date.now()` gives it. */
  readonly lastSuccess: number | undefined
  /** How many runs have failed since then. */
  readonly failures: number
}

/**
 * A snapshot of the work that is under way, and of how each loop is doing.
 *
 * @example
 * ```ts
 * const stuck = ({ running }: Work) => running.filter(({ age }) => age > 60_000)
 * ```
 */
export interface Work {
  readonly running: readonly RunningWork[]
  readonly loops: readonly LoopStatus[]
}

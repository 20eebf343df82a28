/** Why the process should end. */
export type ShutdownReason = 'signal' | 'terminate' | 'error' | 'done' | 'manual'

/** What `shutdown()` takes. */
export interface ShutdownOptions {
  /** Logged once, and kept in the outcome. */
  error?: unknown
  /** The exit code. By default 1 with any error or force, else 0. */
  code?: number
  /** By default `error` where there is one, else `manual`. */
  reason?: ShutdownReason
  /** The signal's name, beside the reason `signal`. */
  signal?: string
  /** Skips what is left of draining, and gives all the rest 1 s. */
  force?: boolean
}

export interface Cause {
  readonly reason: ShutdownReason
  /** The signal's name, beside the reason `signal`. */
  readonly signal?: string
}

/** How a shutdown went. It stays current while the shutdown runs, so read it late. */
export interface Outcome extends Cause {
  readonly code: number
  readonly errors: readonly Error[]
}

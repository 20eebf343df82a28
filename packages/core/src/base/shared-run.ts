import { deferred } from '@lc/internal/wait'

/** One run that concurrent, repeated and re-entrant calls share. */
export class SharedRun<Result = void> {
  promise: Promise<Result> | undefined

  /** Calls `run` at once, unless it has been called. `promise` is set before it begins. */
  join(run: () => Promise<Result>): Promise<Result> {
    if (this.promise) return this.promise
    const { promise, resolve } = deferred<Result>()
    this.promise = promise
    resolve(run())
    return promise
  }
}

/** The longest that a timer can be set for. */
export const MAX_TIMER: number = 2 ** 31 - 1

export interface Deferred<Value = void> {
  readonly promise: Promise<Value>
  readonly resolve: (value: Value | Promise<Value>) => void
}

/** A promise beside the function that resolves it. Node 20 has no `Promise.withResolvers`. */
export function deferred<Value = void>(): Deferred<Value> {
  let resolve!: (value: Value | Promise<Value>) => void
  const promise = new Promise<Value>((settle) => (resolve = settle))
  return { promise, resolve }
}

interface WaitOptions {
  readonly until?: Promise<unknown>
  readonly signal?: AbortSignal
  /** The wait does not keep the process alive. */
  readonly unref?: boolean
}

/** Waits for `ms`, unless `until` resolves or `signal` aborts first. True if the time ran out. */
export function waitAtMost(ms: number, { until, signal, unref }: WaitOptions): Promise<boolean> {
  return new Promise((resolve) => {
    const timer = ms <= MAX_TIMER ? setTimeout(end, ms, true) : undefined
    const endEarly = (): void => end(false)
    function end(hasRunOut: boolean): void {
      clearTimeout(timer)
      signal?.removeEventListener('abort', endEarly)
      resolve(hasRunOut)
    }
    if (unref) timer?.unref()
    signal?.addEventListener('abort', endEarly)
    void until?.then(endEarly)
    if (signal?.aborted) endEarly()
  })
}

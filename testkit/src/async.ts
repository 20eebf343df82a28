import { setTimeout as sleep } from 'node:timers/promises'

export interface Gate<Value = void> extends Promise<Value> {
  open(value: Value): void
  fail(error: unknown): void
}

/** A promise that the test settles. */
export function gate<Value = void>(): Gate<Value> {
  let controls!: Pick<Gate<Value>, 'open' | 'fail'>
  const promise = new Promise<Value>((open, fail) => (controls = { open, fail }))
  return Object.assign(promise, controls)
}

const held: unknown[] = []

/**
 * Work that never ends. Something holds it, as a socket holds a query that hangs. The drain does not
 * wait for a promise that has been garbage-collected, so a test of a loose one would pass by luck.
 */
export const never = (): Promise<never> => new Promise((resolve) => held.push(resolve))

/** Follows fake timers. */
export const delay = (ms: number): Promise<void> =>
  new Promise((resolve) => setTimeout(resolve, ms))

export const aborted = (signal: AbortSignal): Promise<void> =>
  new Promise((resolve) =>
    signal.aborted ? resolve() : signal.addEventListener('abort', () => resolve()),
  )

/** The error that `promise` rejects with. Fails if it resolves. */
export const rejection = (promise: Promise<unknown>): Promise<any> =>
  promise.then(
    () => Promise.reject(new Error('Expected a rejection')),
    (error) => error,
  )

/** The error that `action` throws. Fails if it returns. */
export function thrown(action: () => unknown): any {
  try {
    action()
  } catch (error) {
    return error
  }
  throw new Error('Expected a throw')
}

/** Polls, for a condition that has no event. A throw counts as "not yet". */
export async function until<Value>(
  probe: () => Value,
  limit = 40_000,
): Promise<NonNullable<Awaited<Value>>> {
  let cause: unknown
  for (const end = Date.now() + limit; Date.now() < end; await sleep(10)) {
    try {
      const value = await probe()
      if (value) return value
    } catch (error) {
      cause = error
    }
  }
  throw new Error(`Gave up waiting for ${String(probe)}`, { cause })
}

import { setTimeout as sleep } from 'node:timers/promises'

/** Polls until `check` gives something, for up to `limit` ms. Gives its last result. */
export async function until<Value>(check: () => Value, limit: number): Promise<Awaited<Value>> {
  for (const end = performance.now() + limit; ; await sleep(10)) {
    const value = await check()
    if (value || performance.now() >= end) return value
  }
}

// A handler whose client has left may never be heard of again: its promise waits for an event that
// cannot come, or it has let go of its response. Only the garbage collector can tell that from work
// that goes on, and in a process that is going idle it does not run by itself.

/** A cautious guess at what a collection gets through in a millisecond. */
const BYTES_PER_MS = 500_000

function findCollector(): (() => void) | undefined {
  const { gc, Bun } = globalThis as { gc?: () => void; Bun?: { gc(now: true): void } }
  if (Bun) return () => Bun.gc(true)
  if (gc) return gc
  const { setFlagsFromString } = process.getBuiltinModule('node:v8')
  try {
    // The flag reaches only the contexts that are made while it is set.
    setFlagsFromString('--expose-gc')
    const exposed = process.getBuiltinModule('node:vm').runInNewContext('gc') as () => void
    setFlagsFromString('--no-expose-gc')
    return exposed
  } catch {
    return undefined
  }
}

let collector: (() => void) | undefined

/** Runs a full collection, if there is a way to and it should take under `limit` ms. True if it ran. */
export function collectGarbage(limit: number): boolean {
  if (process.getBuiltinModule('node:v8').getHeapStatistics().used_heap_size > limit * BYTES_PER_MS)
    return false
  collector ??= findCollector()
  collector?.()
  return collector !== undefined
}

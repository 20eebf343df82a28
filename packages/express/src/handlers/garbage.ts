// A handler whose client has left may never be heard of again: its promise waits for an event that
// cannot come, or it has let go of its response. Only the garbage collector can tell that from work
// that goes on, and in a process that is going idle it does not run by itself.

/** A cautious guess at what a collection gets through in a millisecond. */
const BYTES_PER_MS = 500_000
/** In ms. It comes out of the margin that the budget keeps for the next call. */
const ALWAYS_AFFORDABLE = 100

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

/** Runs a full collection, if there is a way to and it is quick enough. True if it ran. */
export async function collectGarbage(timeLeft: number): Promise<boolean> {
  const { used_heap_size: size } = process.getBuiltinModule('node:v8').getHeapStatistics()
  if (size / BYTES_PER_MS > Math.max(ALWAYS_AFFORDABLE, timeLeft / 2)) return false
  // What a weak reference has just been made for, or has given, lives until the microtasks end.
  await Promise.resolve().then(() => new Promise((resolve) => process.nextTick(resolve)))
  collector ??= findCollector()
  collector?.()
  return collector !== undefined
}

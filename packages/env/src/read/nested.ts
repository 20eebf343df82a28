// Where an outer lifecycle has env(), a nested one's own env() does not run. Its read() must still
// work, and must read from where the boot did, so the outer plugin leaves its reader here.
import type { LifecycleHandle } from '@lc/core'
import type { Reloader } from './reloader.js'

/** Global, as a nested lifecycle may come with a second copy of this package. */
const READERS = Symbol.for('@lc/env.readers')

function readers(): WeakMap<object, Reloader> {
  const holder = globalThis as { [READERS]?: WeakMap<object, Reloader> }
  holder[READERS] ??= new WeakMap()
  return holder[READERS]
}

export const readerOf = (lifecycle: LifecycleHandle): Reloader | undefined =>
  readers().get(lifecycle)

/** Makes `reader` that of `lifecycle`, and of each lifecycle in it. */
export function setReader(lifecycle: LifecycleHandle, reader: Reloader): void {
  readers().set(lifecycle, reader)
  for (const step of lifecycle.steps) {
    if (step.lifecycle) setReader(step.lifecycle, reader)
  }
}

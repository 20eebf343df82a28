import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'
import { onTestFinished } from 'vitest'

const PAUSE = 400

/** Runs the garbage collector until the test ends, as a busy process would by itself. */
export function collectGarbageOften(): void {
  setFlagsFromString('--expose-gc')
  const collect = runInNewContext('gc') as () => void
  // An interval would leave the test no time, where a collection takes longer than the pause.
  let timer = setTimeout(function repeat() {
    collect()
    timer = setTimeout(repeat, PAUSE)
  }, PAUSE)
  onTestFinished(() => clearTimeout(timer))
}

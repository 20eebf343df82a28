import { setImmediate } from 'node:timers/promises'
import type { Limit } from '@lc/core'

/** How long a reader may take nothing before its output is given up. */
const STALLED = 5000

/** Bytes still to go. `writableLength` alone stands still during one large write. */
function backlog(stream: NodeJS.WriteStream): number {
  const { _handle: handle } = stream as { _handle?: { writeQueueSize?: number } | null }
  return stream.writableLength + (handle?.writeQueueSize ?? 0)
}

function flushStream(stream: NodeJS.WriteStream, { signal, timeLeft }: Limit): Promise<void> {
  return new Promise((resolve) => {
    let left = backlog(stream)
    if (left === 0 || !stream.writable || signal.aborted) return resolve()
    const done = (): void => {
      clearInterval(watch)
      clearTimeout(limit)
      resolve()
    }
    const watch = setInterval(() => {
      if (backlog(stream) === left) done()
      left = backlog(stream)
    }, STALLED)
    // Output that nobody reads is no failure, so give up before the call times out.
    const limit = setTimeout(done, Math.min(timeLeft() * 0.95, 2 ** 31 - 1))
    signal.addEventListener('abort', done)
    stream.write('', done)
  })
}

/** `process.exit()` drops what a pipe has not taken yet, so wait for that, within `limit`. */
export async function flush(limit: Limit): Promise<void> {
  // Node reports a rejection as unhandled only now, and it may still have to be logged.
  await setImmediate()
  await Promise.all([flushStream(process.stdout, limit), flushStream(process.stderr, limit)])
}

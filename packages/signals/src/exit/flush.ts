import type { Limit } from '@lc/core'
import { justBefore } from '@lc/internal/limits'
import { waitAtMost } from '@lc/internal/wait'

/** How long a reader may take nothing before its output is given up. */
const STALLED = 5000

/** Gives up on `wait` just before the limit, so that output which nobody reads is not a timeout. */
export async function within(
  { signal, timeLeft }: Limit,
  wait: (over: AbortSignal) => Promise<unknown>,
): Promise<void> {
  if (signal.aborted) return
  const over = new AbortController()
  const until = wait(over.signal)
  // The time left is read only now. Were it read earlier, a pause could make this timer too late.
  await waitAtMost(justBefore(timeLeft(), 50), { until, signal, unref: true })
  over.abort()
}

/** Bytes still to go. `writableLength` alone stands still during one large write. */
function backlog(stream: NodeJS.WriteStream): number {
  const { _handle: handle } = stream as { _handle?: { writeQueueSize?: number } | null }
  return stream.writableLength + (handle?.writeQueueSize ?? 0)
}

function flushStream(stream: NodeJS.WriteStream, over: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    let left = backlog(stream)
    if (left === 0 || !stream.writable) return resolve()
    const done = (): void => {
      clearInterval(watch)
      resolve()
    }
    const watch = setInterval(() => {
      if (backlog(stream) === left) done()
      left = backlog(stream)
    }, STALLED)
    over.addEventListener('abort', done)
    // Code that has replaced write() may take the callback only as its third argument.
    stream.write('', 'utf8', done)
  })
}

/** `process.exit()` drops what a pipe has not taken yet, so wait for that. */
export async function flushPipes(over: AbortSignal): Promise<void> {
  await Promise.all([flushStream(process.stdout, over), flushStream(process.stderr, over)])
}

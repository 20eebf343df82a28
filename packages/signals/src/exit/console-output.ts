import { appendFileSync, writeSync } from 'node:fs'
import type { PluginLogger } from '@lc/core'
import { attempt } from '@lc/internal/untrusted'
import { isPm2Worker } from '../hosts/pm2.js'

/** How long to wait for room in a full pipe. */
const FULL_PIPE_WAIT = 1000

/** Whether the logger is the console. Another may buffer errors, or put them where nobody looks. */
export const showsErrors = ({ target }: PluginLogger): boolean =>
  target === undefined || target === console

/** Whether an exit now would drop something that was written to stdout or stderr. */
export const hasUnsentOutput = (): boolean =>
  process.stdout.writableLength + process.stderr.writableLength > 0

/** Writes to stderr when there is no later turn of the event loop. Never throws. */
export function writeStderrNow(text: string): void {
  let bytes = Buffer.from(text)
  const end = performance.now() + FULL_PIPE_WAIT
  while (bytes.length > 0 && performance.now() < end) {
    try {
      bytes = bytes.subarray(writeSync(2, bytes))
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') break
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5)
    }
  }
  // In a pm2 worker, descriptor 2 is the daemon's log. So the app's own log gets a copy, if it can.
  const pm2Log = isPm2Worker() && process.env.pm_err_log_path
  if (pm2Log) attempt(() => appendFileSync(pm2Log, text), undefined)
}

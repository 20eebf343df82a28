// The app's own record of its work. It knows nothing of @lc.
import { writeSync } from 'node:fs'

export const note = (event, id) => void writeSync(1, `${JSON.stringify({ event, id })}\n`)

let startClock
const clockHasStarted = new Promise((resolve) => (startClock = resolve))
export { startClock }

/** Ends `time` ms after the clock was started, or after it began. It rejects if `signal` aborts. */
export async function work({ id, time }, signal) {
  note('begun', id)
  await new Promise((resolve, reject) => {
    signal?.addEventListener('abort', () => reject(signal.reason))
    void clockHasStarted.then(() => setTimeout(resolve, time).unref())
  })
  note('done', id)
}

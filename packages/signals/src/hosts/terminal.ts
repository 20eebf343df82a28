import type { LifecycleHandle, Logger } from '@lc/core'
import { listSome } from '@lc/internal/show'

const PATIENCE = 2000
/** The linger is no call. By default it is over within this time, and not worth a line. */
const USUAL_LINGER = 1000

/** Tells whoever has pressed Ctrl+C why the prompt has not come back. */
export function explainWait(
  lc: LifecycleHandle,
  logger: Logger,
  describeCalls: () => string[],
): void {
  function explain(mayPutOff: boolean): void {
    if (lc.state === 'destroyed') return
    const calls = describeCalls().join('. ')
    if (!calls && mayPutOff) return void setTimeout(explain, USUAL_LINGER, false).unref()
    // The turn of these comes later.
    const names = new Set(lc.work.running.map(({ name }) => name))
    const others = [...names].filter((name) => !calls.includes(name))
    const also = others.length > 0 ? ` Also under way: ${listSome(others)}.` : ''
    logger.info(`${calls || 'The linger is not over'}.${also} Press Ctrl+C again to force.`)
  }
  setTimeout(explain, PATIENCE, true).unref()
}

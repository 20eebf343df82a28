import type { LifecycleHandle, Logger } from '@lc/core'
import { listSome } from '@lc/internal/show'

const PATIENCE = 2000
/** If no call is running, the shutdown is lingering. That is reported if it lasts this long. */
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
    // Work that is running, but that the shutdown is not waiting for yet.
    const names = new Set(lc.work.running.map(({ name }) => name))
    const others = [...names].filter((name) => !calls.includes(name))
    const also = others.length > 0 ? ` Also under way: ${listSome(others)}.` : ''
    logger.info(`${calls || 'The linger is not over'}.${also} Press Ctrl+C again to force.`)
  }
  setTimeout(explain, PATIENCE, true).unref()
}

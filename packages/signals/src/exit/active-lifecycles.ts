import type { LifecycleHandle, Outcome } from '@lc/core'
import { deferred } from '@lc/internal/wait'

interface Active {
  readonly ended: Promise<void>
  readonly end: () => void
}

/** The lifecycles that have begun under `signals()`. There is one process, so this is shared. */
const activeLifecycles = new Map<LifecycleHandle, Active>()
const outcomes: Outcome[] = []

export function addActive(lc: LifecycleHandle): void {
  const { promise: ended, resolve: end } = deferred()
  activeLifecycles.set(lc, { ended, end })
}

export function removeActive(lc: LifecycleHandle, outcome: Outcome | undefined): void {
  if (outcome) outcomes.push(outcome)
  activeLifecycles.get(lc)?.end()
  activeLifecycles.delete(lc)
}

/** Exiting would cut the others short, so they are shut down first. Gives the worst code of all. */
export async function shutDownOthers({ reason, signal }: Outcome): Promise<number> {
  const others = [...activeLifecycles]
  for (const [lc] of others) void lc.shutdown({ reason, signal })
  await Promise.all(others.map(([, { ended }]) => ended))
  return Math.max(...outcomes.map(({ code }) => code))
}

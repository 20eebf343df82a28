import type { LifecycleHandle, Outcome } from '@lc/core'
import { deferred, type Deferred } from '@lc/internal/wait'

/** Each lifecycle that has begun under `signals()` in this process, and a promise of its end. */
const endings = new Map<LifecycleHandle, Deferred>()
const outcomes: Outcome[] = []

export function addActive(lc: LifecycleHandle): void {
  endings.set(lc, deferred())
}

export function removeActive(lc: LifecycleHandle, outcome: Outcome | undefined): void {
  if (outcome) outcomes.push(outcome)
  endings.get(lc)?.resolve()
  endings.delete(lc)
}

/** Exiting would cut the others short, so they are shut down first. Gives the worst code of all. */
export async function shutDownOthers({ reason, signal }: Outcome): Promise<number> {
  const others = [...endings]
  for (const [lc] of others) void lc.shutdown({ reason, signal })
  await Promise.all(others.map(([, ending]) => ending.promise))
  return Math.max(...outcomes.map(({ code }) => code))
}

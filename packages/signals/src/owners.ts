import type { LifecycleHandle, Outcome } from '@lc/core'
import { deferred } from '@lc/internal/wait'

interface Owner {
  readonly ended: Promise<void>
  readonly end: () => void
}

/** The lifecycles that have begun under `signals()`. There is one process, so this is shared. */
const owners = new Map<LifecycleHandle, Owner>()
const outcomes: Outcome[] = []

export function addOwner(lc: LifecycleHandle): void {
  const { promise: ended, resolve: end } = deferred()
  owners.set(lc, { ended, end })
}

export function removeOwner(lc: LifecycleHandle, outcome: Outcome | undefined): void {
  if (outcome) outcomes.push(outcome)
  owners.get(lc)?.end()
  owners.delete(lc)
}

/** Exiting would cut the others short, so they are shut down first. Gives the worst code of all. */
export async function endOtherOwners({ reason, signal }: Outcome): Promise<number> {
  const others = [...owners]
  for (const [lc] of others) void lc.shutdown({ reason, signal })
  await Promise.all(others.map(([, { ended }]) => ended))
  return Math.max(...outcomes.map(({ code }) => code))
}

import type { LifecycleHandle, Outcome } from '@lc/core'

interface Owner {
  readonly ended: Promise<void>
  readonly end: () => void
}

/** The lifecycles that have begun under `signals()`. There is one process, so this is shared. */
const owners = new Map<LifecycleHandle, Owner>()
const outcomes: Outcome[] = []

export function addOwner(lc: LifecycleHandle): void {
  let end!: Owner['end']
  owners.set(lc, { ended: new Promise((resolve) => (end = resolve)), end })
}

export function removeOwner(lc: LifecycleHandle, outcome: Outcome | undefined): void {
  if (outcome) outcomes.push(outcome)
  owners.get(lc)?.end()
  owners.delete(lc)
}

/** Exiting would cut the others short, so they are shut down first. Gives the worst code of all. */
export async function endOtherOwners({ reason, signal }: Outcome): Promise<number> {
  const others = [...owners].map(([lc, { ended }]) => (void lc.shutdown({ reason, signal }), ended))
  await Promise.all(others)
  return Math.max(...outcomes.map(({ code }) => code))
}

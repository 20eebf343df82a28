import type { LifecycleHandle, Outcome } from '@lc/core'

interface Owner {
  readonly ended: Promise<Outcome | undefined>
  readonly end: (outcome: Outcome | undefined) => void
}

/** The lifecycles that have begun under `signals()`. There is one process, so this is shared. */
const owners = new Map<LifecycleHandle, Owner>()

export function addOwner(lc: LifecycleHandle): void {
  let end!: Owner['end']
  owners.set(lc, { ended: new Promise((resolve) => (end = resolve)), end })
}

export function removeOwner(lc: LifecycleHandle, outcome: Outcome | undefined): void {
  owners.get(lc)?.end(outcome)
  owners.delete(lc)
}

/** Exiting would cut the others short, so they are shut down first. Gives their worst code. */
export async function endOtherOwners({ reason, signal }: Outcome): Promise<number> {
  const others = [...owners].map(([lc, { ended }]) => (void lc.shutdown({ reason, signal }), ended))
  return Math.max(0, ...(await Promise.all(others)).map((outcome) => outcome?.code ?? 0))
}

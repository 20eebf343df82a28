import type { LifecycleHandle, Plugin } from '@lc/core'

const exclusiveOnes = new WeakSet<LifecycleHandle>()

/** A separate plugin, so that `exclusive` still applies if another `signals()` is used instead. */
export const askForExclusive = (): Plugin => ({
  name: 'exclusive signals',
  setup: (lifecycle) => void exclusiveOnes.add(lifecycle),
})

/** Whether it was asked for on this lifecycle, or on one that is nested in it. */
export const isExclusive = (lc: LifecycleHandle): boolean =>
  exclusiveOnes.has(lc) || lc.steps.some(({ lifecycle }) => lifecycle && isExclusive(lifecycle))

// The two walks down. The budget is shared out by the number of calls that have to wait for each.
import type { Cause } from '../api/events.js'
import { countCallsAfter } from '../registry/graph.js'
import type { Plan } from '../registry/plan.js'
import type { EngineParts } from './assemble.js'
import { stopSteps } from './stop-steps.js'
import { walk } from './walk.js'

/** A shutdown may join at any time, so its `exit` hooks always count as a call still to come. */
export const EXIT_CALLS = 1

/** The last wait for jobs counts as a call, if there can be any. */
function lastWaitCalls({ scopes }: Plan): number {
  return scopes.some(({ hasJobs }) => hasJobs) ? 1 : 0
}

/** The longest chain of calls that draining would make, hooks aside. */
export function drainCalls({ plan, steps }: EngineParts): number {
  return (
    countCallsAfter(plan.nodes, (step) => steps.of(step).stopCalls).longest + lastWaitCalls(plan)
  )
}

/** Stops every step that has started, and waits for work. Hooks run only if there is a `cause`. */
export async function drain(parts: EngineParts, cause?: Cause): Promise<void> {
  const { hooks, jobs, linger, plan, routines, steps, waiter } = parts
  const stops = countCallsAfter(plan.nodes, (step) => steps.of(step).stopCalls)
  const lastWait = lastWaitCalls(plan)
  if (cause) {
    const callsAfter = Math.max(stops.longest, hooks.hasHandlers('drain') ? 1 : 0) + lastWait
    await Promise.all([
      hooks.runEvent('beforeDrain', cause, { stage: 'drain', callsAfter }),
      routines.waitForRuns(callsAfter),
    ])
  }
  await Promise.all([
    cause && hooks.runEvent('drain', cause, { stage: 'drain', callsAfter: lastWait }),
    stopSteps(parts, (node) => stops.after(node) + lastWait),
  ])
  const lingering = linger.wait()
  if (lingering) await lingering
  await waiter.forAllJobs(jobs)
}

/** Destroys every step that holds something. Hooks run only if there is a `cause`. */
export async function destroyAll(parts: EngineParts, cause?: Cause): Promise<void> {
  const { caller, cleanUps, errors, hooks, plan, steps, waiter } = parts
  const destroys = countCallsAfter(plan.nodes, (step) => steps.of(step).destroyCalls)
  const callsAfter = destroys.longest + EXIT_CALLS
  if (cause) await hooks.runEvent('terminate', cause, { stage: 'release', callsAfter })
  await waiter.forTasks(cleanUps, 'release', callsAfter)

  caller.cancelChecks()
  await walk(plan.nodes, 'down', {
    visit: (step, node) => steps.of(step).destroy(destroys.after(node) + EXIT_CALLS),
    onError: errors.keep,
  })
  // A check may have begun during the walk.
  caller.cancelChecks()
  await waiter.forTasks(cleanUps, 'release', EXIT_CALLS)
}

// Draining, and then destroying. Each call's time depends on how many calls have to wait for it.
import type { Cause } from '../api/events.js'
import { countCallsAfter, type CallCounts } from '../registry/graph.js'
import type { Plan } from '../registry/plan.js'
import type { EngineParts } from './assemble.js'
import { stopSteps } from './stop-steps.js'
import { walk } from './walk.js'

/** A shutdown may join at any time, so its `exit` hooks always count as a call still to come. */
export const EXIT_CALLS = 1

/** The last wait for jobs counts as a call, if there can be any. */
const lastWaitCalls = (plan: Plan): number => (plan.hasJobs ? 1 : 0)

/** The calls of draining that have to wait for each step, and their longest chain. */
function countStops({ plan, steps }: EngineParts): CallCounts {
  const { after, longest } = countCallsAfter(plan.nodes, (step) => steps.of(step).stopCalls)
  const lastWait = lastWaitCalls(plan)
  return { after: (node) => after(node) + lastWait, longest: longest + lastWait }
}

/** The longest chain of calls that draining would make, hooks aside. */
export const drainCalls = (parts: EngineParts): number => countStops(parts).longest

function callsAfterRoutines({ hooks, plan }: EngineParts, stops: CallCounts): number {
  const hookCalls = hooks.hasHandlers('drain') ? 1 : 0
  return Math.max(stops.longest, hookCalls + lastWaitCalls(plan))
}

export function interruptRoutines(parts: EngineParts): void {
  const { budget, routines } = parts
  const callsAfter = callsAfterRoutines(parts, countStops(parts))
  routines.group.interrupt(budget.deadline('drain', callsAfter, performance.now()))
}

/** Begins the `stop` of each started step that has `stopEarly`, under the limit of its usual turn. */
export function beginEarlyStops(parts: EngineParts): void {
  const { plan, steps } = parts
  if (plan.earlyNodes.length === 0) return
  const stops = countStops(parts)
  for (const node of plan.earlyNodes.toReversed()) {
    if (node.step) steps.of(node.step).beginStop(stops.after(node))
  }
}

/** Stops every step that has started, and waits for work. Hooks run only if there is a `cause`. */
export async function drain(parts: EngineParts, cause?: Cause): Promise<void> {
  const { hooks, jobs, linger, plan, routines, steps, summarizer, waiter } = parts
  const stops = countStops(parts)
  const lastWait = lastWaitCalls(plan)
  if (cause) {
    const callsAfter = callsAfterRoutines(parts, stops)
    const haveStopsBehind = plan.nodes.some(({ step }) => step && steps.of(step).awaitsStop)
    await Promise.all([
      hooks.runEvent('beforeDrain', cause, { stage: 'drain', callsAfter }),
      routines.group.wait('drain', callsAfter, haveStopsBehind),
    ])
  }
  summarizer.enter('stop')
  await Promise.all([
    cause && hooks.runEvent('drain', cause, { stage: 'drain', callsAfter: lastWait }),
    stopSteps(parts, stops.after),
  ])
  summarizer.enter('linger')
  const lingering = linger.wait()
  if (lingering) await lingering
  summarizer.enter('lastWait')
  await waiter.forAllJobs(jobs)
}

/** Destroys every step that holds something. Hooks run only if there is a `cause`. */
export async function destroyAll(parts: EngineParts, cause?: Cause): Promise<void> {
  const { budget, caller, cleanUps, errors, handBacks, hooks, plan, steps, waiter } = parts
  parts.summarizer.enter('destroy')
  if (!budget.forced) handBacks.renew()
  const destroys = countCallsAfter(plan.nodes, (step) => steps.of(step).instance.releaseCalls)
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
  // The timeout of a run that was given up on must not outlive the steps.
  for (const run of parts.runs) run.watch?.abort()
}

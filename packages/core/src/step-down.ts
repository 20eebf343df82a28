import type { CallResult, Stage } from './call.js'
import type { Holding } from './holding.js'
import { invoke, passThrough, planCall, record } from './invoke.js'
import type { Runtime } from './runtime.js'
import type { StepRecord } from './step-record.js'

/** How many calls `stopStep` would make. */
export function stopCalls(step: StepRecord): number {
  return Number(!!step.holding?.started && step.has('stop')) + Number(step.tracksWork)
}

/** How many calls `destroyStep` would make. */
export function destroyCalls({ holding }: StepRecord): number {
  if (!holding || holding.released) return 0
  return Number(holding.acquired && holding.step.has('destroy')) + holding.deferred.length
}

/** Stops the step if it has started, then waits for the calls that it tracks. */
export function stopStep(
  runtime: Runtime,
  step: StepRecord,
  later: number,
): Promise<unknown> | undefined {
  const { holding } = step
  let stopping: Promise<unknown> | undefined
  if (holding?.started) {
    holding.started = false
    holding.calls.start?.abort()
    if (!step.has('stop') || runtime.budget.forced) passThrough(step, 'stop')
    else {
      stopping = record(runtime, step, 'stop', async () => {
        const result = await invoke(
          runtime,
          holding,
          'stop',
          'drain',
          later + Number(step.tracksWork),
        )
        if (result.late) holding.abandoned = true
        if (result.error) runtime.errors.keep(result.error)
        return result
      })
    }
  }
  if (!stopping && !step.tracksWork) return undefined
  return Promise.resolve(stopping).then(() =>
    step.tracksWork ? runtime.waitFor(runtime.tracked, 'drain', later, step) : undefined,
  )
}

export function destroyStep(
  runtime: Runtime,
  step: StepRecord,
  later: number,
): Promise<unknown> | undefined {
  const { holding } = step
  if (!holding || holding.released) return undefined
  if (destroyCalls(step) > 0) {
    return record(runtime, step, 'destroy', () => release(runtime, holding, 'release', later))
  }
  if (holding.acquired) passThrough(step, 'destroy')
  holding.acquired = false
  holding.released = Promise.resolve()
  holding.calls.init?.abort()
  return undefined
}

/** `destroy` if it is owed, then what was deferred. Keeps every error, and gives the first. */
export function release(
  runtime: Runtime,
  holding: Holding,
  stage: Stage,
  later = 0,
): Promise<CallResult> {
  const { step, deferred } = holding
  let first: CallResult = { ok: true }
  const note = (result: CallResult): void => {
    if (result.late) holding.abandoned = true
    if (!result.error) return
    if (!first.error) first = result
    if (stage === 'late') runtime.errors.report(result.error)
    else runtime.errors.keep(result.error)
  }

  async function run(): Promise<CallResult> {
    holding.calls.init?.abort()
    const owed = holding.acquired && step.has('destroy')
    holding.acquired = false
    if (owed) {
      first = await invoke(runtime, holding, 'destroy', stage, later + deferred.length)
      note(first)
    }
    while (deferred.length > 0) {
      const cleanup = deferred.pop()!
      const call = planCall(step, 'destroy', stage, later + deferred.length)
      holding.calls.latest = call
      note(await runtime.watchdog.run(call, cleanup))
    }
    return first
  }
  const running = run()
  holding.released = running
  return running
}

/** For what an abandoned `init` acquired after its holding had been released. */
export function releaseLate(runtime: Runtime, holding: Holding): void {
  const earlier = holding.released
  holding.abandoned = true
  holding.released = runtime.runLate(`the late destroy of "${holding.step.path}"`, async () => {
    await earlier
    await release(runtime, holding, 'late')
  })
}

/** For an abandoned `start` that succeeded after all. */
export function stopLate(runtime: Runtime, holding: Holding): void {
  if (!holding.step.has('stop')) return
  void runtime.runLate(`the late stop of "${holding.step.path}"`, async () => {
    const { error } = await invoke(runtime, holding, 'stop', 'late')
    if (error) runtime.errors.report(error)
  })
}

import { Call, type CallResult, type Stage } from './call.js'
import { summarize } from './describe-error.js'
import type { Holding } from './holding.js'
import type { Plugin } from './plugin.js'
import type { Runtime } from './runtime.js'
import type { Phase } from './state.js'
import type { StepRecord } from './step-record.js'

export function planCall(step: StepRecord, phase: Phase | 'check', stage: Stage, later = 0): Call {
  const { path } = step
  const timeout = step.timeout(phase)
  return new Call({ subject: `Step "${path}"`, step: path, phase, stage, timeout, later })
}

/** The phase runs once and its own result stands, whatever the plugin does. */
function wrap(
  runtime: Runtime,
  plugin: Plugin,
  step: StepRecord,
  phase: Phase,
  work: () => unknown,
) {
  return () =>
    new Promise((resolve) => {
      let running: Promise<unknown> | undefined
      const next = (): Promise<unknown> => {
        resolve((running ??= (async () => work())()))
        return running
      }
      void (async () => {
        try {
          await plugin.wrap!({ name: step.path, definition: step.definition, phase }, next)
        } catch (thrown) {
          const rethrown = await next().then(
            () => false,
            (error: unknown) => error === thrown,
          )
          if (!rethrown)
            runtime.logger.warn(`Plugin "${plugin.name}" failed in wrap with ${summarize(thrown)}`)
        }
        void next()
      })()
    })
}

/** One call of a step's phase: as a method, inside every plugin's `wrap`, under its limit. */
export function invoke(
  runtime: Runtime,
  holding: Holding,
  phase: Phase,
  stage: Stage,
  later = 0,
): Promise<CallResult> {
  const { step, calls, ctx, value } = holding
  const { definition } = step
  const call = planCall(step, phase, stage, later)
  calls.latest = call
  calls.check = undefined
  if (phase === 'init' || phase === 'start') calls[phase] = call

  let work = (): unknown =>
    phase === 'init' ? definition.init!(ctx!) : definition[phase]!(ctx!, value)
  for (const plugin of step.scope.activePlugins) {
    if (plugin.wrap) work = wrap(runtime, plugin, step, phase, work)
  }
  return runtime.watchdog.run(call, work)
}

const STATES = {
  init: ['initializing', 'initialized'],
  start: ['starting', 'ready'],
  stop: ['draining', 'stopped'],
  destroy: ['terminating', 'destroyed'],
} as const

/** Moves a step through a phase that it has nothing to do in. */
export function passThrough(step: StepRecord, phase: Phase): undefined {
  step.moveTo(step.error ? 'failed' : STATES[phase][1])
}

/** Runs `body` as a phase of `step`: its state, timings, result and events. */
export async function record(
  runtime: Runtime,
  step: StepRecord,
  phase: Phase,
  body: () => Promise<CallResult>,
): Promise<CallResult> {
  const before = step.state
  const startedAt = performance.now()
  step.timings[phase] = { startedAt }
  step.moveTo(STATES[phase][0])
  runtime.notifyStep(step, { phase, status: 'began' })

  const result = await body()

  const duration = performance.now() - startedAt
  step.timings[phase] = { startedAt, duration }
  step.result = result.value
  step.error = result.error ?? step.error
  if (result.ok || result.error) passThrough(step, phase)
  else step.moveTo(before)
  runtime.notifyStep(step, { phase, status: 'ended', duration, error: result.error })
  return result
}

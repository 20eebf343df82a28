import type { CallResult } from './call.js'
import type { Cancellation } from './cancellation.js'
import { LifecycleError } from './errors.js'
import { Holding } from './holding.js'
import { invoke, passThrough, planCall, record } from './invoke.js'
import type { Runtime } from './runtime.js'
import { release, releaseLate, stopLate } from './step-down.js'
import type { StepRecord } from './step-record.js'

const MAX_BACK_OFF = 30_000
const CANCELLED: CallResult = { ok: false }

/** Readies the step's holding, or says why it cannot be. */
function open(runtime: Runtime, step: StepRecord): CallResult | undefined {
  if (!step.holding || step.holding.abandoned) {
    step.holding = new Holding(step, (holding) => releaseLate(runtime, holding))
  }
  try {
    step.holding.open()
    return undefined
  } catch (thrown) {
    return { ok: false, error: planCall(step, 'init', 'boot').failure(thrown) }
  }
}

async function attemptInit(runtime: Runtime, step: StepRecord): Promise<CallResult> {
  const refusal = open(runtime, step)
  if (refusal) return refusal
  const holding = step.holding!
  const result = await invoke(runtime, holding, 'init', 'boot')
  if (result.late) {
    holding.abandoned = holding.unsettled = true
    void result.late.then((late) => {
      holding.unsettled = false
      if (late.ok) holding.take(late.value)
      if (holding.released) releaseLate(runtime, holding)
    })
  }
  if (!result.ok) return result
  if (holding.take(result.value)) {
    step.setValue(result.value)
    return result
  }
  const message = `Step "${step.path}" exports "${step.key}", but its init gave ${String(result.value)}. Return the value from init.`
  const error = new LifecycleError('LC_EMPTY_EXPORT', message, { step: step.path, phase: 'init' })
  return { ok: false, error }
}

async function retryInit(
  runtime: Runtime,
  step: StepRecord,
  boot: Cancellation,
): Promise<CallResult> {
  const { attempts = 1, delay = 100 } = step.definition.retry ?? {}
  let backOff = delay
  for (let attempt = 1; !boot.aborted; attempt++) {
    const result = await attemptInit(runtime, step)
    if (!result.error || attempt >= attempts || boot.aborted) return result
    const wait = Math.round(backOff * (0.5 + Math.random() / 2))
    runtime.logger.warn(
      `${result.error.message} (attempt ${attempt} of ${attempts}; the next is in ${wait} ms)`,
    )
    const holding = step.holding!
    const name = `the clean-up after an attempt of "${step.path}"`
    await boot.race(runtime.runLate(name, () => release(runtime, holding, 'late')))
    if (boot.aborted) holding.abandoned = true
    await boot.pause(wait)
    backOff = Math.min(backOff * 2, Math.max(delay, MAX_BACK_OFF))
  }
  return CANCELLED
}

/** `boot` aborts when the boot is cancelled. Returns nothing when the step is up at once. */
export function initStep(
  runtime: Runtime,
  step: StepRecord,
  boot: Cancellation,
): Promise<CallResult> | undefined {
  step.error = undefined
  if (step.has('init')) return record(runtime, step, 'init', () => retryInit(runtime, step, boot))
  const refusal = open(runtime, step)
  if (refusal) return record(runtime, step, 'init', async () => refusal)
  step.holding!.take(step.value)
  step.setValue(step.value)
  return passThrough(step, 'init')
}

export function startStep(
  runtime: Runtime,
  step: StepRecord,
  boot: Cancellation,
): Promise<CallResult> | undefined {
  const holding = step.holding!
  step.error = undefined
  if (!step.has('start')) {
    holding.started = true
    return passThrough(step, 'start')
  }
  return record(runtime, step, 'start', async () => {
    if (boot.aborted) return CANCELLED
    const result = await invoke(runtime, holding, 'start', 'boot')
    if (result.ok) holding.started = true
    else holding.calls.start!.abort()
    if (result.late) holding.abandoned = true
    void result.late?.then((late) => {
      if (!late.ok) return
      // Where it has been started again, one stop serves both.
      const again = holding.started || (step.holding === holding && step.state === 'starting')
      if (again) holding.started = true
      else stopLate(runtime, holding)
    })
    return result
  })
}

import type { Track, TrackOptions } from '../api/routines.js'
import { LifecycleError } from '../base/errors.js'
import type { LogFields } from '../base/log-records.js'
import type { Log } from '../base/log.js'
import { aFunction, aName, checkFunction, checkOptions } from '../base/options.js'
import { isOwnAbort } from '../calls/cancellation.js'
import type { Scope, StepEntry } from '../registry/scope.js'
import { aroundCall } from './around-call.js'
import type { Parts } from './parts.js'
import { handleRoutineError } from './routine-error.js'

const ADVICE =
  '\n  An error in a tracked call shuts the application down. To go on instead, give track() an "onError", or use waitUntil(), which leaves the error to its caller.'

/** Whose `track` or `waitUntil` it is: a lifecycle's, or that of a step's or routine's `ctx`. */
export interface JobOrigin {
  readonly scope: Scope
  readonly step?: StepEntry | undefined
  /** Whether an error was thrown only because its own signal had aborted. */
  readonly causedAbort?: (thrown: unknown) => boolean
  /** Asked at each call, as the lifecycle may since have been nested in another. */
  readonly parts: () => Parts
}

/** Makes the budget keep time for the jobs of `origin`. */
export function expectJobs({ scope, step }: JobOrigin): void {
  scope.hasJobs = true
  if (step) step.hasJobs = true
}

function refuseCall(label: string, fields: LogFields, logger: Log): Promise<never> {
  const message = `The ${label} came after every step had stopped, and was not run. Stop its source in a step's stop.`
  logger.warn('LC_INVALID_STATE', message, fields)
  const refusal = Promise.reject(new LifecycleError('LC_INVALID_STATE', message))
  // Marked as handled, since an event emitter ignores what its listeners return.
  refusal.catch(() => {})
  return refusal
}

export function createTrack(origin: JobOrigin): Track {
  const { scope, step } = origin
  return <This, Args extends unknown[], Result>(
    fn: (this: This, ...args: Args) => Result,
    options: TrackOptions = {},
  ) => {
    checkFunction('track()', fn)
    checkOptions('track()', options, { name: aName, onError: aFunction })
    const { name = fn.name || step?.path || 'anonymous', onError } = options
    const label = `tracked call "${name}"`
    const describe = (): string => label
    const info = { kind: 'routine', name, phase: 'track' } as const
    const fields = { step: step?.path, routine: name, phase: 'track' }
    const route = { scope, call: info, label, fields, onError, advice: ADVICE }
    expectJobs(origin)

    function tracked(this: This, ...args: Args): Promise<Awaited<Result>> {
      const parts = origin.parts()
      const { jobs, logger, tracer } = parts
      const work = aroundCall(scope.activePlugins, info, () => fn.apply(this, args), logger)
      const job = { name, describe, startedAt: performance.now(), owner: step, source: tracked }
      const running = jobs.run(job, async (): Promise<Awaited<Result>> => {
        tracer.write('routine', label)
        try {
          return (await work()) as Awaited<Result>
        } catch (thrown) {
          const wasCancelled =
            isOwnAbort(thrown) ||
            origin.causedAbort?.(thrown) ||
            parts.handBacks.caused(undefined, thrown)
          if (!wasCancelled) await handleRoutineError(thrown, route, parts)
          throw thrown
        }
      })
      if (running) return running
      if (parts.control.state !== 'destroyed')
        parts.losses.add({ step: step?.path, code: 'LC_JOBS_REFUSED', names: [label] })
      return refuseCall(label, fields, logger)
    }
    // Express and others tell kinds of handler apart by their number of parameters.
    return Object.defineProperty(tracked, 'length', { value: fn.length })
  }
}

import { captureTrace } from '@lc/internal/frames'
import { show, summarize } from '@lc/internal/show'
import type { WaitUntil } from '../api/routines.js'
import { userFrames } from '../base/describe.js'
import { LifecycleError } from '../base/errors.js'
import { fieldsOfError } from '../base/log-records.js'
import { aName, checkOptions } from '../base/options.js'
import { expectJobs, type JobOrigin } from './track.js'

/** The first frame is usually the caller. For a listener, Node's frames come before it. */
const FRAMES_TO_KEEP = 4

function toPromise<Value>(input: PromiseLike<Value>): Promise<Value> {
  if (input instanceof Promise) return input as Promise<Value>
  // A query builder runs each time that it is awaited, so the caller gets this one run of it.
  if (typeof input?.then === 'function') return Promise.resolve(input)
  const advice = typeof input === 'function' ? ' Call it, or wrap it with track().' : ''
  const message = `waitUntil() needs a promise, but got ${show(input)}.${advice}`
  throw new LifecycleError('LC_INVALID_OPTION', message)
}

/** The stack is only formatted if the work has to be named. */
function nameByPlace(callee: WaitUntil): () => string {
  const place = captureTrace(callee, FRAMES_TO_KEEP)
  return () => `the waitUntil() ${userFrames(place)[0]?.trim() ?? 'of an unknown caller'}`
}

export function createWaitUntil(origin: JobOrigin): WaitUntil {
  return function waitUntil(input, options = {}, wrapper?: WaitUntil) {
    const promise = toPromise(input)
    checkOptions('waitUntil()', options, { name: aName })
    const { name } = options
    const describe = name ? () => `waitUntil() "${name}"` : nameByPlace(wrapper ?? waitUntil)
    const { jobs, cleanUps, control, logger } = origin.parts()
    const step = origin.step?.path
    expectJobs(origin)

    // Waiting marks the promise as handled, so Node would not report an error that nobody takes.
    promise.catch((thrown: unknown) => {
      if (!jobs.mayLogRejection()) return
      logger.info(`The promise of ${describe()} was rejected with ${summarize(thrown)}`, {
        ...fieldsOfError(thrown),
        step,
      })
    })
    const job = { name, describe, startedAt: performance.now(), owner: origin.step }
    if (jobs.follow(job, promise)) return promise
    if (control.state === 'destroyed') {
      logger.warn(
        'LC_INVALID_STATE',
        `Nothing waits for ${describe()}: the lifecycle has been destroyed.`,
        { step },
      )
    } else void cleanUps.run(describe(), () => promise)
    return promise
  }
}

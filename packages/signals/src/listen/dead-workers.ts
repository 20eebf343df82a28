import { LifecycleError, type LifecycleHandle, type StepInfo } from '@lc/core'
import { listSome, show } from '@lc/internal/show'

function workersIn(steps: readonly StepInfo[], prefix = ''): string[] {
  return steps.flatMap(({ name, steps: nested = [], takesJobs }) =>
    takesJobs ? prefix + name : workersIn(nested, `${prefix}${name}/`),
  )
}

/** For an event loop that has run empty: the error, if a worker should have kept it busy. */
export function findDeadWorkers(lc: LifecycleHandle): LifecycleError | undefined {
  const workers = lc.ready ? workersIn(lc.steps) : []
  if (workers.length === 0) return undefined
  const message = `The event loop ran empty, though nobody had asked ${listSome(workers.map(show))} to stop. A worker with nothing to wait for has died: pass its library's error to ctx.shutdown({ error }). If it has finished its work, call ctx.shutdown().`
  return new LifecycleError('LC_WORKER_DIED', message, { step: workers[0] })
}

import { lifecycle, type LifecycleOptions } from '@lc/core'
import { memoryLogger } from '@lc/testkit'
import { worker, type WorkerOptions } from '@lc/worker'
import { onTestFinished } from 'vitest'

/** An app with a `db` and a worker that imports it. `seen` has what happened, in order. */
export function app(lifecycleOptions: LifecycleOptions = {}) {
  const seen: string[] = []
  const note = (what: string) => (job: unknown) => void seen.push(`${what} ${String(job)}`)
  const answers = { done: note('done'), fail: note('fail'), handBack: note('back') }
  const logger = memoryLogger()
  const lc = lifecycle({ shutdownTimeout: 3000, logger, ...lifecycleOptions }).register({
    name: 'db',
    init: () => 'pool',
    destroy: () => void seen.push('db closed'),
  })
  onTestFinished(() => void lc.shutdown({ force: true }))
  const add = (options: Omit<WorkerOptions<any, any>, 'name'>) =>
    lc.register(worker({ name: 'shipper', imports: ['db'], ...options }) as any)
  return { lc, add, seen, note, answers, logger }
}

/** A `read` that gives these jobs at once, and then none. */
export const batchOf =
  <Job>(...jobs: Job[]) =>
  () =>
    jobs.splice(0)

import { lifecycle, type LifecycleOptions } from '@lc/core'
import { memoryLogger } from '@lc/testkit'
import { worker, type Intake, type WorkerOptions } from '@lc/worker'
import { onTestFinished, vi } from 'vitest'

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

/** For fake timers: what `promise` gives once 30 s have passed. */
export async function settled<Value>(promise: Promise<Value>): Promise<Value> {
  await vi.advanceTimersByTimeAsync(30_000)
  return promise
}

/** A source that offers its jobs at once. */
export const offering =
  (answers: any, ...jobs: string[]) =>
  ({ take }: Intake<string>) => {
    for (const name of jobs) {
      const bound = Object.entries<any>(answers).map(([key, send]) => [key, () => send(name)])
      void take(name, { name, ...Object.fromEntries(bound) })
    }
  }

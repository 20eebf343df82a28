import type { CheckResult, LifecycleHandle, StepRef } from '@lc/core'
import { deferred, waitAtMost, type Deferred } from '@lc/internal/wait'

/** The kubelet gives up after 1 s, and an answer is promised within 900 ms. */
export const CHECK_LIMIT = 800

/** One step's check, across probes. */
interface Check {
  readonly name: string
  readonly critical: boolean
  /** Its step set `timeout.check`, so it may take longer than a probe waits. */
  readonly maySpanProbes: boolean
  /** The run that a probe joins, in place of starting another. */
  current?: Run | undefined
  lastResult?: CheckResult
}

interface Run {
  readonly check: Check
  readonly startedAt: number
  readonly ending: Deferred
  result?: CheckResult
}

/** What a probe learnt of a critical check. */
export interface Verdict {
  readonly name: string
  /** `unknown` is a check that is allowed to be slow, and has yet to give its first result. */
  readonly status: 'passed' | 'failed' | 'slow' | 'unknown'
  readonly error?: Error | undefined
}

const waitFor = (runs: readonly Run[], ms: number): Promise<boolean> =>
  waitAtMost(ms, { until: Promise.all(runs.map(({ ending }) => ending.promise)), unref: true })

function verdictOf({ check, result: ownResult }: Run): Verdict {
  const { name, maySpanProbes, lastResult } = check
  const result = ownResult ?? (maySpanProbes ? lastResult : undefined)
  if (!result) return { name, status: maySpanProbes ? 'unknown' : 'slow' }
  return { name, status: result.ok ? 'passed' : 'failed', error: result.error }
}

/** Runs checks on behalf of probes. Probes that overlap share a run of each. */
export class Checks {
  readonly #lc: LifecycleHandle
  /** Kept by the position of their steps, since two steps may have one name. */
  readonly #checks: Check[] = []

  constructor(lc: LifecycleHandle) {
    this.#lc = lc
  }

  /** Runs every check, and waits only for the critical ones. */
  async forReadiness(): Promise<Verdict[]> {
    const runs = this.#run(() => true).filter(({ check }) => check.critical)
    await waitFor(runs, CHECK_LIMIT)
    for (const run of runs) {
      // The next probe starts a new run. Joining one that hangs would keep a recovered pod unready.
      const { check } = run
      if (check.current === run && !check.maySpanProbes) check.current = undefined
    }
    return runs.map(verdictOf)
  }

  /** Brings each step's `degraded` up to date, without waiting again for a run that is overdue. */
  async forState(): Promise<void> {
    const runs = this.#run(({ critical }) => !critical)
    const now = performance.now()
    const fresh = runs.filter(({ startedAt }) => now - startedAt < CHECK_LIMIT)
    await waitFor(fresh, CHECK_LIMIT)
  }

  /** Gives a run of each check that is `wanted`: the one under way, or else a new one. */
  #run(wanted: (check: Check) => boolean): Run[] {
    const runs: Run[] = []
    const started = new Map<StepRef, Run>()
    let position = 0
    void this.#lc.check({
      slowAfter: CHECK_LIMIT,
      filter: (step) => {
        const { name, critical } = step
        const maySpanProbes = step.hasCheckTimeout === true
        const check: Check = this.#checks[position] ?? { name, critical, maySpanProbes }
        this.#checks[position] = check
        position += 1
        if (!wanted(check)) return false
        if (!check.current) {
          check.current = { check, startedAt: performance.now(), ending: deferred() }
          started.set(step, check.current)
        }
        runs.push(check.current)
        return started.has(step)
      },
      onResult(result, step) {
        const run = started.get(step)
        if (!run) return
        run.result = result
        run.check.lastResult = result
        if (run.check.current === run) run.check.current = undefined
        run.ending.resolve()
      },
    })
    return runs
  }
}

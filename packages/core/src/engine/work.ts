import type { LoopStatus, RunningWork, Work } from '../api/work.js'
import { describeJobs } from '../calls/jobs.js'
import type { EngineParts } from './assemble.js'

type Begun = Omit<RunningWork, 'age'> & { readonly startedAt: number }

function listBegun({ jobs, plan, runs, steps }: EngineParts): Begun[] {
  const { underWay } = jobs
  const descriptions = describeJobs(underWay)
  return [
    ...runs,
    ...underWay.map((job, index) => ({
      kind: job.source ? ('track' as const) : ('waitUntil' as const),
      name: job.name ?? (descriptions[index] as string),
      startedAt: job.startedAt,
    })),
    ...plan.root.allSteps().flatMap((entry) =>
      (steps.of(entry).workerJobs() ?? []).map((job) => ({
        ...job,
        kind: 'job' as const,
        step: entry.path,
      })),
    ),
  ]
}

function listLoops({ plan, routines, steps }: EngineParts): LoopStatus[] {
  if (plan.root.isSealed)
    return [
      ...routines.loops,
      ...plan.root.allSteps().flatMap((entry) => steps.of(entry).instance.initLoops.loops),
    ]
  return plan.root
    .allScopes()
    .flatMap((scope) => scope.routines)
    .filter(({ kind }) => kind === 'loop')
    .map(({ scope, name }) => ({ name: scope.prefix + name, lastSuccess: undefined, failures: 0 }))
}

export function describeWork(parts: EngineParts): Work {
  const { redactor } = parts.plan.root
  const now = performance.now()
  return {
    running: listBegun(parts).map(({ kind, name, startedAt, step }) => ({
      kind,
      name: redactor.foreign(name),
      age: Math.round(now - startedAt),
      ...(step !== undefined && { step }),
    })),
    loops: listLoops(parts).map((loop) => ({ ...loop, name: redactor.foreign(loop.name) })),
  }
}

// What `/state` shows. Values and error text stay out: whoever can reach the port can read it.
import type { LifecycleHandle, StepInfo } from '@lc/core'

type Running = LifecycleHandle['work']['running']

/** All the work of one kind and name, with the age of the oldest. */
interface Group {
  readonly kind: string
  readonly name: string | undefined
  readonly count: number
  readonly age: number
}

function describeStep({ name, state, critical, degraded, timings, steps }: StepInfo): object {
  return { name, state, critical, degraded, timings, steps: steps?.map(describeStep) }
}

/** The name of a job or of a promise may hold data, such as a customer's id. */
function publicName({ kind, name, step }: Running[number]): string | undefined {
  if (kind === 'waitUntil') return undefined
  return kind === 'job' ? step : name
}

function group(running: Running): Group[] {
  const groups = new Map<string, Group>()
  for (const work of running) {
    const [kind, name] = [work.kind, publicName(work)]
    const key = `${kind} ${name}`
    const { count = 0, age = 0 } = groups.get(key) ?? {}
    groups.set(key, { kind, name, count: count + 1, age: Math.max(age, work.age) })
  }
  return [...groups.values()]
}

export function describeState(lc: LifecycleHandle): object {
  const { state, ready, draining, terminating, steps, work } = lc
  return {
    state,
    ready,
    degraded: steps.some((step) => step.degraded),
    draining,
    terminating,
    steps: steps.map(describeStep),
    work: { running: group(work.running), loops: work.loops },
  }
}

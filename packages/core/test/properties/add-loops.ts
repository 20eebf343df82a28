import type { Actor } from './actor.ts'
import type { CallRecord, LoopRecord } from './history.ts'

/** Adds the loops that a step has for the phase of `addedBy`, which is under way. */
export function addLoops(actor: Actor, ctx: any, addedBy: CallRecord): void {
  const { loops, path } = actor.history.steps.get(addedBy.who)!
  for (const [index, plan] of loops.entries()) {
    if (plan.from !== addedBy.phase) continue
    const [who, { runs: script, interval, timeout }] = [`${addedBy.who}l${index}`, plan]
    const record: LoopRecord = { ...plan, who, path: `${path}l${index}`, addedBy, made: [] }
    const afterBegin = (call: CallRecord) => record.made.push({ call, errors: [] })
    const onError = (error: unknown) => void record.made.at(-1)!.errors.push(error)
    actor.history.loops.push(record)
    ctx.loop((limit: any) => actor.act({ who, phase: 'run', script, limit, afterBegin }), {
      name: who,
      interval,
      timeout,
      onError,
    })
  }
}

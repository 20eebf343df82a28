// Makes the lifecycle of a scenario, and notes beside it what each step and routine should find.
import { lifecycle } from '@lc/core'
import type { Actor } from './actor.ts'
import { addLoops } from './add-loops.ts'
import type { Handler, StepModel } from './history.ts'
import { RETRY_DELAY, type Group, type Import, type Routine } from './scenario.ts'
import { setOff, type JobSource } from './set-off.ts'

/** Where a lifecycle stands among those around it. */
interface Place {
  name: string
  prefix: string
  needs: string[]
  onError: Handler | undefined
}

interface Registered {
  definition: { name: string }
  parallel: boolean
  /** The steps that are up once it is. */
  upTo: string[]
}

function resolveImports(imports: readonly Import[], earlier: readonly Registered[]) {
  const valid = imports.filter(({ index }) => index < earlier.length)
  const names = valid.map(({ index }) => earlier[index]!.definition.name)
  return {
    refs: valid.map(({ index, by }, at) =>
      by === 'step' ? earlier[index]!.definition : names[at],
    ),
    readFrom: (ctx: any) => Object.fromEntries(names.map((name) => [name, ctx[name]])),
  }
}

function waitsFor(earlier: Registered[], parallel: boolean, imports: readonly Import[]): string[] {
  const lastOrdinary = earlier.findLastIndex((step) => !step.parallel)
  return earlier
    .filter((_, at) => !parallel || at <= lastOrdinary || imports.some(({ index }) => index === at))
    .flatMap(({ upTo }) => upTo)
}

export function buildApp(actor: Actor, options: object) {
  const { scenario, steps, routines } = actor.history
  /** The `ctx` of each step whose `init` has been called. */
  const sources = new Map<string, JobSource>()

  function makeStep(who: string, model: StepModel, earlier: Registered[]) {
    const { refs, readFrom } = resolveImports(model.imports, earlier)
    const act = (phase: 'stop' | 'destroy' | 'check', limit: any, notes: object) =>
      actor.act({ who, phase, script: model[phase], limit, notes })
    const phases = {
      init(ctx: any) {
        sources.set(who, { api: ctx, owner: who, onError: model.onErrorInForce })
        return actor.act({
          who,
          phase: 'init',
          script: model.init,
          limit: ctx,
          notes: { imported: readFrom(ctx), cleanups: 0 },
          afterBegin: (call) => addLoops(actor, ctx, call),
          beforeEnd: (call) => model.defers && ctx.defer(() => call.cleanups!++),
        })
      },
      start: (ctx: any, value: any) =>
        actor.act({
          who,
          phase: 'start',
          script: model.start,
          limit: ctx,
          notes: { value },
          afterBegin(call) {
            addLoops(actor, ctx, call)
            setOff(actor, sources.get(who)!, model.jobs)
          },
        }),
      stop: model.stopTakesStarted
        ? (ctx: any, value: unknown, started: unknown) => act('stop', ctx, { value, started })
        : (ctx: any, value: unknown) => act('stop', ctx, { value }),
      destroy: (ctx: any, value: unknown) => act('destroy', ctx, { value }),
      check: (ctx: any, value: unknown) => act('check', ctx, { value }),
    }
    const hasScript = ([phase]: [string, unknown]) => model[phase as 'init'].length > 0
    return {
      ...Object.fromEntries(Object.entries(phases).filter(hasScript)),
      name: who,
      imports: refs,
      parallel: model.parallel,
      critical: model.critical,
      stopEarly: model.stopEarly,
      retry: { attempts: model.attempts, delay: RETRY_DELAY },
    }
  }

  function addRoutine(lc: any, who: string, routine: Routine, place: Place, all: Registered[]) {
    const { kind, runs: script, interval, attempts } = routine
    const own = routine.onError && { owner: who, does: routine.onError }
    const { refs, readFrom } = resolveImports(routine.imports, all)
    routines.set(who, {
      ...routine,
      path: place.prefix + who,
      onErrorInForce: own ?? place.onError,
    })
    const run = (ctx: any) =>
      actor.act({
        who,
        phase: kind,
        script,
        limit: ctx,
        notes: { imported: readFrom(ctx), done: routine.saysDone },
      })
    const retry = attempts > 1 ? { attempts, delay: RETRY_DELAY } : undefined
    const common = { name: who, imports: refs, onError: actor.onError(own) }
    lc[kind](run, kind === 'loop' ? { ...common, interval, retry } : common)
  }

  function build(group: Group, outer: Place, ownOptions = {}) {
    const { name, prefix } = outer
    const own = group.onError && { owner: name, does: group.onError }
    const place = { ...outer, onError: own ?? outer.onError }
    const lc: any = lifecycle({
      name,
      parallel: group.parallel,
      onError: actor.onError(own),
      ...ownOptions,
    })
    const registered: Registered[] = []
    for (const [index, item] of group.items.entries()) {
      const who = name + index
      const isNested = 'items' in item
      const { parallel } = isNested ? group : item
      const before = waitsFor(registered, parallel, isNested ? [] : item.imports)
      const needs = [...new Set([...place.needs, ...before])]
      if (!isNested)
        steps.set(who, { ...item, path: prefix + who, needs, onErrorInForce: place.onError })
      const definition = isNested
        ? build(item, { ...place, name: who, prefix: `${prefix}${who}/`, needs })
        : makeStep(who, steps.get(who)!, registered)
      lc.register(definition)
      const inside = [...steps.keys()].filter((other) => other.startsWith(who))
      registered.push({ definition, parallel, upTo: [...needs, ...inside] })
    }
    for (const [index, routine] of group.routines.entries())
      addRoutine(lc, `${name}r${index}`, routine, place, registered)
    return lc
  }

  const lc = build(scenario.app, { name: 's', prefix: '', needs: [], onError: undefined }, options)
  const onError = scenario.app.onError && { owner: 's', does: scenario.app.onError }
  const sourceOf = (through: number | undefined): JobSource =>
    [...sources.values()][through ?? Infinity] ?? { api: lc, onError }
  return { lc, sourceOf }
}

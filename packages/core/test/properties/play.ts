// Plays a scenario on fake timers, and writes down all that happens.
import { lifecycle } from '@lc/core'
import { delay as sleep, memoryLogger, never } from '@lc/testkit'
import { vi } from 'vitest'
import {
  BUDGET,
  TIMEOUT,
  type Behaviour,
  type Group,
  type Leaf,
  type Scenario,
} from './scenario.ts'

/** A call of a phase or hook. `began`, `ended` and `told` are ticks of one counter. */
export interface CallRecord {
  who: string
  phase: string
  began: number
  ended?: number
  told?: number
  /** Its limit had run out, or force had come, before it ended. */
  overdue: boolean
  ok?: boolean
  thrown?: unknown
  value?: unknown
  cleanups?: number
}

export interface CommandRecord {
  call: string
  began: number
  stateBefore: string
  ended?: number
  stateAfter?: string
  ms?: number
  strayTimers?: number
  result?: any
  error?: any
}

export type History = Awaited<ReturnType<typeof play>>

export async function play({ app, hooks, commands }: Scenario) {
  let tick = 0
  const calls: CallRecord[] = []
  const issued: CommandRecord[] = []
  const states: { state: string; at: number }[] = []
  /** For each step, every step that has to be up before it, worked out the slow way. */
  const needs = new Map<string, string[]>()
  const leaves = new Map<string, Leaf>()
  let ownTimers = 0
  const delay = (ms: number) => (ownTimers++, sleep(ms).then(() => ownTimers--))
  /** The engine's timers, unless a call is under way that it has not given up on. */
  const strayTimers = () =>
    calls.every(({ ended, told }) => ended ?? told) ? vi.getTimerCount() - ownTimers : 0

  function act(
    who: string,
    phase: string,
    behaviours: readonly Behaviour[],
    ctx: any,
    value?: unknown,
  ) {
    const count = calls.filter((call) => call.who === who && call.phase === phase).length
    const { kind, ms, heedsSignal } = behaviours[count % behaviours.length]!
    const call: CallRecord = { who, phase, began: ++tick, overdue: true, value }
    calls.push(call)
    const { signal } = ctx
    signal.addEventListener('abort', () => (call.told = ++tick))

    function end(failure?: { thrown: unknown }) {
      const forced = issued.some((command) => command.call === 'force')
      Object.assign(call, failure, {
        ended: ++tick,
        ok: !failure,
        overdue: forced || signal.reason?.code === 'LC_TIMEOUT' || ctx.timeLeft() === 0,
      })
      if (phase === 'init' && leaves.get(who)!.defers)
        ctx.defer(() => (call.cleanups = (call.cleanups ?? 0) + 1))
      if (failure) throw failure.thrown
      return call
    }
    const thrown = kind === 'throw' ? new Error(`${who} ${phase}`) : { text: `${who} ${phase}` }
    const finish = () => end(kind === 'throw' || kind === 'non-error' ? { thrown } : undefined)
    if (kind === 'hang') return never()
    if (ms < 0 && kind !== 'late') return finish()
    return delay(kind === 'late' ? TIMEOUT + 10 * ms + 50 : ms).then(() =>
      heedsSignal && signal.aborted ? end({ thrown: signal.reason }) : finish(),
    )
  }

  function build({ parallel, items }: Group, path: string, outerNeeds: string[], options = {}) {
    const lc: any = lifecycle({ name: path.at(-1), parallel, ...options })
    const added: { parallel: boolean; upTo: string[] }[] = []
    for (const [index, item] of items.entries()) {
      const who = path + index
      const isParallel = 'items' in item ? parallel : item.parallel
      const imports = 'items' in item ? [] : item.imports.filter((other) => other < index)
      const lastOrdinary = added.findLastIndex((step) => !step.parallel)
      const before = added.filter(
        (_, other) => !isParallel || other <= lastOrdinary || imports.includes(other),
      )
      const needed = [...new Set([...outerNeeds, ...before.flatMap(({ upTo }) => upTo)])]
      if ('items' in item) lc.register(build(item, who, needed))
      else {
        needs.set(who, needed)
        leaves.set(who, item)
        lc.register({
          ...phasesOf(who, item),
          name: String(index),
          parallel: isParallel,
          imports: imports.map(String),
        })
      }
      const own = [...needs.keys()].filter((name) => name.startsWith(who))
      added.push({ parallel: isParallel, upTo: [...needed, ...own] })
    }
    return lc
  }

  function phasesOf(who: string, leaf: Leaf) {
    const step: any = { retry: { attempts: leaf.attempts, delay: 30 } }
    for (const phase of ['init', 'start', 'stop', 'destroy'] as const) {
      if (leaf[phase].length === 0) continue
      step[phase] = (ctx: any, value: unknown) => {
        if (phase === 'start' && leaf.job) void ctx.track(delay)(leaf.job)
        return act(who, phase, leaf[phase], ctx, value)
      }
    }
    return step
  }

  const lc = build(app, 's', [], {
    timeout: TIMEOUT,
    shutdownTimeout: BUDGET,
    logger: memoryLogger(),
  })
  lc.on('state', ({ state }: any) => states.push({ state, at: ++tick }))
  for (const [event, behaviours] of Object.entries(hooks)) {
    if (behaviours.length > 0)
      lc.on(event, (_: unknown, limit: unknown) => act('hook', event, behaviours, limit))
  }

  let timersAtEnd = 0
  for (const { call, wait } of [...commands, { call: 'shutdown', wait: 60_000 }]) {
    const command: CommandRecord = { call, began: ++tick, stateBefore: lc.state }
    const from = performance.now()
    const end = (how: object) =>
      Object.assign(command, how, {
        ended: ++tick,
        stateAfter: lc.state,
        strayTimers: strayTimers(),
        ms: performance.now() - from,
      })
    issued.push(command)
    const promise = call === 'force' ? lc.shutdown({ force: true }) : lc[call]()
    promise.then(
      (result: unknown) => end({ result }),
      (error: unknown) => end({ error }),
    )
    if (wait >= 0) await vi.advanceTimersByTimeAsync(wait)
    else for (let turn = -1; turn > wait; turn--) await Promise.resolve()
    timersAtEnd = vi.getTimerCount()
  }
  vi.clearAllTimers()
  return { calls, commands: issued, states, needs, leaves, timersAtEnd, lc }
}

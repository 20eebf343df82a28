// What is written down of one scenario, and the questions that properties ask of it.
// `began`, `ended`, `told` and `at` are ticks of one counter; names that end in `Ms` are on the clock.
import type { CallInfo } from '@lc/core'
import type { Job, Leaf, OnError, Routine, Scenario, StepLoop } from './scenario.ts'

/** A call of user code. One that succeeds returns its own record. */
export interface CallRecord {
  who: string
  phase: string
  began: number
  beganMs: number
  ended?: number
  endedMs?: number
  /** When its signal aborted. */
  told?: number
  toldMs?: number
  /** When its `handBack` aborted. */
  handedBackMs?: number
  /** When it would be given up on, by its `timeLeft()`: as it began, or for a routine as it was told. */
  deadlineMs?: number
  /** For what a `once` returns. */
  done?: boolean
  /** Its limit had run out, or force had come, before it ended. */
  overdue: boolean
  ok?: boolean
  returnedFalse?: boolean
  thrown?: unknown
  /** What it threw is an error of its own, or only its signal's abort coming back. */
  threw?: 'error' | 'odd value' | 'abort'
  /** The arguments after `ctx`. */
  value?: CallRecord
  started?: CallRecord
  /** What its imports were on `ctx`, by name. */
  imported?: Record<string, unknown>
  cleanups?: number
  /** What each `aroundCall` that it ran inside was told. */
  inside: CallInfo[]
}

/** One call of `ctx.loop`. */
export interface LoopRecord extends StepLoop {
  who: string
  path: string
  /** The `init` or the `start`. */
  addedBy: CallRecord
  /** Its runs, each with what `onError` got while it was the latest. */
  made: { call: CallRecord; errors: unknown[] }[]
}

export interface CommandRecord {
  call: string
  began: number
  beganMs: number
  stateBefore: string
  ended?: number
  stateAfter?: string
  ms?: number
  strayTimers?: number
  result?: any
  error?: any
  /** For a check: the calls that it made, and the steps that were degraded when it ended. */
  calls?: CallRecord[]
  degraded?: string[]
}

export interface JobRecord {
  who: string
  via: Job['via']
  /** The step whose `ctx` it went through. */
  owner: string | undefined
  parent: JobRecord | undefined
  onError: Handler | undefined
  at: number
  /** Absent where it was not run. */
  call?: CallRecord
  /** How the promise that its caller got ended. */
  settled?: { value?: unknown; error?: any }
}

/** The `onError` that is in force, and whose it is. */
export interface Handler {
  owner: string
  does: NonNullable<OnError>
}

export interface StepModel extends Leaf {
  path: string
  /** Every step that has to be up before it, worked out the slow way. */
  needs: string[]
  onErrorInForce: Handler | undefined
}

export interface RoutineModel extends Routine {
  path: string
  onErrorInForce: Handler | undefined
}

export interface History {
  scenario: Scenario
  steps: Map<string, StepModel>
  routines: Map<string, RoutineModel>
  calls: CallRecord[]
  /** Also holds a shutdown that the lifecycle began by itself. */
  commands: CommandRecord[]
  jobs: JobRecord[]
  loops: LoopRecord[]
  states: { state: string; at: number; atMs: number }[]
  /** Each call of an `onError`. */
  handled: { owner: string; thrown: unknown; at: number }[]
  wraps: { plugin: string; path: string; phase: string }[]
  /** Every error that was ever in `lc.errors`. */
  kept: Set<any>
  log: Record<'info' | 'warn' | 'error', string[]>
  timersAtEnd: number
}

/** Sentences of the contract. Each throws where a history breaks it. */
export type Properties = Record<string, (history: History) => void>

export const isBoot = ({ call }: CommandRecord) => call === 'start' || call === 'init'
export const isGoingDown = ({ call }: CommandRecord) =>
  ['stop', 'destroy', 'shutdown', 'force'].includes(call)
export const isOfBoot = ({ phase }: CallRecord) =>
  ['beforeBoot', 'init', 'afterInit', 'start', 'ready'].includes(phase)
export const hasFailed = ({ threw }: CallRecord) => threw === 'error' || threw === 'odd value'

export const callsOf = ({ calls }: History, phase: string, who?: string) =>
  calls.filter((call) => call.phase === phase && (!who || call.who === who))
export const destroysOf = (history: History, init: CallRecord) =>
  callsOf(history, 'destroy').filter(({ value }) => value === init)

export const wasForced = ({ commands }: History, before = Infinity) =>
  commands.some(({ call, began }) => call === 'force' && began < before)
export const outcomeOf = ({ commands }: History) =>
  commands.findLast(({ call }) => call === 'shutdown')!.result

export const endedBefore = (call: CallRecord, tick: number) => (call.ended ?? Infinity) < tick
export const wasToldInTime = (call: CallRecord) =>
  (call.told ?? Infinity) < (call.ended ?? Infinity)
/** It had ended by then, or been given up on. */
export const isOverBy = (call: CallRecord, tick: number) =>
  endedBefore(call, tick) || (call.overdue && (call.told ?? Infinity) < tick)

/** A plugin's `wrap` cannot skip a call, so one that it was holding begins with an aborted signal. */
export const wasCancelledInWrap = ({ wraps }: History, { phase, told, began }: CallRecord) =>
  told === began && wraps.some((wrap) => wrap.phase === phase)

/** The change of state that was the latest at `tick`. Two ticks with the same one are in one spell. */
export const spellAt = ({ states }: History, tick: number) => states.findLast(({ at }) => at < tick)
export const stateAt = (history: History, tick: number) => spellAt(history, tick)?.state ?? 'new'
/** When one of `names` was next entered. */
export const nextState = ({ states }: History, tick: number, ...names: string[]) =>
  states.find(({ state, at }) => at > tick && names.includes(state))?.at ?? Infinity

/** The `stop`s or `destroy`s of a walk, without those that undo a call that ended late. */
export function walkedDown(history: History, phase: 'stop' | 'destroy'): CallRecord[] {
  return callsOf(history, phase).filter(
    ({ who, value }) =>
      !value?.overdue &&
      (phase === 'destroy' || !callsOf(history, 'start', who).some(({ overdue }) => overdue)),
  )
}

/** Those of `walkedDown` that waited for their turn. */
export const stopsInTurn = (history: History) =>
  walkedDown(history, 'stop').filter(({ who }) => !history.steps.get(who)!.stopEarly)

/** A member of what may be a revoked proxy. */
export function peek(value: any, key: string): any {
  try {
    return value[key]
  } catch {
    return undefined
  }
}

export const carries = (errors: Iterable<unknown>, { thrown }: CallRecord) =>
  [...errors].some((error) => error === thrown || peek(error, 'cause') === thrown)

/** Whether going down gave up on the work `who`, and said so. A long list ends in "and 2 more". */
export function wasNamedAsStuck({ log }: History, who: string): boolean {
  return [...log.error, ...log.warn].some(
    (line) =>
      line.includes('still waiting for') && (line.includes(`${who}"`) || /\d more/.test(line)),
  )
}

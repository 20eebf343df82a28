// Plays a scenario on fake timers, and writes down all that happens.
import type { Limit, StepInfo } from '@lc/core'
import { memoryLogger } from '@lc/testkit'
import { vi } from 'vitest'
import { Actor } from './actor.ts'
import { buildApp } from './build-app.ts'
import { buildPlugin } from './build-plugin.ts'
import type { CommandRecord, History } from './history.ts'
import { BUDGET, TIMEOUT, type Command, type Scenario } from './scenario.ts'
import { setOff } from './set-off.ts'

const LAST_COMMAND: Command = { call: 'shutdown', wait: 60_000 }

function emptyHistory(scenario: Scenario, log: History['log']): History {
  return {
    scenario,
    log,
    steps: new Map(),
    routines: new Map(),
    calls: [],
    commands: [],
    jobs: [],
    loops: [],
    states: [],
    handled: [],
    wraps: [],
    kept: new Set(),
    timersAtEnd: 0,
  }
}

function addHandlers(lc: any, actor: Actor): void {
  const { scenario, states, kept } = actor.history
  if (scenario.observersThrow) {
    lc.on('step', () => Promise.reject(actor.oddValue()))
    lc.on('state', () => {
      throw actor.oddValue()
    })
  }
  lc.on('state', ({ state }: { state: string }) => {
    states.push({ state, at: actor.tick(), atMs: performance.now() })
    for (const error of lc.errors) kept.add(error)
  })
  for (const [phase, script] of Object.entries(scenario.hooks)) {
    const hook = (_: unknown, limit: Limit) => actor.act({ who: 'hook', phase, script, limit })
    if (script.length > 0) lc.on(phase, hook, { name: 'hook' })
  }
  for (const [index, plan] of scenario.plugins.entries())
    lc.use(buildPlugin(actor, `plugin${index}`, plan))
}

function degradedIn(steps: readonly StepInfo[], prefix = ''): string[] {
  return steps.flatMap((step) => {
    if (step.steps) return degradedIn(step.steps, `${prefix}${step.name}/`)
    return step.degraded ? prefix + step.name : []
  })
}

/** The engine's timers, unless a call is under way that it has not given up on. */
function strayTimers({ history, ownTimers }: Actor): number {
  const limited = history.calls.filter(({ phase }) => phase !== 'track' && phase !== 'waitUntil')
  return limited.every(({ ended, told }) => ended ?? told) ? vi.getTimerCount() - ownTimers : 0
}

function issue(lc: any, actor: Actor, call: string, action: () => Promise<unknown>): void {
  const { commands, calls } = actor.history
  const beganMs = performance.now()
  const command: CommandRecord = { call, began: actor.tick(), beganMs, stateBefore: lc.state }
  const callsBefore = calls.length
  const end = (how: object) =>
    Object.assign(command, how, {
      ended: actor.tick(),
      stateAfter: lc.state,
      strayTimers: strayTimers(actor),
      ms: performance.now() - beganMs,
      degraded: call === 'check' ? degradedIn(lc.steps) : undefined,
    })
  commands.push(command)
  action().then(
    (result) => end({ result }),
    (error: unknown) => end({ error }),
  )
  command.calls = calls.slice(callsBefore)
}

/** A routine may shut the lifecycle down. That is noted as a command, by joining it. */
function watchForOwnShutdown(lc: any, actor: Actor): void {
  const beforeShutdown = () => {
    const wasAskedFor = actor.history.commands.some(({ call }) => /shutdown|force/.test(call))
    if (!wasAskedFor)
      issue(lc, actor, 'shutdown', () => Promise.resolve().then(() => lc.shutdown()))
  }
  lc.use({ name: 'watch', beforeShutdown })
}

async function pass(wait: number): Promise<void> {
  if (wait >= 0) await vi.advanceTimersByTimeAsync(wait)
  else for (let turn = -1; turn > wait; turn--) await Promise.resolve()
}

/** `prepare` gets the lifecycle before the first command. */
export async function play(
  scenario: Scenario,
  prepare?: (lc: any) => Promise<void>,
): Promise<History> {
  const logger = memoryLogger()
  const history = emptyHistory(scenario, logger.lines)
  const actor = new Actor(history)
  const { lc, sourceOf } = buildApp(actor, { timeout: TIMEOUT, shutdownTimeout: BUDGET, logger })
  addHandlers(lc, actor)
  watchForOwnShutdown(lc, actor)
  await prepare?.(lc)

  const { random } = Math
  const { stackTraceLimit } = Error
  Math.random = () => scenario.random
  // No property reads a stack, and making them is much of the cost.
  Error.stackTraceLimit = 0
  try {
    for (const { call, wait, jobs = [], through } of [...scenario.commands, LAST_COMMAND]) {
      if (call === 'jobs') setOff(actor, sourceOf(through), jobs)
      else if (call === 'force') issue(lc, actor, call, () => lc.shutdown({ force: true }))
      else issue(lc, actor, call, () => lc[call]())
      await pass(wait)
    }
    for (const error of lc.errors) history.kept.add(error)
    history.timersAtEnd = vi.getTimerCount()
  } finally {
    Math.random = random
    Error.stackTraceLimit = stackTraceLimit
    vi.clearAllTimers()
  }
  return history
}

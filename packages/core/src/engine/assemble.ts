import { ErrorLog } from '../base/error-log.js'
import { Log } from '../base/log.js'
import { Tracer } from '../base/tracer.js'
import { Budget } from '../calls/budget.js'
import { Caller } from '../calls/caller.js'
import { HandBacks } from '../calls/hand-backs.js'
import { Jobs } from '../calls/jobs.js'
import { KeepAlive } from '../calls/keep-alive.js'
import { Losses } from '../calls/losses.js'
import { Pending } from '../calls/pending.js'
import { Tally } from '../calls/tally.js'
import { Waiter } from '../calls/waiter.js'
import { Plan } from '../registry/plan.js'
import type { Scope } from '../registry/scope.js'
import { HookRunner } from '../running/hooks.js'
import { Observers } from '../running/observers.js'
import type { Control, Parts } from '../running/parts.js'
import { Routines } from '../running/routines.js'
import { RunningSteps } from '../running/steps.js'
import { HealthChecks } from './health.js'
import { Linger } from './linger.js'
import { Summarizer } from './summary.js'

/** The parts that steps share, and those that only the engine uses. */
export interface EngineParts extends Parts {
  readonly hooks: HookRunner
  readonly steps: RunningSteps
  readonly routines: Routines
  readonly health: HealthChecks
  readonly linger: Linger
  readonly summarizer: Summarizer
}

/** Makes the parts for an outermost lifecycle, and hands each the others that it uses. */
export function assemble(root: Scope, control: Control): EngineParts {
  const plan = new Plan(root)
  const logger = new Log(root, root.name)
  const errors = new ErrorLog(logger, root.logger !== undefined)
  const budget = new Budget(root.shutdownTimeout)
  const keepAlive = new KeepAlive(() => plan.plugins.some((each) => each.handlesEmptyLoop === true))
  const losses = new Losses(root.name, (name) => root.redactor.line(name))
  const caller = new Caller(budget, logger, keepAlive, losses)
  const handBacks = new HandBacks()
  const tally = new Tally()
  const parts: Parts = {
    control,
    plan,
    logger,
    errors,
    budget,
    keepAlive,
    caller,
    handBacks,
    losses,
    tally,
    tracer: new Tracer(root.name, logger),
    waiter: new Waiter({ caller, errors, handBacks, losses }),
    observers: new Observers(plan, logger),
    jobs: new Jobs(tally, handBacks),
    runs: new Set(),
    addLoop: (entry, start) => routines.add(entry, start),
    cleanUps: new Pending(),
    valueOf: (entry) => steps.of(entry).value,
  }
  const steps = new RunningSteps(parts)
  const routines = new Routines(parts)
  return {
    ...parts,
    steps,
    hooks: new HookRunner(parts),
    routines,
    health: new HealthChecks(parts, steps),
    linger: new Linger(parts, steps),
    summarizer: new Summarizer(parts),
  }
}

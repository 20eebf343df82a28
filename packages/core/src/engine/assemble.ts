import type { Cancellation } from '../calls/cancellation.js'
import type { RoutineEntry, StepEntry } from '../registry/scope.js'
import { HookRunner } from '../running/hooks.js'
import { Parts } from '../running/parts.js'
import { Routines } from '../running/routines.js'
import { RunningSteps } from '../running/steps.js'
import { HealthChecks } from './health.js'
import { Linger } from './linger.js'
import { Summarizer } from './summary.js'

/** The parts that steps share, and those that only the engine uses. */
export class EngineParts extends Parts {
  readonly steps: RunningSteps = new RunningSteps(this)
  readonly routines: Routines = new Routines(this)
  readonly hooks: HookRunner = new HookRunner(this)
  readonly health: HealthChecks = new HealthChecks(this, this.steps)
  readonly linger: Linger = new Linger(this, this.steps)
  readonly summarizer: Summarizer = new Summarizer(this)

  addLoop(entry: RoutineEntry, start: Cancellation): void {
    this.routines.add(entry, start)
  }

  valueOfStep(entry: StepEntry): unknown {
    return this.steps.of(entry).value
  }
}

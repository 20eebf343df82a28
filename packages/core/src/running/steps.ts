import type { StepEntry } from '../registry/scope.js'
import type { Parts } from './parts.js'
import { RunningStep } from './step.js'

/** The running step of each registered one. Each is made when it is first asked for. */
export class RunningSteps {
  readonly #parts: Parts
  readonly #byEntry = new Map<StepEntry, RunningStep>()

  constructor(parts: Parts) {
    this.#parts = parts
  }

  of(entry: StepEntry): RunningStep {
    let step = this.#byEntry.get(entry)
    if (!step) {
      step = new RunningStep(entry, this.#parts)
      this.#byEntry.set(entry, step)
    }
    return step
  }
}

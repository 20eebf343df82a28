import type { State, StateEvent, StepEvent } from '../api/events.js'
import type { Log } from '../base/log.js'
import type { Tracer } from '../base/tracer.js'
import type { EventHandlers } from '../registry/handlers.js'
import type { Scope } from '../registry/scope.js'
import type { EngineParts } from './assemble.js'

const MILESTONES: Partial<Record<State, string>> = {
  ready: 'Ready',
  stopped: 'Drained',
  destroyed: 'Destroyed',
}

function logMilestones(handlers: EventHandlers, { control, logger }: EngineParts): void {
  let since = 0
  handlers.on('state', ({ state, previousState }: StateEvent) => {
    // A shutdown says this in its summary.
    if (state === 'destroyed' && control.isShuttingDown) return
    const milestone = MILESTONES[state]
    const duration = Math.round(performance.now() - since)
    // A boot is timed from its first init.
    const isMidBoot =
      state === 'initialized' || (previousState === 'initialized' && state === 'starting')
    if (milestone) logger.info(`${milestone} in ${duration} ms.`, { duration })
    else if (!isMidBoot) since = performance.now()
  })
}

/** Only for a logger of records: as text, a line for each phase would be too many to read. */
function logPhases(handlers: EventHandlers, logger: Log): void {
  handlers.on('step', ({ step, phase, duration, error }: StepEvent) => {
    if (duration === undefined || error) return
    logger.debug(`Step "${step}" ended its ${phase}.`, {
      step,
      phase,
      duration: Math.round(duration),
    })
  })
}

function traceProgress(handlers: EventHandlers, tracer: Tracer): void {
  handlers.on('state', ({ state, previousState }: StateEvent) => {
    tracer.write('state', `${previousState} -> ${state}`)
  })
  handlers.on('step', ({ step, phase, status, duration, error }: StepEvent) => {
    const time = duration === undefined ? '' : ` in ${duration.toFixed(1)} ms`
    tracer.write('step', `${step} ${phase} ${error ? 'failed' : status}${time}`)
  })
}

/** Logs and traces by listening to the same events that plugins get. */
export function logProgress(root: Scope, parts: EngineParts): void {
  const { logger, tracer } = parts
  if (root.logger) logMilestones(root.handlers, parts)
  if (logger.takesRecords) logPhases(root.handlers, logger)
  if (tracer.startIfAskedFor()) traceProgress(root.handlers, tracer)
}

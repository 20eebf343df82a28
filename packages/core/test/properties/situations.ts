// What the scenarios have to reach, or a property would hold only because nothing put it to the test.
import { checksOf, overtakenChecks } from './contract/checks.ts'
import { loopsFrom, overAtMs, timesOut } from './contract/loops.ts'
import { routineErrors, runsOf } from './contract/routines.ts'
import { earlyStops, timedOut } from './contract/workers.ts'
import {
  callsOf,
  hasFailed,
  isOfBoot,
  outcomeOf,
  spellAt,
  stateAt,
  wasNamedAsStuck,
  wasToldInTime,
  type History,
} from './history.ts'

type Situation = (history: History) => boolean

const logs =
  (pattern: RegExp): Situation =>
  ({ log }) =>
    Object.values(log).some((lines) => lines.some((line) => pattern.test(line)))
const fails =
  (phase: string): Situation =>
  (history) =>
    callsOf(history, phase).some(hasFailed)
const handledBy =
  (owner: RegExp): Situation =>
  ({ handled }) =>
    handled.some((each) => owner.test(each.owner))
const runs = (history: History) => [...history.routines.keys()].map((who) => runsOf(history, who))

const PHASES = ['init', 'start', 'stop', 'destroy', 'check', 'loop', 'once', 'track', 'waitUntil']
const HOOKS = ['ready', 'beforeDrain', 'drain', 'terminate', 'exit']
const PLUGIN_HOOKS = ['beforeBoot', 'afterInit', 'dispose', 'last']

export const SITUATIONS: Record<string, Situation> = {
  ...Object.fromEntries(
    [...PHASES, ...HOOKS, ...PLUGIN_HOOKS].map((phase) => [`${phase} fails`, fails(phase)]),
  ),
  'a restart': ({ states }) => states.filter(({ state }) => state === 'ready').length > 1,
  'a rollback': ({ states }) => states.some(({ state }) => state === 'failed'),
  'an odd value is thrown': ({ calls }) => calls.some(({ threw }) => threw === 'odd value'),
  'a cancelled call fails': ({ calls }) =>
    calls.some((call) => isOfBoot(call) && hasFailed(call) && wasToldInTime(call) && !call.overdue),
  'a cancelled call throws its abort': ({ calls }) =>
    calls.some(({ threw, overdue }) => threw === 'abort' && !overdue),
  'a call fails after it was given up on': logs(/After it was given up on/),
  'an init is tried a third time': logs(/in init.*attempt 2 of 3/),
  'a late start is stopped with its result': ({ calls }) =>
    calls.some(({ started }) => started?.overdue),
  'a step is imported as itself': ({ steps, calls }) =>
    calls.some(({ who, imported = {} }) => {
      const byStep = steps.get(who)?.imports.every(({ by }) => by === 'step')
      return byStep && Object.keys(imported).length > 0
    }),
  'a job is set off while draining': (history) =>
    history.jobs.some(
      ({ parent, call, at }) => parent && call && stateAt(history, at) === 'draining',
    ),
  "a step's job is under way when draining begins": (history) =>
    history.jobs.some(
      ({ owner, at, call }) =>
        owner &&
        stateAt(history, at) === 'ready' &&
        stateAt(history, call?.ended ?? 0) === 'draining',
    ),
  'a tracked call comes before the boot': (history) =>
    callsOf(history, 'track').some(({ began }) => stateAt(history, began) === 'new'),
  'a job is stuck': (history) => history.jobs.some(({ who }) => wasNamedAsStuck(history, who)),
  'a tracked call is refused': ({ jobs }) => jobs.some(({ call }) => !call),
  'a promise comes after the drain': (history) =>
    history.jobs.some(({ via, at }) => via === 'waitUntil' && stateAt(history, at) === 'stopped'),
  'a run is under way when draining begins': (history) =>
    callsOf(history, 'loop').some(wasToldInTime),
  'a loop uses up its attempts': (history) =>
    runs(history).some((all) => all.some(({ failures, isRetried }) => failures > 1 && !isRetried)),
  'a loop recovers': (history) =>
    runs(history).some((all) => all.some(({ isRetried, next }) => isRetried && next?.ok)),
  'a loop from init runs while draining': (history) =>
    loopsFrom(history, 'init').some(({ made }) =>
      made.some(({ call }) => stateAt(history, call.began) === 'draining'),
    ),
  'a loop from init is stuck': (history) =>
    loopsFrom(history, 'init').some(({ who }) => wasNamedAsStuck(history, who)),
  'a loop from start runs after a restart': (history) => {
    const names = loopsFrom(history, 'start').flatMap(({ who, made }) => (made[0] ? who : []))
    return new Set(names).size < names.length
  },
  'a run heeds its timeout': ({ loops }) =>
    loops.some((loop) =>
      loop.made.some(({ call }) => timesOut(loop, call) && call.endedMs === overAtMs(loop, call)),
    ),
  'a run is left behind, and the next begins': ({ loops }) =>
    loops.some(({ made }) => made.slice(0, -1).some(({ call }) => !call.ended)),
  'the last once ends': (history) => outcomeOf(history).reason === 'done',
  'a once is aborted': (history) => callsOf(history, 'once').some(wasToldInTime),
  "a routine's own onError is called": handledBy(/r\d|job/),
  "the lifecycle's onError is called": handledBy(/^s$/),
  "a nested lifecycle's onError is called": handledBy(/^s\d+$/),
  'an onError throws': (history) =>
    routineErrors(history).some(({ handler }) => handler?.does === 'throws'),
  "a routine's error begins the shutdown": (history) => outcomeOf(history).reason === 'error',
  'a wrap throws': logs(/failed in wrap/),
  'a wrap holds up a release': logs(/has not called next/),
  'force comes while a wrap holds a stop': logs(/Forced to go on.*to call next/),
  'an aroundCall throws': logs(/failed in aroundCall/),
  'an observer throws': logs(/an observer, failed/),
  'a check is overtaken by a newer one': (history) => overtakenChecks(history).length > 0,
  'a check times out': (history) =>
    callsOf(history, 'check').some(({ told }) => told && stateAt(history, told) === 'ready'),
  'a check outlasts the state that it began in': (history) =>
    checksOf(history).some(
      ({ began, ended }) => spellAt(history, began) !== spellAt(history, ended!),
    ),
  'a step is degraded': logs(/Degraded:/),
  'a degraded step recovers': logs(/is healthy again/),
  'an early stop times out': (history) =>
    earlyStops(history).some((call) => timedOut(history).includes(call)),
  'an aborted once says that it is done': (history) =>
    callsOf(history, 'once').some((call) => wasToldInTime(call) && call.ok && call.done),
}

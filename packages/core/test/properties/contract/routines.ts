import assert from 'node:assert/strict'
import {
  callsOf,
  carries,
  endedBefore,
  hasFailed,
  nextState,
  outcomeOf,
  spellAt,
  stateAt,
  stopsInTurn,
  wasForced,
  wasNamedAsStuck,
  wasToldInTime,
  type CallRecord,
  type Handler,
  type History,
  type Properties,
} from '../history.ts'
import { assertBacksOff } from './steps.ts'

interface Run {
  call: CallRecord
  next: CallRecord | undefined
  /** Failures in a row, this run included, since the count last began. */
  failures: number
  /** It failed, and has attempts left. */
  isRetried: boolean
}

/** The runs of one routine, with the count that `retry` should have kept. */
export function runsOf(history: History, who: string): Run[] {
  const { kind, attempts } = history.routines.get(who)!
  const runs: Run[] = []
  const calls = callsOf(history, kind, who)
  for (const [index, call] of calls.entries()) {
    const last = runs.at(-1)
    const goesOn =
      last?.isRetried && spellAt(history, last.call.began) === spellAt(history, call.began)
    const failuresBefore = goesOn ? last.failures : 0
    const failures = hasFailed(call) ? failuresBefore + 1 : 0
    const isRetried = kind === 'loop' && failures > 0 && failures < attempts
    runs.push({ call, next: calls[index + 1], failures, isRetried })
  }
  return runs
}

const allRuns = (history: History) =>
  [...history.routines.keys()].flatMap((who) => runsOf(history, who))

/** Every call whose error is a routine's error, and the `onError` that should get it. */
export function routineErrors(history: History): { call: CallRecord; handler?: Handler }[] {
  const ofRuns = allRuns(history)
    .filter(({ failures, isRetried }) => failures > 0 && !isRetried)
    .map(({ call }) => ({ call, handler: history.routines.get(call.who)!.onErrorInForce }))
  const ofJobs = history.jobs.flatMap(({ via, call, onError }) =>
    via === 'track' && call && hasFailed(call) ? { call, handler: onError } : [],
  )
  return [...ofRuns, ...ofJobs]
}

const onceNames = ({ routines }: History) =>
  [...routines.keys()].filter((who) => routines.get(who)!.kind === 'once')
const finishedRun = (history: History, who: string) =>
  callsOf(history, 'once', who).find(
    (call) => call.ended && (!wasToldInTime(call) || (call.ok && call.done)),
  )

export const routines: Properties = {
  'a routine runs only while ready, and never beside itself'(history) {
    for (const { call, next } of allRuns(history)) {
      assert.equal(stateAt(history, call.began), 'ready')
      assert(!next || endedBefore(call, next.began), `${call.who} overlapped`)
    }
  },

  'a routine begins each time that the lifecycle turns ready, unless it is busy or done'(history) {
    for (const [index, { state, at, atMs }] of history.states.entries()) {
      if (state !== 'ready' || history.states[index + 1]!.atMs === atMs) continue
      for (const [who, { kind }] of history.routines) {
        const runs = callsOf(history, kind, who)
        const isBusy = runs.some((run) => run.began < at && !endedBefore(run, at))
        const isDone = (finishedRun(history, who)?.ended ?? Infinity) < at
        assert(isBusy || isDone || runs.some(({ beganMs }) => beganMs === atMs), `${who} did not`)
      }
    }
  },

  'draining tells a run, and waits for it or names it before any stop in turn'(history) {
    const stops = stopsInTurn(history)
    for (const { call } of allRuns(history)) {
      const draining = nextState(history, call.began, 'draining')
      if (endedBefore(call, draining)) continue
      assert(wasToldInTime(call), `${call.who} was not told`)
      const firstStop = stops.find(({ began }) => began > draining)?.began ?? Infinity
      const limit = Math.min(firstStop, nextState(history, draining, 'stopped'))
      const isOver = endedBefore(call, limit) || wasNamedAsStuck(history, call.who)
      assert(isOver || wasForced(history, limit), `nothing waited for ${call.who}`)
    }
  },

  'a loop pauses for its interval after a run, and backs off after one that it retries'(history) {
    for (const { call, next, failures, isRetried } of allRuns(history)) {
      if (call.phase !== 'loop' || !call.ended) continue
      const { interval } = history.routines.get(call.who)!
      const draining = history.states.find(({ at }) => at > call.began)!
      if (!next || next.began > draining.at)
        assert(draining.atMs - call.endedMs! <= Math.max(interval, 60), `${call.who} gave up`)
      else if (isRetried) assertBacksOff(next.beganMs - call.endedMs!, failures)
      else assert.equal(next.beganMs - call.endedMs!, interval)
    }
  },

  "the nearest onError gets a routine's error once, and a loop's only when its attempts are used up"(
    history,
  ) {
    const unexplained = new Set(history.handled)
    for (const { call, handler } of routineErrors(history)) {
      if (!handler) continue
      const handled = [...unexplained].find(
        ({ owner, thrown }) => owner === handler.owner && thrown === call.thrown,
      )
      assert(handled, `the onError of ${handler.owner} did not get the error of ${call.who}`)
      unexplained.delete(handled)
    }
    assert.equal(unexplained.size, 0, 'an onError got what it should not')
  },

  'a failed run that has attempts left is named in a warning'(history) {
    for (const { call, isRetried } of allRuns(history)) {
      if (!isRetried || call.threw !== 'error') continue
      const { message } = call.thrown as Error
      assert(
        history.log.warn.some((line) => line.includes(message)),
        `${message} is not logged`,
      )
    }
  },

  "a routine's error shuts the lifecycle down, unless onError takes it"(history) {
    const outcome = outcomeOf(history)
    const shutdown = history.commands.find(({ call }) => call === 'shutdown' || call === 'force')!
    const fatal = routineErrors(history).filter(({ handler }) => handler?.does !== 'takes')
    for (const { call } of fatal) {
      assert(carries(outcome.errors, call), `the error of ${call.who} is not in the outcome`)
      const isTooLate = history.states.at(-1)!.atMs <= call.endedMs!
      assert(isTooLate || shutdown.beganMs <= call.endedMs!, `it went on after ${call.who} failed`)
    }
    if (fatal.length === 0) assert.notEqual(outcome.reason, 'error')
  },

  'a once runs to its end once, and the end of the last one shuts the lifecycle down'(history) {
    const finished = onceNames(history).map((who) => finishedRun(history, who))
    for (const run of finished)
      assert(!run || run === callsOf(history, 'once', run.who).at(-1), 'it ran again')
    if (finished.length === 0 || finished.includes(undefined)) {
      assert.notEqual(outcomeOf(history).reason, 'done')
      return
    }
    const last = finished.toSorted((one, other) => one!.ended! - other!.ended!).at(-1)!
    if (wasToldInTime(last)) return
    const leftReady = history.states.find(({ at }) => at > last.ended!)!
    assert(leftReady.atMs <= last.endedMs! + 1, 'it stayed ready')
  },

  'a once that never ran, or was aborted and did not say that it is done, keeps the exit code from 0'(
    history,
  ) {
    if (onceNames(history).some((who) => !finishedRun(history, who)))
      assert.equal(outcomeOf(history).code, 1)
  },
}

import assert from 'node:assert/strict'
import {
  callsOf,
  endedBefore,
  isOverBy,
  nextState,
  spellAt,
  stateAt,
  stopsInTurn,
  walkedDown,
  wasForced,
  type History,
  type Properties,
} from '../history.ts'

export const earlyStops = (history: History) =>
  walkedDown(history, 'stop').filter(({ who }) => history.steps.get(who)!.stopEarly)

const hasSlowWrap = ({ scenario }: History) =>
  scenario.plugins.some(({ wrap }) => wrap === 'dawdles' || wrap === 'hangs')

/** The stops and destroys of a walk that ran out of time. */
export const timedOut = (history: History) =>
  [...walkedDown(history, 'stop'), ...walkedDown(history, 'destroy')].filter(
    (call) =>
      call.toldMs !== undefined && !endedBefore(call, call.told!) && !wasForced(history, call.told),
  )

export const workers: Properties = {
  'an early stop begins when draining does, also by force'(history) {
    if (hasSlowWrap(history)) return
    for (const { state, at, atMs } of history.states) {
      if (state !== 'draining' || stateAt(history, at) !== 'ready') continue
      for (const [who, { stopEarly, stop }] of history.steps) {
        if (!stopEarly || stop.length === 0) continue
        const stops = callsOf(history, 'stop', who)
        assert(
          stops.some(({ began, beganMs }) => began > at && beganMs === atMs),
          `${who} did not`,
        )
      }
    }
  },

  'an early stop is over before the stop of any step that it waits for'(history) {
    for (const early of earlyStops(history)) {
      const { needs } = history.steps.get(early.who)!
      for (const { who, began } of stopsInTurn(history)) {
        if (!needs.includes(who) || spellAt(history, began) !== spellAt(history, early.began))
          continue
        assert(isOverBy(early, began), `${who} did not wait for ${early.who}`)
      }
    }
  },

  'a call times out when its timeLeft() said, and is told to hand back before that'(history) {
    for (const { who, phase, toldMs, deadlineMs, handedBackMs } of timedOut(history)) {
      assert(Math.abs(toldMs! - deadlineMs!) <= 1, `${who} ${phase} had the wrong deadline`)
      assert(handedBackMs! <= toldMs!, `${who} ${phase} was not told to hand back`)
    }
  },

  'a routine knows its deadline once draining begins, and is told to hand back before it'(history) {
    for (const run of [...callsOf(history, 'loop'), ...callsOf(history, 'once')]) {
      if (endedBefore(run, nextState(history, run.began, 'draining'))) continue
      assert(run.deadlineMs! < Infinity, `${run.who} has no deadline`)
      const outlastsIt = (run.endedMs ?? Infinity) > run.deadlineMs!
      assert(!outlastsIt || run.handedBackMs! <= run.deadlineMs!, `${run.who} was not told`)
    }
  },
}

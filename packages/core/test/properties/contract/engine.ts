// The guarantees of docs/guarantees.md.
import assert from 'node:assert/strict'
import {
  callsOf,
  destroysOf,
  endedBefore,
  isBoot,
  isGoingDown,
  isOfBoot,
  peek,
  stateAt,
  wasCancelledInWrap,
  wasForced,
  wasToldInTime,
  type CallRecord,
  type Properties,
} from '../history.ts'
import { BUDGET } from '../scenario.ts'

export const engine: Properties = {
  'a step comes up after, and goes down before, all that it waits for'(history) {
    for (const init of callsOf(history, 'init')) {
      for (const other of history.steps.get(init.who)!.needs) {
        const used = callsOf(history, 'init', other).findLast(
          (call) =>
            call.ok && endedBefore(call, init.began) && (!call.overdue || wasForced(history)),
        )
        assert(used, `${init.who} came up without ${other}`)
        const [gone] = destroysOf(history, used)
        assert(!gone || gone.began > init.began, `${init.who} came up after ${other} had gone`)
        if (!init.ok || init.overdue || !gone) continue
        const own = destroysOf(history, init)[0]!
        assert(
          own.began < gone.began && (own.overdue || endedBefore(own, gone.began)),
          `${other} went before ${init.who}`,
        )
      }
    }
  },

  'a boot is all or nothing'(history) {
    const moves = history.commands.filter((command) => isBoot(command) || isGoingDown(command))
    for (const boot of moves.filter(isBoot)) {
      const isUp = (init: CallRecord) => init.ok && endedBefore(init, boot.ended!)
      if (!('error' in boot)) {
        for (const who of history.steps.keys())
          assert(callsOf(history, 'init', who).some(isUp), `${who} is not up`)
        continue
      }
      if (peek(boot.error, 'code') === 'LC_INVALID_STATE') continue
      const overlaps = moves.filter(
        (other) => other !== boot && other.began < boot.ended! && other.ended! > boot.began,
      )
      if (overlaps.length === 0) assert.equal(boot.stateAfter, 'failed')
      // Inits that another call made are not this call's to undo.
      if (overlaps.some(({ call, error }) => call === 'init' && !error)) continue
      for (const init of callsOf(history, 'init')) {
        if (!isUp(init) || init.overdue || init.began < boot.began) continue
        const isOfLaterBoot = overlaps.some(
          (other) =>
            isBoot(other) && other.began < init.began && other.ended! > boot.ended! && !other.error,
        )
        if (isOfLaterBoot) continue
        assert(destroysOf(history, init)[0]!.began < boot.ended!, `${init.who} outlived the boot`)
      }
    }
  },

  'what was acquired is released exactly once, and nothing else is'(history) {
    for (const init of callsOf(history, 'init')) {
      assert.equal(destroysOf(history, init).length, init.ok ? 1 : 0, `destroys of ${init.who}`)
      assert.equal(init.cleanups, init.ended && history.steps.get(init.who)!.defers ? 1 : 0)
    }
    for (const { value } of callsOf(history, 'destroy')) assert(value?.ok)
  },

  'what was started is stopped, and nothing else is'(history) {
    for (const [who, step] of history.steps) {
      if (step.start.length === 0 || step.stop.length === 0) continue
      const starts = callsOf(history, 'start', who).filter(({ ok }) => ok)
      const stops = callsOf(history, 'stop', who)
      assert(stops.length <= starts.length, `${who} was stopped without a start`)
      for (const start of wasForced(history) ? [] : starts) {
        assert(
          stops.some(({ value, began }) => value === start.value && began > start.ended!),
          `${who} was never stopped`,
        )
      }
    }
  },

  'a shutdown fits in its budget'(history) {
    for (const { call, ms } of history.commands.filter(isGoingDown)) {
      // Timers count in whole milliseconds, so a call with no time left may take one.
      const limit = (call === 'force' ? 1000 : BUDGET) + history.calls.length
      assert(ms! <= limit, `${call}() took ${ms} ms`)
    }
  },

  'going down cancels a boot'(history) {
    const boots = history.commands.filter(isBoot)
    for (const down of history.commands.filter(isGoingDown)) {
      if (!['initializing', 'starting'].includes(down.stateBefore)) continue
      const next = boots.find(
        ({ began, error }) => began > down.began && peek(error, 'code') !== 'LC_INVALID_STATE',
      )
      const isAfter = (at: number) => at > down.began && at < (next?.began ?? Infinity)
      for (const call of history.calls.filter(isOfBoot)) {
        assert(
          !isAfter(call.began) || wasCancelledInWrap(history, call),
          `${call.who} ${call.phase} ran too late`,
        )
        if (call.began < down.began && !endedBefore(call, down.began))
          assert(wasToldInTime(call), `${call.who} was not told`)
      }
      assert(!history.states.some(({ state, at }) => state === 'ready' && isAfter(at)))
      const underWay = boots.filter(({ began, ended }) => began < down.began && ended! > down.began)
      assert(underWay.some(({ error }) => error))
      assert(underWay.every(({ call, error }) => error || call === 'init'))
    }
  },

  'concurrent and repeated calls share one run'(history) {
    for (const init of callsOf(history, 'init')) {
      if (!wasCancelledInWrap(history, init))
        assert.equal(stateAt(history, init.began), 'initializing')
    }
    const shutdowns = history.commands.filter(({ call }) => call === 'shutdown' || call === 'force')
    assert.equal(new Set(shutdowns.map(({ result }) => result)).size, 1)
    for (const { who, phase, began } of history.calls) {
      if (phase !== 'init' && phase !== 'start') continue
      const earlier = callsOf(history, phase, who).findLast((call) => call.began < began)
      assert(
        !earlier || earlier.overdue || endedBefore(earlier, began),
        `${who} ${phase} ran twice at once`,
      )
    }
  },

  'nothing is left behind'(history) {
    assert.equal(history.timersAtEnd, 0)
    assert.equal(history.states.at(-1)!.state, 'destroyed')
    for (const { call, ended } of history.commands) assert(ended, `${call}() never settled`)
    // The undoing of a late call has a timer, also while a wrap keeps it from beginning.
    const mayBeHeld =
      history.scenario.plugins.some(({ wrap }) => wrap === 'hangs' || wrap === 'dawdles') &&
      history.calls.some((call) => isOfBoot(call) && call.ok && call.overdue)
    // So has the wait for the loops of an attempt that failed.
    const mayAwaitRun = history.loops.some(
      ({ addedBy, made }) =>
        (!addedBy.ok || addedBy.overdue) && made.some(({ call }) => !call.ended),
    )
    if (!mayBeHeld && !mayAwaitRun) assert.equal(history.commands.at(-1)!.strayTimers, 0)
  },
}

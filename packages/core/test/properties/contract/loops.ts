// The loops that belong to steps, and the timeout of a run.
import assert from 'node:assert/strict'
import {
  callsOf,
  destroysOf,
  endedBefore,
  hasFailed,
  peek,
  stateAt,
  wasForced,
  wasNamedAsStuck,
  type CallRecord,
  type History,
  type LoopRecord,
  type Properties,
} from '../history.ts'
import { TIMEOUT } from '../scenario.ts'

const TIME_TO_END = 500

export const loopsFrom = ({ loops }: History, phase: string) =>
  loops.filter(({ from }) => from === phase)

export const timesOut = ({ timeout = Infinity }: LoopRecord, call: CallRecord) =>
  (call.endedMs ?? Infinity) - call.beganMs > timeout

/** When a run ended, or was left behind after its timeout. */
export const overAtMs = ({ timeout = Infinity }: LoopRecord, call: CallRecord) =>
  Math.min(call.endedMs ?? Infinity, call.beganMs + timeout + TIME_TO_END)

function assertAwaited(history: History, loop: LoopRecord, next: CallRecord): void {
  for (const { call } of loop.made) {
    assert(call.began < next.began, `${loop.who} began after ${next.who} ${next.phase}`)
    if (endedBefore(call, next.began)) continue
    assert(call.told! < next.began, `${loop.who} was not told`)
    const isExcused = wasNamedAsStuck(history, loop.who) || wasForced(history, next.began)
    assert(isExcused || overAtMs(loop, call) <= next.beganMs, `nothing waited for ${loop.who}`)
  }
}

export const loops: Properties = {
  'a loop from start runs from the end of its own boot until draining, and is then awaited'(
    history,
  ) {
    for (const loop of loopsFrom(history, 'start')) {
      const { addedBy, made, who } = loop
      const next = history.states.find(({ at }) => at > addedBy.began)!
      const draining = history.states.find(({ at }) => at > next.at)
      const isReady = next.state === 'ready' && !addedBy.overdue
      if (isReady && draining!.atMs > next.atMs) assert(made.length > 0, `${who} never ran`)
      for (const { call } of made) {
        assert.equal(stateAt(history, call.began), 'ready')
        assert(isReady && call.began < draining!.at, `${who} outlived its start`)
      }
      const stop = callsOf(history, 'stop', addedBy.who).find(({ began }) => began > next.at)
      if (isReady && stop && !history.steps.get(stop.who)!.stopEarly)
        assertAwaited(history, loop, stop)
    }
  },

  'a loop from init goes on until all that needs its step has been destroyed'(history) {
    for (const loop of loopsFrom(history, 'init')) {
      const { addedBy, made, interval, who } = loop
      if (!addedBy.ok || addedBy.overdue) continue
      const { began: destroyed } = destroysOf(history, addedBy)[0]!
      const needsIt = ({ who: other, phase }: CallRecord) =>
        history.steps.get(other)?.needs.includes(addedBy.who) ||
        (other === addedBy.who && phase === 'stop')
      for (const user of history.calls.filter(needsIt)) {
        if (user.began < addedBy.ended! || user.began > destroyed || user.overdue) continue
        if (user.value?.overdue || user.phase === 'check') continue
        const { call } = made.findLast((run) => run.call.began < user.began) ?? {}
        assert(call, `${who} had not begun`)
        assert(overAtMs(loop, call) + interval >= user.beganMs, `${who} had stopped`)
        const wasTold = call.told! < user.began
        assert(!wasTold || call.toldMs === call.beganMs + loop.timeout!, `${who} was told early`)
      }
    }
  },

  "a loop from init ends with an init that fails, or else before its step's destroy"(history) {
    for (const loop of loopsFrom(history, 'init')) {
      const { addedBy, made, who } = loop
      const [destroy] = destroysOf(history, addedBy)
      if (destroy) assertAwaited(history, loop, destroy)
      else {
        const lastMs = Math.min(addedBy.endedMs ?? Infinity, addedBy.beganMs + TIMEOUT)
        for (const { call } of made) assert(call.beganMs <= lastMs, `${who} outlived its init`)
      }
    }
  },

  'a run begins an interval after the last has ended, or was left behind'(history) {
    for (const loop of history.loops) {
      for (const [index, { call }] of loop.made.slice(1).entries())
        assert.equal(call.beganMs, overAtMs(loop, loop.made[index]!.call) + loop.interval)
    }
  },

  'a run that outlasts its timeout is told, and fails once by name, whatever it does then'(
    history,
  ) {
    for (const loop of history.loops) {
      for (const { call, errors } of loop.made) {
        // Which of two timers of one millisecond comes first is not promised.
        if (call.endedMs === call.beganMs + loop.timeout!) continue
        const isLast = call === loop.made.at(-1)!.call
        if (isLast && (wasNamedAsStuck(history, loop.who) || wasForced(history))) continue
        if (!timesOut(loop, call)) {
          assert.equal(errors.length, hasFailed(call) ? 1 : 0)
          assert(errors.every((error) => error === call.thrown))
          continue
        }
        assert(call.toldMs! <= call.beganMs + loop.timeout!, `${loop.who} was not told`)
        assert.deepEqual(
          errors.map((error) => peek(error, 'code')),
          ['LC_TIMEOUT'],
        )
        assert(peek(errors[0], 'message').includes(`"${loop.path}"`))
      }
    }
  },
}

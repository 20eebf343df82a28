import assert from 'node:assert/strict'
import {
  callsOf,
  destroysOf,
  peek,
  spellAt,
  wasForced,
  type CallRecord,
  type Properties,
} from '../history.ts'
import { RETRY_DELAY } from '../scenario.ts'

export const steps: Properties = {
  'an import, by name or by step, is the value that the step has now'(history) {
    for (const { who, began, imported = {} } of history.calls) {
      for (const [name, value] of Object.entries<any>(imported)) {
        if (!history.steps.has(name)) {
          assert.equal(value.name, name, `${who} did not get the nested lifecycle`)
          continue
        }
        assert(callsOf(history, 'init', name).includes(value), `${who} did not get ${name}`)
        const isLive = destroysOf(history, value).every((destroy) => destroy.began > began)
        assert(isLive, `${who} got a ${name} that had been destroyed`)
      }
    }
  },

  'each result of start is the third argument of exactly one stop'(history) {
    for (const [who, step] of history.steps) {
      if (!step.stopTakesStarted || step.start.length === 0 || step.stop.length === 0) continue
      const unstopped = new Set(callsOf(history, 'start', who).filter(({ ok }) => ok))
      for (const { started } of callsOf(history, 'stop', who))
        assert(unstopped.delete(started!), `${who} was stopped with the wrong result`)
      if (!wasForced(history)) assert.equal(unstopped.size, 0, `a start of ${who} was left`)
    }
  },

  'an init is tried again only after a failure, a growing pause, and within its attempts'(history) {
    for (const init of callsOf(history, 'init')) {
      const earlier = callsOf(history, 'init', init.who).filter(
        ({ began }) =>
          began < init.began && spellAt(history, began) === spellAt(history, init.began),
      )
      const previous = earlier.at(-1)
      if (!previous) continue
      assert(earlier.length < history.steps.get(init.who)!.attempts, 'too many attempts')
      assert(!previous.ok || previous.overdue, 'it was tried again after a success')
      // The pause begins when the loops of that attempt have ended.
      if (history.loops.some(({ addedBy, made }) => addedBy === previous && made[0])) continue
      const failedMs = Math.min(previous.endedMs ?? Infinity, previous.toldMs ?? Infinity)
      assertBacksOff(init.beganMs - failedMs, earlier.length)
    }
  },

  'an init fails the boot only when all of its attempts have failed'(history) {
    for (const { call, error, ended } of history.commands) {
      if ((call !== 'start' && call !== 'init') || peek(error, 'phase') !== 'init') continue
      const who: string = error.step.split('/').at(-1)
      const inits = callsOf(history, 'init', who).filter(({ began }) => began < ended!)
      const bootOf = ({ began }: CallRecord) => spellAt(history, began)
      const attempts = inits.filter((init) => bootOf(init) === bootOf(inits.at(-1)!))
      assert.equal(attempts.length, history.steps.get(who)!.attempts)
    }
  },
}

/** The pause doubles with each failure in a row, less a random part up to half. */
export function assertBacksOff(pause: number, failures: number): void {
  const longest = RETRY_DELAY * 2 ** (failures - 1)
  assert(pause >= longest / 2 && pause <= longest, `a pause of ${pause} ms after ${failures}`)
}

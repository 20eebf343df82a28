import assert from 'node:assert/strict'
import {
  callsOf,
  isOverBy,
  nextState,
  spellAt,
  stateAt,
  stopsInTurn,
  walkedDown,
  wasForced,
  type CallRecord,
  type History,
  type Properties,
} from '../history.ts'

/** Each of `earlier` is over before any of `later` begins. */
export function assertOrder(earlier: CallRecord[], later: CallRecord[]): void {
  for (const first of earlier) {
    for (const second of later) {
      const message = `${second.who} ${second.phase} did not wait for ${first.who} ${first.phase}`
      assert(isOverBy(first, second.began), message)
    }
  }
}

/** Those of `calls` that began between the change of state at `at` and the next. */
export const inSpell = (history: History, at: number, calls: CallRecord[]) =>
  calls.filter(({ began }) => spellAt(history, began)?.at === at)

export const hooks: Properties = {
  'the state turns ready only when the ready hook has followed every start, and succeeded'(
    history,
  ) {
    if (history.scenario.hooks.ready.length === 0) return
    for (const { at } of history.states.filter(({ state }) => state === 'ready')) {
      const starting = spellAt(history, at)!.at
      const ready = inSpell(history, starting, callsOf(history, 'ready'))
      assert.equal(ready.length, 1)
      assert(ready[0]!.ok && ready[0]!.ended! < at, 'the hook had not succeeded')
      assertOrder(inSpell(history, starting, callsOf(history, 'start')), ready)
    }
  },

  'draining from ready calls beforeDrain once, and then drain once beside the stops'(history) {
    const scripts = history.scenario.hooks
    for (const { state, at } of history.states) {
      if (state !== 'draining' || stateAt(history, at) !== 'ready') continue
      if (wasForced(history, nextState(history, at, 'stopped'))) continue
      const before = inSpell(history, at, callsOf(history, 'beforeDrain'))
      const drain = inSpell(history, at, callsOf(history, 'drain'))
      assert.equal(before.length, Math.min(scripts.beforeDrain.length, 1))
      assert.equal(drain.length, Math.min(scripts.drain.length, 1))
      assertOrder(before, [...drain, ...inSpell(history, at, stopsInTurn(history))])
      for (const call of drain) assert(isOverBy(call, nextState(history, at, 'stopped')))
    }
  },

  'beforeDrain and drain are called only where the ready hook was'(history) {
    if (history.scenario.hooks.ready.length === 0) return
    for (const { began } of [...callsOf(history, 'beforeDrain'), ...callsOf(history, 'drain')]) {
      assert.equal(stateAt(history, began), 'draining')
      const boot = history.states.findLast(
        ({ state, at }) => at < began && /^(initializing|starting)$/.test(state),
      )!
      assert.equal(inSpell(history, boot.at, callsOf(history, 'ready')).length, 1)
    }
  },

  'terminate is called once before the last destroys, and exit once after them'(history) {
    const terminate = callsOf(history, 'terminate')
    const exit = callsOf(history, 'exit')
    assert.equal(terminate.length, Math.min(history.scenario.hooks.terminate.length, 1))
    assert.equal(exit.length, 1)
    const terminating = nextState(history, 0, 'terminating')
    const destroys = inSpell(history, terminating, walkedDown(history, 'destroy'))
    assertOrder(terminate, [...destroys, ...exit])
    assertOrder(destroys, exit)
  },

  'observers hear of each change of state, even beside one that throws'({ commands, states }) {
    for (const { stateAfter, ended } of commands)
      assert.equal(states.findLast(({ at }) => at < ended!)?.state ?? 'new', stateAfter)
  },
}

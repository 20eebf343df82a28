import assert from 'node:assert/strict'
import {
  callsOf,
  endedBefore,
  isOverBy,
  spellAt,
  stateAt,
  stopsInTurn,
  walkedDown,
  wasCancelledInWrap,
  wasForced,
  type CallRecord,
  type History,
  type Properties,
} from '../history.ts'
import { assertOrder } from './hooks.ts'

type Hook = 'beforeBoot' | 'afterInit' | 'dispose' | 'last'

const countWith = ({ scenario }: History, hook: Hook) =>
  scenario.plugins.filter((plugin) => plugin[hook].length > 0).length

const lastInitializing = ({ states }: History, tick: number) =>
  states.findLast(({ state, at }) => at < tick && state === 'initializing')!.at

/** When the boot that made a call began. A `start()` that did the inits too is one boot. */
function bootOf(history: History, { began }: CallRecord): number {
  const spell = spellAt(history, began)!
  const initializing = lastInitializing(history, began)
  const opener = history.commands.findLast((command) => command.began < initializing)
  const isOneBoot = stateAt(history, spell.at) === 'initialized' && opener?.call === 'start'
  return isOneBoot ? initializing : spell.at
}

function assertPassed(history: History, hook: Hook, since: number, call: CallRecord): void {
  const passed = callsOf(history, hook).filter(
    (each) => each.began > since && each.ok && endedBefore(each, call.began),
  )
  assert.equal(passed.length, countWith(history, hook), `${hook} before ${call.who} ${call.phase}`)
}

function infoOf({ steps, routines, loops }: History, { who, phase }: CallRecord) {
  const step = steps.get(who)
  if (step) return { kind: phase === 'check' ? 'check' : 'phase', name: step.path, phase }
  if (phase === 'track') return { kind: 'routine', name: who, phase }
  if (phase === 'run')
    return { kind: 'routine', name: loops.find((loop) => loop.who === who)!.path, phase: 'loop' }
  const routine = routines.get(who)
  return routine
    ? { kind: 'routine', name: routine.path, phase }
    : { kind: 'hook', name: who, phase }
}

export const plugins: Properties = {
  'no step comes up until every beforeBoot has passed, once for each boot'(history) {
    for (const call of [...callsOf(history, 'init'), ...callsOf(history, 'start')]) {
      if (!wasCancelledInWrap(history, call))
        assertPassed(history, 'beforeBoot', bootOf(history, call), call)
    }
  },

  'afterInit comes after every init, and no step starts until it has passed'(history) {
    for (const call of callsOf(history, 'afterInit')) {
      const inits = callsOf(history, 'init').filter(
        ({ began }) => spellAt(history, began) === spellAt(history, call.began),
      )
      assert.equal(new Set(inits.map(({ who }) => who)).size, history.steps.size)
      assertOrder(inits, [call])
    }
    for (const start of callsOf(history, 'start')) {
      assertPassed(history, 'afterInit', lastInitializing(history, start.began), start)
    }
  },

  'dispose is called once after every destroy, and last once after everything'(history) {
    const dispose = callsOf(history, 'dispose')
    const last = callsOf(history, 'last')
    assert.equal(dispose.length, countWith(history, 'dispose'))
    assert.equal(last.length, countWith(history, 'last'))
    assertOrder(walkedDown(history, 'destroy'), dispose)
    assertOrder([...dispose, ...callsOf(history, 'exit')], last)
    for (const call of last) assert(isOverBy(call, history.commands.at(-1)!.ended!))
  },

  'a phase that a wrap gets is run once, whatever the wrap does'(history) {
    const outermost = history.scenario.plugins.findLastIndex(({ wrap }) => wrap)
    if (outermost < 0) return
    for (const [who, { path }] of history.steps) {
      for (const phase of ['init', 'start', 'stop', 'destroy']) {
        if (phase === 'stop' && wasForced(history)) continue
        const wraps = history.wraps.filter(
          (wrap) =>
            wrap.plugin === `plugin${outermost}` && wrap.path === path && wrap.phase === phase,
        )
        assert.equal(callsOf(history, phase, who).length, wraps.length, `${who} ${phase}`)
      }
    }
  },

  'force skips each stop in turn that has not begun, also one that a wrap is holding'(history) {
    for (const { who, began } of stopsInTurn(history))
      assert(!wasForced(history, began), `${who} was stopped after force`)
  },

  'aroundCall surrounds every call of user code, and is told which it is'(history) {
    const surrounding = history.scenario.plugins.filter(
      ({ aroundCall }) => aroundCall && aroundCall !== 'skips' && aroundCall !== 'throws first',
    )
    if (surrounding.length === 0) return
    for (const call of history.calls.filter(({ phase }) => phase !== 'waitUntil')) {
      const expected = surrounding.map(() => infoOf(history, call))
      assert.deepEqual(call.inside.slice(-surrounding.length), expected)
    }
  },
}

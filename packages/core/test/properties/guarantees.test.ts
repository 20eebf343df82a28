// LC_RUNS=100000 makes a long run of it, and LC_SEED another one.
import assert from 'node:assert/strict'
import * as fc from 'fast-check'
import { test } from 'vitest'
import { useFakeTimers } from '../helpers.ts'
import { play, type CallRecord, type History } from './play.ts'
import { BUDGET, scenario } from './scenario.ts'

useFakeTimers()

const isBoot = ({ call }: { call: string }) => call === 'start' || call === 'init'
const of = ({ calls }: History, phase: string, who?: string) =>
  calls.filter((call) => call.phase === phase && (!who || call.who === who))
const destroysOf = (history: History, init: CallRecord) =>
  of(history, 'destroy').filter(({ value }) => value === init)
const forced = ({ commands }: History) => commands.some(({ call }) => call === 'force')
const stateAt = ({ states }: History, tick: number) => states.findLast(({ at }) => at < tick)?.state
const causes = (errors: any[]) => errors.map((error) => error.cause)

const GUARANTEES: Record<string, (history: History) => void> = {
  'order: a step comes up after, and goes down before, all that it waits for'(history) {
    for (const init of of(history, 'init')) {
      for (const other of history.needs.get(init.who)!) {
        const used = of(history, 'init', other).findLast(
          ({ ok, ended, overdue }) => ok && ended! < init.began && (!overdue || forced(history)),
        )
        assert(used, `${init.who} came up without ${other}`)
        const [gone] = destroysOf(history, used)
        assert(!gone || gone.began > init.began, `${init.who} came up after ${other} had gone`)
        if (!init.ok || init.overdue || !gone) continue
        const own = destroysOf(history, init)[0]!
        assert(
          own.began < gone.began && (own.overdue || own.ended! < gone.began),
          `${other} went before ${init.who}`,
        )
      }
    }
  },

  '1: a boot is all or nothing'(history) {
    for (const boot of history.commands.filter(isBoot)) {
      const during = (call: CallRecord) =>
        call.ok && !call.overdue && call.began > boot.began && call.ended! < boot.ended!
      if (!boot.error) {
        for (const who of history.leaves.keys())
          assert(of(history, 'init', who).some(({ ok, ended }) => ok && ended! < boot.ended!))
      } else if (boot.error.code !== 'LC_INVALID_STATE') {
        const overlaps = history.commands.filter(
          (other) => other !== boot && other.began < boot.ended! && other.ended! > boot.began,
        )
        if (overlaps.length === 0) assert.equal(boot.stateAfter, 'failed')
        // Inits that an init() beside it made are not this call's to undo.
        if (overlaps.some(({ call, error }) => call === 'init' && !error)) continue
        for (const init of of(history, 'init').filter(during)) {
          if (
            overlaps.some(
              (other) =>
                isBoot(other) &&
                other.began < init.began &&
                other.ended! > boot.ended! &&
                !other.error,
            )
          )
            continue
          assert(
            destroysOf(history, init)[0]!.began < boot.ended!,
            `${init.who} outlived the failed boot`,
          )
        }
      }
    }
  },

  '2: what was acquired is released exactly once, and nothing else is'(history) {
    for (const init of of(history, 'init')) {
      assert.equal(destroysOf(history, init).length, init.ok ? 1 : 0, `destroys of ${init.who}`)
      assert.equal(init.cleanups ?? 0, init.ended && history.leaves.get(init.who)!.defers ? 1 : 0)
    }
    for (const { value } of of(history, 'destroy')) assert((value as CallRecord)?.ok)
    for (const [who, leaf] of history.leaves) {
      if (leaf.start.length === 0 || leaf.stop.length === 0) continue
      const starts = of(history, 'start', who).filter(({ ok }) => ok)
      const stops = of(history, 'stop', who)
      assert(stops.length <= starts.length, `${who} was stopped without a start`)
      for (const start of forced(history) ? [] : starts) {
        assert(
          stops.some(({ value, began }) => value === start.value && began > start.ended!),
          `${who} was never stopped`,
        )
      }
    }
  },

  '3: going down, every error is kept'(history) {
    const lastUp = history.commands.findLast((boot) => isBoot(boot) && !boot.error)?.ended ?? 0
    for (const call of history.calls) {
      if (['init', 'start', 'ready'].includes(call.phase) || call.overdue || call.ok) continue
      if (call.began > lastUp)
        assert(
          causes(history.commands.at(-1)!.result.errors).includes(call.thrown),
          `lost: ${call.who} ${call.phase}`,
        )
      for (const { call: name, began, ended, error } of history.commands) {
        if (name !== call.phase || began > call.began || ended! < call.ended!) continue
        assert(
          causes(error?.errors ?? [error ?? {}]).includes(call.thrown),
          `${name}() did not reject with it`,
        )
      }
    }
  },

  '4: a shutdown fits in its budget'(history) {
    for (const { call, ms } of history.commands.filter((command) => !isBoot(command))) {
      // Timers count in whole milliseconds, so a call with no time left may take one.
      assert(
        ms! <= (call === 'force' ? 1000 : BUDGET) + history.calls.length,
        `${call}() took ${ms} ms`,
      )
    }
  },

  '5: going down cancels a boot'(history) {
    for (const down of history.commands) {
      if (isBoot(down) || !['initializing', 'starting'].includes(down.stateBefore)) continue
      const next =
        history.commands.find(
          (boot) =>
            isBoot(boot) && boot.began > down.began && boot.error?.code !== 'LC_INVALID_STATE',
        )?.began ?? Infinity
      const after = (at: number) => at > down.began && at < next
      for (const call of history.calls.filter(({ phase }) =>
        ['init', 'start', 'ready'].includes(phase),
      )) {
        assert(!after(call.began), `${call.who} ${call.phase} ran after ${down.call}()`)
        if (call.began < down.began && (call.ended ?? Infinity) > down.began)
          assert(call.told! < (call.ended ?? Infinity), `${call.who} was not told`)
      }
      assert(!history.states.some(({ state, at }) => state === 'ready' && after(at)))
      const underWay = history.commands.filter(
        (boot) => isBoot(boot) && boot.began < down.began && boot.ended! > down.began,
      )
      assert(
        underWay.some(({ error }) => error) &&
          underWay.every(({ call, error }) => error || call === 'init'),
      )
    }
  },

  '6: calls share one run'(history) {
    assert.equal(of(history, 'exit').length, 1)
    assert(of(history, 'terminate').length <= 1)
    for (const { phase, began } of history.calls)
      if (phase === 'init') assert.equal(stateAt(history, began), 'initializing')
    const outcomes = history.commands
      .filter(({ call }) => call === 'shutdown' || call === 'force')
      .map(({ result }) => result)
    assert.equal(new Set(outcomes).size, 1)
    for (const call of history.calls) {
      if (call.phase !== 'init' && call.phase !== 'start') continue
      const earlier = of(history, call.phase, call.who).findLast(({ began }) => began < call.began)
      assert(
        !earlier || earlier.overdue || earlier.ended! < call.began,
        `${call.who} ${call.phase} ran twice at once`,
      )
    }
  },

  '7: nothing is left behind'(history) {
    assert.equal(history.timersAtEnd, 0)
    assert.equal(history.commands.at(-1)!.strayTimers, 0)
    assert.equal(history.states.at(-1)!.state, 'destroyed')
    for (const { call, ended } of history.commands) assert(ended, `${call}() never settled`)
  },
}

test(
  'the guarantees hold over random graphs, faults and interleavings',
  { timeout: 0 },
  async () => {
    const property = fc.asyncProperty(scenario, async (played) => {
      const history = await play(played)
      for (const [name, check] of Object.entries(GUARANTEES)) {
        try {
          check(history)
        } catch (cause) {
          throw new Error(`Broken: ${name}`, { cause })
        }
      }
    })
    await fc.assert(property, {
      numRuns: Number(process.env.LC_RUNS ?? 1000),
      seed: Number(process.env.LC_SEED ?? 1),
    })
  },
)

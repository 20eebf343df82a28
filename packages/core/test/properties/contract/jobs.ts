import assert from 'node:assert/strict'
import {
  carries,
  endedBefore,
  nextState,
  stateAt,
  stopsInTurn,
  walkedDown,
  wasForced,
  wasNamedAsStuck,
  type History,
  type JobRecord,
  type Properties,
} from '../history.ts'

const AT_REST = ['stopped', 'failed', 'destroyed']

/** A call that was run, or a promise that came while nothing was draining yet. */
function isAwaited(history: History, { via, call, at }: JobRecord): boolean {
  if (via === 'track') return call !== undefined
  return ['new', 'initialized', 'ready'].includes(stateAt(history, at))
}

function assertOverBy(history: History, { who, call }: JobRecord, tick: number, what: string) {
  const isOver = endedBefore(call!, tick) || wasNamedAsStuck(history, who)
  assert(isOver || wasForced(history, tick), `${what} did not wait for ${who}`)
}

export const jobs: Properties = {
  'draining waits for every job, or names it, before any destroy'(history) {
    const destroys = walkedDown(history, 'destroy')
    for (const job of history.jobs.filter((each) => isAwaited(history, each))) {
      assertOverBy(history, job, nextState(history, job.at, ...AT_REST), 'draining')
      const destroy = destroys.find(({ began }) => began > job.at)
      if (destroy) assertOverBy(history, job, destroy.began, `the destroy of ${destroy.who}`)
    }
  },

  "a step's jobs end before the stop of any step that it waits for"(history) {
    const stops = stopsInTurn(history)
    for (const job of history.jobs) {
      if (!job.owner || stateAt(history, job.at) !== 'ready') continue
      const { needs } = history.steps.get(job.owner)!
      const stop = stops.find(({ who, began }) => began > job.at && needs.includes(who))
      if (stop) assertOverBy(history, job, stop.began, `the stop of ${stop.who}`)
    }
  },

  'a job that draining waits for may set off another'(history) {
    for (const { who, parent, call, at } of history.jobs) {
      if (!parent || !isAwaited(history, parent)) continue
      const wasGivenUp = wasNamedAsStuck(history, parent.who) || wasForced(history, at)
      assert(call || wasGivenUp, `${who} was refused`)
    }
  },

  'a tracked call is run until every step has stopped'(history) {
    const stops = walkedDown(history, 'stop')
    for (const { who, at } of history.jobs.filter(({ call }) => !call)) {
      assert(!['new', 'initialized', 'ready'].includes(stateAt(history, at)), `${who} was refused`)
      const nextBoot = nextState(history, at, 'initializing', 'starting')
      const isEarly = stops.some(({ began }) => began > at && began < nextBoot)
      assert(!isEarly || wasForced(history, at), `${who} was refused before a stop`)
    }
  },

  'after the drain, a tracked call is not run: it rejects, and is named in a warning'(history) {
    for (const { who, via, at, call, settled } of history.jobs) {
      if (via === 'track' && AT_REST.includes(stateAt(history, at))) assert(!call, `${who} ran`)
      if (call) continue
      assert.equal(settled?.error.code, 'LC_INVALID_STATE')
      assert(history.log.warn.some((line) => line.includes(`"${who}" came after every step`)))
    }
  },

  'a promise that comes after the drain is still waited for, or named'(history) {
    for (const job of history.jobs.filter(({ via }) => via === 'waitUntil')) {
      const isDisowned = history.log.warn.some(
        (line) => line.includes('Nothing waits for') && line.includes(`"${job.who}"`),
      )
      assert.equal(isDisowned, stateAt(history, job.at) === 'destroyed')
      if (!isDisowned) assertOverBy(history, job, history.states.at(-1)!.at, 'destroy()')
    }
  },

  "a job's caller gets its result or its error, also one that onError took"(history) {
    for (const { who, call, settled } of history.jobs) {
      if (!call?.ended) continue
      assert(settled && (call.ok ? 'value' : 'error') in settled, `${who} ended the wrong way`)
      assert(call.ok ? settled.value === call : settled.error === call.thrown)
    }
  },

  "the error of a promise given to waitUntil stays its caller's"(history) {
    for (const { via, call } of history.jobs) {
      if (via !== 'waitUntil' || call?.threw !== 'error') continue
      assert(!carries(history.kept, call), 'the lifecycle kept it')
      assert(!history.handled.some(({ thrown }) => thrown === call.thrown), 'onError got it')
    }
  },
}

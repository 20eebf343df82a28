// Each scenario is played once, and every property is asked of its history.
import * as fc from 'fast-check'
import { beforeAll, describe, expect, test, vi } from 'vitest'
import { useFakeTimers } from '../helpers.ts'
import { checks } from './contract/checks.ts'
import { engine } from './contract/engine.ts'
import { errors } from './contract/errors.ts'
import { hooks } from './contract/hooks.ts'
import { jobs } from './contract/jobs.ts'
import { loops } from './contract/loops.ts'
import { plugins } from './contract/plugins.ts'
import { routines } from './contract/routines.ts'
import { steps } from './contract/steps.ts'
import { workers } from './contract/workers.ts'
import type { History, Properties } from './history.ts'
import { play } from './play.ts'
import { runs } from './runs.ts'
import { scenario } from './scenario.ts'
import { SITUATIONS } from './situations.ts'

type Property = Properties[string]

const CONTRACT = { engine, steps, errors, jobs, routines, loops, hooks, plugins, checks, workers }
const PROPERTIES = Object.values(CONTRACT).flatMap((group) => Object.values(group))
const RUNS = runs(2500)

/** For each property that was broken, the number of the first case that did it. */
const brokenBy = new Map<Property, number>()
const unreached = new Map(Object.entries(SITUATIONS))

function examine(history: History, caseNumber: number): void {
  for (const property of PROPERTIES) {
    try {
      property(history)
    } catch {
      if (!brokenBy.has(property)) brokenBy.set(property, caseNumber)
    }
  }
  for (const [name, isReached] of unreached) if (isReached(history)) unreached.delete(name)
}

/** Plays one case again, and throws with the smallest scenario that still breaks `property`. */
function shrink(property: Property, caseNumber: number): Promise<void> {
  const holds = fc.asyncProperty(scenario, async (played) => property(await play(played)))
  return fc.assert(holds, { ...RUNS, path: String(caseNumber) })
}

beforeAll(async () => {
  vi.useFakeTimers()
  let caseNumber = 0
  const playOne = fc.asyncProperty(scenario, async (played) => {
    examine(await play(played), caseNumber)
    caseNumber++
  })
  await fc.assert(playOne, RUNS)
  vi.useRealTimers()
}, 0)

useFakeTimers()

describe.each(Object.entries(CONTRACT))('%s', (_, properties) => {
  for (const [sentence, property] of Object.entries(properties)) {
    test(sentence, async () => {
      const caseNumber = brokenBy.get(property)
      if (caseNumber !== undefined) await shrink(property, caseNumber)
      expect(caseNumber).toBeUndefined()
    })
  }
})

test('the scenarios reach every situation that the properties speak of', () => {
  expect([...unreached.keys()]).toEqual([])
})

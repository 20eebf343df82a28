// The summary against what was really lost, in random shutdowns of real processes.
// LC_SHUTDOWNS sets how many, and LC_SEED the first seed.
import { expect, test } from 'vitest'
import { judge, reallyLost, reported } from './oracle.ts'
import { play } from './play.ts'
import { scenarioOf } from './scenario.ts'

const COUNT = Number(process.env.LC_SHUTDOWNS ?? 40)
const FIRST_SEED = Number(process.env.LC_SEED ?? 1)
const AT_ONCE = 4

async function tryOut(seed: number) {
  const scenario = scenarioOf(seed)
  const played = await play(scenario)
  const lost = reallyLost(scenario, played)
  const verdict = judge(lost, reported(played))
  if (verdict !== 'exact') {
    const details = { ...scenario, ...played, answered: [...played.answered], lost }
    console.log(`Seed ${seed}: ${verdict}\n${JSON.stringify(details)}`)
  }
  const isHurried = scenario.ending.endsWith('force') || scenario.budget < 1000
  return { seed, verdict, isHurried, hasLoss: Object.values(lost).some(Boolean) }
}

test('the summary says what was lost', { timeout: 60_000 + COUNT * 10_000 }, async () => {
  const seeds = Array.from({ length: COUNT }, (_, index) => FIRST_SEED + index).values()
  const results: Awaited<ReturnType<typeof tryOut>>[] = []
  const takeSeeds = async () => {
    for (const seed of seeds) results.push(await tryOut(seed))
  }
  await Promise.all(Array.from({ length: AT_ONCE }, takeSeeds))

  const judged = (wanted: string) => results.filter(({ verdict }) => verdict === wanted)
  const counts = ['exact', 'missed', 'false alarm', 'too many'].map(
    (verdict) => `${verdict} ${judged(verdict).length}`,
  )
  const withLoss = results.filter(({ hasLoss }) => hasLoss).length
  console.log(`${COUNT} shutdowns, ${withLoss} with a loss: ${counts.join(', ')}`)
  expect(judged('missed')).toEqual([])
  expect(judged('false alarm').filter(({ isHurried }) => !isHurried)).toEqual([])
  expect(judged('exact').length).toBeGreaterThanOrEqual(Math.floor(COUNT * 0.95))
})

// Stryker has no sampling. A checker may turn mutants away before they run, so this one turns away
// all but a seeded sample, and the reporter gives the score of those that are left.
import { createHash } from 'node:crypto'
import { relative } from 'node:path'

function isInSample({ id }, { seed, percent }) {
  const draw = createHash('sha256').update(`${seed} ${id}`).digest().readUInt32BE()
  return draw / 2 ** 32 < percent / 100
}

function createChecker({ sample }) {
  const verdictOn = (mutant) =>
    isInSample(mutant, sample)
      ? { status: 'passed' }
      : { status: 'compileError', reason: 'Not in the sample' }
  return {
    init: async () => {},
    group: async (mutants) => (mutants.length > 0 ? [mutants.map(({ id }) => id)] : []),
    check: async (mutants) =>
      Object.fromEntries(mutants.map((mutant) => [mutant.id, verdictOn(mutant)])),
  }
}

const FAILED = 'failed a test'
const MISSED = 'survived'

/** Whatever would not fail `pnpm test` counts as a survivor, a crash of the runner included. */
function outcomeOf({ status, statusReason = '' }) {
  if (statusReason.startsWith('Test timed out')) return 'hung a test twice'
  if (statusReason.includes('outside of a test run')) return 'threw outside a test'
  if (status === 'Timeout') return 'never ended'
  return status === 'Killed' ? FAILED : MISSED
}

function describeMutant({ fileName, location: { start }, replacement }) {
  const change = replacement.replace(/\s+/g, ' ').slice(0, 80)
  return `${relative('.', fileName)}:${start.line}:${start.column} -> ${change}`
}

function createReporter({ sample }) {
  const counts = new Map()
  let tested = 0
  return {
    onMutantTested(mutant) {
      if (!isInSample(mutant, sample)) return
      const outcome = outcomeOf(mutant)
      counts.set(outcome, (counts.get(outcome) ?? 0) + 1)
      tested++
      if (outcome !== FAILED) console.log(`#${tested} ${outcome}: ${describeMutant(mutant)}`)
    },
    onMutationTestReportReady({ files }) {
      const all = Object.values(files).flatMap(({ mutants }) => mutants).length
      const caught = tested - (counts.get(MISSED) ?? 0)
      console.log(
        `\n${sample.target}, seed ${sample.seed}: ${tested} of ${all} mutants were tested.`,
      )
      for (const [outcome, count] of counts) console.log(`  ${count} ${outcome}`)
      if (tested > 0) console.log(`Caught: ${caught}, or ${((100 * caught) / tested).toFixed(1)}%`)
    },
  }
}

function plugin(kind, create) {
  return { kind, name: 'sample', factory: Object.assign(create, { inject: ['options'] }) }
}

export const strykerPlugins = [plugin('Checker', createChecker), plugin('Reporter', createReporter)]

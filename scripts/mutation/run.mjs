// `pnpm mutate` measures the tests: Stryker makes small changes to the source, one at a time, and
// counts how many make a test of that package fail. It works on a copy in .stryker-tmp.
//
//   pnpm mutate                    a new sample of 5% of core, and then of the worker's gate
//   LC_SEED=42 pnpm mutate         the same sample again, while the source is the same
//   LC_SAMPLE=100 pnpm mutate packages/core/src/calls/budget.ts
import { randomInt } from 'node:crypto'
import { existsSync, statSync } from 'node:fs'
import { Stryker } from '@stryker-mutator/core'

const TARGETS = ['packages/core/src', 'packages/worker/src/gate']

const percent = Number(process.env.LC_SAMPLE ?? 5)
if (!(percent > 0 && percent <= 100)) {
  throw new Error(`LC_SAMPLE must be a percentage above 0, but is "${process.env.LC_SAMPLE}".`)
}
const seed = process.env.LC_SEED ?? String(randomInt(1e9))

const targets = process.argv.length > 2 ? process.argv.slice(2) : TARGETS
for (const target of targets) {
  if (!existsSync(target) || !TARGETS.some((folder) => target.startsWith(folder))) {
    throw new Error(`"${target}" is no file or folder in ${TARGETS.join(' or ')}.`)
  }
}

for (const target of targets) {
  // For build.mjs and vitest.config.ts, which run in other processes.
  process.env.LC_PACKAGE = target.split('/')[1]
  await new Stryker({
    mutate: [statSync(target).isDirectory() ? `${target}/**/*.ts` : target],
    ignorePatterns: ['dist', '.turbo'],
    disableTypeChecks: false,
    cleanTempDir: 'always',
    // The tests run the built package, and the mutated source does not pass the type check.
    buildCommand: 'node scripts/mutation/build.mjs',
    plugins: ['@stryker-mutator/vitest-runner', import.meta.resolve('./sample.mjs')],
    testRunner: 'vitest',
    vitest: { configFile: 'scripts/mutation/vitest.config.ts', related: false },
    // This limit is for endless loops. It is far above what a busy machine adds to a run.
    timeoutMS: 30_000,
    checkers: ['sample'],
    reporters: ['sample'],
    sample: { target, percent, seed },
    warnings: { slow: false, unknownOptions: false },
  }).runMutationTest()
}

import { availableParallelism } from 'node:os'
import { defineConfig, type TestUserConfig } from 'vitest/config'

const cores = availableParallelism()
const ALL = '{packages/*,examples/*,bench,e2e}/test/**'
const NOT_BY_DEFAULT = ['**/node_modules/**', '**/*.integration.test.ts']

/** Many short files that leave nothing behind. A process for each would double their time. */
const SHARING = 'packages/{core,env,worker}/test/**/*.test.ts'

const byDefault: TestUserConfig = {
  // Most tests wait on other processes, so more of them than cores is faster.
  maxWorkers: cores * 2,
  projects: [
    {
      extends: true,
      test: {
        name: 'isolated',
        include: [`${ALL}/*.test.ts`],
        exclude: [...NOT_BY_DEFAULT, SHARING],
      },
    },
    {
      extends: true,
      test: { name: 'shared', include: [SHARING], exclude: NOT_BY_DEFAULT, isolate: false },
    },
  ],
}

/** Chosen with `--mode`. */
const suites: Record<string, TestUserConfig> = {
  // testkit/src/quick.ts skips most of the tests that start a process.
  quick: {
    include: ['packages/*/test/**/*.test.ts'],
    // These need all their cases or all their load, and so do tests such as "10,000 open sockets".
    exclude: [...NOT_BY_DEFAULT, '**/guarantees.test.ts', '**/k8s/test/traffic.test.ts'],
    testNamePattern: /^(?!.*\d,000)/,
    env: { LC_RUNS: '30' },
    isolate: false,
    maxWorkers: cores * 3,
  },
  // These send load, and get a core each.
  integration: { include: [`${ALL}/*.integration.test.ts`], maxWorkers: cores },
  cluster: {
    include: ['e2e/cluster/*.test.ts'],
    testTimeout: 3_600_000,
    hookTimeout: 600_000,
    fileParallelism: false,
  },
}

export default defineConfig(({ mode }) => ({
  server: { watch: { ignored: ['**/dist/**', '**/tmp-lc-*/**'] } },
  test: {
    // Tests run the built packages as Node loads them, not as Vite would rewrite them.
    server: { deps: { external: [/\/packages\/[^/]+\/dist\//] } },
    // So no test imports the source, and a watch has to be told of it.
    forceRerunTriggers: ['**/{packages/*,examples/*,internal}/src/**'],
    globalSetup: 'scripts/build-on-rerun.ts',
    testTimeout: 120_000,
    // Removing a clone with all that it has installed can take a while.
    hookTimeout: 120_000,
    ...(suites[mode] ?? byDefault),
  },
}))

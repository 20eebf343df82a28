import { defineConfig } from 'vitest/config'

const name = process.env.LC_PACKAGE

export default defineConfig({
  test: {
    include: [`packages/${name}/test/*.test.ts`],
    // Core's tests of scale and its folder of property tests take seconds, which every survivor
    // would cost. Leaving tests out can only lower the score.
    exclude: ['**/scale.test.ts', '**/*.integration.test.ts'],
    server: { deps: { external: [/\/packages\/[^/]+\/dist\//, /\/copy\.mjs$/] } },
    setupFiles: ['scripts/mutation/setup.ts'],
    isolate: false,
    // Most tests take a millisecond, and the worker's property test a few seconds. One counts as hung
    // only if it runs out of time twice, so that a stall of the machine does not pass for a catch.
    testTimeout: name === 'worker' ? 15_000 : 4000,
    retry: { count: 1, condition: /^Test timed out/ },
  },
})

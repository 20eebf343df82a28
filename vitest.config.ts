import { availableParallelism } from 'node:os'
import { defineConfig } from 'vitest/config'

export default defineConfig(({ mode }) => {
  if (mode === 'cluster') {
    const limits = { testTimeout: 3_600_000, hookTimeout: 600_000, fileParallelism: false }
    return { test: { include: ['e2e/cluster/*.test.ts'], ...limits } }
  }
  const integration = mode === 'integration'
  return {
    test: {
      include: [
        `{packages/*,examples/*,bench,e2e}/test/**/*${integration ? '.integration' : ''}.test.ts`,
      ],
      exclude: ['**/node_modules/**', ...(integration ? [] : ['**/*.integration.test.ts'])],
      // Tests run the built packages as Node loads them, not as Vite would rewrite them.
      server: { deps: { external: [/\/packages\/[^/]+\/dist\//] } },
      testTimeout: 120_000,
      // Removing a clone with all that it has installed can take a while.
      hookTimeout: 120_000,
      // Most tests wait on other processes, so more of them than cores is faster. Those that need
      // servers or namespaces send load, and get a core each.
      maxWorkers: availableParallelism() * (integration ? 1 : 2),
    },
  }
})

import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    include: ['{packages/*,examples/*,bench,e2e}/test/**/*.test.ts'],
    exclude: ['**/node_modules/**', '**/fixtures/**', '**/*.integration.test.ts'],
    // Tests run the built packages as Node loads them, not as Vite would rewrite them.
    server: { deps: { external: [/\/packages\/[^/]+\/dist\//] } },
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
})

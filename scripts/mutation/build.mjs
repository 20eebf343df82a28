// Bundles the mutated core where the tests look for it, as ../build.mjs would, but with no types.
import { readFileSync } from 'node:fs'
import { buildSync } from 'esbuild'
import { bundling } from '../bundling.mjs'

const { version } = JSON.parse(readFileSync('packages/core/package.json', 'utf8'))

buildSync({
  entryPoints: {
    'lc-core': 'packages/core/src/index.ts',
    'lc-inspect': 'packages/core/src/inspect.ts',
  },
  format: 'esm',
  outdir: 'packages/core/dist/esm',
  ...bundling,
  define: { PACKAGE_VERSION: JSON.stringify(version) },
  logLevel: 'error',
})

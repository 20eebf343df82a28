// Bundles the mutated package where the tests look for it, as ../build.mjs would, but with no types.
import { readFileSync } from 'node:fs'
import { buildSync } from 'esbuild'
import { bundling, entryPointsOf } from '../bundling.mjs'

process.chdir(`packages/${process.env.LC_PACKAGE}`)
const { version, exports } = JSON.parse(readFileSync('package.json', 'utf8'))

buildSync({
  absWorkingDir: process.cwd(),
  entryPoints: entryPointsOf(exports),
  format: 'esm',
  outdir: 'dist/esm',
  ...bundling,
  define: { PACKAGE_VERSION: JSON.stringify(version) },
  logLevel: 'error',
})

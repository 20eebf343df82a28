// Builds the package in the working directory for ESM and CommonJS.
// Each entry becomes one file, because Node's import time grows with the number of files.
import { spawnSync } from 'node:child_process'
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { basename } from 'node:path'
import { buildSync } from 'esbuild'
import { constants, ENTRY_NAMES } from './constants.mjs'

const { name, version, exports } = JSON.parse(readFileSync('package.json', 'utf8'))

const entryPoints = Object.values(exports)
  .filter((entry) => entry.import)
  .map(({ import: { types, default: file } }) => ({
    in: `src/${basename(types, '.d.ts')}.ts`,
    out: basename(file, '.js'),
  }))

for (const { out } of entryPoints) {
  if (!ENTRY_NAMES.includes(out.slice('lc-'.length))) throw new Error(`Add ${out} to ENTRY_NAMES.`)
}

rmSync('dist', { recursive: true, force: true })
const declare = 'tsc --noEmit false --emitDeclarationOnly --outDir dist/esm'
if (spawnSync(declare, { stdio: 'inherit', shell: true }).status !== 0) process.exit(1)
cpSync('dist/esm', 'dist/cjs', { recursive: true })
writeFileSync('dist/cjs/package.json', '{ "type": "commonjs" }\n')

for (const format of ['esm', 'cjs']) {
  buildSync({
    entryPoints,
    format,
    outdir: `dist/${format}`,
    bundle: true,
    packages: 'external',
    platform: 'node',
    target: 'node20.19',
    define: { ...constants, PACKAGE_VERSION: JSON.stringify(version) },
    // Jest has no import(), so CommonJS uses require(). Only the loaders need the real thing.
    supported: { 'dynamic-import': format === 'esm' || name === '@lc/express' },
  })
}

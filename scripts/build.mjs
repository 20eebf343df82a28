// Builds the package in the working directory for ESM and CommonJS.
// Each entry becomes one file, because Node's import time grows with the number of files.
import { spawnSync } from 'node:child_process'
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { buildSync } from 'esbuild'
import { bundling, entryPointsOf } from './bundling.mjs'

const { name, version, exports } = JSON.parse(readFileSync('package.json', 'utf8'))

rmSync('dist', { recursive: true, force: true })
const declare = 'tsc --noEmit false --emitDeclarationOnly --outDir dist/esm'
if (spawnSync(declare, { stdio: 'inherit', shell: true }).status !== 0) process.exit(1)
cpSync('dist/esm', 'dist/cjs', { recursive: true })
writeFileSync('dist/cjs/package.json', '{ "type": "commonjs" }\n')

for (const format of ['esm', 'cjs']) {
  buildSync({
    entryPoints: entryPointsOf(exports),
    format,
    outdir: `dist/${format}`,
    ...bundling,
    define: { PACKAGE_VERSION: JSON.stringify(version) },
    // Jest has no import(), so CommonJS uses require(). Only the loaders need the real thing.
    supported: { 'dynamic-import': format === 'esm' || name === '@lc/express' },
  })
}

/**
 * An ESM import of one of Node's modules reads each of its getters, and some of those load large
 * modules, such as undici for `node:http`. That would be a third of what the packages add to a boot.
 * `node:module` stays an import, since vitest supplies its own.
 */
const withLazyGetters = (code) =>
  code.replace(
    /^import (\{[^}]*\}|\w+) from ("node:(?!module")[\w/]+");$/gm,
    (_, names, id) => `const ${names.replaceAll(' as ', ': ')} = process.getBuiltinModule(${id});`,
  )

const built = readdirSync('dist', { recursive: true, encoding: 'utf8' })
for (const file of built.filter((each) => /\.[jt]s$/.test(each))) {
  // esbuild heads each part with the path of its source.
  const text = readFileSync(`dist/${file}`, 'utf8').replace(/^\/\/ \S+\.ts\n/gm, '')
  if (text.includes('@lc/internal')) throw new Error(`dist/${file} names the private package.`)
  writeFileSync(`dist/${file}`, file.endsWith('.js') ? withLazyGetters(text) : text)
}

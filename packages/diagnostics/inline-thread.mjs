// Puts the code of the watching thread into the built files, as a string. An application's bundler
// would leave a separate file behind, and would rewrite a function.
import { readFileSync, writeFileSync } from 'node:fs'
import { buildSync } from 'esbuild'
import { bundling } from '../../scripts/bundling.mjs'

const PLACEHOLDER = '"THREAD_SOURCE_GOES_HERE"'

const [thread] = buildSync({
  entryPoints: ['src/stalls/thread/main.ts'],
  ...bundling,
  format: 'cjs',
  write: false,
}).outputFiles

for (const format of ['esm', 'cjs']) {
  const file = `dist/${format}/lc-diagnostics.js`
  const parts = readFileSync(file, 'utf8').split(PLACEHOLDER)
  if (parts.length !== 2) throw new Error(`${file} must hold ${PLACEHOLDER} once.`)
  writeFileSync(file, parts.join(JSON.stringify(thread.text.replace(/^\/\/ \S+\.ts\n/gm, ''))))
}

// The entry for rollup, webpack and Vite, which set the conditions that package.json names for it.
// Core loads `debug` with import(). Those would make it a second file, and rollup refuses that
// when it is to write one. Node and esbuild do not come here, and still load `debug` on demand.
import 'debug'

export * from './dist/esm/lc-core.js'

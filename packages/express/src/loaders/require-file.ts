// Imported, since Jest and vitest supply their own. As a whole, or webpack rewrites the call.
import Module from 'node:module'

/** Loads a file with `require`, and so through the hooks and the cache that the app's own has. */
export const requireFile = (file: string): unknown => Module.createRequire(file)(file)

// Jest and vitest replace this import. It is a default import, since webpack rewrites a named one.
import Module from 'node:module'

/** Loads a file with `require`, and so through the hooks and the cache that the app's own has. */
export const requireFile = (file: string): unknown => Module.createRequire(file)(file)

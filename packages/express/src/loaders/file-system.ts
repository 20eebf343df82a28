import type * as FileSystem from 'node:fs/promises'

/** Loaded on first use, since it is slow to load and many apps have no loader. */
export const fileSystem = (): typeof FileSystem => process.getBuiltinModule('node:fs/promises')

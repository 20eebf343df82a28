// What Vite's import.meta.glob gives: for each path, the module or a function that imports it.
import { isPlainObject } from '@lc/internal/untrusted'
import { inOrder, isCompiledIn, isLoadable } from './find-files.js'

/** The result of `import.meta.glob`, lazy or eager. */
export type Glob = { readonly [path: `${string}/${string}`]: unknown }

export function isGlob(value: unknown): value is Record<string, unknown> {
  return isPlainObject(value) && Object.keys(value).every((path) => path.includes('/'))
}

/** Its paths that would be loaded from a folder, in that order. */
export function pathsOf(glob: object): string[] {
  const all = new Set(Object.keys(glob))
  const paths = [...all].filter((path) => !isCompiledIn(all, path))
  // The folders that all of them are in were chosen by the pattern, whatever they are called.
  const folders = paths[0]?.split('/').slice(0, -1) ?? []
  while (folders.length > 0 && !paths.every((path) => path.startsWith(`${folders.join('/')}/`)))
    folders.pop()
  return inOrder(paths.filter((path) => isLoadable(path.split('/').slice(folders.length))))
}

/** The default export. With `{ import: 'default' }`, Vite has taken that out already. */
export async function exportOf(entry: unknown): Promise<unknown> {
  const isLazy = typeof entry === 'function' && entry.length === 0 && entry.prototype === undefined
  const module = (isLazy ? await entry() : entry) as {
    default?: unknown
    [Symbol.toStringTag]?: string
  }
  const isModule = module?.[Symbol.toStringTag] === 'Module' || 'default' in Object(module)
  return isModule ? module.default : module
}

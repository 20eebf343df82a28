import { join } from 'node:path'
import { fileSystem } from './file-system.js'

const CODE = /\.[cm]?[jt]s$/
const SKIPPED_NAME = /^[._]|^node_modules$/
const SKIPPED_FILE = /(\.(d|test|spec|e2e-spec)|_test)\.[cm]?[jt]s$/

/** Whether a loader would take the file. `names` are the parts of its path. */
export const isLoadable = (names: readonly string[]): boolean =>
  !names.some((name) => SKIPPED_NAME.test(name) && !/^\.\.?$/.test(name)) &&
  !SKIPPED_FILE.test(names.at(-1) ?? '')

/** Whether `name` is an `a.ts` whose `a.js` is among `names`. Only the latter is loaded. */
export const isCompiledIn = (names: ReadonlySet<string>, name: string): boolean =>
  name.endsWith('ts') && names.has(`${name.slice(0, -2)}js`)

function compare(a: string, b: string): number {
  if (a === b) return 0
  return a < b ? -1 : 1
}

/** By code unit and not by locale, so that it is the same everywhere. Digits count as numbers. */
export function inOrder(paths: string[]): string[] {
  return paths
    .map((path) => ({ path, key: path.replace(/\d+/g, (digits) => digits.padStart(32, '0')) }))
    .toSorted((a, b) => compare(a.key, b.key) || compare(a.path, b.path))
    .map(({ path }) => path)
}

/** The code files below `root`, in order. A file that several links lead to is listed once. */
export async function findFiles(root: string): Promise<string[]> {
  const { readdir, realpath, stat } = fileSystem()
  const found: string[] = []

  async function walk(folder: string, above: string[]): Promise<void> {
    const real = await realpath(join(root, folder))
    if (above.includes(real)) return
    const names = new Set(await readdir(real))
    for (const name of names) {
      if (SKIPPED_NAME.test(name)) continue
      // A broken link is kept if it looks like code, so that loading it names it.
      const stats = await stat(join(real, name)).catch(() => undefined)
      if (stats?.isDirectory()) await walk(`${folder}${name}/`, [...above, real])
      else if (CODE.test(name) && !SKIPPED_FILE.test(name) && !isCompiledIn(names, name))
        found.push(folder + name)
    }
  }

  await walk('', [])
  const files = new Map<string, string>()
  for (const file of inOrder(found).map((path) => join(root, path))) {
    const real = await realpath(file).catch(() => file)
    if (!files.has(real)) files.set(real, file)
  }
  return [...files.values()]
}

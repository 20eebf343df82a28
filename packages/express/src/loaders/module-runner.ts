// A module runner, such as Vite's, runs an app's own files itself and leaves this package to Node.
// What Node imports is a second copy, which the runner neither transforms nor reloads.
import { captureTrace } from '@lc/internal/frames'
import { fileSystem } from './file-system.js'
import { isRunByVite } from './vitest.js'

const RUNNER_FRAME = /node_modules[\\/](?:(vite)[\\/]dist|(vite-node|jiti)[\\/])/
const ADVICE = 'Pass the loader what import.meta.glob gives, or import the files yourself.'

/** Under vitest, the files are imported through it. */
const isLeftToNode = (): boolean => !isRunByVite() && !('__vitest_worker__' in globalThis)

/** A warning for `path`, if a runner is running the code that has called the loader. */
export function warningOfRunner(path: string): string | undefined {
  const runner = RUNNER_FRAME.exec(String(captureTrace().stack))?.slice(1).join('')
  if (!runner || !isLeftToNode()) return undefined
  return `${path} is loaded past ${runner}, so it gets no alias, and an edit needs a new process. ${ADVICE}`
}

/** When each file had been changed, at its first import. */
const firstImports = new Map<string, number | undefined>()

/** Under any host, a file that is imported again after an edit gives its old code. */
export async function warningOfEdit(file: string): Promise<string | undefined> {
  const { stat } = fileSystem()
  const changedAt = (await stat(file).catch(() => undefined))?.mtimeMs
  if (!firstImports.has(file)) firstImports.set(file, changedAt)
  if (firstImports.get(file) === changedAt || !isLeftToNode()) return undefined
  return `${file} has changed since this process loaded it, and its old code is used. ${ADVICE}`
}

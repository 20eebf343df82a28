// vitest runs an app's own files itself, and leaves installed packages to Node. What this package
// imports would thus be a second copy, beyond vi.mock() and aliases. So vitest is asked to import it.
import { readText } from '@lc/internal/untrusted'
import { fileSystem } from './file-system.js'
import { requireFile } from './require-file.js'

type Namespace = { default?: unknown }

/** None of this is public. */
interface VitestGlobals {
  __vitest_worker__?: { config?: { experimental?: { viteModuleRunner?: boolean } } }
  __vitest_mocker__?: {
    /** From vitest 4 on. */
    moduleRunner?: { import?(file: string): Promise<Namespace> }
    executor?: { executeFile?(file: string): Promise<Namespace> }
  }
}

declare const __vite_ssr_import__: unknown

/** Whether Vite runs this package too. A plain import() then goes through Vite. */
export const isRunByVite = (): boolean => typeof __vite_ssr_import__ !== 'undefined'

/** Vite takes these for the start of a URL's query or fragment. */
const NOT_FOR_VITE = /[#?]/
const PARSE_FAILURE = /Failed to parse source|Parse failure|Transform failed/

const BYPASSED = 'so vi.mock(), aliases and instanceof do not work in'

/** vitest leaves `require` to Node, so importing a CommonJS file through it would load it twice. */
async function isCommonJs(file: string): Promise<boolean> {
  return (
    /\.c?js$/.test(file) && !/(^|[;}/])\s*export\b/m.test(await fileSystem().readFile(file, 'utf8'))
  )
}

/** Imports `file` as the test would. Undefined where that is left to Node. */
export async function vitestImport(
  file: string,
  warn: (message: string) => void,
): Promise<Namespace | undefined> {
  const { __vitest_worker__: worker, __vitest_mocker__: mocker } = globalThis as VitestGlobals
  if (!worker || worker.config?.experimental?.viteModuleRunner === false) return undefined
  if (await isCommonJs(file)) return { default: requireFile(file) }
  if (isRunByVite()) return undefined
  if (NOT_FOR_VITE.test(file)) {
    warn(`vitest cannot import a path with "#" or "?", ${BYPASSED} ${file}. Rename it.`)
    return undefined
  }
  const importing = mocker?.moduleRunner?.import?.(file) ?? mocker?.executor?.executeFile?.(file)
  if (!importing) {
    warn(
      `Files are being loaded past vitest, ${BYPASSED} them. In its config, set test.server.deps.inline to ['@lc/express'].`,
    )
  }
  return importing?.catch((error: unknown) => {
    if (!PARSE_FAILURE.test(readText(error, 'message'))) throw error
    // The same kind of error as Node gives.
    throw new SyntaxError(readText(error, 'message'), { cause: error })
  })
}

import { pathToFileURL } from 'node:url'
import { summarize } from '@lc/internal/show'
import { readText } from '@lc/internal/untrusted'
import { loadFailed } from './load-failed.js'
import { requireFile } from './require-file.js'
import { tsNodeRequire } from './ts-node.js'
import { vitestImport } from './vitest.js'

async function nodeImport(file: string): Promise<unknown> {
  try {
    const url = pathToFileURL(file).href
    const namespace = (await import(/* @vite-ignore */ /* webpackIgnore: true */ url)) as object
    return Reflect.get(namespace, 'default')
  } catch (error) {
    // Jest has no import().
    if (!readText(error, 'code').startsWith('ERR_VM_DYNAMIC_IMPORT')) throw error
    return requireFile(file)
  }
}

/** The default export of a file. */
export async function importFile(file: string, warn: (message: string) => void): Promise<unknown> {
  try {
    const namespace = (await vitestImport(file, warn)) ?? tsNodeRequire(file)
    const exported = namespace ? namespace.default : await nodeImport(file)
    // CommonJS that was compiled from ESM has its default one level further down.
    const compiled = exported as { __esModule?: boolean; default?: unknown } | undefined
    return compiled?.__esModule ? compiled.default : exported
  } catch (error) {
    if (readText(error, 'code') === 'ERR_UNKNOWN_FILE_EXTENSION' && file.endsWith('ts')) {
      throw loadFailed(
        `${file} is TypeScript, which this runtime cannot load. Compile it, or use Node 22.18 or later, or tsx.`,
        error,
      )
    }
    throw loadFailed(`${file} could not be loaded: ${summarize(error)}`, error)
  }
}

import { stat } from 'node:fs/promises'
import { createRequire } from 'node:module'
import { resolve } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { LifecycleError, type Context } from '@lc/core'
import { findFiles } from './find-files.js'

/** A folder or a file. A string is relative to the working directory. */
export type Path = string | URL

export interface Loaded {
  readonly value: unknown
  /** The file, or the place in the list, for messages. */
  readonly origin: string
}

type Source = { readonly path: string } | Loaded

export function loadFailed(message: string, cause?: unknown): LifecycleError {
  return new LifecycleError('LC_LOAD_FAILED', message, { cause })
}

/** Tells paths from values, and fixes what the paths are relative to. */
export function toSources(caller: string, source: unknown): Source[] {
  const isList = Array.isArray(source)
  return (isList ? source : [source]).map((item: unknown, index) => {
    if (!item) {
      const message = `${caller} needs a path or what to load, but got ${item === '' ? 'an empty string' : String(item as null)}.`
      throw new LifecycleError('LC_INVALID_OPTION', message)
    }
    if (item instanceof URL || (typeof item === 'string' && item.startsWith('file:'))) {
      return { path: fileURLToPath(item) }
    }
    if (typeof item === 'string') return { path: resolve(item) }
    return { value: item, origin: `${isList ? `item ${index + 1}` : 'the argument'} of ${caller}` }
  })
}

async function filesAt(path: string): Promise<string[]> {
  for (const ending of ['', '.js', '.mjs', '.cjs', '.ts', '.mts', '.cts']) {
    const stats = await stat(path + ending).catch((error: NodeJS.ErrnoException) => {
      if (error.code !== 'ENOENT' && error.code !== 'ENOTDIR') throw error
    })
    if (stats) return stats.isDirectory() ? findFiles(path + ending) : [path + ending]
  }
  throw loadFailed(
    `There is no folder or file ${path}. A relative path starts at the working directory; for one beside your module, pass new URL('./name', import.meta.url).`,
  )
}

const codeOf = (error: unknown): string => String((error as { code?: string } | undefined)?.code)

async function importDefault(file: string): Promise<unknown> {
  try {
    const exported: unknown = await import(/* @vite-ignore */ pathToFileURL(file).href).then(
      (namespace: { default?: unknown }) => namespace.default,
      (error: unknown) => {
        // Jest has no import().
        if (!codeOf(error).startsWith('ERR_VM_DYNAMIC_IMPORT')) throw error
        return createRequire(file)(file)
      },
    )
    // CommonJS that was compiled from ESM has its default one level further down.
    const compiled = exported as { __esModule?: boolean; default?: unknown } | undefined
    return compiled?.__esModule ? compiled.default : exported
  } catch (error) {
    if (codeOf(error) === 'ERR_UNKNOWN_FILE_EXTENSION' && file.endsWith('ts')) {
      throw loadFailed(
        `${file} is TypeScript, which this runtime cannot load. Compile it, or use Node 22.18 or later, or tsx.`,
        error,
      )
    }
    throw loadFailed(`${file} could not be loaded: ${String(error)}`, error)
  }
}

/** Each value, and the default export of each file, in order. */
export async function* load(
  sources: readonly Source[],
  { logger, signal }: Context,
): AsyncGenerator<Loaded> {
  for (const source of sources) {
    if (!('path' in source)) {
      yield source
      continue
    }
    const files = await filesAt(source.path)
    if (files.length === 0) logger.warn(`${source.path} has no files to load.`)
    for (const file of files) {
      signal.throwIfAborted()
      yield { value: await importDefault(file), origin: file }
    }
  }
}

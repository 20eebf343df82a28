import { resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { LifecycleError, logWarning, type Context } from '@lc/core'
import { show, summarize } from '@lc/internal/show'
import { fileSystem } from './file-system.js'
import { findFiles } from './find-files.js'
import { exportOf, isGlob, pathsOf } from './glob.js'
import { importFile } from './import-file.js'
import { loadFailed } from './load-failed.js'
import { warningOfEdit, warningOfRunner } from './module-runner.js'

/** A folder or a file. A string is relative to the working directory. */
export type Path = string | URL

export interface Loaded {
  readonly value: unknown
  /** The file, or the place in the list, for messages. */
  readonly origin: string
  readonly isFile?: boolean
}

export type Source =
  | { readonly path: string; readonly warning: string | undefined }
  | { readonly glob: Record<string, unknown> }
  | Loaded

const toPathSource = (path: string): Source => ({ path, warning: warningOfRunner(path) })

/** Tells paths from values, and fixes what the paths are relative to. */
export function toSources(caller: string, source: unknown): Source[] {
  const isList = Array.isArray(source)
  return (isList ? source : [source]).map((item: unknown, index) => {
    if (!item) {
      const message = `${caller} needs a path or what to load, but got ${item === '' ? 'an empty string' : show(item)}.`
      throw new LifecycleError('LC_INVALID_OPTION', message)
    }
    if (item instanceof URL || (typeof item === 'string' && item.startsWith('file:'))) {
      try {
        return toPathSource(fileURLToPath(item))
      } catch (cause) {
        const message = `${caller} needs the URL of a local file or folder.`
        throw new LifecycleError('LC_INVALID_OPTION', message, { cause })
      }
    }
    if (typeof item === 'string') return toPathSource(resolve(item))
    if (isGlob(item) && Object.keys(item).length > 0) return { glob: item }
    return { value: item, origin: `${isList ? `item ${index + 1}` : 'the argument'} of ${caller}` }
  })
}

export async function filesAt(path: string): Promise<string[]> {
  const { stat } = fileSystem()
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

async function* loadGlob(
  glob: Record<string, unknown>,
  signal: AbortSignal,
): AsyncGenerator<Loaded> {
  for (const path of pathsOf(glob)) {
    signal.throwIfAborted()
    const value = await exportOf(glob[path]).catch((error: unknown) => {
      throw loadFailed(`${path} could not be loaded: ${summarize(error)}`, error)
    })
    yield { value, origin: path, isFile: true }
  }
}

/** Each value, and the default export of each file, in order. */
export async function* load(sources: readonly Source[], ctx: Context): AsyncGenerator<Loaded> {
  const { logger, signal } = ctx
  const warned = new Set<string>()
  function warnOnce(message: string): void {
    if (!warned.has(message)) logWarning(logger, 'LC_DOUBTFUL_LOAD', message)
    warned.add(message)
  }
  for (const source of sources) {
    if (!('path' in source)) {
      if ('glob' in source) yield* loadGlob(source.glob, signal)
      else yield source
      continue
    }
    if (source.warning) warnOnce(source.warning)
    const files = await filesAt(source.path)
    if (files.length === 0)
      logWarning(logger, 'LC_DOUBTFUL_LOAD', `${source.path} has no files to load.`)
    for (const file of files) {
      signal.throwIfAborted()
      const edited = await warningOfEdit(file)
      if (edited) warnOnce(edited)
      yield { value: await importFile(file, warnOnce), origin: file, isFile: true }
    }
  }
}

import { LifecycleError, type Limit } from '@lc/core'
import type { Declaration } from '../declare/declaration.js'
import type { KnownSecrets } from './known-secrets.js'
import type { Names } from '../declare/names.js'
import { isSource, pathsOf, type EnvOptions, type Source } from './options.js'
import { readText, readTextSync, type Loaded } from '../files/read-text.js'
import { problemsOf, type Reading } from './report.js'
import { resolve, type Resolved } from './resolve.js'
import { kindOf, maskText, showThrown } from '../secrets/show.js'
import { Sources } from './sources.js'

/** What a plugin reads with. */
export interface Reader {
  readonly names: Names
  readonly options: EnvOptions
  readonly secrets: KnownSecrets
}

function sourceFailure(thrown: unknown): LifecycleError {
  const said = showThrown(thrown)
  // JSON.parse quotes the text that it refuses.
  const { text, whole } = said.startsWith('SyntaxError')
    ? { text: 'a SyntaxError, whose message may quote a secret', whole: false }
    : maskText(said)
  const cause = whole && said !== kindOf(thrown) ? thrown : undefined
  return new LifecycleError('LC_INVALID_ENV', `The source of env() failed with ${text}`, { cause })
}

async function fetchSource({ options }: Reader, signal: AbortSignal): Promise<{ source: Source }> {
  const { source = process.env } = options
  if (typeof source !== 'function') return { source }
  let fetched: unknown
  try {
    fetched = await source({ signal })
  } catch (thrown) {
    signal.throwIfAborted()
    throw sourceFailure(thrown)
  }
  if (isSource(fetched)) return { source: fetched }
  const message = `The source of env() must give an object of variables, but gave ${kindOf(fetched)}.`
  throw new LifecycleError('LC_INVALID_ENV', message)
}

/** Rejects if the source fails, or with the signal's reason once that has aborted. */
export async function readAll(
  declarations: readonly Declaration[],
  reader: Reader,
  limit: Limit,
): Promise<Reading> {
  const { names, options, secrets } = reader
  const { signal } = limit
  const { source } = await fetchSource(reader, signal)
  const files: [string, Loaded][] = []
  for (const file of pathsOf(options)) files.push([file, await readText(file, limit)])
  const draft = new Sources(source, files, names, options.expand)
  const secretFiles = new Map<string, Loaded>()
  for (const file of draft.secretFilesFor(declarations)) {
    // The kubelet may remove the old folder just after a link to it was followed.
    secretFiles.set(file, (await readText(file, limit)) ?? (await readText(file, limit)))
  }
  const sources = draft.with(secretFiles)
  signal.throwIfAborted()
  const resolved = await Promise.all(declarations.map(async (each) => resolve(each, sources)))
  secrets.addResolved(resolved)
  signal.throwIfAborted()
  return { sources, resolved }
}

export function readAllSync(
  declarations: readonly Declaration[],
  names: Names,
  options: EnvOptions & { source?: Source | undefined },
): Reading {
  const files = pathsOf(options).map((file): [string, Loaded] => [file, readTextSync(file)])
  const draft = new Sources(options.source ?? process.env, files, names, options.expand)
  const sources = draft.with(
    new Map(draft.secretFilesFor(declarations).map((file) => [file, readTextSync(file)])),
  )
  const outcomes = declarations.map((declaration) => resolve(declaration, sources))
  const resolved = outcomes.filter((outcome): outcome is Resolved => !(outcome instanceof Promise))
  const late = declarations.find((_, index) => outcomes[index] instanceof Promise)
  if (!late) return { sources, resolved }
  const message = `readEnv() cannot wait for the async validator of ${late.name}. Make it synchronous, or declare the variable in a step's "env". If it is synchronous, it may have thrown on the value: zod then answers with a promise.`
  const others = problemsOf({ sources, resolved })
  throw new LifecycleError('LC_INVALID_OPTION', [message, ...others].join('\n  - '))
}

import { fileURLToPath } from 'node:url'
import { checkOptions, LifecycleError } from '@lc/core'
import { kindOf } from '../secrets/show.js'

export type Source = Readonly<Record<string, string | number | boolean | null | undefined>>

/**
 * What `env()` takes.
 *
 * @example
 * ```ts
 * const options: EnvOptions = { files: ['.env', '.env.local'], expand: true }
 * ```
 */
export interface EnvOptions {
  /**
   * Where variables are read from. Never written to. Defaults to `process.env`. A function is
   * called for each boot, `validate()` and `read()`, and `signal` aborts when that is given up.
   */
  source?:
    | Source
    | ((limit: { readonly signal: AbortSignal }) => Source | PromiseLike<Source>)
    | undefined
  /** `.env` files. The source wins over them, and a later file over an earlier. Missing ones are skipped. */
  files?: readonly (string | URL)[] | undefined
  /** Whether `${NAME}` in the files is expanded, as Docker Compose does. Defaults to false. */
  expand?: boolean | undefined
}

type Rules = Parameters<typeof checkOptions>[2]

const isPath = (file: unknown): boolean =>
  typeof file === 'string' || (file instanceof URL && file.protocol === 'file:')

export const isSource = (value: unknown): value is Source => kindOf(value) === 'an object'

/** Throws `LC_INVALID_OPTION`. */
export function checkEnvOptions(caller: string, options: EnvOptions, more: Rules = {}): void {
  checkOptions(caller, options, {
    // Checked below, where what it holds is not quoted.
    source: 'any',
    files: [
      'a list of paths, such as [".env"]',
      (files) => Array.isArray(files) && files.every(isPath),
    ],
    expand: 'boolean',
    ...more,
  })
  const { source = {} } = options
  if (typeof source === 'function' || isSource(source)) return
  const message = `${caller}: "source" must be an object of variables or, for env(), a function that gives one, but got ${kindOf(source)}.`
  throw new LifecycleError('LC_INVALID_OPTION', message)
}

export function pathsOf({ files = [] }: EnvOptions): string[] {
  return files.map((file) => (typeof file === 'string' ? file : fileURLToPath(file)))
}

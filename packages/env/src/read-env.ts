import { LifecycleError } from '@lc/core'
import { declare, shareHiding } from './declare/declaration.js'
import { createValues } from './read/env-object.js'
import type { EnvOf, Inferred, Schemas } from './declare/inference.js'
import { Names } from './declare/names.js'
import { checkEnvOptions, type EnvOptions, type Source } from './read/options.js'
import { readAllSync } from './read/reading.js'
import { requireValid } from './read/report.js'

/**
 * What `readEnv()` takes.
 *
 * @example
 * ```ts
 * const options: ReadEnvOptions = { source: { PORT: '8080' }, logger: console }
 * ```
 */
export interface ReadEnvOptions extends Omit<EnvOptions, 'source'> {
  /** Where variables are read from. Never written to. Defaults to `process.env`. */
  source?: Source | undefined
  /** Gets the warnings. Defaults to `console`. */
  logger?: { warn(message: string): unknown } | undefined
}

function refuse(problem: string): never {
  throw new LifecycleError('LC_INVALID_OPTION', `readEnv(): ${problem}`)
}

/**
 * Reads variables at once, with no lifecycle. They are declared as in a step's `env`, and one
 * `LC_INVALID_ENV` error lists every problem. No validator may be async.
 *
 * @example
 * ```ts
 * import { lifecycle } from '@lc/core'
 * import { readEnv } from '@lc/env'
 *
 * const { GRACE } = readEnv([{ name: 'GRACE', type: 'duration', default: '25s' }])
 * const lc = lifecycle({ shutdownTimeout: GRACE })
 * ```
 */
export function readEnv<const Fields>(
  variables: Inferred<Fields> | Schemas<Fields>,
  options: ReadEnvOptions = {},
): EnvOf<Fields> {
  checkEnvOptions('readEnv()', options, {
    logger: [
      'an object with warn()',
      (logger) => typeof (logger as ReadEnvOptions['logger'])?.warn === 'function',
    ],
  })
  if (typeof options.source === 'function') {
    refuse('"source" cannot be a function here. Await it and pass what it gives, or use env().')
  }
  const { logger = console } = options
  const declarations = shareHiding(declare(variables, refuse))
  const reading = readAllSync(declarations, new Names(declarations), options)
  requireValid(reading, (warning) => logger.warn(`[env] ${warning}`))
  return createValues(reading.resolved) as EnvOf<Fields>
}

import type { WarningCode } from './codes.js'

/** What `logger` may be: console, pino, bunyan, winston and Nest's all fit. Warnings fall back to `error`. */
export type LoggerLike = {
  warn?(message: string): unknown
  error(message: string): unknown
} & ({ info(message: string): unknown } | { log(message: string): unknown })

/**
 * What every logger of `@lc` can do. Arguments go on to the lifecycle's logger. It never throws.
 *
 * @example
 * ```ts
 * const warnOfLag = (logger: Logger, ms: number) => logger.warn(`The queue lags by ${ms} ms`)
 * ```
 */
export interface Logger {
  info(...args: unknown[]): void
  warn(...args: unknown[]): void
  error(...args: unknown[]): void
}

/**
 * The logger of a step. `debug` lines are dropped where the lifecycle's logger has no `debug`.
 *
 * @example
 * ```ts
 * lc.register({ name: 'db', init: ({ logger }) => logger.debug('Connecting') })
 * ```
 */
export interface StepLogger extends Logger {
  debug(...args: unknown[]): void
  /** @forAdapters Logs a library's own wording, which a secret that is a plain word leaves whole. */
  readonly fixedText?: Logger
}

/**
 * The logger of a plugin.
 *
 * @example
 * ```ts
 * lc.use({ name: 'audit', setup: (_lifecycle, logger: PluginLogger) => logger.info('On') })
 * ```
 */
export interface PluginLogger extends StepLogger {
  /** @forAdapters The application's own logger. Undefined with the default logger. */
  readonly target: unknown
}

/**
 * What `lifecycle()` takes as `logger`: a logger, or a function from a step's name to one.
 *
 * @example
 * ```ts
 * const createApp = (logger: LoggerOption) => lifecycle({ logger })
 * ```
 */
export type LoggerOption = LoggerLike | ((name: string) => LoggerLike)

export function isLogger(value: unknown): value is LoggerLike {
  const { log, info = log, warn, error } = (value ?? {}) as Record<string, unknown>
  return [info, error, warn ?? error].every((method) => typeof method === 'function')
}

/** A global symbol, as a plugin may use another copy of core than its lifecycle does. */
export const WARN_WITH_CODE: unique symbol = Symbol.for('@lc/core.warn')

/**
 * Logs a warning whose record has `code`, to alert on. `message` counts as your own words, which
 * no secret garbles.
 *
 * @example
 * ```ts
 * lc.register(({ logger }) => logWarning(logger, 'CACHE_COLD', 'The cache is empty.'))
 * ```
 */
export function logWarning(logger: Pick<Logger, 'warn'>, code: WarningCode, message: string): void {
  const coded = logger as { [WARN_WITH_CODE]?: (code: string, message: string) => void }
  if (coded[WARN_WITH_CODE]) coded[WARN_WITH_CODE](code, message)
  else logger.warn(message)
}

import { summarize } from '@lc/internal/show'
import { attempt } from '@lc/internal/untrusted'
import { LifecycleError } from './errors.js'
import {
  fieldsOfError,
  isWinston,
  takesRecords,
  withFields,
  type LogFields,
} from './log-records.js'
import {
  isLogger,
  type Logger,
  type LoggerLike,
  type LoggerOption,
  type PluginLogger,
  type StepLogger,
  WARN_WITH_CODE,
} from './logger.js'
import type { Redactor } from './redact.js'

type Level = 'debug' | 'info' | 'warn' | 'error'
type Methods = { [Key in Level | 'log']?: (...args: unknown[]) => unknown }

const stderrOnly: LoggerLike = {
  info() {},
  warn: (...args) => console.warn(...args),
  error: (...args) => console.error(...args),
}

const BUNYAN_LEVELS = { debug: 20, info: 30, warn: 40, error: 50 }

/** Whether a line would surely be dropped, which spares the search for secrets. */
function isOff(target: LoggerLike, level: Level): boolean {
  const logger = target as Methods & { isLevelEnabled?(level: Level): boolean; level?: unknown }
  // If the logger lacks this level, a debug line is dropped. Other lines use `log` or `error`.
  if (typeof logger[level] !== 'function') return level === 'debug'
  // Another logger may have other names for its levels, and a wrong answer would lose a line.
  if (!takesRecords(target)) {
    if (level === 'debug') return logger.isLevelEnabled?.(level) === false
    return target === stderrOnly && level === 'info'
  }
  if (typeof logger.level === 'function') return Number(logger.level()) > BUNYAN_LEVELS[level]
  if (logger.isLevelEnabled?.(level) !== false) return false
  // If its level is misspelt, winston says that every level is off, but a transport may still
  // write.
  return !isWinston(target) || logger.isLevelEnabled('error')
}

/** Puts the name before the message, which pino and bunyan take after an object of fields. */
function label(name: string, args: unknown[], target?: LoggerLike): unknown[] {
  const at = args.findIndex((arg, index) => index < 2 && typeof arg === 'string')
  if (at >= 0) return args.with(at, `[${name}] ${args[at] as string}`)
  const error = args[0] instanceof Error && !isWinston(target) ? args[0] : undefined
  if (error) return [...args, `[${name}] ${error.message}`]
  // A logger of records takes the message from the object, unless another argument follows it.
  return takesRecords(target) ? args : [...args, `[${name}]`]
}

/** A logger that a step has closed must not stop the shutdown, nor hide its errors. */
function rescue(level: Level, name: string, args: unknown[], thrown: unknown): void {
  if (level === 'debug' || level === 'info') return
  attempt(
    () => console.error(...label(name, args), `\nThe logger threw ${summarize(thrown)}`),
    undefined,
  )
}

interface Destination {
  readonly option: LoggerOption | undefined
  readonly target: LoggerLike
  /** A logger that was made for one name needs no label. */
  readonly needsLabel: boolean
}

function findDestination(option: LoggerOption | undefined, name: string): Destination {
  const isFactory = typeof option === 'function' && !isLogger(option)
  const target: unknown = isFactory ? option(name) : (option ?? stderrOnly)
  if (isLogger(target)) return { option, target, needsLabel: !isFactory }
  const message = `The logger function must return an object with info() and error(), but did not for "${name}".`
  throw new LifecycleError('LC_INVALID_OPTION', message)
}

/** Read for each line, as a lifecycle gets the outer one's when it is nested. */
interface Owner {
  readonly logger: LoggerOption | undefined
  readonly redactor: Redactor
}

/** Writes lines under one name, with no secret in them. It never throws. */
export class Log {
  readonly #owner: Owner
  readonly #name: string
  #destination: Destination

  constructor(owner: Owner, name: string) {
    this.#owner = owner
    this.#name = name
    this.#destination = findDestination(owner.logger, name)
  }

  get takesRecords(): boolean {
    return takesRecords(this.#destination.target)
  }

  debug(message: string, fields?: LogFields): void {
    this.#write('debug', [message], fields)
  }

  info(message: string, fields?: LogFields): void {
    this.#write('info', [message], fields)
  }

  warn(code: string, message: string, fields?: LogFields): void {
    this.#write('warn', [message], { ...fields, code })
  }

  /** Warns with `lead` and then what was thrown, which a record also gets as its `err`. */
  warnOfThrow(code: string, lead: string, thrown: unknown, fields?: LogFields): void {
    this.warn(code, `${lead} ${summarize(thrown)}`, { ...fieldsOfError(thrown), ...fields })
  }

  error(message: string, fields?: LogFields): void {
    this.#write('error', [message], fields)
  }

  /** The logger that a step or a routine gets. Every line of it has `fields`. */
  forUser(fields: LogFields): StepLogger {
    const logger = this.#levels(fields, true)
    const fixedText: Logger = this.#levels(fields)
    return this.#withCodes(Object.defineProperty(logger, 'fixedText', { value: fixedText }), fields)
  }

  forPlugin(): PluginLogger {
    const current = (): LoggerLike => this.#currentDestination().target
    const fields = { plugin: this.#name }
    const logger = {
      ...this.#levels(fields),
      get target() {
        return current() === stderrOnly ? undefined : current()
      },
    }
    return this.#withCodes(logger, fields)
  }

  #withCodes<Given>(logger: Given, fields: LogFields): Given {
    const value = (code: string, message: string): void => this.warn(code, message, fields)
    return Object.defineProperty(logger, WARN_WITH_CODE, { value })
  }

  #levels(fields: LogFields, isForeign = false): StepLogger {
    const at =
      (level: Level) =>
      (...args: unknown[]) =>
        this.#write(level, args, fields, isForeign)
    return { debug: at('debug'), info: at('info'), warn: at('warn'), error: at('error') }
  }

  #currentDestination(): Destination {
    const { logger } = this.#owner
    if (this.#destination.option !== logger) this.#destination = findDestination(logger, this.#name)
    return this.#destination
  }

  /** In a user's text (`isForeign`), every secret is masked. In ours, see `Redactor.line`. */
  #write(level: Level, given: unknown[], fields: LogFields = {}, isForeign = false): void {
    if (attempt(() => isOff(this.#currentDestination().target, level), false)) return
    const name = this.#name
    const { redactor } = this.#owner
    const args = given.map((arg) =>
      typeof arg === 'string' && !isForeign
        ? redactor.line(arg, fields.error?.thrown)
        : redactor.foreign(arg),
    )
    try {
      const { target, needsLabel } = this.#currentDestination()
      const methods = (
        takesRecords(target) ? withFields(target, fields, redactor) : target
      ) as Methods
      const method = methods[level] ?? (level === 'info' ? methods.log : methods.error)
      const returned = method?.apply(methods, needsLabel ? label(name, args, target) : args)
      if (returned instanceof Promise)
        returned.catch((thrown: unknown) => rescue(level, name, args, thrown))
    } catch (thrown) {
      rescue(level, name, args, thrown)
    }
  }
}

// What this package knows of @nestjs/core beyond its published interfaces.
import type { ListenOptions } from 'node:net'
import type { INestApplication, Type } from '@nestjs/common'
import { isController, readsAnotherMark } from './marks.js'
import { hasMethods, ownValue, type Method, type OnMoved } from './reflect.js'

type Entries = Map<unknown, { metatype?: unknown }> | undefined
type ModulesContainer = Map<string, { providers: Entries; controllers: Entries }>

interface LoggerClass {
  prototype: { error: Method }
  flush(): void
}

const isClass = (value: unknown): value is Type => typeof value === 'function' && !!value.prototype

const classesIn = (entries: Entries): Type[] =>
  [...(entries?.values() ?? [])].map(({ metatype }) => metatype).filter(isClass)

/** Picks Nest's own providers out of those that pass through `instrument`. */
export class NestCore {
  #hasSeenClasses = false
  #areMarksKnown = true
  #Logger: LoggerClass | undefined
  #releaseErrors: (() => void) | undefined

  /** Given Nest's list of modules, gives all classes, as some instances never pass `instrument`. */
  see(instance: object): Type[] {
    const loader = ownValue(instance, 'instanceLoader') as { logger?: object } | undefined
    const Logger = hasMethods(instance, 'load') && loader?.logger?.constructor
    if (Logger && 'flush' in Logger && !this.#Logger) {
      this.#Logger = Logger as LoggerClass
      this.#releaseErrors = holdErrors(this.#Logger)
    }
    if (readsAnotherMark(instance)) this.#areMarksKnown = false
    if (!(instance instanceof Map) || !('applicationId' in instance)) return []
    const modules = [...(instance as ModulesContainer).values()]
    const providers = modules.flatMap((module) => classesIn(module.providers))
    const controllers = modules.flatMap((module) => classesIn(module.controllers))
    this.#hasSeenClasses = providers.length > 0 && modules.every((module) => module.controllers)
    this.#areMarksKnown &&= controllers.every(isController)
    return [...providers, ...controllers]
  }

  /** Ends `bufferLogs`, even if there is no app yet. */
  flushLogs(): void {
    this.#Logger?.flush()
  }

  afterCreate(): void {
    this.#releaseErrors?.()
  }

  verify(onMoved: OnMoved): void {
    if (!this.#hasSeenClasses)
      onMoved("Nest's list of providers", 'request-scoped handlers may not be waited for')
    if (!this.#areMarksKnown)
      onMoved("the marks of Nest's decorators", 'handlers may not be waited for')
    if (!this.#Logger) onMoved("Nest's Logger", '"bufferLogs" can hide a stuck boot')
  }
}

/**
 * Nest logs an error of its boot and then throws it, and the lifecycle would log it again. So Nest's
 * line is held back, and shows only if Nest ends the process itself, as with `abortOnError`.
 */
function holdErrors(Logger: LoggerClass): () => void {
  const { error } = Logger.prototype
  let held: (() => unknown)[] | undefined = []
  function holdOrLog(this: unknown, ...args: unknown[]): unknown {
    const log = (): unknown => error.apply(this, args)
    const isOfBoot = (this as { context?: string } | undefined)?.context === 'ExceptionHandler'
    return held && isOfBoot ? held.push(log) : log()
  }
  Logger.prototype.error = holdOrLog
  const logHeld = (): void => held?.forEach((log) => log())
  process.on('exit', logHeld)
  return () => {
    held = undefined
    if (Logger.prototype.error === holdOrLog) Logger.prototype.error = error
    process.off('exit', logHeld)
  }
}

/** Both adapters pass Node's options on, though the types allow only a port or a path. */
export const listen = (
  app: INestApplication,
  address: ListenOptions & { host: string },
): Promise<unknown> => app.listen(address.port ?? (address as never), address.host)

import { show } from '@lc/internal/show'
import type { State } from '../api/events.js'
import type { LoopOptions, Track } from '../api/routines.js'
import type { Cleanup, Context, Step } from '../api/step.js'
import { LifecycleError } from '../base/errors.js'
import type { LogFields } from '../base/log-records.js'
import { Log } from '../base/log.js'
import type { StepLogger } from '../base/logger.js'
import { readRoutine, type RoutineSettings } from '../registry/routine-settings.js'
import type { Scope, StepEntry } from '../registry/scope.js'
import type { Parts } from './parts.js'
import { createTrack, type JobOrigin } from './track.js'
import { createWaitUntil } from './wait-until.js'

/** The call whose `signal` and `timeLeft` a `ctx` gives. */
export interface CurrentCall {
  readonly signal: AbortSignal
  timeLeft?(): number
  waitingFor?: (() => string) | undefined
}

/** The step or routine that a `ctx` belongs to. */
export interface ContextOwner {
  readonly state: State
  readonly call: CurrentCall
  readonly handBack: AbortSignal
  readonly jobOrigin: JobOrigin
  readonly logFields: LogFields
  defer(cleanup: Cleanup): void
  shutdown(options: unknown): void
  /** Adds a loop to a step. Gives false if `call` is of a phase that can have none. */
  addLoop?(call: CurrentCall, loop: RoutineSettings): boolean
}

/** What that step or routine was registered with. */
export interface ContextSubject {
  readonly name: string
  readonly path: string
  readonly scope: Scope
  readonly definition: Step
  readonly imports: readonly StepEntry[]
}

function toCleanup(resource: unknown): Cleanup {
  const disposable = resource as Partial<Disposable & AsyncDisposable> | undefined
  const method = disposable?.[Symbol.asyncDispose] ?? disposable?.[Symbol.dispose]
  if (typeof method === 'function') return () => method.call(resource)
  if (typeof resource === 'function') return resource as Cleanup
  const message = `defer() needs a function or a disposable, but got ${show(resource)}. Pass one such as () => resource.close().`
  throw new LifecycleError('LC_INVALID_OPTION', message)
}

/** What a `ctx` is made from. A symbol, so that it is found through a proxy or a prototype too. */
const SOURCE = Symbol('source')

interface Source {
  readonly subject: ContextSubject
  readonly owner: ContextOwner
  /** Set for a check, which has a call of its own. By default it is the owner's current call. */
  readonly call?: CurrentCall
  logger: StepLogger | undefined
  track: Track | undefined
}

function callOf({ call, owner }: Source): CurrentCall {
  return call ?? owner.call
}

/**
 * Members are made when they are read, as most steps use few. They are still own properties and
 * bound functions, so that `ctx` can be spread and destructured.
 */
const MEMBERS: Record<string, (source: Source) => unknown> = {
  state: ({ owner }) => owner.state,
  signal: (source) => callOf(source).signal,
  handBack: ({ owner }) => owner.handBack,
  logger(source) {
    const { scope, path } = source.subject
    source.logger ??= new Log(scope, path).forUser(source.owner.logFields)
    return source.logger
  },
  waitingFor: (source) => (describe: () => string) => {
    callOf(source).waitingFor = describe
  },
  track(source) {
    source.track ??= createTrack(source.owner.jobOrigin)
    return source.track
  },
  waitUntil: ({ owner }) => createWaitUntil(owner.jobOrigin),
  loop(source) {
    const { owner, subject } = source
    const call = callOf(source)
    return (fn: RoutineSettings['fn'], options?: LoopOptions) => {
      if (owner.addLoop?.(call, readRoutine('loop', fn, options, subject.name))) return
      const message = `ctx.loop() of "${subject.path}" works only in a step's init or start. Call it there, or use lc.loop().`
      throw new LifecycleError('LC_INVALID_STATE', message)
    }
  },
  timeLeft: (source) => () => callOf(source).timeLeft?.() ?? Infinity,
  defer:
    ({ owner }) =>
    (resource: unknown) => {
      owner.defer(toCleanup(resource))
      return resource
    },
  shutdown:
    ({ owner }) =>
    (options: unknown) =>
      owner.shutdown(options),
}

const DESCRIPTORS: PropertyDescriptorMap = {}
for (const [key, make] of Object.entries(MEMBERS)) {
  DESCRIPTORS[key] = {
    enumerable: true,
    configurable: true,
    get(this: { [SOURCE]: Source }) {
      return make(this[SOURCE])
    },
    set(this: object, value: unknown) {
      put(this, key, value)
    },
  }
}

/** Unlike assignment, this is safe for any name, even `__proto__`. */
function put(ctx: object, key: string, value: unknown): void {
  Object.defineProperty(ctx, key, { value, enumerable: true, writable: true, configurable: true })
}

export function createContext(subject: ContextSubject, owner: ContextOwner): Context {
  const ctx = { name: subject.name, lifecycle: subject.scope.lifecycle }
  const source: Source = { subject, owner, logger: undefined, track: undefined }
  Object.defineProperty(ctx, SOURCE, { value: source, configurable: true })
  return Object.defineProperties(ctx, DESCRIPTORS) as Context
}

/** A view of `ctx` with its own `signal`, `timeLeft` and `waitingFor`, as checks may overlap. */
export function contextForCall(ctx: Context, call: CurrentCall): Context {
  const source: Source = Object.create(Reflect.get(ctx, SOURCE) as Source, {
    call: { value: call },
  }) as Source
  // A proxy must give a frozen object's own values, so put an empty object in between.
  const target = Object.isFrozen(ctx) ? (Object.create(ctx) as Context) : ctx
  return new Proxy(target, {
    get: (_, key, receiver) => (key === SOURCE ? source : Reflect.get(target, key, receiver)),
  })
}

/** Adds what plugins give, then the imports, each shadowing what came before. */
export function fillContext(ctx: Context, subject: ContextSubject, parts: Parts): void {
  for (const plugin of subject.scope.activePlugins) {
    const added = plugin.context?.({ name: subject.path, definition: subject.definition })
    if (added) for (const [key, value] of Object.entries(added)) put(ctx, key, value)
  }
  for (const step of subject.imports) put(ctx, step.key, parts.valueOfStep(step))
}

import type { Events } from '../api/events.js'
import type { BootLimit } from '../api/plugin.js'
import { Call, type CallResult, type Stage } from '../calls/call.js'
import type { Cancellation } from '../calls/cancellation.js'
import { pluginHandler, type Handler } from '../registry/handlers.js'
import type { Scope } from '../registry/scope.js'
import { aroundCall } from './around-call.js'
import type { Parts } from './parts.js'

type AwaitedEvent = Exclude<keyof Events, 'state' | 'step' | 'validate'>
type PluginHook = 'beforeBoot' | 'afterInit' | 'dispose' | 'last'

/** These hooks run after every step, so a step that overran may have left them little time. */
const LAST_HOOKS = new Set(['dispose', 'last'])
/** If one of them times out in fewer milliseconds than this, an earlier error is to blame. */
const SHORTEST_FAIR_TIME = 100
const NO_TIME_LEFT = 'The shutdown has overrun its time, as when a step blocks the event loop.'
/** The handlers of these events save work, so one that is skipped or given up on is a loss. */
const SAVING_EVENTS = new Set(['beforeDrain', 'drain', 'terminate'])

/** Where in a boot or a shutdown some hooks run, and who gets their errors. */
export interface HookOptions {
  readonly stage: Stage
  readonly callsAfter?: number
  /** By default an error is kept in the error log. */
  readonly onError?: (error: Error) => void
  /** Once this has aborted, no further hook is called. */
  readonly boot?: Cancellation
  readonly unref?: boolean
}

/** Calls and awaits event handlers and plugins' hooks. Those of one event run together. */
export class HookRunner {
  readonly #parts: Parts

  constructor(parts: Parts) {
    this.#parts = parts
  }

  hasHandlers(event: AwaitedEvent): boolean {
    return this.#parts.plan.scopes.some(({ handlers }) => handlers.of(event).length > 0)
  }

  async runEvent(event: AwaitedEvent, payload: object, options: HookOptions): Promise<void> {
    const calls = this.#parts.plan.scopes.flatMap((scope) =>
      scope.handlers
        .of(event)
        .map((handler) => this.runHandler(handler, scope, event, payload, options)),
    )
    await Promise.all(calls)
  }

  async runPlugins(hook: PluginHook, payload: unknown, options: HookOptions): Promise<void> {
    const { plugins, root } = this.#parts.plan
    const timeout = options.stage === 'boot' ? root.timeout : Infinity
    const calls = plugins
      .filter((plugin) => plugin[hook])
      .map((plugin) => {
        const handler = pluginHandler(plugin, (event, limit) => plugin[hook]?.(event, limit))
        const unref = hook === 'last' && plugin.handlesEmptyLoop === true
        return this.runHandler({ ...handler, timeout }, root, hook, payload, {
          ...options,
          unref,
        })
      })
    await Promise.all(calls)
  }

  /** One handler of `scope`, under its limit. Never rejects. */
  async runHandler(
    { fn, name, subject, quiet, timeout }: Handler,
    scope: Scope,
    phase: string,
    payload: unknown,
    { stage, callsAfter, boot, onError, unref }: HookOptions,
  ): Promise<CallResult> {
    const { caller, errors, logger, losses, tracer } = this.#parts
    if (boot?.aborted) return { ok: false }
    tracer.write('hook', `${subject}: ${phase}`)
    const call = new Call({
      subject,
      phase,
      stage,
      callsAfter,
      quiet,
      unref,
      timeout: timeout ?? (stage === 'boot' ? scope.timeout : scope.timeoutGoingDown),
    })
    const work = (): unknown => fn(payload as never, limitOf(call))
    const info = { kind: 'hook', name, phase } as const
    const result = await caller.run(call, aroundCall(scope.activePlugins, info, work, logger))
    const isGivenUpOrSkipped = result.eventually || !(result.ok || result.error)
    if (isGivenUpOrSkipped && !quiet && SAVING_EVENTS.has(phase))
      losses.add({ step: undefined, code: 'LC_CALL_GIVEN_UP', names: [`${phase} hook "${name}"`] })
    const takeError = onError ?? errors.keep
    const timeGiven =
      result.eventually && LAST_HOOKS.has(phase) ? call.deadline - call.startedAt : Infinity
    if (!result.error || (timeGiven < SHORTEST_FAIR_TIME && errors.list.length > 0)) return result
    if (timeGiven > 0) takeError(result.error)
    else logger.warn('LC_BLOCKED', `${NO_TIME_LEFT} ${subject} got none for ${phase}.`)
    return result
  }
}

/** A handler's second argument: the part of its call that it may use. */
function limitOf(call: Call): BootLimit {
  return {
    ...(call.plan.phase === 'beforeBoot' && {
      waitingFor: (describe: () => string) => void (call.waitingFor = describe),
    }),
    timeLeft: () => call.timeLeft(),
    get signal() {
      return call.signal
    },
  }
}

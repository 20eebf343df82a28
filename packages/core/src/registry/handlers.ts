import { show } from '@lc/internal/show'
import { readText } from '@lc/internal/untrusted'
import type { Events, HandlerOptions, Limit } from '../api/events.js'
import type { Plugin } from '../api/plugin.js'
import { LifecycleError } from '../base/errors.js'
import { nearest } from '../base/nearest.js'
import { aLimit, aName, checkFunction, checkOptions } from '../base/options.js'

export interface Handler {
  readonly fn: (event: never, limit: Limit) => unknown
  readonly name: string
  readonly subject: string
  /** By default the lifecycle's. */
  readonly timeout?: number | undefined
  /** Expected to be slow, so not worth a warning. */
  readonly quiet?: boolean
}

export function pluginHandler({ name }: Plugin, fn: Handler['fn']): Handler {
  return { fn, name, subject: `Plugin "${name}"` }
}

export const EVENTS: readonly (keyof Events)[] = [
  'ready',
  'beforeDrain',
  'drain',
  'terminate',
  'exit',
  'validate',
  'state',
  'step',
  'run',
  'check',
]
const NONE: readonly Handler[] = []

export function checkEvent(event: unknown): void {
  if (EVENTS.includes(event as keyof Events)) return
  const near = typeof event === 'string' && nearest(event, EVENTS)
  const advice = near ? `Did you mean "${near}"?` : `Use one of: ${EVENTS.join(', ')}.`
  throw new LifecycleError('LC_INVALID_OPTION', `There is no event ${show(event)}. ${advice}`)
}

/** The handlers of one event. Adding and removing take constant time. */
class HandlerList {
  readonly #inOrder = new Set<Handler>()
  readonly #byFunction = new Map<Handler['fn'], Handler[]>()
  #snapshot: readonly Handler[] | undefined

  /** It does not change afterwards, so it is safe to run through. */
  get snapshot(): readonly Handler[] {
    this.#snapshot ??= [...this.#inOrder]
    return this.#snapshot
  }

  add(handler: Handler): void {
    const sameFunction = this.#byFunction.get(handler.fn) ?? []
    sameFunction.push(handler)
    this.#byFunction.set(handler.fn, sameFunction)
    this.#inOrder.add(handler)
    this.#snapshot = undefined
  }

  remove(fn: Handler['fn']): void {
    for (const handler of this.#byFunction.get(fn) ?? []) this.#inOrder.delete(handler)
    this.#byFunction.delete(fn)
    this.#snapshot = undefined
  }
}

/** One lifecycle's handlers, by event. */
export class EventHandlers {
  readonly #byEvent = new Map<keyof Events, HandlerList>()

  of(event: keyof Events): readonly Handler[] {
    return this.#byEvent.get(event)?.snapshot ?? NONE
  }

  on(event: keyof Events, fn: Handler['fn'], options: HandlerOptions = {}): void {
    checkEvent(event)
    checkFunction(`on('${event}')`, fn)
    checkOptions('on()', options, { name: aName, timeout: aLimit })
    const name = options.name ?? (readText(fn, 'name') || 'anonymous')
    this.add(event, { fn, name, subject: `Hook "${name}"`, timeout: options.timeout })
  }

  add(event: keyof Events, handler: Handler): void {
    const list = this.#byEvent.get(event) ?? new HandlerList()
    list.add(handler)
    this.#byEvent.set(event, list)
  }

  off(event: keyof Events, fn: Handler['fn']): void {
    checkEvent(event)
    checkFunction(`off('${event}')`, fn)
    this.#byEvent.get(event)?.remove(fn)
  }
}

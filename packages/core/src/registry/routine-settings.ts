import type { ImportRef, LoopOptions, TrackOptions } from '../api/routines.js'
import type { Context } from '../api/step.js'
import { aFunction, aLimit, aName, aPause, checkFunction, checkOptions } from '../base/options.js'
import { anImportList } from './imports.js'
import { aRetry, type Retry } from './retry.js'

export type RoutineKind = 'loop' | 'once'

/** What `loop()` or `once()` was given. */
export interface RoutineSettings {
  readonly kind: RoutineKind
  readonly fn: (ctx: Context) => unknown
  readonly name: string
  readonly importRefs: readonly ImportRef[]
  readonly interval: number
  readonly timeout: number
  readonly retry: Retry | undefined
  readonly onError: TrackOptions['onError']
}

const NO_LISTENER = ' It runs a task, and is no event listener. For an event, use on().'

const ONCE_RULES = { name: aName, imports: anImportList, onError: aFunction, timeout: aLimit }
const RULES = { once: ONCE_RULES, loop: { ...ONCE_RULES, interval: aPause, retry: aRetry } }
const { imports: _, ...STEP_LOOP_RULES } = RULES.loop

/** `stepName` is given for `ctx.loop`, which takes no imports. */
export function readRoutine(
  kind: RoutineKind,
  fn: RoutineSettings['fn'],
  options: LoopOptions<ImportRef> = {},
  stepName?: string,
): RoutineSettings {
  checkFunction(`${kind}()`, fn, kind === 'once' && typeof fn === 'string' ? NO_LISTENER : '')
  checkOptions(`${kind}()`, options, stepName ? STEP_LOOP_RULES : RULES[kind])
  const { name = fn.name || stepName || kind, imports = [], retry, onError } = options
  const { interval = 0, timeout = Infinity } = options
  return {
    kind,
    fn,
    name,
    importRefs: imports,
    interval,
    timeout,
    retry: retry && { ...retry },
    onError,
  }
}

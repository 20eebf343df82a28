import { setTimeout } from 'node:timers/promises'
import {
  checkOptions,
  LifecycleError,
  logWarning,
  type Limit,
  type Logger,
  type Plugin,
} from '@lc/core'
import { describeCall } from '../describe-call.js'
import { isPlainPromise } from '../plain-promise.js'
import { otherRuntime } from '../runtime.js'
import { KINDS } from './handles.js'
import { socketsIn } from './held-sockets.js'
import {
  beginFollowing,
  claim,
  endFollowing,
  openHandles,
  runFrom,
  type OpenHandle,
} from './origins.js'
import { describeLeaks } from './report.js'

declare module '@lc/core' {
  interface ErrorCodes {
    /** With `leaks({ fail: true })`, something still held the process after `destroy()`. */
    LC_LEAKED: true
  }
}

/**
 * What `leaks()` takes.
 *
 * @example
 * ```ts
 * const options: LeaksOptions = { fail: process.env.CI === 'true' }
 * ```
 */
export interface LeaksOptions {
  /** Whether `destroy()` rejects with `LC_LEAKED`, in place of the warning. Defaults to false. */
  fail?: boolean | undefined
}

const POLL = 10
/** How long anything gets to end by itself. */
const GRACE = 100
/** How long a socket, a child or a worker gets. */
const SLOW_GRACE = 1000

/** Saved at import, so that a test's fake timers do not replace it. */
const sleep = setTimeout

function graceFor(open: readonly OpenHandle[]): number {
  if (open.some(({ type }) => KINDS[type]?.closesSlowly)) return SLOW_GRACE
  // The callback of a file operation or a DNS look-up may still open something.
  const requestsPending = process.getActiveResourcesInfo().some((type) => type.includes('Req'))
  return open.length > 0 || requestsPending ? GRACE : 0
}

function warnOfRuntime(logger: Logger): void {
  const runtime = otherRuntime()
  if (!runtime) return
  const what = runtime === 'Bun' ? 'No leak is found' : 'Leaks other than timers may be missed'
  logWarning(logger, 'LC_FEATURE_OFF', `${what}: ${runtime} lacks the async hooks of Node.js.`)
}

/**
 * For tests and development. After `destroy()`, names each timer, socket, server, child, watcher and
 * worker that still holds the process, with the step and the line that opened it.
 *
 * @example
 * ```ts
 * import { lifecycle } from '@lc/core'
 * import { leaks } from '@lc/diagnostics'
 *
 * const app = lifecycle().use(leaks({ fail: true }))
 * await app.start()
 * await app.destroy() // rejects if a step left something open
 * ```
 */
export function leaks(options: LeaksOptions = {}): Plugin {
  checkOptions('leaks()', options, { fail: 'boolean' })
  const owner = Symbol('leaks')
  /** Every plugin's `dispose` runs at once, and the others may yet close what they opened. */
  const disposing = new Set<Promise<unknown>>()
  /** What each `init` gave, with the name of its step. */
  const values = new Map<unknown, string>()
  let logger: Logger
  // On Bun, the hooks would overflow the stack.
  let isFollowing = otherRuntime() !== 'Bun'

  function noteDisposal(result: unknown): void {
    if (!isPlainPromise(result)) return
    const ended = (): boolean => disposing.delete(result)
    disposing.add(result)
    result.then(ended, ended)
  }

  async function findLeaks({ timeLeft }: Limit): Promise<OpenHandle[]> {
    let waited = 0
    for (;;) {
      await sleep(POLL)
      if (disposing.size === 0) waited += POLL
      const open = openHandles(owner)
      if (waited >= graceFor(open) || timeLeft() < GRACE) return open
    }
  }

  async function check(limit: Limit): Promise<void> {
    for (const [value, step] of values) {
      const origin = { owner, call: `a call of the value of step "${step}"`, traces: [] }
      for (const socket of socketsIn(value)) claim(socket, origin)
    }
    values.clear()
    const open = await findLeaks(limit)
    isFollowing = false
    endFollowing(owner)
    if (open.length === 0) return
    const message = describeLeaks(open)
    if (options.fail) throw new LifecycleError('LC_LEAKED', message)
    logWarning(logger, 'LC_LEAKED', message)
  }

  return {
    name: 'leaks',
    setup(_lifecycle, log) {
      logger = log
    },
    beforeBoot({ phases }) {
      if (phases.includes('init')) warnOfRuntime(logger)
    },
    aroundCall(call, run) {
      if (!isFollowing) return
      beginFollowing(owner)
      const result = runFrom({ owner, call: describeCall(call), traces: [] }, run)
      if (call.kind === 'phase' && call.phase === 'init') {
        const keep = (value: unknown): unknown => values.set(value, call.name)
        if (isPlainPromise(result)) result.then(keep, () => {})
        else keep(result)
      }
      if (call.phase === 'dispose' && call.name !== 'leaks') noteDisposal(result)
    },
    dispose: (_outcome, limit) => isFollowing && runFrom(undefined, () => check(limit)),
  }
}

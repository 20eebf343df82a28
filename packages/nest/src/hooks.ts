// Nest's lifecycle hooks. They are wrapped while Nest calls them, so that each can be named.
import { LifecycleError, logWarning, type Context } from '@lc/core'
import { attempt } from '@lc/internal/untrusted'
import { waitAtMost } from '@lc/internal/wait'

const GOING_UP = ['onModuleInit', 'onApplicationBootstrap']
const DRAIN = 'onApplicationDrain'
const GOING_DOWN = ['onModuleDestroy', 'beforeApplicationShutdown', 'onApplicationShutdown']
/** The ms that are kept for each later hook, as core keeps them for each later step. */
const RESERVED_PER_HOOK = 250

type Hook = (...args: unknown[]) => unknown
type Around = (name: string, hook: Hook) => Promise<unknown>

export const isHook = (key: string): boolean => [...GOING_UP, DRAIN, ...GOING_DOWN].includes(key)

function hookFailed(name: string, cause: unknown): LifecycleError {
  return new LifecycleError('LC_HOOK_FAILED', `${name} failed.`, { cause })
}

function hookOf(instance: object, key: string): Hook | undefined {
  // A provider may be a proxy that throws outside a request.
  const hook = attempt<unknown>(() => key in instance && Reflect.get(instance, key), undefined)
  return typeof hook === 'function' ? (hook as Hook).bind(instance) : undefined
}

const nameOf = (instance: object, key: string): string =>
  `${instance.constructor?.name ?? 'Object'}.${key}`

export class ProviderHooks {
  /** The signal that the shutdown began with. */
  signal: string | undefined
  readonly running: Set<{ name: string }> = new Set()
  readonly #instances: object[] = []
  readonly #restores: (() => void)[] = []
  readonly #failures = new Map<string, unknown>()
  /** The shutdown hooks that have outlasted their share. */
  readonly #overdue: Promise<unknown>[] = []
  #initHooksRunning = 0

  watch(instance: object): void {
    this.#instances.push(instance)
    for (const key of GOING_UP) {
      this.#wrap(instance, key, (name, hook) => {
        this.#initHooksRunning++
        return this.#run(name, hook)
          .catch((cause: unknown) => Promise.reject(hookFailed(name, cause)))
          .finally(() => this.#initHooksRunning--)
      })
    }
  }

  unwrap(): void {
    for (const restore of this.#restores.splice(0)) restore()
  }

  /** Calls every `onApplicationDrain` at once. */
  async runDrain(): Promise<void> {
    await Promise.all(
      this.#instances.map(async (instance) => {
        const hook = hookOf(instance, DRAIN)
        if (hook) await this.#runAndKeepFailure(nameOf(instance, DRAIN), hook)
      }),
    )
  }

  /**
   * Has `app.close()` run the shutdown hooks, each for its share of the time. If there is no app or
   * it cannot close, the hooks are run here, newest provider first.
   */
  async runShutdown(app: { close(): Promise<void> } | undefined, ctx: Context): Promise<void> {
    const { signal, timeLeft, logger } = ctx
    const runForShare = async (name: string, hook: Hook): Promise<void> => {
      // `hooksLeft` includes this hook, which keeps one reserve for `waitForOverdue`.
      const share = Math.max(timeLeft() - hooksLeft-- * RESERVED_PER_HOOK, timeLeft() / 2)
      const running = this.#runAndKeepFailure(name, hook)
      if (!(await waitAtMost(share, { until: running, signal }))) return
      this.#overdue.push(running)
      const message = `${name} is still running after its share of ${Math.round(share)} ms, so the next hook begins.`
      logWarning(logger, 'LC_SLOW', message)
    }
    const wrappers = GOING_DOWN.flatMap((key) =>
      this.#instances.toReversed().flatMap((instance) => {
        const args = key === GOING_DOWN[0] ? [] : [this.signal]
        return this.#wrap(instance, key, (name, hook) => runForShare(name, () => hook(...args)))
      }),
    )
    let hooksLeft = wrappers.length
    let hasClosed = false
    try {
      // Nest would wait for an init hook that is stuck.
      if (app && this.#initHooksRunning === 0) hasClosed = await app.close().then(() => true)
    } finally {
      if (!hasClosed) for (const wrapper of wrappers) await wrapper()
      this.unwrap()
    }
  }

  async waitForOverdue(signal: AbortSignal): Promise<void> {
    await waitAtMost(Infinity, { until: Promise.all(this.#overdue), signal })
  }

  /** Throws what hooks have thrown since the last call. */
  throwFailures(): void {
    const [names, causes] = [[...this.#failures.keys()], [...this.#failures.values()]]
    this.#failures.clear()
    if (causes.length === 0) return
    const cause = causes.length > 1 ? new AggregateError(causes) : causes[0]
    throw hookFailed(names.join(' and '), cause)
  }

  /** Puts `around` in the place of a hook until `unwrap`. Gives the wrapper, if there is a hook. */
  #wrap(instance: object, key: string, around: Around): Hook[] {
    const hook = hookOf(instance, key)
    if (!hook) return []
    const name = nameOf(instance, key)
    let result: Promise<unknown> | undefined
    // A shutdown hook runs once, even if two modules provide it. An init hook may retry itself.
    const value = (): Promise<unknown> =>
      GOING_UP.includes(key) ? around(name, hook) : (result ??= around(name, hook))
    const own = Object.getOwnPropertyDescriptor(instance, key)
    Reflect.defineProperty(instance, key, { value, configurable: true, writable: true })
    this.#restores.unshift(() =>
      own ? Reflect.defineProperty(instance, key, own) : Reflect.deleteProperty(instance, key),
    )
    return [value]
  }

  /** After a throw, Nest 11 would skip the other hooks, and Nest 12 would only log it. */
  #runAndKeepFailure(name: string, hook: Hook): Promise<unknown> {
    return this.#run(name, hook).catch((cause: unknown) => this.#failures.set(name, cause))
  }

  async #run(name: string, hook: Hook): Promise<void> {
    const entry = { name }
    this.running.add(entry)
    try {
      await hook()
    } finally {
      this.running.delete(entry)
    }
  }
}

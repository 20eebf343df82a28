// Nest's lifecycle hooks. They are wrapped while Nest calls them, so that each can be named.
import { LifecycleError } from '@lc/core'

const GOING_UP = ['onModuleInit', 'onApplicationBootstrap']
const GOING_DOWN = ['onModuleDestroy', 'beforeApplicationShutdown', 'onApplicationShutdown']

type Hook = (...args: unknown[]) => unknown

function hookFailed(name: string, cause: unknown): LifecycleError {
  return new LifecycleError('LC_HOOK_FAILED', `${name} failed.`, { cause })
}

function hookOf(instance: object, key: string): Hook | undefined {
  try {
    const hook: unknown = key in instance && Reflect.get(instance, key)
    return typeof hook === 'function' ? (hook as Hook).bind(instance) : undefined
  } catch {
    return undefined // A proxy that works only inside a request.
  }
}

export class Hooks {
  /** The signal that the shutdown began with. */
  signal: string | undefined
  readonly #instances: object[] = []
  readonly #running = new Set<{ name: string }>()
  readonly #restores: (() => void)[] = []
  readonly #afterCall: () => void

  /** `afterCall` runs when a hook of the boot has been called, and again when it has ended. */
  constructor(afterCall: () => void) {
    this.#afterCall = afterCall
  }

  /** As `Class.method`. */
  get running(): string {
    return [...this.#running].map(({ name }) => name).join(', ')
  }

  watch(instance: object): void {
    this.#instances.push(instance)
    for (const key of GOING_UP) {
      this.#wrap(instance, key, async (name, hook) => {
        const running = this.#run(name, hook)
        this.#afterCall()
        await running.catch((cause: unknown) => Promise.reject(hookFailed(name, cause)))
        this.#afterCall()
      })
    }
  }

  unwrap(): void {
    for (const restore of this.#restores.splice(0)) restore()
  }

  /**
   * Lets `close` run the shutdown hooks. Without it, or if it fails, they are run here, newest
   * provider first. Once `abort` has aborted, a stuck hook no longer holds the others up.
   */
  async runShutdown(close: (() => Promise<void>) | undefined, abort: AbortSignal): Promise<void> {
    const givenUp = new Promise((resolve) => abort.addEventListener('abort', resolve))
    const failures = new Map<string, unknown>()
    const wrappers = GOING_DOWN.flatMap((key) =>
      this.#instances.toReversed().map((instance) =>
        this.#wrap(instance, key, (name, hook) => {
          const running = this.#run(name, key === GOING_DOWN[0] ? hook : () => hook(this.signal))
          // After a throw, Nest 11 would skip the other hooks, and Nest 12 would only log it.
          return Promise.race([running.catch((cause) => failures.set(name, cause)), givenUp])
        }),
      ),
    )
    let hasClosed = false
    try {
      await close?.()
      hasClosed = close !== undefined
    } finally {
      if (!hasClosed) for (const wrapper of wrappers) await wrapper?.()
      this.unwrap()
    }
    const causes = [...failures.values()]
    if (causes.length === 0) return
    const cause = causes.length > 1 ? new AggregateError(causes) : causes[0]
    throw hookFailed([...failures.keys()].join(' and '), cause)
  }

  #wrap(
    instance: object,
    key: string,
    around: (name: string, hook: Hook) => Promise<unknown>,
  ): Hook | undefined {
    const hook = hookOf(instance, key)
    if (!hook) return undefined
    const name = `${instance.constructor?.name ?? 'Object'}.${key}`
    let result: Promise<unknown> | undefined
    // A shutdown hook runs once, however many modules provide it. An init hook may call itself, to retry.
    const value = (): Promise<unknown> =>
      GOING_UP.includes(key) ? around(name, hook) : (result ??= around(name, hook))
    const own = Object.getOwnPropertyDescriptor(instance, key)
    Reflect.defineProperty(instance, key, { value, configurable: true, writable: true })
    this.#restores.push(() =>
      own ? Reflect.defineProperty(instance, key, own) : Reflect.deleteProperty(instance, key),
    )
    return value
  }

  async #run(name: string, hook: Hook): Promise<void> {
    const entry = { name }
    this.#running.add(entry)
    try {
      await hook()
    } finally {
      this.#running.delete(entry)
    }
  }
}

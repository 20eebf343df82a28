import {
  checkOptions,
  LifecycleError,
  type Context,
  type ShutdownOptions,
  type State,
} from '@lc/core'
import type { DynamicModule } from '@nestjs/common'

/** The running app behind a `LifecycleService`. It is set when Nest makes the service. */
export interface Host {
  readonly ctx: Context
  readonly handBack: AbortSignal
  readonly checks: Map<() => unknown, { name: string; critical: boolean }>
}

/** A property works behind a tracer's Proxy, where a private field or a WeakMap would not. */
const HOST = Symbol('host')

const hostOf = (service: object): Host | undefined => (service as { [HOST]?: Host })[HOST]

export function setHost(service: LifecycleService, value: Host): void {
  Object.defineProperty(service, HOST, { value, configurable: true })
}

/**
 * The lifecycle, for a provider to inject. Without `serveNest()`, as in a testing module, it does nothing.
 *
 * @example
 * ```ts
 * class Audit {
 *   constructor(private readonly lifecycle: LifecycleService) {}
 *   note = (write: Promise<void>) => this.lifecycle.waitUntil(write).catch(console.error)
 * }
 * ```
 */
export class LifecycleService {
  get state(): State {
    return hostOf(this)?.ctx.lifecycle.state ?? 'new'
  }

  /** Aborts shortly before a job is given up on, which should then go back to its queue. */
  get handBack(): AbortSignal {
    return hostOf(this)?.handBack ?? new AbortController().signal
  }

  /** No shutdown hook runs until `promise` has settled. A rejection stays yours to handle. */
  waitUntil<Value>(
    promise: PromiseLike<Value>,
    options?: { name?: string | undefined },
  ): Promise<Value> {
    // oxlint-disable-next-line typescript/unbound-method -- It only marks a frame of the stack.
    const wrapper = LifecycleService.prototype.waitUntil
    return hostOf(this)?.ctx.waitUntil(promise, options, wrapper) ?? Promise.resolve(promise)
  }

  /** The app is not ready while `check` throws or returns `false`, unless it is not `critical`. */
  addCheck(
    name: string,
    check: () => unknown,
    options: { critical?: boolean | undefined } = {},
  ): void {
    if (typeof name !== 'string' || typeof check !== 'function')
      throw new LifecycleError('LC_INVALID_OPTION', 'addCheck() needs a name and a function.')
    checkOptions('addCheck()', options, { critical: 'boolean' })
    hostOf(this)?.checks.set(check, { name, critical: options.critical ?? true })
  }

  shutdown(options?: ShutdownOptions): void {
    hostOf(this)?.ctx.shutdown(options)
  }
}

/**
 * Import it once, and every module can inject `LifecycleService`.
 *
 * @example
 * ```ts
 * Module({ imports: [LifecycleModule] })(class AppModule {})
 * ```
 */
export const LifecycleModule: DynamicModule = {
  // oxlint-disable-next-line typescript/no-extraneous-class
  module: class Lifecycle {},
  global: true,
  providers: [LifecycleService],
  exports: [LifecycleService],
}

/** Runs the checks that are critical, or those that are not. */
export async function runChecks(host: Host, ctx: Context, areCritical: boolean): Promise<void> {
  const pending = new Map([...host.checks].filter(([, { critical }]) => critical === areCritical))
  ctx.waitingFor(() => [...pending.values()].map(({ name }) => name).join(', '))
  await Promise.all(
    [...pending].map(async ([check, { name }]) => {
      const failed = (cause?: unknown): never => {
        throw new LifecycleError('LC_UNHEALTHY', `The check "${name}" failed.`, { cause })
      }
      if ((await Promise.resolve().then(check).catch(failed)) === false) failed()
      pending.delete(check)
    }),
  )
}

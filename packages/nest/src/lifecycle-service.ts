import { LifecycleError, type Context, type ShutdownOptions, type State } from '@lc/core'
import type { DynamicModule } from '@nestjs/common'

/** What a service stands for, once `serveNest()` has seen it. */
export interface Host {
  readonly ctx: Context
  readonly handBack: AbortSignal
  readonly checks: Map<() => unknown, string>
}

export const hosts: WeakMap<LifecycleService, Host> = new WeakMap()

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
    return hosts.get(this)?.ctx.lifecycle.state ?? 'new'
  }

  /** Aborts shortly before a job is given up on, which should then go back to its queue. */
  get handBack(): AbortSignal {
    return hosts.get(this)?.handBack ?? new AbortController().signal
  }

  /** No shutdown hook runs until `promise` has settled. A rejection stays yours to handle. */
  waitUntil<Value>(promise: PromiseLike<Value>, options?: { name?: string }): Promise<Value> {
    // oxlint-disable-next-line typescript/unbound-method -- It only marks a frame of the stack.
    const wrapper = LifecycleService.prototype.waitUntil
    return hosts.get(this)?.ctx.waitUntil(promise, options, wrapper) ?? Promise.resolve(promise)
  }

  /** The app is not ready while `check` throws or returns `false`. */
  addCheck(name: string, check: () => unknown): void {
    if (typeof name !== 'string' || typeof check !== 'function')
      throw new LifecycleError('LC_INVALID_OPTION', 'addCheck() needs a name and a function.')
    hosts.get(this)?.checks.set(check, name)
  }

  shutdown(options?: ShutdownOptions): void {
    hosts.get(this)?.ctx.shutdown(options)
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

export async function runChecks({ checks }: Host, { waitingFor }: Context): Promise<void> {
  const pending = new Map(checks)
  waitingFor(() => [...pending.values()].join(', '))
  await Promise.all(
    [...checks].map(async ([check, name]) => {
      const failed = (cause?: unknown): never => {
        throw new LifecycleError('LC_UNHEALTHY', `The check "${name}" failed.`, { cause })
      }
      if ((await Promise.resolve().then(check).catch(failed)) === false) failed()
      pending.delete(check)
    }),
  )
}

import { LifecycleError, logWarning, type Context, type Logger } from '@lc/core'
import type { WebContext } from './web.js'

function missingWeb(caller: string): LifecycleError {
  const message = `${caller} needs an Express app. Add .use(web(app)) to the lifecycle.`
  return new LifecycleError('LC_MISSING_PLUGIN', message)
}

/** For this package's own lines. */
export const ownLogger = ({ logger }: Pick<Context, 'logger'>): Logger => logger.fixedText ?? logger

/** `ctx`, where the `web()` plugin has filled it. */
export function requireWeb(ctx: Context, caller: string): Context<WebContext> {
  if ('app' in ctx && 'container' in ctx) return ctx as Context<WebContext>
  throw missingWeb(caller)
}

/** As `requireWeb`, before there is a `ctx`. */
export function requireWebPlugin(plugins: readonly string[], caller: string): void {
  if (!plugins.includes('web')) throw missingWeb(caller)
}

/** `await` and `JSON.stringify` read these of any object. */
const PROBED = ['then', 'toJSON']

const isBooting = ({ state }: Context): boolean => state === 'initializing' || state === 'starting'

/**
 * `ctx` as if its step had imported every earlier value. A value is fetched when it is first read,
 * since copying all of them for each route file would be quadratic. `reader` is for the warning
 * about a value that is not there, which would else go unnoticed until a request needs it.
 */
export function withValues<Needs>(
  ctx: Context,
  reader = `A function of step "${ctx.name}"`,
): Context<Needs> {
  const { lifecycle } = ctx
  const copy = { ...ctx }
  /** Names that get no warning, or no more. */
  const settled = new Set<string | symbol>(PROBED)

  function fetchValue(name: string): void {
    const value = lifecycle.lookup(name)?.value
    if (value === undefined) return
    Reflect.defineProperty(copy, name, {
      value,
      enumerable: true,
      writable: true,
      configurable: true,
    })
  }
  function having(name: string | symbol): object {
    if (typeof name === 'string' && !Object.hasOwn(copy, name)) fetchValue(name)
    return copy
  }
  function has(name: string | symbol): boolean {
    settled.add(name)
    return name in having(name)
  }
  function get(name: string | symbol): unknown {
    if (
      typeof name === 'string' &&
      !(name in having(name)) &&
      isBooting(ctx) &&
      !lifecycle.lookup(name)
    ) {
      // The function may yet ask with `in`, after it has taken `ctx` apart.
      queueMicrotask(() => warnOfAbsent(name))
    }
    return Reflect.get(copy, name)
  }
  function warnOfAbsent(name: string): void {
    if (settled.has(name)) return
    settled.add(name)
    const message = `${reader} takes "${name}" from ctx, but no earlier step gives that. Has only() or without() left it out, or is it misspelt or registered later? If it is optional, ask first with '${name}' in ctx.`
    logWarning(ctx.logger, 'LC_DOUBTFUL_SETUP', message)
  }

  // A value shadows a built-in of its name.
  Object.keys(copy).forEach(fetchValue)
  return new Proxy(copy, {
    get: (_, name) => get(name),
    has: (_, name) => has(name),
    getOwnPropertyDescriptor: (_, name) =>
      has(name) ? Object.getOwnPropertyDescriptor(copy, name) : undefined,
    ownKeys() {
      Object.keys(lifecycle.values).forEach(having)
      return Reflect.ownKeys(copy)
    },
  }) as unknown as Context<Needs>
}

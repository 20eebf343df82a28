import { LifecycleError, type Context, type Logger } from '@lc/core'
import { AbsentValues } from './absent-values.js'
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

/**
 * `ctx` as if its step had imported every earlier value. A value is fetched when it is first read,
 * since copying all of them for each route file would be quadratic. `reader` is for messages.
 */
export function withValues<Needs>(
  ctx: Context,
  reader = `A function of step "${ctx.name}"`,
): Context<Needs> {
  const { lifecycle } = ctx
  const copy = { ...ctx }
  const absent = new AbsentValues(ctx, reader)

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
  function asking(name: string | symbol): object {
    absent.noteAsked(name)
    return having(name)
  }

  // A value shadows a built-in of its name.
  Object.keys(copy).forEach(fetchValue)
  return new Proxy(copy, {
    get(_, name) {
      if (typeof name === 'string' && !(name in having(name))) absent.noteMissed(name)
      return Reflect.get(copy, name)
    },
    has: (_, name) => name in asking(name),
    getOwnPropertyDescriptor: (_, name) => Object.getOwnPropertyDescriptor(asking(name), name),
    ownKeys() {
      Object.keys(lifecycle.values).forEach(having)
      return Reflect.ownKeys(copy)
    },
  }) as unknown as Context<Needs>
}

import { LifecycleError, type Context } from '@lc/core'
import type { WebContext } from './web.js'

/** `ctx`, where the `web()` plugin has filled it. */
export function requireWeb(ctx: Context, caller: string): Context<WebContext> {
  if ('app' in ctx && 'container' in ctx) return ctx as Context<WebContext>
  const message = `${caller} needs an Express app. Add .use(web(app)) to the lifecycle.`
  throw new LifecycleError('LC_MISSING_PLUGIN', message)
}

/** `ctx` as if its step had imported every earlier value. */
export function withValues<Needs>(ctx: Context): Context<Needs> {
  const values = Object.entries(ctx.lifecycle.values).filter(([, value]) => value !== undefined)
  return { ...ctx, ...Object.fromEntries(values) } as unknown as Context<Needs>
}

import type { Context, Step } from '@lc/core'
import type { Glob } from './glob.js'
import { load, toSources, type Path } from './load.js'
import { loaderStep } from './loader-step.js'
import { ownLogger } from '../web/step-context.js'
import type { ServiceContainer } from '../container/container.js'
import { isTuple, toService } from '../container/definition.js'
import type { ServiceDefinition } from '../container/types.js'

type Source = Path | Glob | ServiceDefinition

/**
 * A step that adds services to the container, from a folder, a file, a definition or a list.
 * They may come in any order: what is missing or circular fails the boot before any step starts.
 * Singletons are made on first use, and get `Symbol.asyncDispose`, `Symbol.dispose` or `dispose`
 * called in reverse order, before the steps that they use are destroyed.
 *
 * @example
 * ```ts
 * import { lifecycle } from '@lc/core'
 * import { services, web } from '@lc/express'
 * import express from 'express'
 *
 * lifecycle().use(web(express())).register(services(['./services', ['cache', Map]]))
 * ```
 */
export function services(
  source: Source | readonly Source[],
): Step<Context, Promise<void>, 'services', never, never> {
  const sources = toSources('services()', isTuple(source) ? [source] : source)
  return loaderStep('services', sources, async (ctx) => {
    const container = ctx.container as ServiceContainer
    container.ownedBy(ctx)
    for await (const { value, origin, isFile } of load(sources, ctx)) {
      // A file may hold a base class, beside the services that extend it.
      if (isFile && typeof value === 'function') {
        ownLogger(ctx).info(
          `${origin} is skipped, as it exports a bare class or function. A service is [name, Class, dependencies].`,
        )
        continue
      }
      const isList = Array.isArray(value) && value.length > 0 && typeof value[0] === 'object'
      for (const definition of isList ? value : [value]) {
        container.add(toService(definition, origin), origin, ctx.lifecycle)
      }
    }
  })
}

import type { Context, Step } from '@lc/core'
import { requireWeb, requireWebPlugin } from '../web/step-context.js'
import type { WebContext } from '../web/web.js'
import { filesAt, type Source } from './load.js'

/** The step of a loader. It needs `web()`, and `validate()` checks that its paths exist. */
export function loaderStep<Name extends string>(
  name: Name,
  sources: readonly Source[],
  init: (ctx: Context<WebContext>) => Promise<void>,
): Step<Context, Promise<void>, Name, never, never> {
  return {
    name,
    parallel: false,
    needsAllEarlier: true,
    async validateSetup({ plugins }) {
      requireWebPlugin(plugins, `${name}()`)
      for (const source of sources) if ('path' in source) await filesAt(source.path)
    },
    init: async (ctx) => init(requireWeb(ctx, `${name}()`)),
  }
}

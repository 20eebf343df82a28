import { checkOptions, LifecycleError, logWarning, type Plugin } from '@lc/core'
import { ServiceContainer } from '../container/container.js'
import type { Container } from '../container/types.js'
import type { Express } from '../base/express-types.js'

/**
 * What `web()` adds to every `ctx`.
 *
 * @example
 * ```ts
 * import { defineStep } from '@lc/core'
 * import type { WebContext } from '@lc/express'
 *
 * const ping = defineStep<WebContext>()({
 *   name: 'ping',
 *   init: ({ app }) => app.get('/ping', (_req, res) => void res.send('pong')),
 * })
 * ```
 */
export interface WebContext<App = Express, Config = unknown> {
  readonly app: App
  readonly config: Config
  readonly container: Container
}

const boots = new WeakMap<object, object>()

/** An object that stands for the current boot of `app`, to keep other state under. */
export const currentBootOf = (app: object): object => boots.get(app) ?? app

/** What `web()` last set on each app. */
const ownSettings = new WeakMap<object, Record<string, unknown>>()

/** Sets them on the app, and gives the names of those that replaced a value of the user's. */
function applySettings(
  app: { set(name: string, value: unknown): unknown; settings?: object },
  settings: Record<string, unknown>,
): string[] {
  // A mounted app inherits its parent's settings, which stay as they are.
  const before: Record<string, unknown> = { ...app.settings }
  const own = ownSettings.get(app)
  ownSettings.set(app, settings)
  for (const [name, value] of Object.entries(settings)) app.set(name, value)
  return Object.keys(settings).filter(
    (name) => ![undefined, settings[name], own?.[name]].includes(before[name]),
  )
}

const ADVICE: Record<string, string> = {
  config: 'To keep yours, pass it as web(app, { config }).',
  container: 'Give yours another name.',
}

/**
 * The plugin that the loaders and `serve()` work with. It adds `app`, `config` and `container` to
 * every `ctx`, and sets `app.get('config')` and `app.get('container')`.
 *
 * @example
 * ```ts
 * import { lifecycle } from '@lc/core'
 * import { web } from '@lc/express'
 * import express from 'express'
 *
 * lifecycle()
 *   .use(web(express(), { config: { pageSize: 20 } }))
 *   .register(({ config }) => console.log(config.pageSize))
 * ```
 */
export function web<
  App extends { set(name: string, value: unknown): unknown },
  Config extends object = object,
>(app: App, options: { config?: Config | undefined } = {}): Plugin<WebContext<App, Config>> {
  if (typeof app?.set !== 'function' || !('use' in app)) {
    throw new LifecycleError('LC_INVALID_OPTION', 'web() needs an Express app: web(express()).')
  }
  checkOptions('web()', options, { config: 'object' })
  const { config = {} as Config } = options
  const container = new ServiceContainer(config)
  const replaced = applySettings(app, { config, container })

  return {
    name: 'web',
    setup(lifecycle, logger) {
      container.attach(lifecycle)
      for (const name of replaced) {
        logWarning(
          logger,
          'LC_DOUBTFUL_SETUP',
          `web() has replaced the app's own "${name}" setting. ${ADVICE[name]}`,
        )
      }
    },
    async beforeBoot({ phases }) {
      if (!phases.includes('init')) return
      boots.set(app, {})
      await container.reset()
    },
    context: () => ({ app, config, container }),
    afterInit: () => container.verify(),
    dispose: () => container.disposeRest(),
  }
}

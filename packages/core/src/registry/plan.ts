import type { Events } from '../api/events.js'
import type { Plugin } from '../api/plugin.js'
import { buildGraph, type Node } from './graph.js'
import { pluginHandler, type Handler } from './handlers.js'
import type { Scope } from './scope.js'

function sealScope(scope: Scope): void {
  scope.seal()
  for (const plugin of scope.ownPlugins()) {
    for (const [event, fn] of Object.entries<Handler['fn'] | undefined>(plugin.on ?? {})) {
      // validate() may come before this, so it asks the plugins themselves.
      if (!fn || event === 'validate') continue
      // Going down, only the budget limits a plugin.
      const timeout = event === 'ready' ? undefined : Infinity
      scope.handlers.add(event as keyof Events, {
        ...pluginHandler(plugin, fn),
        timeout,
        quiet: true,
      })
    }
  }
}

/** What is to run. The lists are empty until the lifecycle begins. */
export class Plan {
  readonly root: Scope
  /** The outermost lifecycle, and every one that is nested in it. */
  scopes: readonly Scope[] = []
  plugins: readonly Plugin[] = []
  nodes: readonly Node[] = []
  /** Those of the steps that have `stopEarly`. */
  earlyNodes: readonly Node[] = []

  constructor(root: Scope) {
    this.root = root
  }

  /** Whether anything has used `track` or `waitUntil`. */
  get hasJobs(): boolean {
    return this.scopes.some(({ hasJobs }) => hasJobs)
  }

  /** Whether a plugin reports an event loop that has run empty. */
  get handlesEmptyLoop(): boolean {
    return this.plugins.some((plugin) => plugin.handlesEmptyLoop === true)
  }

  /** Ends registration. */
  seal(): void {
    this.scopes = this.root.allScopes()
    for (const scope of this.scopes) sealScope(scope)
    this.plugins = [...new Set(this.scopes.flatMap((scope) => scope.activePlugins))]
    this.nodes = buildGraph(this.root)
    this.earlyNodes = this.nodes.filter(({ step }) => step?.stopsEarly)
  }
}

import type { CallInfo, Plugin } from '../api/plugin.js'
import type { Log } from '../base/log.js'

type Ending = { readonly returned: unknown } | { readonly thrown: unknown }

function insidePlugin(plugin: Plugin, call: CallInfo, work: () => unknown, logger: Log): unknown {
  let ending: Ending | undefined
  let begun = false

  function run(): unknown {
    if (!begun) {
      begun = true
      try {
        ending = { returned: work() }
      } catch (thrown) {
        ending = { thrown }
      }
    }
    if (ending && 'thrown' in ending) throw ending.thrown
    return ending?.returned
  }

  /** The plugin may only be passing on what the call itself threw, or rejected with. */
  async function warnUnlessPassedOn(thrown: unknown): Promise<void> {
    try {
      await run()
    } catch (own) {
      if (own === thrown) return
    }
    const lead = `Plugin "${plugin.name}" failed in aroundCall with`
    logger.warnOfThrow('LC_HOOK_FAILED', lead, thrown, { plugin: plugin.name })
  }

  try {
    const returned = plugin.aroundCall?.(call, run)
    if (returned instanceof Promise) returned.catch(warnUnlessPassedOn)
  } catch (thrown) {
    void warnUnlessPassedOn(thrown)
  }
  return run()
}

/** `work` inside each plugin's `aroundCall`. It runs once, at once, and its own result stands. */
export function aroundCall(
  plugins: readonly Plugin[],
  call: CallInfo,
  work: () => unknown,
  logger: Log,
): () => unknown {
  let surrounded = work
  for (const plugin of plugins) {
    if (typeof plugin.aroundCall !== 'function') continue
    const inner = surrounded
    surrounded = () => insidePlugin(plugin, call, inner, logger)
  }
  return surrounded
}

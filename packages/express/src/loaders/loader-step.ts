import type { Step } from '@lc/core'
import { requireWebPlugin } from '../web/step-context.js'
import { filesAt, type Source } from './load.js'

/** The fields that the steps of all three loaders have. */
export function loaderFields(
  caller: string,
  sources: readonly Source[],
): Pick<Step, 'parallel' | 'needsAllEarlier' | 'validateSetup'> {
  return {
    parallel: false,
    needsAllEarlier: true,
    async validateSetup({ plugins }) {
      requireWebPlugin(plugins, caller)
      for (const source of sources) if ('path' in source) await filesAt(source.path)
    },
  }
}

// In a CommonJS project, ts-node hooks `require` alone, and import() would go past it.
import { readText } from '@lc/internal/untrusted'
import { requireFile } from './require-file.js'

/** Part of the `Service` that ts-node publishes on `process`. */
interface TsNode {
  ignored(file: string): boolean
}

/** Requires `file` if ts-node compiles it to CommonJS. Undefined where it is left to import(). */
export function tsNodeRequire(file: string): { default: unknown } | undefined {
  const tsNode = Reflect.get(process, Symbol.for('ts-node.register.instance')) as TsNode | undefined
  if (!tsNode || tsNode.ignored(file)) return undefined
  try {
    return { default: requireFile(file) }
  } catch (error) {
    // ts-node refuses an ES module before it runs any of it. It has to be this file, not an import.
    const [refusal = ''] = readText(error, 'message').split('\n')
    if (readText(error, 'code') === 'ERR_REQUIRE_ESM' && refusal.endsWith(file)) return undefined
    throw error
  }
}

import { inspect } from 'node:util'

const BRIEFLY = { depth: 0, customInspect: false, maxStringLength: 0, colors: false }

/** Only `inspect` can tell the state of a promise without marking its rejection as handled. */
export function isPending(promise: Promise<unknown>): boolean {
  try {
    return /^[^{]*\{\s*<pending>/.test(inspect(promise, BRIEFLY))
  } catch {
    // It was the promise's result that could not be shown.
    return false
  }
}

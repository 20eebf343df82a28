import { captureTrace, isFrame } from '@lc/internal/frames'
import { readText } from '@lc/internal/untrusted'

/** The frames of the running code, from the caller of `callee` on. None if they cannot be read. */
export function callStack(callee: (...args: never[]) => unknown): string[] {
  return readText(captureTrace(callee), 'stack').split('\n').filter(isFrame)
}

import { isFrame } from '@lc/internal/frames'

const DEPTH = 30

/** The frames of the running code, less those from the call of `below` on. */
export function callStack(below: (...args: never[]) => unknown): string[] {
  const trace: { stack?: unknown } = {}
  const limit = Error.stackTraceLimit
  try {
    Error.stackTraceLimit = DEPTH
    Error.captureStackTrace(trace, below)
    Error.stackTraceLimit = limit
    const lines = typeof trace.stack === 'string' ? trace.stack.split('\n') : []
    return lines.filter(isFrame)
  } catch {
    // Error is frozen, or the application's own prepareStackTrace threw.
    return []
  }
}

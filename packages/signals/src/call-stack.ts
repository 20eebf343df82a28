/** Filled in by the build. */
declare const INTERNAL_FRAME: string

const NOT_THE_USERS = new RegExp(INTERNAL_FRAME)
const FRAME = /^\s+at /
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
    return lines.filter((line) => FRAME.test(line))
  } catch {
    // Error is frozen, or the application's own prepareStackTrace threw.
    return []
  }
}

/** Neither Node's nor ours. */
export const isUserFrame = (frame: string): boolean => !NOT_THE_USERS.test(frame)

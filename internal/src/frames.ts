/** Each built file is dist/<format>/lc-<entry>.js. A user's bundle has no such name. */
const OUR_FILE = /[\\/]dist[\\/](?:esm|cjs)[\\/]lc-[\w-]+\.js[:?]/
const NODES_OWN = /[( ]node:|\(<anonymous>\)|\(index \d+\)/

export const isFrame = (line: string): boolean => /^\s+at /.test(line)

/** For tidying a stack. In a bundle our frames pass too, so find a caller with `captureTrace`. */
export const isUserFrame = (line: string): boolean =>
  isFrame(line) && !OUR_FILE.test(line) && !NODES_OWN.test(line)

/**
 * The stack as it is now, from the caller of `callee` on. It is cheap until its `stack` is read.
 * @lc/diagnostics sends this function to a blocked thread as text, so it may use only globals.
 */
export function captureTrace(callee?: CallableFunction | NewableFunction, depth = 40): Error {
  const limit = Error.stackTraceLimit
  // Where Error is frozen, an assignment would throw.
  Reflect.set(Error, 'stackTraceLimit', 0)
  const trace = new Error()
  Reflect.set(Error, 'stackTraceLimit', depth)
  Error.captureStackTrace(trace, callee)
  Reflect.set(Error, 'stackTraceLimit', limit)
  return trace
}

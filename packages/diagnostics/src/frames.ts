import { isUserFrame } from '@lc/internal/frames'

const FILE_AND_LINE = /:\d+:\d+\)?$/

/**
 * The application's `Error.prepareStackTrace` may apply source maps, so it is used as long as it
 * gives an ordinary stack. This is also sent to a blocked thread as text, so it may use only globals.
 */
export function formatTrace(trace: { stack?: unknown }): string {
  const custom: unknown = Reflect.get(Error, 'prepareStackTrace')
  if (typeof custom !== 'function') return String(trace.stack)
  Reflect.set(Error, 'prepareStackTrace', (error: Error, sites: { toString(): string }[]) => {
    try {
      const text: unknown = custom(error, sites)
      if (typeof text === 'string' && /^ +at .*:\d+:\d+\)?$/m.test(text)) return text
    } catch {
      // The plain form will do.
    }
    return sites.map((site) => `    at ${site.toString()}`).join('\n')
  })
  try {
    return String(trace.stack)
  } finally {
    Reflect.set(Error, 'prepareStackTrace', custom)
  }
}

/**
 * The frames that have a file and a line, and are neither Node's nor those of `@lc`. Callers that
 * only await are left out once the application's own line is there.
 */
export function userFrames(stack: string): string[] {
  const frames = stack
    .split('\n')
    .filter(isUserFrame)
    .map((line) => line.trim())
    .filter((line) => FILE_AND_LINE.test(line))
  const own = frames.findIndex((frame) => !isLibraryFrame(frame))
  return frames.filter((frame, index) => index <= own || !frame.startsWith('at async '))
}

export function isLibraryFrame(frame: string): boolean {
  return /[\\/]node_modules[\\/]/.test(frame)
}

/** The first frames, and the application's own first frame where libraries fill all of those. */
export function shorten(frames: readonly string[], count: number): string[] {
  const own = frames.findIndex((frame) => !isLibraryFrame(frame))
  return frames.filter((_frame, index) => index < count || index === own)
}

import { formatTrace, isLibraryFrame, userFrames } from '../frames.js'
import { KINDS } from './handles.js'
import type { OpenHandle, Origin } from './origins.js'

const MAX_FRAMES = 3

/** The line that opened it. If that is in a library, the application's lines that led there follow. */
function locate({ traces }: Origin): string[] {
  let opener: string | undefined
  for (const trace of traces) {
    const frames = userFrames(formatTrace(trace))
    opener ??= frames[0]
    const own = frames.filter((frame) => !isLibraryFrame(frame))
    if (opener && own.length > 0) return [...new Set([opener, ...own])].slice(0, MAX_FRAMES)
  }
  return opener ? [opener] : []
}

/** Its lines begin with "from", or whatever prints the error would take them for the error's stack. */
function describeOrigin(origin: Origin): string {
  const places = locate(origin).map((frame) => frame.replace(/^at (async )?/, 'from '))
  if (places.length === 0 && origin.traces.length > 0) places.push("from Node's own code")
  return [`opened in ${origin.call}`, ...places].join('\n    ')
}

/** Names each leak once. A child is not listed again for its pipes, nor a worker for its ports. */
export function describeLeaks(open: readonly OpenHandle[]): string {
  const leaks = open.map(({ type, handle, origin }) => ({
    type,
    what: KINDS[type]?.describe(handle),
    where: describeOrigin(origin),
  }))
  const opened = new Set(leaks.map(({ type, where }) => `${type} ${where}`))
  const counts = new Map<string, { what: string | undefined; where: string; count: number }>()
  for (const { type, what, where } of leaks) {
    if (opened.has(`${KINDS[type]?.partOf} ${where}`)) continue
    const key = `${what} ${where}`
    counts.set(key, { what, where, count: (counts.get(key)?.count ?? 0) + 1 })
  }
  const lines = [...counts.values()].map(
    ({ what, where, count }) => `  - ${what}${count > 1 ? ` (${count} times)` : ''}, ${where}`,
  )
  return [
    'Still holding the process after destroy():',
    ...lines,
    'Close each in a "destroy" or with ctx.defer(), or unref() it.',
  ].join('\n')
}

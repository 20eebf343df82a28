import { format } from 'node:util'

/** A logger that keeps its lines. */
export function memoryLogger() {
  const lines = { info: [] as string[], warn: [] as string[], error: [] as string[] }
  const keep =
    (level: keyof typeof lines) =>
    (...args: unknown[]) =>
      void lines[level].push(format(...args))
  return {
    lines,
    info: keep('info'),
    warn: keep('warn'),
    error: keep('error'),
    text: () => Object.values(lines).flat().join('\n'),
  }
}

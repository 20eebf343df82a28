import { LifecycleError } from '@lc/core'
import type { Resolved } from './resolve.js'
import type { Sources } from './sources.js'

/** The outcome of reading some variables once. Nothing has been logged or thrown for it yet. */
export interface Reading {
  readonly sources: Sources
  readonly resolved: readonly Resolved[]
}

/** Each thing that is wrong, or with `only` each that keeps that variable from being read. */
export function problemsOf({ sources, resolved }: Reading, only?: string): string[] {
  const inFiles = sources.problems.filter(({ name = only }) => !only || name === only)
  const lines = inFiles.map(({ message }) => message)
  const explained = new Set(inFiles.map(({ name }) => name))
  for (const { declaration, problem } of resolved) {
    const { name, step, hint } = declaration
    if (!problem || explained.has(name)) continue
    const subject = step === undefined ? name : `${name} (step "${step}")`
    lines.push(`${subject} ${problem}.${hint ? `\n    ${hint}` : ''}`)
  }
  return lines
}

/** No warning, since production often has no such file. */
const missingFileLines = ({ sources }: Reading): string[] =>
  sources.missingFiles.map((file) => `The file ${file} was not found, so it was skipped.`)

/** Gives each warning, and then throws one `LC_INVALID_ENV` for all the problems. */
export function requireValid(reading: Reading, warn: (message: string) => unknown): void {
  for (const warning of reading.sources.warnings) warn(warning)
  const lines = problemsOf(reading)
  if (lines.length === 0) return
  const count = lines.length > 1 ? `${lines.length} problems. Fix them` : 'a problem. Fix it'
  const message = [`The environment has ${count} and start again:`, ...lines].join('\n  - ')
  throw new LifecycleError('LC_INVALID_ENV', [message, ...missingFileLines(reading)].join('\n'))
}

/** The files that were not found, and each value as it may be printed, with where it came from. */
export function reportLines(reading: Reading): Set<string> {
  const lines = reading.resolved.map(({ declaration, value, shown, found }) => {
    const origin = found ? found.origin : 'default'
    return `${declaration.name} = ${shown}${origin && value !== undefined ? ` (${origin})` : ''}`
  })
  return new Set([...missingFileLines(reading), ...lines])
}

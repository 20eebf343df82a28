import { lifecycle } from '@lc/core'
import { memoryLogger } from '@lc/testkit'
import { afterEach, beforeEach, vi } from 'vitest'

/** An untyped lifecycle with a logger, and steps that note each call in `calls`. */
export function setup(options: object = {}) {
  const logger = memoryLogger()
  const calls: string[] = []
  const lc: any = lifecycle({ logger, ...options })

  function step(name: string, fields: Record<string, any> = {}) {
    const phases = ['init', 'start', 'stop', 'destroy'].map((phase) => [
      phase,
      (...args: unknown[]) => {
        calls.push(`${phase} ${name}`)
        return fields[phase] ? fields[phase](...args) : `${name} value`
      },
    ])
    return { name, ...fields, ...Object.fromEntries(phases) }
  }

  const only = (phase: string) =>
    calls.filter((call) => call.startsWith(`${phase} `)).map((call) => call.slice(phase.length + 1))
  const note = (text: string) => () => void calls.push(text)
  return { lc, logger, calls, step, only, note }
}

export const fails = (error: unknown) => () => {
  throw error
}

export function useFakeTimers(): void {
  beforeEach(() => void vi.useFakeTimers())
  afterEach(() => {
    // A spy on a fake timer would put that back later.
    vi.restoreAllMocks()
    vi.useRealTimers()
  })
}

export const advance = (ms: number) => vi.advanceTimersByTimeAsync(ms)

/** Runs fake timers until `promise` settles. Gives its value or error, and the time that took. */
export async function timed(promise: Promise<unknown>): Promise<{ result: any; ms: number }> {
  const from = performance.now()
  let ended: { result: unknown; ms: number } | undefined
  const end = (result: unknown) => (ended = { result, ms: performance.now() - from })
  promise.then(end, end)
  await advance(0)
  for (let turns = 0; !ended; turns++) {
    if (turns > 10_000) throw new Error('It never settled')
    await vi.advanceTimersToNextTimerAsync()
  }
  return ended
}

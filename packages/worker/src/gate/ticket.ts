import type { Context } from '@lc/core'
import { deferred } from '@lc/internal/wait'
import type { Answers } from './source.js'

/** One job, from when it is taken until its broker has been answered. */
export class Ticket {
  readonly name: string
  readonly answers: Answers
  readonly startedAt: number = performance.now()
  readonly controller: AbortController = new AbortController()
  readonly closed: { readonly promise: Promise<void>; resolve(): void } = deferred()
  /** Its answer has been chosen. Nothing that the handler does counts after that. */
  isDecided = false
  /** The limit of its handler, and then that of its answer. */
  timer: NodeJS.Timeout | undefined

  constructor(name: string, answers: Answers) {
    this.name = name
    this.answers = answers
  }

  /** The step's `ctx`, with this job's `signal` and `timeLeft`. The signal is made when it is read. */
  context(ctx: Context, timeLeft: () => number): Context {
    return new Proxy(ctx, {
      get: (_, key): unknown => {
        if (key === 'signal') return this.controller.signal
        return key === 'timeLeft' ? timeLeft : Reflect.get(ctx, key)
      },
    })
  }
}

/** The name of a job whose source gives it none: its id, or else its number in this process. */
export function defaultName(job: unknown, number: number): string {
  const id = typeof job === 'object' ? (job as { id?: unknown } | null)?.id : job
  return typeof id === 'string' || typeof id === 'number' ? String(id).slice(0, 80) : `#${number}`
}

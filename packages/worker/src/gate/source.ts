/**
 * How to answer the broker for one job. The gate calls exactly one of the three, and awaits it.
 *
 * @example
 * ```ts
 * const answers: Answers = { name: id, done: () => ack(id), handBack: () => release(id) }
 * ```
 */
export interface Answers {
  /** For the log, the summary and `lc.work`. */
  name?: string | undefined
  /** Gets what the handler returned. */
  done?: ((result: unknown) => unknown) | undefined
  fail?: ((error: unknown) => unknown) | undefined
  /** Puts the job back in its queue, for another worker. */
  handBack: () => unknown
  /** True for an error by which a handler steers its queue. That goes to `fail`, unlogged. */
  isSteering?: ((thrown: unknown) => boolean) | undefined
}

/**
 * The gate, as a source sees it.
 *
 * @example
 * ```ts
 * const watch = ({ die }: Intake<string>) => socket.on('error', die)
 * ```
 */
export interface Intake<Job> {
  /** Runs a job, or hands it back. Resolves when the broker has been answered, and never rejects. */
  readonly take: (job: Job, answers: Answers) => Promise<void>
  /** Aborts when draining begins, or the boot is cancelled. */
  readonly stopping: AbortSignal
  /** Shuts the app down with the exit code 1. Does nothing once `stopping` has aborted. */
  readonly die: (error: unknown) => void
}

export interface Consumer {
  /** Called when draining begins, while jobs are still under way. Its error is ignored. */
  stop?: (() => unknown) | undefined
  /** @forAdapters Called at the last moment at which a job can be handed back. Must not reject. */
  '~close'?: (() => Promise<void>) | undefined
}

/**
 * Where a worker's jobs come from. It is called at each start, and returns once it takes jobs.
 *
 * @example
 * ```ts
 * const from: Source<string> = ({ take }) => {
 *   const listener = (id: string) => void take(id, { handBack: () => release(id) })
 *   emitter.on('job', listener)
 *   return { stop: () => emitter.off('job', listener) }
 * }
 * ```
 */
export type Source<Job, Ctx = unknown> = {
  (intake: Intake<Job>, ctx: Ctx): Consumer | void | Promise<Consumer | void>
} & {
  /** @forAdapters Only in the types. It makes the compiler infer `Job` before it looks at `run`. */
  readonly '~job'?: Job
}

/** The `ctx` of a source's callback. It is `Otherwise` where the compiler has inferred none. */
export type Known<Ctx, Otherwise> = unknown extends Ctx ? Otherwise : Ctx

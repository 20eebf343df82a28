import { checkOptions, type Context } from '@lc/core'
import { show } from '@lc/internal/show'
import { attempt } from '@lc/internal/untrusted'
import { waitAtMost } from '@lc/internal/wait'
import { aCount, checkRequired, refuse } from '../gate/options.js'
import { warnOfBroker } from '../gate/report.js'
import type { Known, Source } from '../gate/source.js'
import { iterate, type Feed } from './iterate.js'
import { Slots } from './slots.js'

const FIRST_PAUSE = 100
const LONGEST_PAUSE = 5000

type Batch<Job> = readonly Job[] | null | undefined

/**
 * What `pull()` takes. It needs `handBack`, and `read` or an `open` that gives an async iterable.
 *
 * @example
 * ```ts
 * const options: PullOptions<string> = { read: () => claim(), handBack: (id) => release(id) }
 * ```
 */
export interface PullOptions<Job, Opened = undefined, Ctx = unknown> {
  /** Runs at each start. The others get its result. Without `read`, that is the iterable of jobs. */
  open?: ((ctx: Known<Ctx, Context>) => Opened | PromiseLike<Opened>) | undefined
  /** Gives the next jobs. `max` slots are free, and `signal` aborts when draining begins. */
  read?:
    | ((
        opened: Opened,
        limits: { signal: AbortSignal; max: number },
      ) => Batch<Job> | PromiseLike<Batch<Job>>)
    | undefined
  /** Called when draining begins, to end a wait that takes no signal. */
  interrupt?: ((opened: Opened) => unknown) | undefined
  /** `result` is what the handler returned. */
  done?: ((job: Job, opened: Opened, result: unknown) => unknown) | undefined
  fail?: ((job: Job, opened: Opened, error: unknown) => unknown) | undefined
  /** Puts the job back in its queue, for another worker. */
  handBack: (job: Job, opened: Opened) => unknown
  /** For the log and the summary. By default it is the job's `id`. */
  name?: ((job: Job) => string | number | undefined) | undefined
  /** How many jobs run at once. Defaults to 1. */
  concurrency?: number | undefined
  /** A `read` that finds nothing is repeated at most this often, in milliseconds. Defaults to 100. */
  interval?: number | undefined
}

type AnyOptions = PullOptions<unknown, unknown>

async function poll(feed: Feed, { read, interval = 100 }: AnyOptions): Promise<void> {
  const { ctx, opened, slots, stopping: signal, offer } = feed
  let pause = FIRST_PAUSE
  for (await slots.wait(); !signal.aborted; await slots.wait()) {
    const begunAt = performance.now()
    let jobs: Batch<unknown>
    try {
      jobs = (await read?.(opened, { signal, max: slots.free })) ?? []
    } catch (error) {
      if (signal.aborted) return
      warnOfBroker(ctx, `Could not read jobs, and will try again in ${pause} ms`, error)
      await waitAtMost(pause, { signal })
      pause = Math.min(pause * 2, LONGEST_PAUSE)
      continue
    }
    pause = FIRST_PAUSE
    if (!Array.isArray(jobs)) refuse('pull()', `"read" must give a list, but gave ${show(jobs)}.`)
    for (const job of jobs) {
      await slots.wait()
      offer(job)
    }
    const rest = begunAt + interval - performance.now()
    if (jobs.length === 0) await waitAtMost(Math.max(rest, 0), { signal })
  }
}

function check(options: AnyOptions): void {
  checkOptions('pull()', options, {
    open: 'function',
    read: 'function',
    interrupt: 'function',
    done: 'function',
    fail: 'function',
    handBack: 'function',
    name: 'function',
    concurrency: aCount,
    interval: 'milliseconds',
  })
  checkRequired('pull()', { handBack: options.handBack })
  if (!options.open && !options.read) refuse('pull()', 'it needs "read", "open" or both.')
}

/**
 * A source for any queue that can be polled, or read as an async iterable.
 *
 * @example
 * ```ts
 * const from = pull({
 *   read: (_, { max, signal }) => queue.receive(max, signal),
 *   done: (job) => queue.remove(job),
 *   handBack: (job) => queue.release(job),
 * })
 * ```
 */
export function pull<Opened = undefined, Job = JobOf<Opened>, Ctx = unknown>(
  options: PullOptions<Job, Opened, Ctx>,
): Source<Job, Ctx>
export function pull(options: AnyOptions): Source<unknown, Context> {
  check(options)
  const { open, read, interrupt, done, fail, handBack, name, concurrency = 1 } = options

  return async ({ take, stopping, die }, ctx) => {
    const opened = await open?.(ctx)
    if (!read && !(Symbol.asyncIterator in Object(opened))) {
      const problem = `"open" must give an async iterable, but gave ${show(opened)}.`
      refuse('pull()', `without "read", ${problem}`)
    }
    const slots = new Slots(concurrency, stopping)
    function offer(job: unknown): void {
      const answered = take(job, {
        name: attempt(() => name?.(job)?.toString(), undefined),
        done: (result) => done?.(job, opened, result),
        fail: (error) => fail?.(job, opened, error),
        handBack: () => handBack(job, opened),
      })
      slots.fill(answered)
    }
    const feed = { ctx, opened, slots, stopping, offer }
    const reader = read ? undefined : iterate(feed)
    const reading = (reader?.reading ?? poll(feed, options)).catch(die)
    const endWait = async (): Promise<unknown> => interrupt?.(opened)
    return {
      stop: () => Promise.allSettled([endWait(), reader?.stop() ?? reading]),
      '~close': reader?.close,
    }
  }
}

type JobOf<Opened> = Opened extends AsyncIterable<infer Job> ? Job : unknown

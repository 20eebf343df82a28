import {
  checkOptions,
  type Context,
  type KeyOf,
  type Step,
  type StepFields,
  type ValuesOf,
} from '@lc/core'
import { Gate } from './gate/gate.js'
import { checkRequired, refuse } from './gate/options.js'
import type { Source } from './gate/source.js'

type ImportRef = string | { readonly name: string }

/** The values of `imports`. One that is given by name has a type only inside `register()`. */
type Imported<Import, Earlier> = ValuesOf<Import> & Pick<Earlier, Extract<Import, keyof Earlier>>

/**
 * The `ctx` of `from`. The compiler types `from` first, while `Fields` is still `never`. Then it
 * knows only the values of the earlier steps, and those only inside `register()`.
 */
type SourceContext<Fields, Earlier, Ctx> = [Fields] extends [never]
  ? [Earlier] extends [never]
    ? unknown
    : Context<Earlier>
  : Ctx & Context<Earlier>

/** Only lets `register()` infer `Given`, which is `ctx` with the members that plugins add. */
type InferGiven<Given> = [Given] extends [never] ? (ctx: Given) => unknown : unknown

/**
 * What `worker()` takes. With `@lc/env` it also takes `env`, as any step does.
 *
 * @example
 * ```ts
 * const limits: Pick<WorkerOptions, 'jobTimeout'> = { jobTimeout: 60_000 }
 * ```
 */
export interface WorkerOptions<
  Job = unknown,
  Ctx = Context,
  Name extends string = string,
  Import extends ImportRef = ImportRef,
  Fields = [],
  SourceCtx = Ctx,
> extends StepFields<Fields> {
  name: Name
  /** Steps registered earlier, or their names. Every job has its answer before they are destroyed. */
  imports?: readonly Import[] | undefined
  from: Source<Job, SourceCtx>
  /** Does one job. `ctx.signal` aborts at `jobTimeout`, and shortly before the job is handed back. */
  run: (job: Job, ctx: Ctx) => unknown
  /** After so many milliseconds a job fails, and its slot is free. Off by default. */
  jobTimeout?: number | undefined
  /** As for any step. */
  timeout?: Step['timeout'] | undefined
  /** As for any step. */
  parallel?: boolean | undefined
}

/** The members of `ctx` that the gate cannot do without. */
const NEEDED = ['handBack', 'lifecycle', 'name', 'shutdown', 'signal', 'timeLeft', 'waitingFor']

function check(options: WorkerOptions): void {
  checkOptions('worker()', options, {
    name: 'text',
    from: 'function',
    run: 'function',
    jobTimeout: ['a number of milliseconds above 0', (ms) => typeof ms === 'number' && ms > 0],
    imports: ['a list of steps or their names', Array.isArray],
    // register() checks these.
    env: 'any',
    timeout: 'any',
    parallel: 'any',
  })
  const { name, from, run, imports = [] } = options
  checkRequired('worker()', { name, from, run })
  for (const item of imports as readonly (string | Step | undefined)[]) {
    const key = typeof item === 'string' ? item : (item?.export ?? item?.name)
    if (!key || !NEEDED.includes(key)) continue
    refuse('worker()', `the import "${key}" would hide ctx.${key}. Give that step another name.`)
  }
}

/**
 * A step that runs the jobs of a queue. When draining begins it takes no more, finishes those that
 * it can, and hands the rest back before anything that it imports is destroyed.
 *
 * @example
 * ```ts
 * lc.register(
 *   worker({
 *     name: 'shipper',
 *     imports: ['db'],
 *     from: bullmq<{ sql: string }>('orders', { connection: { url }, concurrency: 16 }),
 *     run: (job, { db }) => db.query(job.data.sql),
 *   }),
 * )
 * ```
 */
export function worker<
  Job,
  const Name extends string,
  const Import extends ImportRef = never,
  const Fields = [],
  Earlier = unknown,
  Given = unknown,
>(
  options: WorkerOptions<
    Job,
    NoInfer<Context<Imported<Import, Earlier> & Omit<Given, keyof Context>, Fields>>,
    Name,
    Import,
    Fields,
    NoInfer<SourceContext<Fields, Earlier, Context<Imported<Import, Earlier>, Fields>>>
  >,
): Step<unknown, unknown, Name, never, NoInfer<KeyOf<Import>>, NoInfer<Fields>, unknown, Earlier> &
  InferGiven<Given>
export function worker(options: WorkerOptions): Step {
  check(options)
  const { from, run, jobTimeout = Infinity, ...fields } = options
  const step: Step<Context, { gate?: Gate }, string, never, ImportRef, [], Promise<Gate>> = {
    ...fields,
    stopEarly: true,
    '~jobs': ({ gate }) => gate?.jobs,
    init: () => ({}),
    async start(ctx, current) {
      const gate = new Gate(ctx, run, jobTimeout)
      current.gate = gate
      await gate.open(from)
      return gate
    },
    stop: (_ctx, _current, gate) => gate.stop(),
    destroy: (_ctx, { gate }) => gate?.close(),
  }
  return step as Step
}

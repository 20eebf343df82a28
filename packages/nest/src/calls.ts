// Nest does not wait for a scheduled run, a message or an event, so this keeps the calls under way.
import { AsyncLocalStorage } from 'node:async_hooks'
import { isPending } from '@lc/internal/peek'
import { listSome } from '@lc/internal/show'
import type { Observable } from 'rxjs'
import type { Grade, WorkKind } from './unpublished/marks.js'

/** A job or a message that a broker has given to this process. */
export interface Job {
  readonly name: string
  /** Returns it to the broker. `thrown` is the handler's error, if the handler has failed. */
  goBack(thrown?: unknown): Promise<unknown>
  /** Whether the handler has yet to acknowledge the message. After that, it cannot go back. */
  isUnanswered?(): boolean
  /** It has been handed back, or that is being tried. Its calls no longer count. */
  isGivenUp?: boolean
}

export interface Call {
  /** As `Class.method`, or the name of a job. */
  readonly name: string
  readonly grade: Grade
  readonly startedAt: number
  /** A caller waits for its answer. */
  sendsReply: boolean | undefined
  /** The job that it is, or is a part of. */
  readonly job: Job | undefined
  /** It spans a whole job or message. The handler's method is a second call inside it. */
  readonly isOuter: boolean
  /** It counts in the summary when it ends. */
  isJob: boolean
  /** It has returned or thrown. An Observable that only loses its subscriber has not. */
  hasEnded?: true
}

const MIN_BATCH = 64

export const never = (): Promise<never> => new Promise(() => {})

/** Costs nothing until `run` is called, which happens only in an app that has a broker's jobs. */
const currentJob = new AsyncLocalStorage<Job>()

const within = (job: Job | undefined, action: () => unknown): unknown =>
  job ? currentJob.run(job, action) : action()

/** False for a Subject, which only inherits `subscribe`. A wrapper would not be a Subject. */
function isPlainObservable(value: unknown): value is Observable<unknown> {
  const prototype = typeof value === 'object' && value && (Object.getPrototypeOf(value) as object)
  return !!prototype && Object.hasOwn(prototype, 'subscribe') && Object.hasOwn(prototype, 'lift')
}

/** Other thenables are left alone, since `then` may start their work, as in a query builder. */
export const canBeFollowed = (value: unknown): boolean =>
  value instanceof Promise || isPlainObservable(value)

export const namesOf = (calls: Iterable<{ name: string }>): string =>
  listSome([...new Set(Array.from(calls, ({ name }) => name))])

/** The handlers' calls if there are any, and else the outer ones, so that no job is named twice. */
export function innermost(calls: readonly Call[]): readonly Call[] {
  const inner = calls.filter(({ isOuter }) => !isOuter)
  return inner.length > 0 ? inner : calls
}

export class Calls {
  isBooting = true
  /** Set to an empty list when the shutdown hooks begin. From then on it collects failed calls. */
  failed: Call[] | undefined
  /** Called when a call with `isJob` ends. `job` is undefined unless a broker gave it. */
  onJobEnded: ((job: Job | undefined) => void) | undefined
  readonly #running = new Set<Call>()
  /** The `possible` calls. Their promises may be shared, so they are polled and not wrapped. */
  #peeked: { readonly call: Call; readonly promise: Promise<unknown> }[] = []
  #pruneAt = MIN_BATCH

  get running(): Call[] {
    this.#prune()
    const possible = this.#peeked.map(({ call }) => call)
    return [...this.sure, ...possible.filter(({ job }) => !job?.isGivenUp)]
  }

  get sure(): Call[] {
    return [...this.#running].filter(({ job }) => !job?.isGivenUp)
  }

  /** Records a method's call until `result` ends. The method has to return what this gives. */
  followMethod(result: unknown, name: string, kind: WorkKind): unknown {
    const grade = this.isBooting ? kind.gradeInBoot : kind.grade
    if (!grade) return result
    const job = currentJob.getStore()
    const isJob = !job && !!kind.isJob
    const { sendsReply } = kind
    const startedAt = performance.now()
    const call = { name, grade, startedAt, sendsReply, job, isOuter: false, isJob }
    if (grade === 'possible') return this.#peek(result, call)
    const followed = this.#follow(result, call)
    if (!job || !kind.isConsumer || !(followed instanceof Promise)) return followed
    // If the message has gone back, this never settles, so Nest logs no error and sends no reply.
    return followed.finally(() => job.isGivenUp && never())
  }

  runJob(what: Pick<Call, 'name' | 'sendsReply' | 'job'>, run: () => unknown): unknown {
    const startedAt = performance.now()
    const call: Call = { ...what, grade: 'sure', startedAt, isOuter: true, isJob: true }
    return this.#follow(within(what.job, run), call)
  }

  #peek(result: unknown, call: Call): unknown {
    if (this.#peeked.length >= this.#pruneAt) this.#prune()
    if (result instanceof Promise) this.#peeked.push({ call, promise: result })
    return result
  }

  #prune(): void {
    this.#peeked = this.#peeked.filter(({ promise }) => isPending(promise))
    this.#pruneAt = Math.max(MIN_BATCH, this.#peeked.length * 2)
  }

  #follow(result: unknown, call: Call): unknown {
    if (!(result instanceof Promise))
      return isPlainObservable(result) ? this.#followObservable(result, call) : result
    this.#running.add(call)
    return result.then(
      (value: unknown) => {
        const goesOn = isPlainObservable(value)
        const given = goesOn ? this.#followObservable(value, { ...call }) : value
        if (goesOn) call.isJob = false
        this.#end(call)
        return given
      },
      (error: unknown) => {
        this.#fail(call)
        throw error
      },
    )
  }

  #followObservable(observable: Observable<unknown>, call: Call): unknown {
    // Made with its own class, so that rxjs is not imported at run time.
    return new (observable.constructor as typeof Observable)((subscriber) => {
      const subscription = { ...call }
      const complete = subscriber.complete.bind(subscriber)
      const fail = subscriber.error.bind(subscriber)
      subscriber.complete = () => {
        this.#end(subscription)
        complete()
      }
      subscriber.error = (error) => {
        this.#fail(subscription)
        fail(error)
      }
      this.#running.add(subscription)
      within(call.job, () => observable.subscribe(subscriber))
      return () => this.#running.delete(subscription)
    })
  }

  #fail(call: Call): void {
    if (!call.job?.isGivenUp) this.failed?.push(call)
    this.#end(call)
  }

  #end(call: Call): void {
    call.hasEnded = true
    if (!this.#running.delete(call)) return
    if (call.isJob && !call.job?.isGivenUp) this.onJobEnded?.(call.job)
  }
}

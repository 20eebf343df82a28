import { Cancellation } from './cancellation.js'
import { createContext, fillContext, type Cleanup, type Context } from './context.js'
import { LifecycleError } from './errors.js'
import { aFunction, aList, aName, aPause, checkFunction, checkOptions } from './options.js'
import type { Scope } from './scope.js'
import type { StepRecord } from './step-record.js'
import { createTrack, handleError, type TrackOptions } from './track.js'

export interface OnceOptions<Import extends string = string> extends TrackOptions {
  /** Names of steps, whose values appear on `ctx`. */
  imports?: readonly Import[]
}

export interface LoopOptions<Import extends string = string> extends OnceOptions<Import> {
  /** The pause between the end of one run and the start of the next. Defaults to 0. */
  interval?: number
}

interface RunResult {
  readonly ending: 'returned' | 'aborted' | 'threw'
  readonly value?: unknown
}

const ONCE_RULES = { name: aName, imports: aList, onError: aFunction }
const RULES = { once: ONCE_RULES, loop: { ...ONCE_RULES, interval: aPause } }

/** A `loop` or a `once`: work that runs while the lifecycle is ready. */
export class Routine {
  readonly kind: 'loop' | 'once'
  /** How far a `once` has got. */
  progress: 'waiting' | 'begun' | 'done' = 'waiting'
  readonly #scope: Scope
  readonly #fn: (ctx: Context) => unknown
  readonly #options: LoopOptions
  readonly #name: string
  readonly #label: string
  readonly #imports: StepRecord[]
  readonly #deferred: Cleanup[] = []
  #ctx: Context | undefined
  #run = new Cancellation()
  #whileReady = new Cancellation()
  #active: Promise<void> | undefined
  #askedToShutDown = false

  constructor(
    scope: Scope,
    kind: Routine['kind'],
    fn: (ctx: Context) => unknown,
    options: LoopOptions = {},
  ) {
    checkFunction(`${kind}()`, fn)
    checkOptions(`${kind}()`, options, RULES[kind])
    this.kind = kind
    this.#scope = scope
    this.#fn = fn
    this.#options = options
    this.#name = options.name ?? (fn.name || kind)
    this.#label = `${kind} routine "${scope.prefix}${this.#name}"`
    const asker = `The ${this.#label} imports`
    this.#imports = (options.imports ?? []).map((key) => scope.names.resolve(key, asker))
  }

  resume(): void {
    if (this.progress !== 'waiting') return
    const whileReady = (this.#whileReady = new Cancellation())
    const previous = this.#active
    this.#active = this.#scope.engine.runtime.routines.run(this.#label, async () => {
      // A run that draining gave up on may still be going.
      await previous
      if (whileReady.aborted) return
      await (this.kind === 'once' ? this.#once() : this.#loop(whileReady))
    })
  }

  interrupt(): void {
    this.#whileReady.abort()
    this.#run.abort()
  }

  incomplete(): LifecycleError {
    const what = this.progress === 'waiting' ? 'never ran' : 'was aborted before it had ended'
    const message = `The ${this.#label} ${what}. Its work is not done: run it again.`
    return new LifecycleError('LC_ONCE_INCOMPLETE', message)
  }

  async #loop(whileReady: Cancellation): Promise<void> {
    while (!whileReady.aborted) {
      const { value } = await this.#runOnce()
      const asked = (value as { interval?: number } | undefined)?.interval
      await whileReady.pause((aPause[1](asked) ? asked : this.#options.interval) ?? 0)
    }
  }

  async #once(): Promise<void> {
    const { engine } = this.#scope
    this.progress = 'begun'
    const { ending } = await this.#runOnce()
    if (this.#run.aborted && !(ending === 'returned' && this.#askedToShutDown)) {
      if (ending !== 'threw') engine.runtime.errors.keep(this.incomplete())
      return
    }
    this.progress = 'done'
    // The caller of start() gets a turn to add another.
    await this.#whileReady.pause(0)
    if (engine.state === 'ready' && !engine.runtime.unfinishedOnce()) {
      void engine.shutdown({ reason: 'done' })
    }
  }

  async #runOnce(): Promise<RunResult> {
    const run = (this.#run = new Cancellation())
    const attempt = async (work: () => unknown): Promise<RunResult> => {
      try {
        return { ending: 'returned', value: await work() }
      } catch (thrown) {
        if (run.caused(thrown)) return { ending: 'aborted' }
        await handleError(this.#scope, this.#label, thrown, this.#options.onError)
        return { ending: 'threw' }
      }
    }
    this.#scope.engine.runtime.trace?.('routine', this.#label)
    const fn = this.#fn
    const result = await attempt(() => fn((this.#ctx ??= this.#createContext())))
    while (this.#deferred.length > 0) await attempt(this.#deferred.pop()!)
    return result
  }

  #createContext(): Context {
    const scope = this.#scope
    const name = this.#name
    const subject = {
      name,
      path: scope.prefix + name,
      scope,
      definition: { name },
      imports: this.#imports,
    }
    const ctx = createContext(subject, {
      state: () => scope.engine.state,
      signal: () => this.#run.signal,
      timeLeft: () => Infinity,
      track: createTrack(scope),
      defer: (cleanup) => this.#deferred.push(cleanup),
      onShutdown: () => (this.#askedToShutDown ||= !this.#run.aborted),
    })
    fillContext(ctx, subject)
    return ctx
  }
}

import type { Cause, Outcome, State } from '../api/events.js'
import { throwAny } from '../base/error-log.js'
import { combine, LifecycleError } from '../base/errors.js'
import { SharedRun } from '../base/shared-run.js'
import { listWork } from '../calls/pending.js'
import type { Scope } from '../registry/scope.js'
import type { Control } from '../running/parts.js'
import { EngineParts } from './assemble.js'
import { Boot } from './boot.js'
import { beginEarlyStops, destroyAll, drain, EXIT_CALLS, interruptRoutines } from './going-down.js'
import { logProgress } from './log-progress.js'
import { Shutdown } from './shutdown.js'

/** The state machine: which call may run now, and which run it joins. */
export class Engine implements Control {
  readonly parts: EngineParts
  state: State = 'new'
  previousState: State | undefined
  readonly #formerEngineOf: (scope: Scope) => Engine | undefined
  #initialized = false
  #boot: Boot | undefined
  #booting = new SharedRun()
  #stopping = new SharedRun<Error[]>()
  readonly #destroying = new SharedRun<Error[]>()
  readonly #disposing = new SharedRun()
  readonly #exiting = new SharedRun()
  readonly #ending = new SharedRun<Outcome>()
  #shutdown: Shutdown | undefined
  #ended = false
  /** How many errors there were when going down began. */
  #errorCountBefore = 0

  /** `formerEngineOf` gives the engine that a lifecycle had before it was nested. */
  constructor(root: Scope, formerEngineOf: (scope: Scope) => Engine | undefined) {
    this.#formerEngineOf = formerEngineOf
    this.parts = new EngineParts(root, this)
  }

  get isShuttingDown(): boolean {
    return this.#shutdown !== undefined
  }

  boot(goal: 'init' | 'start'): Promise<void> {
    if (this.#isGoingDown) {
      const advice = this.#destroying.promise
        ? 'That is final: make a new one.'
        : 'Await stop() first.'
      const message = `${goal}() was called on a lifecycle that is ${this.state}. ${advice}`
      return Promise.reject(new LifecycleError('LC_INVALID_STATE', message))
    }
    const booting = this.#booting.promise
    if (this.#boot && booting) {
      const goesFarEnough = goal === 'init' || this.#boot.phases.includes('start')
      return goesFarEnough ? booting : booting.then(() => this.boot('start'))
    }
    const isThere = goal === 'start' ? this.state === 'ready' : this.#initialized
    if (isThere) return Promise.resolve()
    this.#booting = new SharedRun()
    return this.#booting.join(() => this.#runBoot(goal))
  }

  async stop(): Promise<void> {
    throwAny(await this.#stop())
  }

  async destroy(): Promise<void> {
    const errors = await this.#destroy()
    const { list } = this.parts.errors
    const countBefore = list.length
    // A shutdown disposes of the plugins itself, after its exit hooks.
    if (!this.#shutdown) await this.#dispose()
    throwAny([...errors, ...list.slice(countBefore)])
  }

  shutdown(options: unknown): Promise<Outcome> {
    const { hooks, caller } = this.parts
    const shutdown = this.#shutdown ?? this.#beginShutdown(options)
    const force = shutdown.add(options)
    const ending = this.#ending.join(async () => {
      await this.#exiting.join(() => this.#exit(shutdown))
      await hooks.runPlugins('last', shutdown.outcome, { stage: 'release' })
      caller.rest()
      this.#ended = true
      return shutdown.outcome
    })
    if (force && !this.#ended) shutdown.force()
    return ending
  }

  /** For a lifecycle that began jobs, and was then nested in another. */
  handOverJobs(outer: EngineParts): void {
    outer.handBacks.adopt(this.parts.handBacks)
    const wait = this.parts.jobs.beginLastWait()
    if (!wait) return
    const describe = (): string => listWork(wait.names())
    outer.jobs.follow({ describe, startedAt: performance.now() }, wait.ended())
  }

  get #isGoingDown(): boolean {
    return this.#stopping.promise !== undefined || this.#destroying.promise !== undefined
  }

  get #cause(): Cause {
    return this.#shutdown?.cause ?? { reason: 'manual' }
  }

  #moveTo(state: State): void {
    if (state === this.state) return
    this.previousState = this.state
    this.state = state
    this.parts.observers.tellState({ state, previousState: this.previousState })
  }

  #seal(): void {
    const { plan, routines, steps } = this.parts
    if (plan.root.isSealed) return
    plan.seal()
    for (const scope of plan.scopes) {
      for (const routine of scope.routines) routines.add(routine)
      for (const { step, cleanup } of scope.earlyCleanups)
        steps.of(step).instance.beforeDestroy(cleanup)
      if (scope.parent) this.#formerEngineOf(scope)?.handOverJobs(this.parts)
    }
    logProgress(plan.root, this.parts)
  }

  async #runBoot(goal: 'init' | 'start'): Promise<void> {
    const { errors, handBacks, jobs, caller, routines } = this.parts
    const errorCountBefore = errors.list.length
    const phases = (['init', 'start'] as const).filter((phase) =>
      phase === 'init' ? !this.#initialized : goal === 'start',
    )
    this.#seal()
    jobs.isOpen = true
    handBacks.renew()
    if (this.state === 'stopped' || this.state === 'failed') this.parts.losses.clear()
    const boot = new Boot(this.parts, phases, (state) => this.#moveTo(state))
    this.#boot = boot
    await boot.run()
    this.#boot = undefined
    caller.rest()

    if (!boot.cancelled) {
      this.#initialized = true
      errors.clear()
      if (goal === 'start') routines.resume()
      return this.#moveTo(goal === 'start' ? 'ready' : 'initialized')
    }
    if (boot.failure) {
      const failure = combine([...new Set([boot.failure, ...errors.list.slice(errorCountBefore)])])
      if (!this.#isGoingDown) this.#moveTo('failed')
      throw failure
    }
    // Reject only after the clean-up, since an uncaught rejection may end the process.
    await this.#stopping.promise
    await this.#destroying.promise
    await this.#exiting.promise
    const message = `${goal}() was cancelled, because the lifecycle was told to go down.`
    throw new LifecycleError('LC_ABORTED', message)
  }

  #beginGoingDown(): void {
    if (this.#isGoingDown) return
    const { budget, errors } = this.parts
    this.#seal()
    budget.begin()
    this.#errorCountBefore = errors.list.length
  }

  #stop(): Promise<Error[]> {
    const { caller, errors } = this.parts
    const boot = this.#boot
    if (!boot && this.state !== 'ready') return this.#stopping.promise ?? Promise.resolve([])
    this.#beginGoingDown()
    return this.#stopping.join(async () => {
      this.parts.summarizer.enter('beforeDrain')
      this.#moveTo('draining')
      boot?.cancel()
      interruptRoutines(this.parts)
      beginEarlyStops(this.parts)
      await boot?.run()
      // A boot that failed has rolled itself back.
      if (!boot?.failure) {
        const wasAnnounced = !boot || boot.announced
        await drain(this.parts, wasAnnounced ? this.#cause : undefined)
        if (boot?.phases.includes('init') && !this.#destroying.promise) await destroyAll(this.parts)
      }
      const ownErrors = errors.list.slice(this.#errorCountBefore)
      caller.rest()
      this.#stopping = new SharedRun()
      this.#moveTo('stopped')
      return ownErrors
    })
  }

  #destroy(): Promise<Error[]> {
    const { jobs, errors, cleanUps, linger, waiter } = this.parts
    this.#beginGoingDown()
    return this.#destroying.join(async () => {
      if (this.#boot || this.state === 'ready' || this.state === 'draining') await this.#stop()
      // If a stop() has already drained, the linger is still to come.
      this.parts.summarizer.enter('linger')
      const lingering = linger.wait()
      if (lingering) await lingering
      this.#moveTo('terminating')
      // Tracked calls also run before start(), and must not lose what they use.
      if (jobs.isOpen) await drain(this.parts)
      await destroyAll(this.parts, this.#cause)
      // A waitUntil() is waited for as long as the state is not `destroyed`.
      while (!cleanUps.isEmpty) await waiter.forTasks(cleanUps, 'release', EXIT_CALLS)
      this.#moveTo('destroyed')
      return errors.list.slice(this.#errorCountBefore)
    })
  }

  #beginShutdown(options: unknown): Shutdown {
    const { budget, linger, observers } = this.parts
    const shutdown = new Shutdown(this.parts, options)
    this.#shutdown = shutdown
    this.#seal()
    // If a stop() or a destroy() is under way, the shutdown goes on with that one's budget.
    if (!this.#isGoingDown || this.state === 'destroyed') budget.begin()
    this.parts.summarizer.begin()
    observers.tellShutdown({
      timeLeft: () => budget.timeLeft(),
      signal: shutdown.cause.signal,
      adjustLinger: linger.adjust,
      describeCalls: () => this.parts.caller.describeCalls(),
    })
    return shutdown
  }

  async #exit(shutdown: Shutdown): Promise<void> {
    const { errors, hooks, plan, summarizer } = this.parts
    await this.#destroy()
    shutdown.noteUnfinishedOnce()
    summarizer.end(shutdown.cause, errors.list.length + errors.droppedCount)
    const pluginsFollow = plan.plugins.some((plugin) => 'dispose' in plugin || 'last' in plugin)
    await hooks.runEvent('exit', shutdown.outcome, {
      stage: 'release',
      callsAfter: pluginsFollow ? 1 : 0,
    })
    await this.#dispose()
  }

  #dispose(): Promise<void> {
    const { hooks, caller } = this.parts
    return this.#disposing.join(async () => {
      await hooks.runPlugins('dispose', this.#shutdown?.outcome, {
        stage: 'release',
        callsAfter: 1,
      })
      caller.rest()
    })
  }
}

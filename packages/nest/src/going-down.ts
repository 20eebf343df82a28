// The order of a shutdown: intake stops first, then the work ends or goes back, and closing is last.
import { setImmediate as nextTurn } from 'node:timers/promises'
import { describeError, logWarning, type Context } from '@lc/core'
import { justBefore } from '@lc/internal/limits'
import { waitAtMost } from '@lc/internal/wait'
import { innermost, namesOf, type Calls } from './calls.js'
import type { ProviderHooks } from './hooks.js'
import type { Jobs } from './jobs.js'
import type { Sources } from './sources.js'
import type { Transport } from './unpublished/transport.js'
import { Rounds, whileBusy } from './waiting.js'

export interface Parts {
  readonly calls: Calls
  readonly hooks: ProviderHooks
  readonly jobs: Jobs
  readonly sources: Sources
  readonly grace: number
}

const ignore = (): void => {}

/** Runs every action. Throws the first error unless the phase is over, and logs the others. */
async function inTurn({ signal, logger }: Context, ...actions: (() => unknown)[]): Promise<void> {
  const errors: unknown[] = []
  for (const action of actions) await (async () => action())().catch((error) => errors.push(error))
  for (const error of errors.splice(signal.aborted ? 0 : 1)) logger.error(describeError(error))
  if (errors.length > 0) throw errors[0]
}

export class GoingDown {
  readonly #parts: Parts
  readonly #rounds: Rounds
  #hasStoppedEarly = false

  constructor(parts: Parts) {
    this.#parts = parts
    this.#rounds = new Rounds(parts.calls, parts.grace)
  }

  /** The `stop` of the step `nest workers`, which runs as soon as draining begins. */
  stopWorkers(ctx: Context): Promise<void> {
    const { hooks, sources } = this.#parts
    ctx.waitingFor(() => namesOf([...hooks.running, ...sources.stopping]))
    // The last job may have emitted an event whose listener begins only in the next turn.
    return this.#handBackInTime(ctx, this.#stopEarly().finally(nextTurn))
  }

  /** The `stop` of the step `nest`, which runs once HTTP has drained. */
  stop(ctx: Context): Promise<void> {
    const { calls, hooks, sources } = this.#parts
    ctx.waitingFor(() => {
      const closing = sources.transports.length > 0 ? 'the microservices to close' : ''
      return namesOf([...hooks.running, ...innermost(calls.running)]) || closing
    })
    const finishing = inTurn(
      ctx,
      () => this.#stopEarly(),
      () => this.#finishCalls(ctx),
    )
    return this.#handBackInTime(ctx, finishing)
  }

  /** Closes the app. It also stops intake, since a failed boot or force skips the stops above. */
  async close(ctx: Context, app: { close(): Promise<void> } | undefined): Promise<void> {
    const { calls, hooks, jobs, sources } = this.#parts
    const { signal, timeLeft } = ctx
    ctx.waitingFor(() => namesOf(hooks.running) || namesOf(calls.running) || 'Nest to close')
    const briefly = (action: Promise<unknown>): Promise<unknown> =>
      waitAtMost(timeLeft() / 4, { until: action.catch(ignore), signal })
    for (const transport of sources.transports) void transport.stop()
    await inTurn(
      ctx,
      () => briefly(this.#stopEarly()),
      () => this.#rounds.wait(ctx, timeLeft() / 3),
      () => jobs.handBackAll(),
      () => jobs.report(ctx, timeLeft() / 4),
      () => briefly(this.#closeTransports(ctx, sources.transports, 0)),
      () => this.#rounds.beforeHooks(ctx),
      () => hooks.runShutdown(app, ctx),
      () => this.#rounds.afterHooks(ctx),
      () => hooks.waitForOverdue(signal),
      () => hooks.throwFailures(),
    )
  }

  async #stopEarly(): Promise<void> {
    if (this.#hasStoppedEarly) return
    this.#hasStoppedEarly = true
    const { hooks, sources } = this.#parts
    const [stopped, drained] = [sources.stopEarly(), hooks.runDrain()]
    await stopped.finally(() => drained)
  }

  async #finishCalls(ctx: Context): Promise<void> {
    const { calls, grace, sources } = this.#parts
    const { signal, timeLeft } = ctx
    const { transports } = sources
    const graceEnd = performance.now() + Math.min(grace, timeLeft() / 2)
    const graceLeft = (): number => Math.max(0, graceEnd - performance.now())
    if (transports.length > 0) {
      const stopped = Promise.all(transports.map((transport) => transport.stop()))
      await waitAtMost(graceLeft(), { until: stopped, signal })
    }
    // Transports with no acknowledgements close first: they may never be idle, as with a stream.
    const first = transports.filter((transport) => !transport.needsAcknowledgements)
    if (first.length > 0) await whileBusy(() => calls.sure.length > 0, signal, graceLeft())
    await inTurn(
      ctx,
      () => this.#closeTransports(ctx, first, graceLeft()),
      () => this.#rounds.wait(ctx),
      () => this.#closeTransports(ctx, transports, Math.min(grace, timeLeft() / 2)),
    )
  }

  /** Closes the transports, and reports as lost each reply that was still under way. */
  async #closeTransports(ctx: Context, transports: Transport[], limit: number): Promise<void> {
    const open = transports.filter((transport) => transport.isOpen)
    if (open.length === 0) return
    const closesJobs = open.some((transport) => transport.needsAcknowledgements)
    const { calls } = this.#parts
    const before = calls.running
    await Promise.all(open.map((transport) => transport.close(limit)))
    // A stream that the close has cut is only in `before`.
    const late = [...new Set([...before, ...calls.running])].filter(
      ({ sendsReply, hasEnded, job }) => sendsReply && !hasEnded && (closesJobs || !job),
    )
    if (late.length === 0) return
    // Keeps them from being counted again, as finished or as lost.
    for (const call of late) call.isJob = call.sendsReply = false
    const names = innermost(late).map(({ name }) => name)
    ctx.lifecycle.reportLoss({ step: ctx.name, code: 'LC_REPLIES_DROPPED', names })
    const message = `The transport has closed before ${namesOf(innermost(late))} could reply. The work goes on, but its callers get no answer. Raise "handlerGrace", or stop sending to this process first.`
    logWarning(ctx.logger, 'LC_REPLIES_DROPPED', message)
  }

  /** Half-way from `handBack` to the deadline, the jobs that `stopping` still waits for go back. */
  async #handBackInTime(ctx: Context, stopping: Promise<void>): Promise<void> {
    const { hooks, jobs } = this.#parts
    const { timeLeft } = ctx
    const until = stopping.catch(ignore)
    await waitAtMost(Infinity, { until, signal: jobs.signal })
    if (jobs.signal.aborted && (await waitAtMost(timeLeft() / 2, { until }))) jobs.handBackAll()
    await inTurn(
      ctx,
      // Ends before the deadline, so that the error can name the jobs that have not gone back.
      () => jobs.report(ctx, justBefore(timeLeft())),
      () => stopping,
      () => jobs.report(ctx, timeLeft()),
      () => hooks.throwFailures(),
    )
  }
}

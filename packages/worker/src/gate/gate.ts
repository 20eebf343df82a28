import { setImmediate as nextTurn } from 'node:timers/promises'
import { LifecycleError, type Context } from '@lc/core'
import { listSome } from '@lc/internal/show'
import { attempt } from '@lc/internal/untrusted'
import { MAX_TIMER, waitAtMost } from '@lc/internal/wait'
import { refuse } from './options.js'
import { inBrief, logFailedJob, warnOfBroker } from './report.js'
import type { Answers, Consumer, Intake, Source } from './source.js'
import { defaultName, Ticket } from './ticket.js'

/** How long a broker may take to reply. During `stop` and `destroy`, their limit holds instead. */
const ANSWER_TIMEOUT = 10_000
/** Jobs go back this long before the deadline: 250 ms after `handBack`, or at once by force. */
const TIME_TO_ANSWER = 250
/** Force can move the deadline at any moment, so it is looked at this often. */
const DEADLINE_POLL = 10
/** So many handlers that outlast their `jobTimeout` fail the app. */
const MAX_OVERDUE = 100
/** The gate yields to the event loop this often, or jobs that do no I/O would block signals. */
const MAX_TURN = 10
const NO_REPLY = 'The broker did not reply in time.'

type Verdict = 'done' | 'fail' | 'handBack'
type Handler = (job: unknown, ctx: Context) => unknown

const listJobs = (tickets: Ticket[]): string => listSome(tickets.map(({ name }) => `job ${name}`))

/** Runs the jobs of one start of a worker, and gives each of them exactly one answer. */
export class Gate {
  readonly #ctx: Context
  readonly #handler: Handler
  readonly #jobTimeout: number
  readonly #stopping: AbortSignal
  readonly #handBack: AbortSignal
  readonly #tickets = new Set<Ticket>()
  /** The jobs that got no answer in a shutdown, until `stop` or `destroy` has thrown for them. */
  readonly #givenUp: Ticket[] = []
  #consumer: Consumer = {}
  #sourceStopped: Promise<unknown> | undefined
  #isWaiting = false
  #lastAnswerAt = -Infinity
  #pause: Promise<void> | undefined
  #pausedAt = performance.now()
  #taken = 0
  #overdue = 0

  /** Make it in `start`, whose signal aborts when the worker has to stop. */
  constructor(ctx: Context, handler: Handler, jobTimeout: number) {
    this.#ctx = ctx
    this.#handler = handler
    this.#jobTimeout = jobTimeout
    this.#stopping = ctx.signal
    this.#handBack = ctx.handBack
  }

  get jobs(): Iterable<Pick<Ticket, 'name' | 'startedAt'>> {
    return this.#tickets
  }

  async open(source: Source<unknown, Context>): Promise<void> {
    const intake: Intake<unknown> = {
      take: (job, answers) => this.#take(job, answers),
      stopping: this.#stopping,
      die: (error) => this.#die(`its source failed with ${inBrief(this.#ctx, error)}`, error),
    }
    const consumer = await source(intake, this.#ctx)
    if (typeof consumer === 'function') {
      // The source runs already, and a failed start gets no stop.
      this.#sourceStopped = Promise.resolve()
        .then(consumer)
        .catch(() => {})
      refuse('worker()', 'its source returned a function. Return { stop } instead.')
    }
    this.#consumer = consumer ?? {}
  }

  /** Stops the source, and waits for the jobs. Answers that are slow to arrive are left to `close`. */
  async stop(): Promise<void> {
    const stopSource = async (): Promise<unknown> => this.#consumer.stop?.()
    const sourceStopped = stopSource().catch(() => {})
    this.#sourceStopped = sourceStopped
    const isIdle = await this.#waitForAnswers()
    this.#handBackAll()
    // A source may close only after its last answer. If that was just now, `close` waits for it.
    const hasJustAnswered = performance.now() - this.#lastAnswerAt < 2 * TIME_TO_ANSWER
    if (this.#tickets.size > 0 || (!isIdle && hasJustAnswered)) return
    // If only the source is stuck, this phase times out and says so.
    this.#sourceStopped = undefined
    await sourceStopped
    this.#throwIfAnyGivenUp()
  }

  /** The last wait for answers before the imports are destroyed. A failed start has no `stop`. */
  async close(): Promise<void> {
    this.#handBackAll()
    this.#sourceStopped = Promise.all([this.#sourceStopped, this.#consumer['~close']?.()])
    const isIdle = await this.#waitForAnswers()
    for (const ticket of this.#tickets) this.#giveUp(ticket, new Error(NO_REPLY))
    this.#throwIfAnyGivenUp()
    if (!isIdle) throw new LifecycleError('LC_WORKER_FAILED', 'Its source did not stop in time.')
  }

  #take(job: unknown, answers: Answers): Promise<void> {
    if (typeof answers?.handBack !== 'function') {
      this.#die('its source called take() with no "handBack" function')
      return Promise.resolve()
    }
    this.#taken++
    const ticket = new Ticket(answers.name ?? defaultName(job, this.#taken), answers)
    this.#tickets.add(ticket)
    void (this.#stopping.aborted ? this.#answer(ticket, 'handBack') : this.#run(ticket, job))
    if (ticket.startedAt - this.#pausedAt <= MAX_TURN) return ticket.closed.promise
    // The pause does not delay this job, only a source that awaits take() before its next one.
    this.#pause ??= nextTurn().then(() => {
      this.#pause = undefined
      this.#pausedAt = performance.now()
    })
    return this.#pause.then(() => ticket.closed.promise)
  }

  async #run(ticket: Ticket, job: unknown): Promise<void> {
    let isOverdue = false
    if (this.#jobTimeout <= MAX_TIMER) {
      ticket.timer = setTimeout(() => {
        isOverdue = true
        this.#timeOut(ticket)
      }, this.#jobTimeout)
    }
    try {
      const ctx = ticket.context(this.#ctx, () => this.#timeLeft(ticket))
      const result = await this.#handler(job, ctx)
      void this.#answer(ticket, 'done', result)
    } catch (thrown) {
      const isSteering = attempt(() => ticket.answers.isSteering?.(thrown), false)
      if (isSteering) void this.#answer(ticket, 'fail', thrown)
      else if (this.#handBack.aborted) this.#interrupt(ticket)
      else this.#fail(ticket, thrown)
    }
    if (isOverdue) this.#overdue--
  }

  #timeLeft({ startedAt }: Ticket): number {
    const own = Math.max(0, startedAt + this.#jobTimeout - performance.now())
    return this.#stopping.aborted ? Math.min(own, this.#ctx.timeLeft()) : own
  }

  #timeOut(ticket: Ticket): void {
    const message = `It was still running after its "jobTimeout" of ${this.#jobTimeout} ms.`
    const error = new LifecycleError('LC_TIMEOUT', message, { step: this.#ctx.name })
    ticket.controller.abort(error)
    this.#fail(ticket, error)
    if (++this.#overdue < MAX_OVERDUE) return
    this.#die(`${MAX_OVERDUE} handlers have timed out and still run. Have them obey "signal"`)
  }

  #fail(ticket: Ticket, error: unknown): void {
    if (ticket.isDecided) return
    logFailedJob(this.#ctx, ticket.name, error)
    void this.#answer(ticket, 'fail', error)
  }

  /** Hands back a job that has begun. */
  #interrupt(ticket: Ticket): void {
    if (ticket.isDecided) return
    ticket.controller.abort()
    this.#ctx.logger.info(`Handing back job ${ticket.name}, which had begun.`)
    void this.#answer(ticket, 'handBack')
  }

  #handBackAll(): void {
    for (const ticket of this.#tickets) this.#interrupt(ticket)
  }

  async #answer(ticket: Ticket, verdict: Verdict, value?: unknown): Promise<void> {
    if (ticket.isDecided) return
    ticket.isDecided = true
    clearTimeout(ticket.timer)
    const timer = setTimeout(() => {
      if (this.#isWaiting) timer.refresh()
      else this.#giveUp(ticket, new Error(NO_REPLY))
    }, ANSWER_TIMEOUT)
    ticket.timer = timer
    try {
      await (verdict === 'handBack' ? ticket.answers.handBack() : ticket.answers[verdict]?.(value))
    } catch (error) {
      return this.#giveUp(ticket, error)
    }
    if (!this.#release(ticket) || !this.#stopping.aborted) return
    this.#ctx.lifecycle.reportFinished(verdict === 'handBack' ? { handedBack: 1 } : { jobs: 1 })
  }

  #giveUp(ticket: Ticket, error: unknown): void {
    if (!this.#release(ticket)) return
    const { name } = ticket
    warnOfBroker(this.#ctx, `Job ${name} could not be answered, and may run again`, error)
    if (!this.#stopping.aborted) return
    this.#givenUp.push(ticket)
    const loss = { step: this.#ctx.name, code: 'LC_JOBS_GIVEN_UP', names: [name] }
    this.#ctx.lifecycle.reportLoss(loss)
  }

  /** Frees a job's slot. False if that has been done, so that each job is counted once. */
  #release(ticket: Ticket): boolean {
    clearTimeout(ticket.timer)
    ticket.closed.resolve()
    this.#lastAnswerAt = performance.now()
    return this.#tickets.delete(ticket)
  }

  /** Waits for the source and for every answer. False if the current phase is about to time out. */
  async #waitForAnswers(): Promise<boolean> {
    const { signal, timeLeft, waitingFor } = this.#ctx
    waitingFor(() => listJobs([...this.#tickets]) || 'its source to stop')
    let isIdle = false
    const until = this.#idle().then(() => (isIdle = true))
    this.#isWaiting = true
    while (await waitAtMost(DEADLINE_POLL, { until, signal })) {
      if (timeLeft() <= 2 * DEADLINE_POLL) break
      if (this.#handBack.aborted) this.#hurry()
    }
    this.#isWaiting = false
    return isIdle
  }

  async #idle(): Promise<void> {
    await this.#sourceStopped
    for (const { closed } of this.#tickets) await closed.promise
  }

  /** Tells the handlers to give up, and later hands back the jobs of those that have not. */
  #hurry(): void {
    if (this.#ctx.timeLeft() <= TIME_TO_ANSWER) return this.#handBackAll()
    for (const ticket of this.#tickets) if (!ticket.isDecided) ticket.controller.abort()
  }

  #throwIfAnyGivenUp(): void {
    const jobs = listJobs(this.#givenUp.splice(0))
    if (jobs) throw new LifecycleError('LC_WORKER_FAILED', `It could not answer for ${jobs}.`)
  }

  #die(reason: string, cause?: unknown): void {
    if (this.#stopping.aborted) return
    const { name: step, shutdown } = this.#ctx
    const message = `Worker "${step}" cannot go on: ${reason}`
    shutdown({ error: new LifecycleError('LC_WORKER_FAILED', message, { step, cause }) })
  }
}

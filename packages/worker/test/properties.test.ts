// Random handlers, sources, brokers and shutdowns, on fake timers. LC_RUNS=100000 makes a long run
// of it, and LC_SEED another one.
import { lifecycle } from '@lc/core'
import { aborted, delay, memoryLogger, never } from '@lc/testkit'
import { pull, worker, type Source } from '@lc/worker'
import * as fc from 'fast-check'
import { expect, onTestFinished, test, vi } from 'vitest'

const RUNS = { numRuns: Number(process.env.LC_RUNS ?? 500), seed: Number(process.env.LC_SEED ?? 1) }

const time = fc.oneof(fc.constant(0), fc.nat(100), fc.nat(1500))
const scenario = fc.record({
  jobs: fc.array(
    fc.record({
      arrivesAfter: fc.oneof(fc.constant(0), fc.nat(150)),
      takes: time,
      handler: fc.constantFrom('returns', 'throws', 'throws at once', 'hangs', 'obeys', 'hurries'),
      answerTakes: fc.oneof(fc.constant(0), fc.nat(400)),
      broker: fc.constantFrom('replies', 'replies', 'replies', 'replies', 'throws', 'hangs'),
    }),
    { maxLength: 8, size: 'max' },
  ),
  source: fc.constantFrom('push', 'read', 'iterable'),
  concurrency: fc.integer({ min: 1, max: 4 }),
  jobTimeout: fc.option(fc.integer({ min: 1, max: 1500 }), { nil: undefined, freq: 2 }),
  shutdownTimeout: fc.constantFrom(400, 1000, 2000),
  bootTakes: fc.oneof(fc.constant(0), fc.nat(600)),
  end: fc.constantFrom('shutdown', 'force', 'shutdown, then force', 'source dies', 'boot fails'),
  endAt: fc.nat(600),
  forceAfter: time,
})
type Scenario = typeof scenario extends fc.Arbitrary<infer Value> ? Value : never
type Verdict = 'done' | 'fail' | 'handBack'

/** One job, and what happened to it. */
type Job = Scenario['jobs'][number] & {
  id: number
  runs: number
  handlerEnded?: 'returned' | 'threw'
  signal?: AbortSignal
  answers: Verdict[]
  isAnswered?: boolean
}

async function play(played: Scenario) {
  const { concurrency, jobTimeout, shutdownTimeout, end } = played
  const waiting = played.jobs.map((job, id): Job => ({ ...job, id, runs: 0, answers: [] }))
  const delivered: Job[] = []
  const broken: string[] = []
  const goingDown = { answered: 0 }
  let isDbOpen = true
  let isGoingDown = false
  let die = (_error: unknown) => {}

  const answer = (verdict: Verdict) => async (job: Job) => {
    job.answers.push(verdict)
    if (!isDbOpen) broken.push('answered after the import was destroyed')
    if (verdict === 'handBack' && !isGoingDown) broken.push('handed back with no need')
    if (verdict === 'done' && job.handlerEnded !== 'returned') broken.push('done too early')
    if (verdict !== 'done' && job.handlerEnded === 'returned') broken.push('not done')
    if (job.runs && !job.handlerEnded && !job.signal?.aborted) broken.push('not aborted')
    if (verdict === 'fail' && !jobTimeout && !job.handler.startsWith('throws'))
      broken.push('failed by a deploy')
    if (job.answerTakes) await delay(job.answerTakes)
    if (job.broker === 'hangs') await never()
    if (job.broker === 'throws') throw new Error('Closed')
    job.isAnswered = true
    if (isGoingDown && isDbOpen) goingDown.answered++
  }
  const answers = { done: answer('done'), fail: answer('fail'), handBack: answer('handBack') }

  /** The broker's next job. Once the source has been told to stop, only what was buffered comes. */
  async function receive(stopping: AbortSignal): Promise<Job | undefined> {
    const job = waiting.shift()
    if (job?.arrivesAfter !== 0) {
      await Promise.race([job ? delay(job.arrivesAfter) : never(), aborted(stopping)])
      if (stopping.aborted) return undefined
    }
    delivered.push(job!)
    return job
  }
  async function* receiveAll(stopping: AbortSignal) {
    for (let job = await receive(stopping); job; job = await receive(stopping)) yield job
  }
  const SOURCES: Record<Scenario['source'], (stopping: AbortSignal) => Source<Job>> = {
    iterable: (stopping) => pull({ open: () => receiveAll(stopping), concurrency, ...answers }),
    read: (stopping) =>
      pull({
        concurrency,
        ...answers,
        // Two at a time, whatever is free.
        read: async () => [await receive(stopping), await receive(stopping)].filter((job) => !!job),
      }),
    push: (stopping) => (intake) => {
      async function push() {
        for await (const job of receiveAll(stopping)) {
          const bound = Object.entries(answers).map(([verdict, send]) => [verdict, () => send(job)])
          void intake.take(job, Object.fromEntries(bound))
        }
      }
      const pushing = push()
      return { stop: () => pushing }
    },
  }

  async function work(job: Job, signal: AbortSignal) {
    if (job.handler === 'hangs') await never()
    if (job.handler === 'hurries') await aborted(signal)
    await Promise.race([delay(job.takes), job.handler === 'obeys' ? aborted(signal) : never()])
    const throws = job.handler === 'throws' || (job.handler === 'obeys' && signal.aborted)
    job.handlerEnded = throws ? 'threw' : 'returned'
    if (throws) throw signal.reason
  }
  function run(job: Job, { signal }: { signal: AbortSignal }) {
    Object.assign(job, { runs: job.runs + 1, signal })
    if (isGoingDown) broken.push('begun while going down')
    const underWay = delivered.filter(({ runs, answers }) => runs > 0 && answers.length === 0)
    if (played.source !== 'push' && underWay.length > concurrency) broken.push('too many at once')
    if (job.handler !== 'throws at once') return work(job, signal)
    job.handlerEnded = 'threw'
    throw new Error('No item')
  }

  const from: Source<Job> = (intake, ctx) => {
    die = intake.die
    intake.stopping.addEventListener('abort', () => (isGoingDown = true))
    return SOURCES[played.source](intake.stopping)(intake, ctx)
  }
  async function startLater() {
    await delay(end === 'boot fails' ? played.endAt : played.bootTakes)
    if (end === 'boot fails') throw new Error('No port')
  }
  const lc = lifecycle({ shutdownTimeout, logger: memoryLogger() })
    .register({ name: 'db', destroy: () => void (isDbOpen = false) })
    .register(worker({ name: 'shipper', imports: ['db'], from, run, jobTimeout }))
    .register({ name: 'later', start: startLater })
  lc.start().catch(() => {})

  await vi.advanceTimersByTimeAsync(played.endAt)
  if (end === 'source dies') die(new Error('Gone'))
  else if (end !== 'boot fails') void lc.shutdown({ force: end === 'force' })
  if (end !== 'boot fails') isGoingDown = true
  await vi.advanceTimersByTimeAsync(played.forceAfter)
  if (end === 'shutdown, then force') void lc.shutdown({ force: true })
  await vi.advanceTimersByTimeAsync(15_000)
  return { delivered, broken, goingDown, isDbOpen, outcome: await lc.shutdown(), lc }
}

test('each job gets exactly one answer, and each that fails in a shutdown is a loss', async () => {
  vi.useFakeTimers()
  onTestFinished(() => void vi.useRealTimers())
  const reached = new Set<string>()
  const property = fc.asyncProperty(scenario, async (played) => {
    const { delivered, broken, goingDown, isDbOpen, outcome, lc } = await play(played)
    expect([broken, isDbOpen, vi.getTimerCount()]).toEqual([[], false, 0])
    for (const { answers, runs, handlerEnded } of delivered) {
      expect([answers.length, runs <= 1]).toEqual([1, true])
      reached.add(`${answers[0]}: ${runs === 0 ? 'not begun' : (handlerEnded ?? 'still running')}`)
    }
    if (played.end === 'boot fails') return

    const { finished, losses } = lc.summary!
    const lost = losses.find(({ code }) => code === 'LC_JOBS_GIVEN_UP')?.count ?? 0
    const hanging = delivered.filter(({ broker }) => broker === 'hangs')
    expect(finished.jobs + finished.handedBack).toBe(goingDown.answered)
    expect(lost).toBeGreaterThanOrEqual(hanging.length)
    expect(lost + goingDown.answered).toBeLessThanOrEqual(delivered.length)
    if (lost > 0 || played.end === 'source dies') expect(outcome.code).toBe(1)
    const isAllWell = delivered.every((job) => job.broker === 'replies' && job.answerTakes === 0)
    if (!isAllWell) return
    expect(lost).toBe(0)
    if (played.end === 'shutdown' && played.bootTakes === 0) expect(outcome.code).toBe(0)
  })
  await fc.assert(property, RUNS)
  expect([...reached].toSorted()).toEqual([
    'done: returned',
    'fail: returned',
    'fail: still running',
    'fail: threw',
    'handBack: not begun',
    'handBack: returned',
    'handBack: still running',
    'handBack: threw',
  ])
}, 0)

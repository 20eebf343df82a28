import { EventEmitter, on } from 'node:events'
import { Readable } from 'node:stream'
import { aborted, delay, gate, never, rejection, until } from '@lc/testkit'
import { pull, type Intake } from '@lc/worker'
import { expect, test } from 'vitest'
import { app, batchOf } from './helpers.ts'

test('read is asked for as many jobs as there are free slots, and its signal ends a poll', async () => {
  const { lc, add, seen, answers } = app()
  const [asked, batches] = [[] as number[], [['a', 'b'], ['c']]]
  const jobs = { a: gate(), b: gate(), c: gate() }
  const from = pull({
    ...answers,
    concurrency: 3,
    read(_, { max, signal }) {
      asked.push(max)
      return batches.shift() ?? aborted(signal).then(() => Promise.reject(signal.reason))
    },
  })
  await add({ from, run: (job: 'a') => jobs[job] }).start()
  await until(() => lc.work.running.length === 3)
  expect(asked).toEqual([3, 1])
  jobs.b.open()
  await until(() => asked.length === 3)
  const outcome = lc.shutdown()
  for (const job of Object.values(jobs)) job.open()
  expect([(await outcome).code, asked]).toEqual([0, [3, 1, 1]])
  expect(seen).toEqual(['done b', 'done a', 'done c', 'db closed'])
})

test('jobs beyond the free slots, and those of a read that ends late, go back unrun', async () => {
  for (const [concurrency, first, late] of [
    [1, ['a', 'b'], []] as const,
    [2, ['a'], ['b']] as const,
  ]) {
    const { lc, add, seen, note, answers } = app()
    const [batches, job] = [[first], gate()]
    const from = pull<undefined, string>({
      ...answers,
      concurrency,
      read: (_, { signal }) => batches.shift() ?? aborted(signal).then(() => late),
    })
    await add({ from, run: (name) => (note('run')(name), job) }).start()
    await delay(50)
    const outcome = lc.shutdown()
    await until(() => seen.includes('back b'))
    job.open()
    expect([(await outcome).code, seen]).toEqual([0, ['run a', 'back b', 'done a', 'db closed']])
  }
})

test('a read that fails is tried again, with a warning and a longer pause each time', async () => {
  const { add, seen, answers, logger } = app()
  const results = [new Error('Away'), new Error('Away'), undefined, ['a']]
  function read() {
    const result = results.shift()
    if (result instanceof Error) throw result
    return result
  }
  await add({ from: pull({ read, ...answers }), run() {} }).start()
  await until(() => seen.includes('done a'))
  expect(logger.lines.warn.join()).toMatch(/again in 100 ms: Error: Away.*again in 200 ms/)
})

test('an empty read is not repeated before the interval, and that holds up no stop', async () => {
  const { lc, add, seen, note } = app()
  const read = () => (note('read')(''), [])
  await add({ from: pull({ read, interval: 60_000, handBack() {} }), run() {} }).start()
  await delay(150)
  expect([(await lc.shutdown()).code, seen]).toEqual([0, ['read ', 'db closed']])
})

test('jobs that never wait do not starve the event loop, and an endless iterable is ended', async () => {
  const { lc, add, seen } = app()
  const counts = { taken: 0, answered: 0 }
  async function* open() {
    try {
      for (;;) yield counts.taken++
    } finally {
      seen.push('returned')
    }
  }
  const count = () => counts.answered++
  await add({ from: pull({ open, done: count, handBack: count }), run() {} }).start()
  await until(() => counts.answered > 0)
  await delay(20)
  expect([(await lc.shutdown()).code, seen]).toEqual([0, ['returned', 'db closed']])
  expect(counts.answered).toBe(counts.taken)
})

test.each<[string, () => AsyncIterable<unknown>]>([
  ['a stream', () => fill(new Readable({ objectMode: true, read() {} }))],
  ['events.on()', events],
])('the buffer of %s is handed back, though it never ends', async (_, open) => {
  const { lc, add, seen, answers } = app()
  const job = gate()
  await add({ from: pull({ open, ...answers }), run: () => job }).start()
  await until(() => lc.work.running.length === 1)
  const outcome = lc.shutdown()
  await until(() => seen.length === 2)
  job.open()
  expect([(await outcome).code, seen]).toEqual([0, ['back b', 'back c', 'done a', 'db closed']])
})

const tenFrom = (first: number) => Array.from({ length: 10 }, (_, n) => first + n)
const CUT_OFF = [expect.stringContaining('Jobs may be left claimed')]

test('a batch that comes late goes back whole, and an iterable that then waits is no fault', async () => {
  const { lc, add, seen, answers, logger } = app({ shutdownTimeout: 25_000 })
  const [job, batch] = [gate(), gate<number[]>()]
  async function* open() {
    yield 0
    yield* await batch
    await never()
  }
  await add({ from: pull({ open, ...answers }), run: () => job }).start()
  await until(() => lc.work.running.length === 1)
  const outcome = lc.shutdown()
  await delay(250)
  batch.open(tenFrom(1))
  await delay(10)
  job.open()
  expect([(await outcome).code, logger.lines.warn]).toEqual([0, []])
  expect(seen).toEqual([...tenFrom(1).map((id) => `back ${id}`), 'done 0', 'db closed'])
})

test('an iterable that goes on claiming is cut off, with a warning', async () => {
  const { lc, add, answers, logger } = app({ shutdownTimeout: 25_000 })
  const [job, returned] = [gate(), gate()]
  async function* open() {
    try {
      for (;;) yield* await delay(20).then(() => tenFrom(0))
    } finally {
      returned.open()
    }
  }
  await add({ from: pull({ open, ...answers }), run: () => job }).start()
  await until(() => lc.work.running.length === 1)
  const outcome = lc.shutdown()
  await returned
  job.open()
  expect([(await outcome).code, logger.lines.warn]).toEqual([0, CUT_OFF])
})

test('a batch that comes after the imports have closed gets a warning, and no answer', async () => {
  const { lc, add, seen, answers, logger } = app()
  const batch = gate<number[]>()
  let signal!: AbortSignal
  async function* open(ctx: { signal: AbortSignal }) {
    signal = ctx.signal
    yield* await batch
  }
  await add({ from: pull({ open, ...answers }), run() {} }).start()
  expect(signal.aborted).toBe(false)
  expect([(await lc.shutdown()).code, logger.lines.warn, signal.aborted]).toEqual([0, [], true])
  batch.open(tenFrom(0))
  await delay(10)
  expect([seen, logger.lines.warn]).toEqual([['db closed'], CUT_OFF])
})

function fill(stream: Readable): Readable {
  for (const job of 'abc') stream.push(job)
  return stream
}

function events() {
  const emitter = new EventEmitter()
  const iterable = on(emitter, 'job')
  for (const job of 'abc') emitter.emit('job', job)
  return iterable
}

test('interrupt ends a read that takes no signal, and the errors that follow are ignored', async () => {
  const { lc, add, logger } = app()
  const from = pull({
    open: () => ({ reply: gate<string[]>() }),
    read: ({ reply }) => reply,
    interrupt({ reply }) {
      reply.fail(new Error('Connection is closed'))
      throw new Error('Closed twice')
    },
    handBack() {},
  })
  await add({ from, run() {} }).start()
  await delay(20)
  expect([(await lc.shutdown()).code, logger.lines.warn]).toEqual([0, []])
})

test.each<[string, object, string]>([
  ['an iterable that ends', { open: () => Readable.from([]) }, 'has ended'],
  ['one that throws', { open: () => Readable.from([Promise.reject(new Error('Gone'))]) }, 'Gone'],
  ['a read that gives no list', { read: () => ({ Messages: [] }) }, 'must give a list'],
])('%s fails the app', async (_, options, message) => {
  const { lc, add } = app()
  const exited = new Promise<any>((resolve) => lc.on('exit', resolve))
  await add({ from: pull({ ...options, handBack() {} }), run() {} })
    .start()
    .catch(() => {})
  const { code, errors } = await exited
  expect([code, errors[0].message]).toEqual([1, expect.stringContaining(message)])
})

test('without read, an open that gives no iterable fails the boot', async () => {
  const from = pull({ open: () => ['a'], handBack() {} })
  const { message } = await rejection(
    app()
      .add({ from, run() {} })
      .start(),
  )
  expect(message).toContain('"open" must give an async iterable, but gave a list')
})

test('a job is named by name(), or else by its id, and never by its contents', async () => {
  const { lc, add } = app()
  const read = batchOf<any>({ key: 'k' }, { id: 7 }, { password: 'hunter2' }, null)
  const from = pull({ read, name: (job) => job.key, concurrency: 4, handBack() {} })
  await add({ from, run: never }).start()
  await until(() => lc.work.running.length === 4)
  expect(lc.work.running.map(({ name }) => name)).toEqual(['k', '7', '#3', '#4'])
})

test.each([1, 4])(
  "%i loops in a source of one's own do not starve the event loop",
  async (loops) => {
    const { add } = app()
    const [limit, ended] = [100_000, gate()]
    let [taken, hasTurned] = [0, false]
    async function loop({ take }: Intake<number>) {
      setImmediate(() => (hasTurned = true))
      while (taken < limit) {
        if (hasTurned) break
        await take(taken++, { handBack() {} })
      }
      ended.open()
    }
    const from = (intake: Intake<number>) => void Array.from({ length: loops }, () => loop(intake))
    await add({ from, run() {} }).start()
    await ended
    expect(taken).toBeLessThan(limit)
  },
)

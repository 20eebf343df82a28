// What draining waits for, where one job sets off another or a source keeps them coming.
import { EventEmitter } from 'node:events'
import { setTimeout as sleep } from 'node:timers/promises'
import { delay, never } from '@lc/testkit'
import { describe, expect, test } from 'vitest'
import { setup, timed, useFakeTimers } from './helpers.ts'

test('a job may set off more jobs after every step has stopped, to any depth', async () => {
  const { lc, step, calls, logger } = setup()
  const emitter = new EventEmitter()
  const page = async (number: number) => {
    await sleep(2)
    calls.push(`page ${number}`)
    if (number < 4) emitter.emit('page', number + 1)
  }
  emitter.on('page', lc.track(page))
  await lc.register(step('db')).start()
  emitter.emit('page', 1)
  await lc.destroy()
  expect(calls.slice(2)).toEqual(['stop db', 'page 1', 'page 2', 'page 3', 'page 4', 'destroy db'])
  expect(logger.lines.warn).toEqual([])
})

test('whoever awaits the last job may go on to another', async () => {
  const { lc, step, calls, note } = setup()
  await lc.register(step('db')).start()
  void lc
    .track(() => sleep(2))()
    .then(lc.track(() => sleep(2).then(note('saved'))))
  await lc.destroy()
  expect(calls.slice(-2)).toEqual(['saved', 'destroy db'])
})

test("what a step's jobs set off also ends before an earlier step's stop", async () => {
  const { lc, step, calls, note } = setup()
  const start = ({ track }: any) => {
    const third = track(() => sleep(2).then(note('third')))
    const second = track(() => sleep(2).then(() => void third()))
    void track(() => sleep(2).then(() => void second()))()
  }
  await lc.register([step('db'), { name: 'queue', start }]).start()
  await lc.stop()
  expect(calls.slice(-2)).toEqual(['third', 'stop db'])
})

describe('in time', () => {
  useFakeTimers()

  test('a source that is never stopped does not keep the drain going', async () => {
    const { lc, logger } = setup()
    await lc.start()
    const job = lc.track(() => delay(50), { name: 'job' })
    void job()
    const source = setInterval(() => job(), 7)
    const { result, ms } = await timed(lc.shutdown())
    clearInterval(source)
    expect(result.code).toBe(0)
    expect(ms).toBe(99)
    expect(logger.lines.warn[0]).toContain('"job" came after every step had stopped')
  })

  test('a job that calls itself for ever is refused once half of the time has gone', async () => {
    const { lc, logger } = setup({ shutdownTimeout: 1000 })
    await lc.start()
    const poll = lc.track(() => delay(30).then(() => void poll()), { name: 'poll' })
    void poll()
    const { result, ms } = await timed(lc.shutdown())
    expect(result.code).toBe(0)
    expect(ms).toBe(420)
    expect(logger.lines.warn).toEqual([
      expect.stringContaining('"poll"'),
      expect.stringContaining('LC_JOBS_REFUSED'),
    ])
  })

  test.each([
    ['short', 50],
    ['so long that its own wait runs out', 400],
  ])('a step whose jobs come from an earlier step loses none that is %s', async (_, ms) => {
    const { lc, calls, note } = setup({ shutdownTimeout: 1500 })
    let source: NodeJS.Timeout
    let begun = 0
    const start = (_: unknown, queue: EventEmitter) =>
      (source = setInterval(() => queue.emit('job'), 7))
    lc.register({ name: 'db', destroy: note('closed') })
    lc.register({
      name: 'queue',
      init: () => new EventEmitter(),
      start,
      stop: () => clearInterval(source),
    })
    lc.register({
      name: 'handler',
      imports: ['queue'],
      init: ({ queue, track }: any) =>
        queue.on(
          'job',
          track(() => (begun++, delay(ms).then(note('job')))),
        ),
    })
    await lc.start()
    await timed(delay(30))
    expect((await timed(lc.shutdown())).result.errors).toEqual([])
    expect(calls).toEqual([...Array(begun).fill('job'), 'closed'])
  })

  test('a job that was set off and is stuck is named', async () => {
    const { lc } = setup()
    await lc.start()
    void lc.track(() => delay(5).then(() => void lc.track(never, { name: 'upload' })()))()
    expect((await timed(lc.stop())).result.message).toContain(
      'waiting for tracked call "upload" and',
    )
  })
})

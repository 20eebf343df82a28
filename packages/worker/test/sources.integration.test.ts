// Each source against its real server.
import { randomUUID } from 'node:crypto'
import { delay, gate, never, rejection, tempFolder, until } from '@lc/testkit'
import type { Server } from '@lc/testkit/servers'
import { amqp } from '@lc/worker/amqplib'
import { bullmq } from '@lc/worker/bullmq'
import { pgBoss } from '@lc/worker/pg-boss'
import { connect } from 'amqplib'
import { DelayedError, Queue, UnrecoverableError, type Job } from 'bullmq'
import { PgBoss } from 'pg-boss'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { BROKERS, bullmqSourceOn, type Client } from './brokers.ts'
import { app } from './helpers.ts'

type Name = keyof typeof BROKERS
const NAMES = Object.keys(BROKERS) as Name[]
const servers = {} as Record<Name, Server>

beforeAll(() =>
  Promise.all(NAMES.map(async (name) => (servers[name] = await BROKERS[name].start()))),
)
afterAll(() => Promise.all(Object.values(servers).map((server) => server.close())))

/** Draining ends after 600 ms. The rest is for the answers, which may be slow on a busy machine. */
const QUICK_STOP = { timeout: { stop: 600 } }

describe.each(NAMES)('%s', (name) => {
  async function newQueue(library: string = name, ...items: string[]): Promise<Client> {
    const client = await BROKERS[name].connect(servers[name].url, randomUUID(), library)
    onTestFinished(() => void client.close())
    for (const item of items) await client.send(item)
    return client
  }
  async function work({ from, itemOf }: Client, run: (item: string) => unknown, budget = 25_000) {
    const made = app({ shutdownTimeout: budget })
    const noted = (job: unknown) => (made.seen.push(itemOf(job)), run(itemOf(job)))
    await made.add({ from, run: noted, ...QUICK_STOP }).start()
    return made
  }
  const counted = (client: Client) => expect.poll(() => client.counts(), { timeout: 20_000 })

  test.each([name, `${name}-lowest`])('on %s, no deploy fails a job', async (library) => {
    const client = await newQueue(library, 'a', 'b', 'c', 'throws')
    for (const force of [false, true, false]) {
      const { lc, seen, logger } = await work(client, never)
      await until(() => seen.length === 3)
      const { code } = await lc.shutdown({ force })
      await counted(client).toEqual({ waiting: 4, failed: 0 })
      if (force) continue
      expect([code, lc.summary?.finished.handedBack, logger.lines.warn]).toEqual([0, 3, []])
    }

    const { lc, seen, logger } = await work(client, async (item) => {
      if (item === 'throws') throw 'No item'
    })
    await until(() => seen.length === 4)
    expect((await lc.shutdown()).code).toBe(0)
    expect(seen.toSorted()).toEqual(['a', 'b', 'c', 'db closed', 'throws'])
    expect(logger.lines).toMatchObject({ warn: [], error: [expect.stringContaining('No item')] })
    await counted(client).toEqual({ waiting: 0, failed: 1 })
  })

  test('an outage fails a boot and an unanswered job, and nothing else', async () => {
    const [idleQueue, busyQueue, lastingQueue] = [
      await newQueue(),
      await newQueue(name, 'ends', 'hangs'),
      await newQueue(name, 'before'),
    ]
    const isDown = gate()
    const idle = await work(idleQueue, never)
    const busy = await work(busyQueue, (item) => (item === 'ends' ? isDown : never()), 2000)
    const lasting = await work(lastingQueue, () => isDown)
    await until(() => busy.seen.length === 2 && lasting.seen.length === 1)
    await servers[name].stop()
    try {
      expect((await idle.lc.shutdown()).code).toBe(0)
      const outcome = busy.lc.shutdown()
      isDown.open()
      expect((await outcome).code).toBe(1)
      expect(busy.lc.summary?.losses).toMatchObject([{ code: 'LC_JOBS_GIVEN_UP', count: 2 }])
      // With amqplib it is the step that connects whose boot fails.
      const boot = name === 'amqplib' ? newQueue() : work(idleQueue, never)
      expect(String(await rejection(boot))).toContain('ECONNREFUSED')
    } finally {
      await servers[name].start()
    }
    await until(() => lastingQueue.send('after').then(() => true))
    await until(() => lasting.seen.includes('after'))
    expect((await lasting.lc.shutdown()).code).toBe(0)
  })
})

describe('bullmq', () => {
  test('a handler can return a value, and steer its job as in any BullMQ worker', async () => {
    const [name, connection] = [randomUUID(), { url: servers.bullmq.url }]
    const queue = new Queue(name, { connection, defaultJobOptions: { attempts: 3 } })
    onTestFinished(() => queue.close())
    await queue.addBulk(['returns', 'waits', 'is hopeless'].map((name) => ({ name, data: {} })))
    async function run(job: Job) {
      if (job.name === 'returns') return 42
      if (job.name === 'is hopeless') throw new UnrecoverableError('No item')
      await job.moveToDelayed(Date.now() + 600_000, job.token)
      throw new DelayedError()
    }
    const { lc, add, logger } = app()
    await add({ from: bullmq(name, () => ({ connection })), run }).start()
    await until(() => queue.getFailedCount())
    expect((await lc.shutdown()).code).toBe(0)
    expect(await queue.getCompleted()).toMatchObject([{ returnvalue: 42 }])
    expect(await queue.getDelayed()).toMatchObject([{ name: 'waits' }])
    expect(logger.lines).toMatchObject({ warn: [], error: [expect.stringContaining('hopeless#3')] })
  })

  test.each(['bullmq', 'bullmq-lowest'])(
    'on %s, a removed job holds up no stop',
    async (library) => {
      const [name, { url }] = [randomUUID(), servers.bullmq]
      const client = await BROKERS.bullmq.connect(url, name, library)
      const queue = new Queue(name, { connection: { url } })
      onTestFinished(() => void Promise.all([client.close(), queue.close()]))
      await client.send('a')
      const [{ lc, add, logger }, job] = [app(), gate()]
      await add({ from: client.from, run: () => job }).start()
      await until(() => lc.work.running.length)
      await queue.obliterate({ force: true })
      const outcome = lc.shutdown()
      job.open()
      await outcome
      expect(logger.lines.warn[0]).toContain('Missing key for job')
    },
  )

  test('a version that is too old fails the boot', async () => {
    const source = bullmqSourceOn(tempFolder({ 'index.js': 'exports.Worker = class {}' }))
    const lc = app().add({ from: source('orders', { connection: {} }), run() {} })
    expect((await rejection(lc.start())).message).toContain('Install 5.55 or later')
  })
})

describe('pg-boss', () => {
  async function newQueue(options: object) {
    const boss = await new PgBoss(servers['pg-boss'].url).on('error', () => {}).start()
    onTestFinished(() => boss.stop({ graceful: false }))
    const name = randomUUID()
    await boss.createQueue(name, options)
    const id = (await boss.send(name))!
    const stored = async () => (await boss.findJobs(name, { id }))[0]!
    return { boss, name, id, stored, from: pgBoss(() => boss, name, { interval: 50 }) }
  }

  test('a job has heartbeats, and what it returns is its output', async () => {
    const { from, stored } = await newQueue({ heartbeatSeconds: 10 })
    const result = gate<object>()
    await app()
      .add({ from, run: () => result })
      .start()
    await until(() => stored().then((job) => job.startedOn && job.heartbeatOn! > job.startedOn))
    result.open({ parcel: 7 })
    expect(await until(async () => (await stored()).output)).toEqual({ parcel: 7 })
  })

  test('a hand-back leaves a job all its retries', async () => {
    const { from, stored } = await newQueue({ retryLimit: 1 })
    const first = app({ shutdownTimeout: 25_000 })
    await first.add({ from, run: never, ...QUICK_STOP }).start()
    await until(() => first.lc.work.running.length)
    await first.lc.shutdown()
    const { add, logger } = app()
    await add({ from, run: () => Promise.reject(new Error('No item')) }).start()
    await until(async () => (await stored()).state === 'failed')
    expect(logger.lines.error).toHaveLength(2)
  })

  test.each([
    ['a newer one waits in a short queue', 'retry'],
    ['it has been cancelled', 'cancelled'],
  ])('a job is handed back when %s', async (_, state) => {
    const { boss, name, id, from, stored } = await newQueue({ policy: 'short', retryLimit: 0 })
    const { lc, add } = app({ shutdownTimeout: 25_000 })
    await add({ from, run: never, ...QUICK_STOP }).start()
    await until(() => lc.work.running.length)
    await (state === 'retry' ? boss.send(name) : boss.cancel(name, id))
    expect([(await lc.shutdown()).code, (await stored()).state]).toEqual([0, state])
  })

  test('a queue that does not exist fails the boot', async () => {
    const { boss } = await newQueue({})
    const lc = app().add({ from: pgBoss(() => boss, 'ordres'), run() {} })
    expect((await rejection(lc.start())).message).toContain('there is no queue "ordres"')
  })
})

describe('amqplib', () => {
  test.each(['its queue is deleted', 'a connection without recovery closes'])(
    'the app fails when %s',
    async (event) => {
      const rabbit = await connect(servers.amqplib.url)
      onTestFinished(() => rabbit.close().catch(() => {}))
      const channel = await rabbit.createChannel()
      const { queue } = await channel.assertQueue(randomUUID())
      const { lc, add } = app()
      await add({ from: amqp(() => rabbit, queue), run: () => delay(0) }).start()
      await (event.includes('deleted') ? channel.deleteQueue(queue) : rabbit.close())
      await until(() => lc.state === 'destroyed')
      expect(lc.errors).toMatchObject([{ code: 'LC_WORKER_FAILED' }])
    },
  )

  test('a queue that does not exist fails the boot', async () => {
    const rabbit = await connect(servers.amqplib.url)
    onTestFinished(() => rabbit.close())
    const lc = app().add({ from: amqp(() => rabbit, 'ordres'), run() {} })
    expect((await rejection(lc.start())).message).toContain("no queue 'ordres'")
  })
})

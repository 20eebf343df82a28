import { redis } from '@lc/testkit/servers'
import BullQueue from 'bull'
import { Queue } from 'bullmq'
import { describe, expect, onTestFinished, test } from 'vitest'
import { expectCleanExit, NEST_VERSIONS, nestApp, said, stopAfter } from './apps.ts'

const QUEUE = `
  const connection = { url: process.env.REDIS_URL }
  const queues = [BullModule.forRoot({ connection }), BullModule.registerQueue({ name: 'orders' })]`

const LIMITS = '{}, { shutdownTimeout: 4000 }'

async function startRedis() {
  const server = await redis()
  onTestFinished(() => server.close())
  return server
}

async function startQueue() {
  const { url } = await startRedis()
  const queue = new Queue('orders', { connection: { url } })
  onTestFinished(() => queue.close())
  return { queue, env: { REDIS_URL: url } }
}

describe.each(NEST_VERSIONS)('%s', (_, folder) => {
  test.each([
    ['DEFAULT', true],
    ['REQUEST', true],
    ['DEFAULT', false],
  ])(
    'in the scope %s with autorun: %s, a job waits for the boot, and ends before the hooks',
    async (scope, autorun) => {
      const { queue, env } = await startQueue()
      for (const name of ['first', 'second']) await queue.add(name, {})
      const child = nestApp(
        folder,
        `${QUEUE}
      @Processor({ name: 'orders', scope: Scope.${scope} }, { autorun: ${autorun} }) class Shipping extends WorkerHost {
        onApplicationBootstrap() { if (!${autorun}) { this.worker.run(); return sleep(200) } }
        constructor(private db: Db) { super() }
        process(job) { return this.db.work(job.name + ' in ' + lc.state.replace('starting', 'ready'), 800) }
      }
      @Module({ imports: queues, providers: [Db, Shipping] }) class App {}
      await boot(web(App))
      lc.on('beforeDrain', () => sleep(1200))`,
      )(env)
      await child.printed('Ready')
      await child.printed('first in ready begun')
      child.signal('SIGTERM')
      await expectCleanExit(child)
      expect(said(child).slice(1, 3)).toEqual(['first in ready done', 'db closed'])
      expect(await queue.getJobCounts()).toMatchObject({ completed: 1, failed: 0, waiting: 1 })
    },
  )

  test('a worker that the app pauses in its boot stays paused', async () => {
    const { env } = await startQueue()
    const child = nestApp(
      folder,
      `${QUEUE}
      @Processor('orders') class Shipping extends WorkerHost {
        process() {}
        onApplicationBootstrap() { return this.worker.pause() }
      }
      @Module({ imports: queues, providers: [Shipping] }) class App {}
      await boot(web(App))
      const { worker } = lc.get('nest').get(Shipping)
      // BullMQ 5 may leave a rejection unhandled if it is closed while it still connects.
      await Promise.all([worker.waitUntilReady(), lc.get('nest').get('BullQueue_orders').waitUntilReady()])
      say(worker.isPaused())
      await lc.shutdown()`,
    )(env)
    await expectCleanExit(child)
    expect(said(child)).toEqual(['true'])
  })

  test('a job that outlasts the budget is handed back', async () => {
    const { queue, env } = await startQueue()
    await queue.add('long', {})
    const child = nestApp(
      folder,
      `${QUEUE}
      import { WaitingError } from 'bullmq'
      @Processor('orders') class Shipping extends WorkerHost {
        constructor(private lifecycle: LifecycleService) { super() }
        async process(job, token) {
          say('begun')
          await once(this.lifecycle.handBack, 'abort')
          await job.moveToWait(token)
          throw new WaitingError()
        }
      }
      @Module({ imports: [LifecycleModule, ...queues], providers: [Shipping] }) class App {}
      await boot((options) => NestFactory.createApplicationContext(App, quiet(options)), {}, { shutdownTimeout: 4000 })`,
    )(env)
    await child.printed('begun')
    child.signal('SIGTERM')
    await expectCleanExit(child)
    expect(await queue.getJobCounts()).toMatchObject({ active: 0, failed: 0, waiting: 1 })
  })

  test('in a minified bundle, long jobs go back with no attempt counted', async () => {
    const { queue, env } = await startQueue()
    for (const name of ['ignores', 'throws', 'command', 'short']) await queue.add(name, {})
    const child = nestApp(
      folder,
      `${QUEUE}
      class Import {}
      @CommandHandler(Import) class Importer { execute() { return never() } }
      @Processor('orders', { concurrency: 4 }) class Shipping extends WorkerHost {
        constructor(private lifecycle: LifecycleService, private bus: CommandBus, private db: Db) { super() }
        async process({ name }) {
          say(name + ' begun')
          if (name === 'throws') await sleep(60_000, 0, { signal: this.lifecycle.handBack })
          if (name === 'command') await this.bus.execute(new Import())
          if (name === 'short') while (!lc.draining) await sleep(20)
          while (name === 'ignores') { await sleep(20); if (!this.db.isOpen) throw new Error('closed') }
        }
      }
      @Module({ imports: [LifecycleModule, CqrsModule.forRoot(), ...queues], providers: [Db, Shipping, Importer] }) class App {}
      await boot(context(App), ${LIMITS})
      lc.on('state', () => say(lc.work.running.filter(({ kind }) => kind === 'job').length))`,
      { isMinified: true },
    )(env)
    await stopAfter(child, 'Ready', 'short begun')
    await expectCleanExit(child)
    expect(said(child)).toContain('4')
    expect(child.stdout).toContain('job 1 of the queue "orders"')
    expect(child.stdout).toContain('and 1 job, and handed 3 back. No loss was seen.')
    expect((await queue.getWaiting()).map((job) => job.attemptsMade)).toEqual([0, 0, 0])
  })

  test('the "processors" of a queue wait for the boot, and a sandboxed job goes back', async () => {
    const { queue, env } = await startQueue()
    await queue.add('long', {})
    const child = nestApp(
      folder,
      `
      import { writeFileSync } from 'node:fs'
      const path = process.cwd() + '/job.cjs'
      writeFileSync(path, 'module.exports = () => new Promise(() => console.log("sandbox begun"))')
      const connection = { url: process.env.REDIS_URL }
      let db
      const mail = () => db.work('mail', 1000)
      @Injectable() class Mail {
        constructor(given: Db, @InjectQueue('mail') private queue) { db = given; queue.add('hello', {}) }
      }
      const imports = [BullModule.registerQueue({ name: 'orders', connection, processors: [path] }, { name: 'mail', connection, processors: [mail] })]
      @Module({ imports, providers: [Db, Mail] }) class App {}
      await boot(context(App), ${LIMITS})`,
    )(env)
    await stopAfter(child, 'Ready', 'sandbox begun', 'mail begun')
    await expectCleanExit(child)
    expect(said(child).slice(0, 3)).toEqual(['mail begun', 'mail done', 'db closed'])
    expect(await queue.getJobCounts()).toMatchObject({ active: 0, failed: 0, waiting: 1 })
  })

  const ENDLESS = `${QUEUE}
    @Processor('orders') class Shipping extends WorkerHost { process() { say('begun'); return never() } }
    @Module({ imports: queues, providers: [Shipping] }) class App {}`

  test('a job that cannot go back is a loss, and the code is 1', async () => {
    const server = await startRedis()
    const queue = new Queue('orders', { connection: { url: server.url } })
    await queue.add('long', {})
    await queue.close()
    const child = nestApp(
      folder,
      `${ENDLESS}; await boot(context(App), {}, { shutdownTimeout: 2500 })`,
    )({ REDIS_URL: server.url })
    await child.printed('begun')
    await server.stop()
    await stopAfter(child, 'Ready')
    const { code, stderr } = await child.exited
    expect(code).toBe(1)
    expect(stderr).toContain('1 LC_JOBS_GIVEN_UP in "nest workers" (job 1 of the queue "orders")')
  })

  test('force hands back a job of a worker that the app has registered late', async () => {
    const { queue, env } = await startQueue()
    await queue.add('long', {})
    const source = ENDLESS.replace(
      '{ connection }',
      '{ connection, extraOptions: { manualRegistration: true } }',
    )
    const child = nestApp(
      folder,
      `${source}
      await boot(context(App))
      lc.get('nest').get(BullRegistrar).register()
      await once(process.stdin, 'data')
      await lc.shutdown({ force: true })`,
    )(env)
    await child.printed('begun')
    child.process.stdin!.end('\n')
    await child.exited
    expect(await queue.getJobCounts()).toMatchObject({ active: 0, failed: 0, waiting: 1 })
  })

  test('a Worker whose inside has moved gets a warning at boot', async () => {
    const { env } = await startQueue()
    const child = nestApp(
      folder,
      `${ENDLESS}
      import { Worker } from 'bullmq'
      class Moved extends Worker {}
      Moved.prototype.moveLimitedBackToWait = undefined
      BullModule.workerClass = Moved
      await boot(context(App))
      await lc.shutdown()`,
    )(env)
    expect((await child.exited).stderr).toContain("cannot find the jobs of BullMQ's Worker")
  })

  test('Bull takes no more jobs, finishes the short ones, and hands the long one back', async () => {
    const { url } = await startRedis()
    const queue = new BullQueue('orders', url)
    onTestFinished(() => queue.close())
    await queue.addBulk(Array.from({ length: 100 }, (_, id) => ({ data: { id } })))
    const child = nestApp(
      folder,
      `
      @BullProcessor('orders') class Shipping {
        constructor(private db: Db) {}
        @Process({ concurrency: 3 }) ship({ data: { id } }) { return id === 0 ? never() : this.db.work('job', 400) }
        @OnQueueCompleted() async onCompleted() { this.db.write('noted') }
        @OnQueueFailed() onFailed() { say('failed') }
      }
      @Module({ imports: [Bull.registerQueue({ name: 'orders', url: process.env.REDIS_URL })], providers: [Db, Shipping] }) class App {}
      await boot(context(App), ${LIMITS})`,
    )({ REDIS_URL: url })
    await stopAfter(child, 'Ready', 'job done')
    await expectCleanExit(child)
    const count = (line: string) => said(child).filter((each) => each === line).length
    const completed = count('job begun')
    expect([count('job done'), count('noted'), count('failed')]).toEqual([completed, completed, 0])
    expect(child.stdout.split('Shutting down')[1]!.split('job begun').length).toBeLessThan(4)
    expect(await queue.getJobCounts()).toMatchObject({ active: 0, failed: 0, completed })
    expect(await queue.getJob(1)).toMatchObject({ attemptsMade: 0 })
  })
})

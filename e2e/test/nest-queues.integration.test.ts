import { setTimeout as sleep } from 'node:timers/promises'
import { until, type Child } from '@lc/testkit'
import { Queue } from 'bullmq'
import pg from 'pg'
import { io } from 'socket.io-client'
import { describe, expect, onTestFinished, test } from 'vitest'
import { NEST_VERSIONS, nestApp, said } from './nest-apps.ts'
import { expectCleanExit, portOf } from './recipes-run.ts'
import { postgresServer, redisServer } from './servers.ts'

const QUEUE = `
  const connection = { url: process.env.REDIS_URL }
  const queues = [BullModule.forRoot({ connection }), BullModule.registerQueue({ name: 'orders' })]`

async function startQueue() {
  const { url } = await redisServer()
  const queue = new Queue('orders', { connection: { url } })
  onTestFinished(() => queue.close())
  return { queue, env: { REDIS_URL: url } }
}

describe.each(NEST_VERSIONS)('%s', (version, folder) => {
  test.each(['DEFAULT', 'REQUEST'])(
    'in the scope %s, a job waits for the boot, and ends before the hooks',
    async (scope) => {
      const { queue, env } = await startQueue()
      for (const name of ['first', 'second']) await queue.add(name, {})
      const child = nestApp(
        folder,
        `${QUEUE}
      @Processor({ name: 'orders', scope: Scope.${scope} }) class Shipping extends WorkerHost {
        constructor(private db: Db) { super() }
        process(job) { return this.db.work(job.name + ' in ' + lc.state.replace('starting', 'ready'), 1500) }
      }
      @Module({ imports: queues, providers: [Db, Shipping] }) class App {}
      await boot(web(App))
      lc.on('beforeDrain', () => sleep(2500))`,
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
      say(lc.get('nest').get(Shipping).worker.isPaused())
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

  test(
    'restarts under load lose no request, job, run or message',
    { timeout: 600_000 },
    async () => {
      const restarts = Number(process.env.LC_RESTARTS ?? 4)
      const { queue, env } = await startQueue()
      const { url } = await postgresServer()
      const db = new pg.Client(url)
      await db.connect()
      onTestFinished(() => db.end())
      await db.query('create table done (item text)')
      const run = nestApp(
        folder,
        `${QUEUE}
      import pg from 'pg'
      @Injectable() class Store {
        pool = new pg.Pool({ connectionString: process.env.DATABASE_URL })
        async save(item) {
          say(item)
          await sleep(100)
          await this.pool.query('insert into done values ($1)', [item])
          return item
        }
        onModuleDestroy() { return this.pool.end() }
      }
      @Controller() class Orders {
        constructor(private store: Store, @InjectQueue('orders') private queue) {}
        @Post() async order(@Body() { id }) {
          await this.store.save('request ' + id)
          await this.queue.add(id, {})
        }
      }
      @Processor('orders', { concurrency: 16 }) class Shipping extends WorkerHost {
        constructor(private store: Store) { super() }
        process(job) { return this.store.save('job ' + job.name) }
      }
      @Injectable() class Tasks {
        constructor(private store: Store) {}
        @Cron('* * * * * *') bill() { return this.store.save('run ' + crypto.randomUUID()) }
      }
      @WebSocketGateway() class Chat {
        constructor(private store: Store) {}
        @SubscribeMessage('say') onSay(@MessageBody() id) { return this.store.save('message ' + id) }
      }
      @Module({
        imports: [ScheduleModule.forRoot(), ...queues],
        controllers: [Orders],
        providers: [Store, Shipping, Tasks, Chat],
      }) class App {}
      await boot(web(App), { streamGrace: 500 })`,
      )

      const children: Child[] = []
      async function start(): Promise<string> {
        children.push(run({ ...env, DATABASE_URL: url }))
        return `http://127.0.0.1:${await portOf(children.at(-1)!)}`
      }
      let target = await start()
      let isLoading = true
      const sent: string[] = []
      const nextId = () => `n${sent.length}`

      async function order() {
        while (isLoading) {
          const id = nextId()
          sent.push(`request ${id}`, `job ${id}`)
          const headers = { 'content-type': 'application/json' }
          const response = await fetch(target, { method: 'POST', headers, body: `{"id":"${id}"}` })
          expect([response.status, await response.text()]).toEqual([201, ''])
        }
      }
      /** Talks until its server sends it away. A message that crosses that close goes to the next. */
      async function chat() {
        let id: string | undefined
        while (isLoading || id) {
          const socket = io(target, {
            transports: ['websocket'],
            reconnection: false,
            forceNew: true,
          })
          try {
            while (isLoading || id) {
              if (!id) sent.push(`message ${(id = nextId())}`)
              await socket.timeout(5000).emitWithAck('say', id)
              id = undefined
            }
          } catch {
            // It has been disconnected.
          }
          socket.close()
        }
      }
      async function deploy() {
        for (let count = 0; count < restarts; count++) {
          await sleep(1000)
          const old = children.at(-1)!
          target = await start()
          await sleep(100)
          old.signal('SIGTERM')
          await expectCleanExit(old)
        }
        isLoading = false
      }
      await Promise.all([deploy(), chat(), chat(), ...Array.from({ length: 8 }, order)])
      await until(async () => (await queue.getJobCountByTypes('waiting', 'active')) === 0)
      children.at(-1)!.signal('SIGTERM')
      await expectCleanExit(children.at(-1)!)

      const done: string[] = (await db.query('select item from done')).rows.map(({ item }) => item)
      const once = (items: string[]) =>
        items.filter((item) => /^(request|job)/.test(item)).toSorted()
      expect(done.toSorted()).toEqual(children.flatMap(said).toSorted())
      expect(once(done)).toEqual(once(sent))
      expect(done).toEqual(expect.arrayContaining([...sent, expect.stringMatching(/^run /)]))
      console.log(`${version}: ${restarts} restarts, ${done.length} pieces of work`)
    },
  )
})

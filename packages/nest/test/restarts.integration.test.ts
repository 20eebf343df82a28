import { setTimeout as sleep } from 'node:timers/promises'
import { until, type Child } from '@lc/testkit'
import { postgres, rabbitmq, redis } from '@lc/testkit/servers'
import { connect } from 'amqplib'
import { Queue } from 'bullmq'
import pg from 'pg'
import { io } from 'socket.io-client'
import { expect, onTestFinished, test } from 'vitest'
import { expectCleanExit, NEST_VERSIONS, nestApp, portOf, said, shared } from './apps.ts'

const RESTARTS = Number(process.env.LC_RESTARTS ?? 3)
const [redisServer, rabbitServer, postgresServer] = [redis, rabbitmq, postgres].map(shared)

/** Work whose id begins with "long" ignores handBack, and ends only in an app with IS_LAST. */
const APP = `
  import pg from 'pg'
  const { DATABASE_URL, REDIS_URL, AMQP_URL, NAME, IS_LAST } = process.env
  @Injectable() class Store {
    pool = new pg.Pool({ connectionString: DATABASE_URL })
    async save(item) {
      while (item.includes(' long') && !IS_LAST) await sleep(200).then(() => this.pool.query('select 1'))
      say(item)
      await sleep(100)
      await this.pool.query('insert into ' + NAME + ' values ($1)', [item])
      return item
    }
    onModuleDestroy() { return this.pool.end() }
  }
  class Ship { constructor(public id) {} }
  class Placed { constructor(public id) {} }
  @CommandHandler(Ship) class Shipper {
    constructor(private store: Store) {}
    execute({ id }) { return this.store.save('job ' + id) }
  }
  @EventsHandler(Placed) class Receipts {
    constructor(private store: Store) {}
    handle({ id }) { return this.store.save('event ' + id) }
  }
  @Controller() class Orders {
    constructor(private store: Store, private events: EventBus, @InjectQueue(NAME) private queue) {}
    @Post() async order(@Body() { id }) {
      await this.store.save('request ' + id)
      await this.queue.add(id, {})
      this.events.publish(new Placed(id))
    }
    @EventPattern('paid') async paid(@Payload() id, @Ctx() context) {
      await this.store.save('payment ' + id)
      context.getChannelRef().ack(context.getMessage())
    }
  }
  @Processor(NAME, { concurrency: 48 }) class Shipping extends WorkerHost {
    constructor(private commands: CommandBus) { super() }
    process(job) { return this.commands.execute(new Ship(job.name)) }
  }
  @Injectable() class Tasks {
    constructor(private store: Store) {}
    @Cron('* * * * * *') bill() { return this.store.save('run ' + crypto.randomUUID()) }
  }
  @WebSocketGateway() class Chat {
    constructor(private store: Store) {}
    @SubscribeMessage('say') onSay(@MessageBody() id) { return this.store.save('message ' + id) }
  }
  const queues = [BullModule.forRoot({ connection: { url: REDIS_URL } }), BullModule.registerQueue({ name: NAME })]
  @Module({
    imports: [CqrsModule.forRoot(), ScheduleModule.forRoot(), ...queues],
    controllers: [Orders],
    providers: [Store, Shipper, Receipts, Shipping, Tasks, Chat],
  }) class App {}
  async function create(options) {
    const app = await web(App)(options)
    app.connectMicroservice({ transport: Transport.RMQ, options: { urls: [AMQP_URL], queue: NAME, noAck: false, prefetchCount: 48 } })
    return app
  }
  await boot(create, { streamGrace: 500 }, { shutdownTimeout: 5000 })`

async function connectAll(name: string) {
  const [DATABASE_URL, REDIS_URL, AMQP_URL] = [
    postgresServer!().url,
    redisServer!().url,
    rabbitServer!().url,
  ]
  const db = new pg.Client(DATABASE_URL)
  await db.connect()
  await db.query(`create table ${name} (item text)`)
  const queue = new Queue(name, { connection: { url: REDIS_URL } })
  const rabbit = await connect(AMQP_URL)
  const channel = await rabbit.createChannel()
  await channel.assertQueue(name)
  for (const end of [() => db.end(), () => queue.close(), () => rabbit.close()]) onTestFinished(end)
  return {
    queue,
    env: { DATABASE_URL, REDIS_URL, AMQP_URL, NAME: name },
    pay: (data: string) =>
      channel.sendToQueue(name, Buffer.from(JSON.stringify({ pattern: 'paid', data }))),
    saved: async (): Promise<string[]> =>
      (await db.query(`select item from ${name}`)).rows.map(({ item }) => item),
  }
}

test.each(NEST_VERSIONS)(
  'on %s, restarts under load lose nothing',
  { timeout: 900_000 },
  async (version, folder) => {
    const { queue, env, pay, saved } = await connectAll(version.replace(' ', '').toLowerCase())
    const run = nestApp(folder, APP)
    const children: Child[] = []
    async function start(isLast: boolean): Promise<string> {
      children.push(run({ ...env, IS_LAST: isLast ? 'yes' : '' }))
      return `http://127.0.0.1:${await portOf(children.at(-1)!)}`
    }
    let target = await start(false)
    let isLoading = true
    const sent: string[] = []
    const nextId = () => `n${sent.length}`

    async function order() {
      while (isLoading) {
        const id = nextId()
        sent.push(`request ${id}`, `job ${id}`, `event ${id}`, `payment ${id}`)
        pay(id)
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
      for (let count = 1; count <= RESTARTS; count++) {
        if (count % 4 === 1) {
          sent.push(`job long${count}`, `payment long${count}`)
          await queue.add(`long${count}`, {})
          pay(`long${count}`)
        }
        await sleep(1000)
        const old = children.at(-1)!
        target = await start(count === RESTARTS)
        await sleep(100)
        old.signal('SIGTERM')
        await expectCleanExit(old)
      }
      isLoading = false
    }
    await Promise.all([deploy(), chat(), chat(), ...Array.from({ length: 6 }, order)])
    const exactlyOnce = (items: string[]) =>
      items.filter((item) => !/^(run|message)/.test(item)).toSorted()
    await until(async () => exactlyOnce(await saved()).length >= exactlyOnce(sent).length).catch(
      () => {},
    )
    children.at(-1)!.signal('SIGTERM')
    await expectCleanExit(children.at(-1)!)

    const done = await saved()
    expect(done.toSorted()).toEqual(children.flatMap(said).toSorted())
    expect(exactlyOnce(done)).toEqual(exactlyOnce(sent))
    expect(new Set(sent).difference(new Set(done))).toEqual(new Set())
    expect(done).toContainEqual(expect.stringMatching(/^run /))
    const handedBack = children.map(({ stdout }) =>
      Number(/handed (\d+) back/.exec(stdout)?.[1] ?? 0),
    )
    expect(Math.min(...handedBack.slice(0, -1))).toBeGreaterThanOrEqual(2)
    const total = handedBack.reduce((sum, count) => sum + count)
    console.log(
      `${version}: ${RESTARTS} restarts, ${done.length} pieces of work, ${total} hand-backs`,
    )
  },
)

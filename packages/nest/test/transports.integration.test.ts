import { join } from 'node:path'
import { freePort, tempFolder, until } from '@lc/testkit'
import { nats, rabbitmq, redis } from '@lc/testkit/servers'
import { ClientProxyFactory, Transport, type ClientProxy } from '@nestjs/microservices'
import { connect } from 'amqplib'
import { describe, expect, onTestFinished, test } from 'vitest'
import { expectCleanExit, NEST_VERSIONS, nestApp, said, shared, stopAfter } from './apps.ts'

const [rabbitServer, redisServer, natsServer] = [shared(rabbitmq), shared(redis), shared(nats)]
const PROTO = `syntax = "proto3"; package shop; message Order { int32 id = 1; }
  service Orders { rpc Pay (Order) returns (Order); }`

const rabbit = (options: object) => ({
  transport: Transport.RMQ,
  options: { urls: [rabbitServer().url], queue: crypto.randomUUID(), ...options },
})

const TRANSPORTS = {
  RabbitMQ: () => rabbit({}),
  Redis: () => ({
    transport: Transport.REDIS,
    options: { host: '127.0.0.1', port: redisServer().port },
  }),
  NATS: () => ({ transport: Transport.NATS, options: { servers: [natsServer().url] } }),
  gRPC: async () => ({
    transport: Transport.GRPC,
    options: {
      url: `127.0.0.1:${await freePort()}`,
      package: 'shop',
      protoPath: join(tempFolder({ 'shop.proto': PROTO }), 'shop.proto'),
      channelOptions: { 'grpc.enable_http_proxy': 0 },
    },
  }),
}

describe.each(NEST_VERSIONS)('%s', (_, folder) => {
  const run = (transport: object, source: string, limits = '{}', afterBoot = '') =>
    nestApp(
      folder,
      `${source}
      @Module({ imports: [LifecycleModule], controllers: [Orders], providers: [Db] }) class App {}
      const create = (options) => NestFactory.createMicroservice(App, quiet({ ...options, ...${JSON.stringify(transport)} }))
      await boot(create, {}, ${limits})
      ${afterBoot}`,
    )()

  test.each(Object.entries(TRANSPORTS))(
    '%s stops taking requests, and answers each that it took',
    async (name, make) => {
      const transport = await make()
      const child = run(
        transport,
        `@Controller() class Orders {
      constructor(private db: Db) {}
      @${name === 'gRPC' ? "GrpcMethod('Orders', 'Pay')" : "MessagePattern('pay')"}
      async pay(order) { await this.db.work('pay', 300); return order }
    }`,
      )
      await child.printed('Ready')
      const client: ClientProxy & { getService: any } = ClientProxyFactory.create(
        transport as never,
      ) as never
      const service = name === 'gRPC' && client.getService('Orders')
      let answers = 0
      const timer = setInterval(() => {
        const reply = service ? service.pay({ id: 1 }) : client.send('pay', { id: 1 })
        reply.subscribe({ next: () => answers++, error() {} })
      }, 20)
      onTestFinished(() => (clearInterval(timer), client.close()))
      await stopAfter(child, 'pay done')
      await expectCleanExit(child)
      const begun = said(child).filter((line) => line === 'pay begun').length
      await until(() => answers === begun)
      expect(said(child).join()).not.toContain('LOST')
    },
  )

  const CONSUMER = `@Controller() class Orders {
    constructor(private db: Db, private lifecycle: LifecycleService) {}
    @UseInterceptors({ intercept: (_, next) => next.handle() })
    @EventPattern('order') async ship(@Payload() id, @Ctx() context) {
      const ack = () => context.getChannelRef().ack(context.getMessage())
      if (id === 'early') ack()
      if (id === 'refuses') return once(this.lifecycle.handBack, 'abort').then(() => context.getChannelRef().nack(context.getMessage(), false, false))
      await this.db.work(id, typeof id === 'number' ? 200 : 60_000)
      ack()
    }
  }`

  const RECONNECT = `
    lc.get('nest').useLogger(false)
    // Nest 11 does not await its consume(), so a round trip has to.
    const { channel, queue } = lc.get('nest').serverInstance
    await channel.waitForConnect().then(() => channel.checkQueue(queue))
    const manager = lc.get('nest').unwrap()
    manager.reconnect()
    await once(manager, 'connect')
    console.log('reconnected')`

  async function startConsumer(ids: unknown[]) {
    const transport = rabbit({
      noAck: false,
      prefetchCount: 4,
      socketOptions: { reconnectTimeInSeconds: 0.1 },
    })
    const { queue } = transport.options
    const child = run(transport, CONSUMER, '{ shutdownTimeout: 3000 }', RECONNECT)
    await child.printed('reconnected')
    const connection = await connect(rabbitServer().url)
    onTestFinished(() => connection.close())
    const channel = await connection.createChannel()
    for (const data of ids)
      channel.sendToQueue(queue, Buffer.from(JSON.stringify({ pattern: 'order', data })))
    async function takeAll() {
      const left = []
      for (let message; (message = await channel.get(queue, { noAck: true }));)
        left.push(String(JSON.parse(String(message.content)).data))
      return left
    }
    return { child, takeAll }
  }

  test('after a reconnection, each message of RabbitMQ is either done or back in its queue', async () => {
    const ids = ['long', 'refuses', ...Array(200).keys()]
    const { child, takeAll } = await startConsumer(ids)
    await stopAfter(child, '3 done')
    await expectCleanExit(child)
    const done = said(child).flatMap((line) => /^(\d+) done/.exec(line)?.[1] ?? [])
    expect([...done, ...(await takeAll())].toSorted()).toEqual(ids.map(String).toSorted())
    expect(child.stdout.split('Shutting down')[1]!.split('begun').length).toBeLessThan(6)
    expect(child.stdout).toContain('handed 2 back. No loss was seen.')
  })

  test('a long message that was acknowledged first cannot go back, and is a loss', async () => {
    const { child } = await startConsumer(['early'])
    await stopAfter(child, 'early begun')
    const { code, stderr } = await child.exited
    expect(stderr).toContain('1 LC_JOBS_GIVEN_UP in "nest" (Orders.ship)')
    expect(code).toBe(1)
  })

  test('a transport whose inside has moved gets a warning at boot', async () => {
    const child = run(
      TRANSPORTS.NATS(),
      `
      import { ServerNats } from '@nestjs/microservices'
      ServerNats.prototype.bindEvents = () => {}
      @Controller() class Orders { @EventPattern('order') ship() {} }`,
    )
    await stopAfter(child, 'Ready')
    expect((await child.exited).stderr).toContain('cannot find the consumer of the NATS transport')
  })
})

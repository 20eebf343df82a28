import { freePort, takenPort } from '@lc/testkit'
import { ClientProxyFactory, Transport } from '@nestjs/microservices'
import { firstValueFrom } from 'rxjs'
import { io } from 'socket.io-client'
import { describe, expect, onTestFinished, test } from 'vitest'
import { expectCleanExit, NEST_VERSIONS, nestApp, portOf, said, stopAfter } from './apps.ts'

const CLOSING = ['db closed', 'got SIGTERM']

function tcpClient(port: number) {
  const options = { host: '127.0.0.1', port }
  const client = ClientProxyFactory.create({ transport: Transport.TCP, options })
  onTestFinished(() => void client.close())
  return client
}

describe.each(NEST_VERSIONS)('%s', (_, folder) => {
  const run = (source: string, env?: NodeJS.ProcessEnv) => nestApp(folder, source)(env)

  test.each([
    ['Express', ''],
    ['Fastify', 'new FastifyAdapter(),'],
  ])('on %s, a request and its waitUntil end before the hooks', async (_, adapter) => {
    const child = run(`
      @Controller() class Orders {
        constructor(private db: Db, private lifecycle: LifecycleService) {}
        @Get() async order() {
          const answer = await this.db.work('order')
          this.lifecycle.waitUntil(this.db.work('audit in ' + this.lifecycle.state))
          return answer
        }
      }
      @Module({ imports: [LifecycleModule], controllers: [Orders], providers: [Db] }) class App {}
      await boot((options) => NestFactory.create(App, ${adapter} quiet(options)))
      console.log('url', await lc.get('nest').getUrl(), lc.get('http').listening)`)
    const [, url] = await child.printed(/url (\S+) true/)
    const answer = fetch(url!).then((response) => response.text())
    await stopAfter(child, 'order begun')
    expect(await answer).toBe('order done')
    await expectCleanExit(child)
    expect(said(child).slice(-3)).toEqual([expect.stringMatching(/^audit in \w+ done/), ...CLOSING])
  })

  test('with no HTTP, runs under way end, and none begins while draining', async () => {
    const child = run(`
      @Injectable() class Tasks {
        constructor(private db: Db) {}
        @Cron('* * * * * *') bill() { return this.db.work('bill', 1200) }
        @Interval(100) sweep() { return this.db.work('sweep') }
      }
      @Module({ imports: [ScheduleModule.forRoot()], providers: [Db, Tasks] }) class App {}
      await boot((options) => NestFactory.createApplicationContext(App, quiet(options)))
      lc.on('beforeDrain', async () => { await sleep(1); say('draining'); await sleep(300) })`)
    await stopAfter(child, 'Ready', 'bill begun')
    await expectCleanExit(child)
    const lines = said(child)
    const count = (word: string) => lines.filter((line) => line.endsWith(word)).length
    expect(count('done')).toBe(count('begun'))
    expect(lines.slice(lines.indexOf('draining')).join()).not.toMatch(/begun|LOST/)
    expect(lines.slice(-2)).toEqual(CLOSING)
  })

  const MESSAGES = `
    @Controller({ scope: process.env.SCOPED ? Scope.REQUEST : Scope.DEFAULT }) class Payments {
      constructor(private db: Db) {}
      @EventPattern('paid') paid(@Payload() name) { return this.db.work(name, 900) }
      @UseGuards({ canActivate: () => (say('guard begun'), sleep(1500, true)) })
      @MessagePattern('guarded') guarded() { return 'guarded done' }
      @MessagePattern('ask') ask(@Payload() name) { return this.db.work(name) }
      @MessagePattern('endless') endless() { console.log('endless begun'); return timer(60_000) }
      @MessagePattern('stream') stream() {
        say('stream begun')
        return timer(1200).pipe(map(() => this.db.write('stream done')))
      }
    }
    @Module({ controllers: [Payments], providers: [Db] }) class App {}
    const hybrid = async (options) => {
      const app = await web(App)(options)
      app.connectMicroservice(tcp)
      return app
    }
    const alone = (options) => NestFactory.createMicroservice(App, quiet({ ...tcp, ...options }))`

  test.each(['hybrid', 'alone'])('a microservice (%s) finishes and replies', async (kind) => {
    const port = await freePort()
    const child = run(`${MESSAGES}; await boot(${kind})`, {
      TCP_PORT: String(port),
      SCOPED: kind === 'alone' ? 'yes' : '',
    })
    await child.printed('Ready')
    const client = tcpClient(port)
    client.emit('paid', 'event')
    const replies = ['ask', 'stream', 'guarded'].map((name) =>
      firstValueFrom(client.send(name, name)),
    )
    await stopAfter(child, 'event begun', 'ask begun', 'stream begun', 'guard begun')
    expect(await Promise.all(replies)).toEqual(['ask done', 'stream done', 'guarded done'])
    await expectCleanExit(child)
    expect(said(child)).toContain('event done')
    expect(said(child).slice(7)).toEqual(CLOSING)
  })

  test('a reply that the closing transport drops is named, and its work ends', async () => {
    const port = await freePort()
    const source = `${MESSAGES.replace('work(name)', 'work(name, 2000)')}; await boot(hybrid, { handlerGrace: 0 })`
    const child = run(source, { TCP_PORT: String(port) })
    await child.printed('Ready')
    const client = tcpClient(port)
    for (const name of ['ask', 'endless']) firstValueFrom(client.send(name, name)).catch(() => {})
    await stopAfter(child, 'ask begun', 'endless begun')
    expect((await child.exited).stderr).toContain(
      'before Payments.ask, Payments.endless could reply',
    )
    expect(said(child).slice(1)).toEqual(['ask done', ...CLOSING])
  })

  test("a gateway's message and its handleDisconnect end before the hooks", async () => {
    const child = run(`
      @WebSocketGateway() class Chat {
        constructor(private db: Db) {}
        @SubscribeMessage('say') onSay(@MessageBody() text) { return this.db.work(text, 1000) }
        handleDisconnect() { return this.db.work('leave') }
      }
      @Module({ providers: [Db, Chat] }) class App {}
      await boot(web(App), { streamGrace: 0 })`)
    const options = { transports: ['websocket'], reconnection: false }
    io(`http://127.0.0.1:${await portOf(child)}`, options).emit('say', 'hello')
    await stopAfter(child, 'hello begun')
    await expectCleanExit(child)
    expect(said(child)).toEqual(expect.arrayContaining(['hello done', 'leave done']))
    expect(said(child).slice(-2)).toEqual(CLOSING)
  })

  test.each([
    ['throws', `throw new Error('no luck')`, /Search\.onModuleDestroy failed[^]*no luck/],
    ['is stuck', 'return never()', /LC_TIMEOUT.*Search\.onModuleDestroy/],
  ])('a hook that %s is named, and the others run', async (_, body, message) => {
    const child = run(`
      @Injectable() class Search { constructor(db: Db) {} onModuleDestroy() { ${body} } }
      @Module({ providers: [Db, Search] }) class App {}
      await boot(web(App), {}, { shutdownTimeout: 3000 })`)
    await stopAfter(child, 'Ready')
    expect(await child.exited).toMatchObject({ code: 1, stderr: expect.stringMatching(message) })
    expect(said(child)).toEqual(CLOSING)
  })

  const FAILING_HOOK = `class Search { onApplicationBootstrap() { throw new Error('no luck') } }`
  const FAILING_FACTORY = `const Search = { provide: 'search', inject: [Db], useFactory() { throw new Error('no luck') } }`

  test.each([
    ['a hook', FAILING_HOOK, 'create', 'Search.onApplicationBootstrap failed'],
    ['a hook with no HTTP', FAILING_HOOK, 'createApplicationContext', 'no luck'],
    ['a factory', FAILING_FACTORY, 'create', 'no luck'],
    ['the port', 'class Search {}', 'create', 'LC_LISTEN_FAILED'],
  ])('a boot that %s fails runs the clean-up', async (_, search, method, message) => {
    const child = run(`${search}
      @Module({ providers: [Db, Search] }) class App {}
      await boot((options) => NestFactory.${method}(App, quiet(options)), { port: ${await takenPort()} })`)
    expect(await child.exited).toMatchObject({ code: 1, stderr: expect.stringContaining(message) })
    expect(said(child)).toEqual(['db closed', 'got undefined'])
  })

  test('an init hook may call itself, to try again', async () => {
    const child = run(`
      class Search { tries = 0; async onModuleInit() { say(++this.tries); await sleep(1); if (this.tries < 2) await this.onModuleInit() } }
      @Module({ providers: [Search] }) class App {}
      await boot(web(App))
      await lc.shutdown()`)
    await expectCleanExit(child)
    expect(said(child)).toEqual(['1', '2'])
  })

  test('SIGTERM during an async factory exits 0 after the clean-up', async () => {
    const child = run(`
      const slow = { provide: 'slow', useFactory: () => (console.log('creating'), once(process.stdin, 'data')) }
      @Module({ providers: [Db, slow] }) class App {}
      await boot(web(App))`)
    await stopAfter(child, 'creating')
    await child.printed('Shutting down')
    child.process.stdin!.end('\n')
    await expectCleanExit(child)
    expect(said(child)[0]).toBe('db closed')
  })

  test("a provider's check counts, and what cannot be made safe gets a warning", async () => {
    const child = run(`
      @Injectable() class Search {
        isUp = true
        constructor(lifecycle: LifecycleService) { lifecycle.addCheck('search', () => this.isUp) }
      }
      @WebSocketGateway(${await freePort()}) class Chat {}
      @Module({ imports: [LifecycleModule], providers: [Search, Chat] }) class App {}
      await boot(web(App))
      say((await lc.check()).ok)
      lc.get('nest').get(Search).isUp = false
      say((await lc.check()).checks[0].error.message)
      await lc.destroy()
      await boot(() => NestFactory.createApplicationContext(App, quiet()))
      await lc.shutdown()`)
    const { stderr } = await child.exited
    expect(said(child)).toEqual(['true', expect.stringContaining('"search" failed')])
    expect(stderr).toMatch(/gateway Chat has a port of its own[^]*not been given the options/)
  })
})

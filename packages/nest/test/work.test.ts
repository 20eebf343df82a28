import { describe, expect, test } from 'vitest'
import { expectCleanExit, NEST_VERSIONS, nestApp, said } from './apps.ts'

describe.each(NEST_VERSIONS)('%s', (_, folder) => {
  test('a listener that the emitter calls a turn later ends before the hooks', async () => {
    const child = nestApp(
      folder,
      `
      @Injectable() class Audit {
        constructor(private db: Db, private events: EventEmitter2) {}
        @OnEvent('leaving', { async: true }) record() { return this.db.work('record', 100) }
        onApplicationDrain() { this.events.emit('leaving') }
      }
      @Module({ imports: [EventEmitterModule.forRoot()], providers: [Db, Audit] }) class App {}
      await boot(context(App))
      await lc.shutdown()`,
    )()
    await expectCleanExit(child)
    expect(said(child).slice(0, 3)).toEqual(['record begun', 'record done', 'db closed'])
  })

  test("a marked class's other method keeps its own promise, whose rejection it may have handled", async () => {
    const child = nestApp(
      folder,
      `
      @SetMetadata('team', 'billing') @Injectable() class Buffered {
        saving
        flush() {
          this.saving = sleep(50).then(() => { throw new Error('Refused') })
          this.saving.catch(() => say('handled'))
          return this.saving
        }
        onModuleDestroy() { say('closed') }
      }
      @Module({ providers: [Buffered] }) class App {}
      await boot(context(App))
      const buffered = lc.get('nest').get(Buffered)
      say(buffered.flush() === buffered.saving ? 'same' : 'replaced')
      await lc.shutdown()`,
    )()
    await expectCleanExit(child)
    expect(said(child)).toEqual(['same', 'handled', 'closed'])
  })

  test('in a minified bundle, each kind of work is known, and ends before the hooks', async () => {
    const child = nestApp(
      folder,
      `
      class Placed {}
      class Ship {}
      @EventsHandler(Placed) class Receipts {
        constructor(private db: Db) {}
        handle() { return this.db.work('event', 300) }
      }
      @Injectable() class Base {
        constructor(private db: Db) {}
        execute() { return this.db.work('inherited command', 350) }
      }
      @CommandHandler(Ship) class Shipping extends Base {}
      @Injectable({ scope: Scope.REQUEST }) class Scoped {
        constructor(private db: Db) {}
        @OnEvent('order') send() { return this.db.work('scoped', 400) }
      }
      @Controller() class Billing {
        constructor(private db: Db) {}
        @Post() @Timeout(1) bill() { return this.db.work('route and run', 450) }
        @Interval(20) tick() { if (lc.draining) say('LOST tick') }
        @SetMetadata('topic', 'a') stream() { return timer(500).pipe(map(() => this.db.write('stream done'))) }
      }
      const imports = [CqrsModule.forRoot(), EventEmitterModule.forRoot(), ScheduleModule.forRoot()]
      @Module({ imports, controllers: [Billing], providers: [Db, Receipts, Shipping, Scoped] }) class App {}
      await boot(context(App), { handlerGrace: 0 })
      await sleep(5)
      const app = lc.get('nest')
      app.get(EventBus).publish(new Placed())
      app.get(CommandBus).execute(new Ship())
      app.get(EventEmitter2).emit('order')
      app.get(Billing).stream().subscribe()
      await sleep(5)
      await lc.shutdown()`,
      { isMinified: true },
    )()
    await expectCleanExit(child)
    const kinds = ['event', 'inherited command', 'route and run', 'scoped', 'stream']
    const ends = said(child).filter((line) => /done|LOST/.test(line))
    expect(ends.toSorted()).toEqual(kinds.map((kind) => `${kind} done`))
  })

  test('an open source, an endless loop and a slow hook cost nobody their time', async () => {
    const child = nestApp(
      folder,
      `
      async function trial(name, providers, shutdownTimeout = 60_000) {
        @Module({ imports: [LifecycleModule], providers }) class App {}
        const warnings = []
        const logger = { info() {}, error: (line) => warnings.push(line), warn: (line) => warnings.push(line) }
        const lc = lifecycle({ logger, shutdownTimeout }).register(serveNest(context(App), { handlerGrace: 300 }))
        await lc.start()
        await sleep(50)
        const { code } = await lc.shutdown()
        await sleep(20)
        const lost = lc.summary.losses.flatMap(({ names }) => names)
        return [name, { code, lost, warnings: warnings.join() }]
      }
      function source(stopsIn, needsDb) {
        @Injectable() class Prices {
          isOpen = true
          onModuleInit() { this.timer = setInterval(() => this.onPrice().catch(() => {}), 10).unref() }
          [stopsIn]() { clearInterval(this.timer) }
          onApplicationShutdown() { this.isOpen = false }
          @SetMetadata('topic', 'prices') async onPrice() {
            await sleep(100, 0, { ref: false })
            if (needsDb && !this.isOpen) throw new Error('closed')
          }
        }
        return [Prices]
      }
      @SetMetadata('consumer', true) class Loop {
        onModuleInit() { this.poll() }
        poll() { return never() }
      }
      @SetMetadata('consumer', true) class Possible {
        onModuleInit() { setTimeout(() => this.poll(), 20) }
        poll() { return never() }
      }
      class Failing { onApplicationDrain() { throw new Error('no luck') } }
      class Both { onModuleDestroy() { return never() } onApplicationShutdown() { throw new Error('no luck') } }
      class Slow {
        onModuleDestroy() { return new Promise((resolve) => (this.end = resolve)) }
        onApplicationShutdown() { this.end() }
      }
      @Injectable() class Export {
        constructor(private lifecycle: LifecycleService) {}
        onModuleInit() { this.run() }
        @OnEvent('export') run() { return once(this.lifecycle.handBack, 'abort') }
      }
      const outcomes = await Promise.all([
        trial('drained', source('onApplicationDrain', true)),
        trial('harmless', source('onModuleDestroy', false)),
        trial('cut', source('onModuleDestroy', true)),
        trial('unstopped', source('nothing', false)),
        trial('loop', [Loop]),
        trial('possible', [Possible]),
        trial('failing', [Failing]),
        trial('both', [Both], 1500),
        trial('slow', [Slow], 1500),
        trial('handBack', [Export], 2000),
      ])
      say(JSON.stringify(Object.fromEntries(outcomes)))`,
    )()
    await child.exited
    const clean = { code: 0, lost: [], warnings: '' }
    const warns = (pattern: RegExp) => ({ ...clean, warnings: expect.stringMatching(pattern) })
    const open = warns(/Prices\.onPrice is called again.*onApplicationDrain/)
    expect(JSON.parse(said(child)[0] ?? child.stderr)).toEqual({
      drained: clean,
      harmless: open,
      cut: { ...open, lost: ['Prices.onPrice'] },
      unstopped: { ...open, lost: ['Prices.onPrice'] },
      loop: clean,
      possible: warns(/Possible\.poll is still running/),
      failing: { ...warns(/Failing\.onApplicationDrain failed/), code: 1 },
      both: { ...warns(/Both\.onApplicationShutdown failed/), code: 1, lost: ['destroy'] },
      slow: warns(/Slow\.onModuleDestroy is still running after its share/),
      handBack: clean,
    })
  })
})

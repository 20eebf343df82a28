import { serveNest } from '@lc/nest'
import { describe, expect, test } from 'vitest'
import { NEST_VERSIONS, nestApp } from './apps.ts'

test.each([
  [{ timeout: 0 }, /"timeout" must be/],
  [{ instrument: () => {} }, /"instrument" must be/],
])('%o is refused', (options, message) => {
  expect(() => serveNest((() => {}) as never, options as never)).toThrow(message)
})

/** Each part prints its results under its name. They share a process, since Nest is slow to load. */
const PARTS = `
  const part = async (name, run) => console.log(name + ': ' + (await run()))
  const moduleOf = (...providers) => { @Module({ imports: [LifecycleModule], providers }) class App {}; return App }
  const silent = { info() {}, warn() {}, error() {} }
  const make = (create, options, more) => lifecycle({ logger: silent, ...more }).register(serveNest(create, { port: 0, host: '127.0.0.1', ...options }))

  await part('timeout', async () => {
    class Migrations { onModuleInit() { return sleep(100) } }
    await using patient = make(context(moduleOf(Migrations)), { timeout: 60_000 }, { timeout: 50 })
    await patient.init()
    class Stuck { onModuleInit() { return never() } onModuleDestroy() { this.constructor.isClosed = true } }
    const error = await make(web(moduleOf(Stuck)), { timeout: 1000 }).start().catch((error) => error)
    return [error.code, Stuck.isClosed]
  })

  await part('tracer', async () => {
    const seen = []
    @Injectable() class Audit {
      constructor(public lifecycle: LifecycleService) {}
      @OnEvent('note') async note() { await sleep(50); seen.push('noted') }
      onModuleDestroy() { seen.push('closed') }
    }
    const instanceDecorator = (each) => each instanceof Audit || each instanceof LifecycleService ? (seen.push('traced'), new Proxy(each, {})) : each
    const lc = make(context(moduleOf(Audit)), { instrument: { instanceDecorator } })
    await lc.start()
    const { note } = Audit.prototype
    Audit.prototype.note = function () { seen.push('patch'); return note.call(this) }
    lc.get('nest').get(Audit).note()
    seen.push(lc.get('nest').get(Audit).lifecycle.state)
    await lc.shutdown()
    return [...seen, lc.summary.finished.jobs]
  })

  await part('check', async () => {
    await using lc = make(context(moduleOf()))
    await lc.start()
    lc.get('nest').get(LifecycleService).addCheck('search', () => false, { critical: false })
    const { ok, degraded } = await lc.check()
    return [ok, degraded]
  })

  await part('selection', async () => {
    await using without = make(web(moduleOf())).without('nest')
    await using fake = make(web(moduleOf())).replace('nest', {})
    await using real = make(web(moduleOf())).replace('nest', await NestFactory.create(moduleOf(), quiet()))
    for (const each of [without, fake, real]) await each.start()
    return [without, fake, real].map((each) => each.get('http')?.listening ?? 'none')
  })

  await part('only', async () => {
    const warnings = []
    await using lc = make(context(moduleOf()), {}, { logger: { ...silent, warn: (line) => warnings.push(line) } }).only('http')
    await lc.start()
    return warnings.length
  })

  await part('moved', async () => {
    const warnings = []
    const hide = ({ instrument }) => ({ instrument: { instanceDecorator: (each) => each instanceof Map ? each : instrument.instanceDecorator(each) } })
    await using lc = make((options) => context(moduleOf(class { reflector = {}; getSchedulerType() {} }))(hide(options)), {}, { logger: { ...silent, warn: (line) => warnings.push(line) } })
    await lc.start()
    return warnings
  })

  await part('injection', async () => {
    @Injectable() class Orders { constructor(db: Db) {} }
    return (await make(context(moduleOf(Orders)), {}, { logger: console }).start().catch((error) => error)).code
  })

  await part('buffer', async () => {
    class Stuck { onModuleInit() { new Logger().warn('from the buffer'); return never() } }
    const create = (options) => NestFactory.createApplicationContext(moduleOf(Stuck), { ...options, logger: ['warn'], bufferLogs: true })
    const lc = make(create, { timeout: 1000 }).on('step', ({ error }) => error && console.log('timed out'))
    await lc.start().catch(() => {})
  })

  await make(context(moduleOf()), {}, { logger: console }).use(signals()).start()`

describe.each(NEST_VERSIONS)('%s', (_, folder) => {
  test('the options of the boot, the checks and the selection of steps work', async () => {
    const { code, stdout, stderr } = await nestApp(folder, PARTS)().exited
    expect(stdout, stderr).toContain('timeout: LC_TIMEOUT,true\n')
    expect(stdout).toContain('tracer: traced,traced,patch,ready,noted,closed,1\n')
    expect(stdout).toContain('check: true,true\n')
    expect(stdout).toContain('selection: none,none,true\n')
    expect(stdout).toContain('only: 0\n')
    expect(stdout).toMatch(/moved: .*cannot find Nest's list of providers.*cannot find the marks/)
    expect(stderr.match(/Nest can't resolve dependencies/g)).toHaveLength(1)
    expect(stdout).toMatch(/from the buffer[^]*timed out/)
    // The last app runs no consumer, so it is no dead worker when it has nothing to do.
    expect(code).toBe(0)
  })
})

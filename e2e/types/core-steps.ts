// Steps in their own files, roles, and what programs that name their own fields alike still may do.
import { defineStep, lifecycle, type Context, type Logger, type Step, type ValueOf } from '@lc/core'
import { exactly, Pool } from './same.js'

const db = defineStep({
  name: 'postgres',
  export: 'db',
  init: async (): Promise<Pool | null> => new Pool(),
})
const clock = defineStep({ name: 'clock', init: () => new Date() })
const library = lifecycle({ name: 'outbox' }).register(clock)
const orders = defineStep({
  name: 'orders',
  imports: [db, clock, 'config'],
  init: ({ db, clock, config }) => {
    exactly<Date>()(clock)
    exactly<unknown>()(config)
    return db.query('')
  },
})
const report = defineStep({
  name: 'report',
  imports: [orders, library],
  init: ({ orders, outbox }) => (exactly<Date>()(outbox.get('clock')), orders.length),
})
// @ts-expect-error It was not imported.
defineStep({ name: 'wrong', imports: [clock], init: ({ db }) => db })

declare const pool: ValueOf<typeof db>
exactly<Pool>()(pool)

const config = { name: 'config', init: () => 1 } as const
const app = lifecycle()
  .register(config)
  .register(db)
  .register(clock)
  .register(library)
  .register(orders)
  .register(report)
exactly<number>()(app.get('report'))
exactly<string[]>()(lifecycle().register([config, db, clock, orders]).get('orders'))
app.register({
  name: 'inline',
  imports: [db, 'clock'],
  init: ({ db, clock }) => [exactly<Pool>()(db), exactly<Date>()(clock)],
})
app.loop(({ db }) => exactly<Pool>()(db), { imports: [db], retry: { attempts: 3 } })

const noDb = lifecycle().register(config).register(clock)
// @ts-expect-error There is no db.
noDb.register(orders)
// @ts-expect-error Nor for a step that is written inline.
noDb.register({ name: 'inline', imports: [db], init() {} })
// @ts-expect-error Nor in a list.
noDb.register([orders])
// @ts-expect-error Nor for a routine.
noDb.once(() => {}, { imports: [db] })
// @ts-expect-error The db is of another type.
noDb.register({ name: 'db', init: () => 'text' }).register(orders)

// Roles.
exactly<number>()(app.only('report', 'a routine').get('report'))
exactly<Pool>()(app.without('report').get('db'))
// @ts-expect-error It was left out.
app.without('report').get('report')

// What start returned.
const ticker = defineStep({
  name: 'ticker',
  start: async () => setInterval(() => {}, 1),
  stop: (_ctx, _value, timer) => exactly<NodeJS.Timeout>()(timer),
})
app.register(ticker).register({
  name: 'a',
  start: () => 1,
  stop: (_ctx, _value, started) => exactly<number>()(started),
})
export const plain: Step = ticker
plain.stop?.({} as Context, undefined)

// Health, waitUntil and logging.
exactly<Promise<number>>()(app.waitUntil(Promise.resolve(1)))
exactly<boolean>()((await app.check()).degraded)
app.register({ name: 'cache', critical: false, check: ({ logger }) => logger.debug('ping') })
void Promise.resolve(1).then(app.check)
export const logger: Logger = { info() {}, warn() {}, error() {} }

// Members of a step's own, by the names of ours.
class Alerts {
  readonly name = 'alerts'
  critical = 'pager'
  init(): number {
    return 1
  }
}
class Alarms {
  readonly name = 'alarms'
  private critical: string[] = []
  init(): number {
    return this.critical.length
  }
}
exactly<number>()(lifecycle().register(new Alerts()).get('alerts'))
exactly<number>()(lifecycle().register(new Alarms()).get('alarms'))
lifecycle()
  .register({ name: 'waitUntil', init: () => 1 })
  .register({
    name: 'user',
    imports: ['waitUntil'],
    init: ({ waitUntil }) => exactly<number>()(waitUntil),
  })

// A step, an import or a plugin's member called `loop` keeps its type.
const loop = defineStep({ name: 'loop', init: () => 1 })
lifecycle()
  .register(loop)
  .register(defineStep({ name: 'a', imports: [loop], init: ({ loop }) => exactly<number>()(loop) }))
  .register({ name: 'b', imports: ['loop'], init: ({ loop }) => exactly<number>()(loop) })
  .register({ name: 'c', imports: [] as string[], init: ({ loop }) => exactly<number>()(loop) })
  .register({ name: 'd', init: ({ loop }: Context<{ loop: number }>) => loop, imports: [loop] })
  .register([{ name: 'e', imports: ['loop'], init: ({ loop }) => exactly<number>()(loop) }])
  .once(({ loop }) => exactly<number>()(loop), { imports: [loop] })
  .register({ name: 'f', start: (ctx) => ctx.loop(() => {}, { interval: 1 }) })
lifecycle()
  .use({ name: 'own', context: () => ({ loop: 'text' }) })
  .register(({ loop }): string => loop)
  .register({ name: 'a', init: (ctx): [string, Context] => [ctx.loop, ctx] })
  .register(clock)

// `ctx` can be passed as a record, also where a plugin adds an interface.
interface Region {
  region: string
}
lifecycle()
  .use<Region>({ name: 'region' })
  .register({ name: 'a', init: (ctx): Record<string, unknown> => ctx })

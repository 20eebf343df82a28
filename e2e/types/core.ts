import {
  defineStep,
  lifecycle,
  type Context,
  type Lifecycle,
  type LifecycleHandle,
  type Plugin,
  type Step,
} from '@lc/core'
import { exactly, Pool } from './same.js'

// Values and imports are inferred along the chain.
export const lc = lifecycle({ name: 'shop', logger: console })
  .register({
    name: 'db',
    init: async () => new Pool(),
    check: (_, pool) => exactly<Pool>()(pool),
    destroy: (ctx, pool) => [exactly<AbortSignal>()(ctx.signal), exactly<Pool>()(pool)],
  })
  .register({
    name: 'counter',
    export: 'count',
    imports: ['db'],
    init: ({ db }) => (exactly<Pool>()(db), 1),
  })
  .register({ name: 'logger', init: ({ defer }) => defer(() => 'cleaned')() })
  .register({ name: 'logger', init: () => 2 })
  .register({
    name: 'user',
    imports: ['logger', 'count'],
    start: ({ logger }) => exactly<string>()(logger),
  })
  .register((ctx) => exactly<string>()(ctx.name))
  .on('exit', ({ code }) => exactly<number>()(code))
  .loop(({ db }) => exactly<Pool>()(db), { imports: ['db'], interval: 5 })
  .once(({ count }) => exactly<number>()(count), { imports: ['count'] })

exactly<Pool>()(lc.get('db'))
exactly<Promise<number>>()(lc.track(async (text: string) => text.length)('text'))
lc.replace('db', new Pool())

lc.register({
  name: 'wrong',
  // @ts-expect-error The error is at the line of the import.
  imports: ['bd'],
  init() {},
})
// @ts-expect-error It was not imported.
lc.register({ name: 'wrong', init: ({ db }) => db })
// @ts-expect-error The export replaced the name.
lc.get('counter')
// @ts-expect-error A misspelled field.
lc.register({ name: 'wrong', init() {}, destory() {} })
// @ts-expect-error No name.
lc.register({ init() {} })
// @ts-expect-error A replacement of another type.
lc.replace('db', 1)
// @ts-expect-error An unknown event.
lc.on('readyy', () => {})
// @ts-expect-error A routine's unknown import.
lc.loop(() => {}, { imports: ['bd'] })
// @ts-expect-error It was not imported.
lc.once(({ db }) => db)

// Any lifecycle fits the plain types.
export const plain: [Lifecycle, LifecycleHandle, Lifecycle<{ db: Pool }>] = [lc, lc, lc]

// Reusable steps.
const clock = defineStep({
  name: 'clock',
  init: () => new Date(),
  destroy: (_, date) => exactly<Date>()(date),
})
const orders = defineStep<{ db: Pool }>()({
  name: 'orders',
  imports: ['db'],
  init: ({ db }) => db.query(''),
})
const untyped = defineStep({
  name: 'untyped',
  imports: ['db'],
  init: ({ db }) => exactly<unknown>()(db),
})
const annotated = {
  name: 'annotated',
  imports: ['db'],
  init: ({ db }: Context<{ db: Pool }>) => db,
} as const
const reused = lc.register(clock).register(orders).register(untyped).register(annotated)
exactly<Date>()(reused.get('clock'))
exactly<Pool>()(reused.get('annotated'))
exactly<string[]>()(reused.get('orders'))
// @ts-expect-error There is no db.
lifecycle().register(orders)
// @ts-expect-error There is no db.
lifecycle().register(untyped)
const other = lifecycle().register({ name: 'db', init: () => 'text' })
// @ts-expect-error The db is of another type.
other.register(orders)

// Lists.
const listed = lc.register([
  clock,
  orders,
  (ctx) => ctx.name,
  { name: 'inline', imports: ['db'], init: ({ db }) => db },
])
exactly<Date>()(listed.get('clock'))
exactly<string[]>()(listed.get('orders'))
exactly<Pool>()(listed.get('inline'))
lifecycle().register([{ name: 'db', init: () => new Pool() }, orders])
// @ts-expect-error There is no db.
lifecycle().register([clock, orders])
// @ts-expect-error The db comes too late.
lifecycle().register([orders, { name: 'db', init: () => new Pool() }])

// Class instances.
class Cache {
  readonly name = 'cache'
  init(): Map<string, string> {
    return new Map()
  }
}
exactly<Map<string, string>>()(lifecycle().register(new Cache()).get('cache'))

// Nested lifecycles.
const outer = lifecycle().register(lc)
exactly<Pool>()(outer.get('shop').get('db'))
// @ts-expect-error Its names are private.
outer.get('db')

// Separate statements, and loops.
const declared = lifecycle<{ db: Pool; [queue: `queue:${string}`]: string[] }>()
declared.register({ name: 'db', init: () => new Pool() })
for (const name of ['a', 'b']) {
  declared.register({ name: `queue:${name}`, imports: ['db'], init: ({ db }) => db.query(name) })
}
exactly<string[]>()(declared.get('queue:a'))
// @ts-expect-error Not what was declared.
declared.register({ name: 'db', init: () => 1 })

// Plugins add to ctx.
const tenant: Plugin<{ tenant: string }> = { name: 'tenant', context: () => ({ tenant: 'a' }) }
lifecycle()
  .use(tenant)
  .use({ name: 'inline', context: () => ({ answer: 42 }), wrap: (_, next) => next() })
  .register({
    name: 'a',
    init: (ctx) => [exactly<string>()(ctx.tenant), exactly<number>()(ctx.answer)],
  })
// @ts-expect-error No plugin added it.
lifecycle().register((ctx) => ctx.tenant)

export async function disposes(): Promise<void> {
  await using scoped = lifecycle()
  await scoped.start()
}

// What is only known as a string is left to the check at run time.
class Mailer {
  name = 'mailer'
  imports = ['db']
  init({ db }: Context<{ db: Pool }>): Pool {
    return db
  }
}
lc.register(new Mailer())
for (const step of [] as Step[]) lc.register(step)

// @ts-expect-error In a list too, the db is of another type.
other.register([orders])
// @ts-expect-error In a list too, it is not what was declared.
declared.register([{ name: 'db', init: () => 1 }])
// @ts-expect-error In a list too, a phase is a function.
lc.register([{ name: 'x', init: 5 }])

// A library's generic functions and step factories. team.ts sees only their declarations.
import { defineStep, lifecycle, type Context, type Lifecycle, type ValuesOf } from '@lc/core'
import { env } from '@lc/env'
import { routes, serve, web } from '@lc/express'
import { pull, worker } from '@lc/worker'
import express, { Router } from 'express'

export class Pool {
  size = 1
}

export const db = defineStep({ name: 'db', env: [{ name: 'URL' }], init: async () => new Pool() })
export const cache = defineStep({ name: 'redis', export: 'cache', init: () => new Set<string>() })
export const stock = defineStep({ name: 'stock', imports: [db, cache], init: ({ db }) => db.size })
export const http = serve()
export const api = routes('./routes')
export const copy = defineStep({ name: 'copy', init: (ctx) => ({ ...ctx }) })
export const keeper = defineStep({ name: 'keeper', imports: [db], init: (ctx) => ctx })

export const withAll = <Values, Extra>(lc: Lifecycle<Values, Extra>) =>
  lc
    .use(env())
    .register(db)
    .register(cache)
    .register(stock)
    .register({
      name: 'label',
      imports: [stock, 'db'],
      env: [{ name: 'UNIT' }],
      init: ({ stock, db, env, logger }) => (logger.info('Up'), env.UNIT.repeat(stock + db.size)),
    })
    .register(lifecycle({ name: 'inner' }).register(cache))
    .loop(({ cache, signal }) => signal.aborted || cache.clear(), { imports: [cache] })

/** Each step once multiplied the work of all before it, so that TypeScript 5.4 gave up at ten. */
export const withMany = <Values, Extra>(lc: Lifecycle<Values, Extra>) =>
  withAll(lc)
    .register({ name: 'a', imports: [stock], init: ({ stock }) => stock })
    .register({ name: 'b', imports: ['a'], init: ({ a }) => a + 1 })
    .register({ name: 'c', imports: ['b'], init: ({ b }) => b + 1 })
    .register({ name: 'd', imports: ['c'], init: ({ c }) => c + 1 })
    .register({ name: 'e', imports: ['d'], init: ({ d }) => d + 1 })
    .register({ name: 'f', imports: ['e'], init: ({ e }) => e + 1 })
    .register({ name: 'g', imports: ['f'], init: ({ f }) => f + 1 })
    .register({ name: 'h', imports: ['g'], init: ({ g }) => g.toFixed() })

export const withStock = <Values extends { db: Pool }, Extra, Name extends string, Declared>(
  lc: Lifecycle<Values, Extra, Name, Declared>,
) => lc.register(cache).register(stock)

export const withValue = <Values, Extra, const Name extends string, Value>(
  lc: Lifecycle<Values, Extra>,
  name: Name,
  value: Value,
) => lc.register({ name, init: () => value })

export const annotated = <Values, Extra>(
  lc: Lifecycle<Values, Extra>,
): Lifecycle<Values & { db: Pool }, Extra> => lc.register(db)

export function addWeb<Values, Extra>(lc: Lifecycle<Values, Extra>): void {
  lc.use(web(express()))
    .register(db)
    .register(({ app, logger }) => logger.info(app.path()))
    .register(routes(({ app, db }) => Router().get(app.path(), () => db.size)))
    .register(serve({ port: ({ db }) => db.size }))
}

export function careless<Values, Extra>(lc: Lifecycle<Values, Extra>): void {
  // @ts-expect-error Nothing says that this lifecycle has a db.
  lc.register(stock)
  // @ts-expect-error Nor where the import is not read.
  lc.register({ name: 'wrong', imports: [db], init() {} })
  // @ts-expect-error Nor by name.
  lc.register({ name: 'wrong', imports: ['db'], init() {} })
  // @ts-expect-error Nor for a routine.
  lc.loop(() => {}, { imports: [db] })
  // @ts-expect-error It was not imported.
  lc.register(db).register({ name: 'wrong', init: ({ db }) => db })
}

export const consumer = <const Import extends { readonly name: string }>(
  imports: readonly Import[],
  handle: (values: ValuesOf<Import>) => unknown,
) =>
  defineStep({
    name: 'consumer',
    imports,
    env: [{ name: 'QUEUE' }],
    init: ({ env }) => env.QUEUE,
    start: (ctx) => ctx.track(handle)(ctx),
  })

export const jobs = <const Import extends { readonly name: string }>(
  imports: readonly Import[],
  handle: (job: string, values: ValuesOf<Import>) => unknown,
) =>
  worker({
    name: 'jobs',
    imports,
    from: pull({ read: () => ['job'], handBack() {} }),
    run: (job, ctx) => (ctx.logger.info(job), handle(job, ctx)),
  })

/** It has a name of the caller's, and an import of its own. */
export const task = <const Name extends string, const Import extends { readonly name: string }>(
  name: Name,
  imports: readonly Import[],
  run: (ctx: Context<ValuesOf<Import>>) => unknown,
) => defineStep({ name, imports: [db, ...imports], init: (ctx) => (run(ctx), ctx.db.size) })

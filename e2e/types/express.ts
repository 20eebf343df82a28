import type { IncomingMessage, Server } from 'node:http'
import { createServer, type Http2Server, type Http2ServerRequest } from 'node:http2'
import { lifecycle } from '@lc/core'
import { env } from '@lc/env'
import { middlewares, routes, serve, services, web, type RouteFactory } from '@lc/express'
import { k8s } from '@lc/k8s'
import { signals } from '@lc/signals'
import express, { Router, type ErrorRequestHandler, type Express, type Request } from 'express'
import { exactly, Pool } from './same.js'

const factory: RouteFactory<{ db: Pool }> = ({ db, app, container }) => {
  exactly<Pool>()(db)
  exactly<Express>()(app)
  exactly<Date>()(container.get<Date>('clock'))
  return Router()
}
// @ts-expect-error It must return a router.
export const empty: RouteFactory = () => {}
// @ts-expect-error It did not say that it needs this.
export const greedy: RouteFactory = ({ db }) => db

const onError: ErrorRequestHandler = (_error, _req, res, _next) => void res.end()
const probes = k8s({ port: false, terminate: { token: 'secret' } })

const lc = lifecycle()
  .use(signals())
  .use(env())
  .use(probes)
  .use(web(express(), { config: { pageSize: 20 } }))
  .register({
    name: 'db',
    init: ({ app, config }) => (
      exactly<Express>()(app),
      exactly<number>()(config.pageSize),
      new Pool()
    ),
  })
  .register(
    services([['pool', Pool, ['@db'], false], { name: 'answer', definition: 42 }, './services']),
  )
  .register(services(['pool', Pool]))
  .register(
    middlewares([
      express.json(),
      probes.endpoints(),
      (req, _res, next) => next(exactly<string>()(req.path)),
    ]),
  )
  .register(routes([new URL('./routes', import.meta.url), Router(), factory], '/api'))
  .register(routes(({ config }) => (exactly<unknown>()(config), Router())))
  .register(middlewares(onError))
  .register(serve({ port: 8080 }))
  .register(serve({ name: 'h2', server: createServer(), port: ({ name }) => name.length }))
  .register(
    serve({
      name: 'made',
      server: ({ db }: { db: Pool }) => (exactly<Pool>()(db), createServer()),
    }),
  )

exactly<Server>()(lc.get('http'))
exactly<Http2Server>()(lc.get('h2'))
exactly<Http2Server>()(lc.get('made'))
exactly<Server>()(
  lifecycle()
    .register([routes('./routes'), serve()])
    .get('http'),
)
serve({ path: ({ name }) => `/run/${name}.sock`, keepAliveTimeout: 0, handlerGrace: 1000 })
serve({ endless: (req) => (exactly<IncomingMessage>()(req), true) })
serve({ endless: (req: Request) => req.path === '/events' })
serve({
  server: createServer(),
  endless: (req) => (exactly<Http2ServerRequest>()(req), true),
})
// @ts-expect-error It has to answer at once.
serve({ endless: async () => true })
// @ts-expect-error The app goes in web().
serve({ server: express() })

// An option's function sees the values of earlier steps.
lifecycle()
  .register({ name: 'db', init: () => new Pool() })
  .register({ name: 'config', init: () => ({ port: 80 }) })
  .register(
    serve({
      server: ({ db }) => (exactly<Pool>()(db), createServer()),
      port: ({ config }) => (exactly<number>()(config.port), 80),
    }),
  )
  // @ts-expect-error No step has that name.
  .register(serve({ port: ({ missing }) => missing }))

declare const globbed: Record<string, () => Promise<unknown>>
lifecycle().register([routes(globbed), middlewares(globbed), services(globbed)])

// An inline factory sees earlier steps, and what plugins add.
const shop = lifecycle()
  .use(web(express(), { config: { pageSize: 20 } }))
  .use({ name: 'region', context: () => ({ region: 'eu' }) })
  .register({ name: 'db', init: () => new Pool() })
const prices: RouteFactory<{ cache: Set<string> }> = () => Router()
shop.register(routes(({ db }) => (exactly<Pool>()(db), Router())))
shop.register(routes([Router(), async ({ region }) => (exactly<string>()(region), Router())], '/a'))
shop.register(routes((ctx) => factory(ctx)))
shop
  .register({ name: 'config', init: () => ({ currency: 'EUR' }) })
  .register(routes(({ config }) => (exactly<string>()(config.currency), Router())))
// @ts-expect-error No step has that name.
shop.register(routes(({ cache }) => cache))
// @ts-expect-error Called inline, a factory is checked.
shop.register(routes((ctx) => prices(ctx)))

// A factory that says what it needs is taken at its word.
shop.register(routes(prices))
shop.register(routes([prices, Router(), './routes']))
shop.register(routes<{ cache: number }>(({ cache }) => (exactly<number>()(cache), Router())))
shop.register(routes((_ctx: { cache: number }) => Router()))

// What `ctx` always has keeps its type.
shop.register(routes(({ config }) => Router().get(config as string[], () => {})))
shop.register([routes(({ app }) => (exactly<Express>()(app), Router()))])
shop
  .register({ name: 'state', init() {} })
  .register({ name: 'app', init() {} })
  .register(routes(({ app, state }) => Router().get(app.path() + state, () => {})))

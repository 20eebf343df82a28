// The ways to answer that Nest's pages on controllers, middleware, interceptors, filters, views,
// files and event streams show.
import 'reflect-metadata'
import { createReadStream, readFile } from 'node:fs'
import { Readable } from 'node:stream'
import { serveNest } from '@lc/nest'
import * as nest from '@nestjs/common'
import { NestFactory } from '@nestjs/core'
import { ExpressAdapter } from '@nestjs/platform-express'
import { FastifyAdapter } from '@nestjs/platform-fastify'
import { catchError, EMPTY, interval, map, NEVER, of, take, timeout, timer } from 'rxjs'
import { describe } from 'vitest'
import { ADDRESS, download, FILE, holdIfAsked, LARGE, later, pathOf } from './trial.ts'
import { slowChunks, tryEachWay, type Ways } from './trial.ts'

const fail = (error: Error): never => {
  throw error
}
const first = (decorate: ParameterDecorator) => (target: object, key: string) =>
  decorate(target, key, 0)
const withResponse = (options?: { passthrough: true }) => first(nest.Res(options))
const withId = first(nest.Query('id', nest.ParseIntPipe))
const around = (operator: any) =>
  nest.UseInterceptors({ intercept: (_, next) => next.handle().pipe(operator) })
const teapot = {
  catch: (_: unknown, host: any) => host.switchToHttp().getResponse().status(418).send(),
}
const ok = () => 'ok'

/** Each method of the controller, and then its decorators. */
const WAYS: Record<string, [(res: any) => unknown, ...any[]]> = {
  text: [ok],
  json: [() => ({ ok: true })],
  'nothing 204': [() => {}, nest.HttpCode(204)],
  async: [async () => later().then(ok)],
  observable: [() => timer(5).pipe(map(ok))],
  'Redirect 302': [() => {}, nest.Redirect('/text', 302)],
  'Redirect by the result 301': [() => ({ url: '/text', statusCode: 301 }), nest.Redirect()],
  Header: [ok, nest.Header('cache-control', 'no-store')],
  'observable of several values': [() => of('first', 'last')],
  Body: [(body) => body, first(nest.Body())],
  'streamed file': [() => new nest.StreamableFile(createReadStream(FILE))],
  'streamed download': [() => new nest.StreamableFile(download())],
  'streamed buffer': [() => new nest.StreamableFile(LARGE)],
  generator: [slowChunks],
  Readable: [download],
  'web stream': [() => Readable.toWeb(download())],
  Response: [async () => new Response(Readable.toWeb(download()) as any)],
  'Response with no body 204': [() => new Response(null, { status: 204 })],
  Res: [(res) => void res.status(200).send('ok'), withResponse()],
  'Res return send': [(res) => res.status(200).send('ok'), withResponse()],
  'Res async': [async (res) => res.status(200).send(await later()), withResponse()],
  'Res timer': [(res) => void setTimeout(() => res.status(200).send('ok'), 5), withResponse()],
  'Res pipe': [(res) => void download().pipe(res.raw ?? res), withResponse()],
  'Res passthrough': [(res) => (res.header('x-a', 'b'), 'ok'), withResponse({ passthrough: true })],
  'streamed file with passthrough': [
    (res) => (res.header('x-a', 'b'), new nest.StreamableFile(download())),
    withResponse({ passthrough: true }),
  ],
  'Res redirect 302': [(res) => res.status(302).redirect('/text'), withResponse()],
  Sse: [
    () =>
      interval(2).pipe(
        take(3),
        map((data) => ({ data: { data } })),
      ),
    nest.Sse(),
  ],
  'async Sse': [() => later().then(() => of({ data: 'tick' })), nest.Sse()],
  'Sse with its signal': [
    (signal) => later().then(() => (signal.aborted ? EMPTY : of({ data: 'tick' }))),
    nest.Sse(),
    first(nest.SseSignal()),
  ],
  'HttpException 403': [() => fail(new nest.ForbiddenException())],
  'rejection 500': [() => later().then(() => fail(new Error('No luck')))],
  'filter 418': [() => fail(new Error('No luck')), nest.UseFilters(teapot)],
  'guard 403': [ok, nest.UseGuards({ canActivate: () => later().then(() => false) })],
  'pipe 400': [ok, withId],
  interceptor: [ok, nest.UseInterceptors({ intercept: () => timer(5).pipe(map(ok)) })],
  'interceptor that maps': [() => later().then(ok), around(map((data) => ({ data })))],
  'interceptor that maps an error 502': [
    () => later().then(() => fail(new Error('No luck'))),
    around(catchError(() => fail(new nest.BadGatewayException()))),
  ],
  'interceptor with a cache': [ok, nest.UseInterceptors({ intercept: () => of([]) })],
  'interceptor with a timeout 500': [() => NEVER, around(timeout(5))],
}

/** These need a view engine or `next`, which only Express has without a plugin. */
const EXPRESS_WAYS: typeof WAYS = {
  Render: [() => ({}), nest.Render(FILE)],
  'Res render': [(res) => res.render(FILE), withResponse()],
  'Res json': [(res) => void res.json([]), withResponse()],
  'Next 404': [(next) => next(), first(nest.Next())],
}

/** Middleware that answers in place of the controller. */
const MIDDLEWARE: Ways = {
  'middleware that ends': (_req, res) => res.end('ok'),
  'middleware that throws 401': () => fail(new nest.UnauthorizedException()),
  'middleware that rejects 401': () => later().then(() => fail(new nest.UnauthorizedException())),
  'middleware that passes an error 401': (_req, _res, next) =>
    next(new nest.UnauthorizedException()),
}

/** The decorators are called by hand, so that the ways can stand in a table. */
function makeModule(ways: typeof WAYS) {
  class Answers {
    [name: string]: unknown
  }
  for (const [name, [handler, ...decorators]] of Object.entries(ways)) {
    const method = { value: (res: unknown) => handler(res) }
    Object.defineProperty(Answers.prototype, name, method)
    for (const decorate of [nest.HttpCode(200), ...decorators, nest.All(pathOf(name))])
      decorate(Answers.prototype, name, method)
  }
  class App {
    configure(consumer: nest.MiddlewareConsumer) {
      consumer.apply(holdIfAsked).forRoutes(Answers)
      for (const [name, middleware] of Object.entries(MIDDLEWARE))
        consumer.apply(holdIfAsked, middleware).forRoutes(pathOf(name))
    }
  }
  nest.Controller()(Answers)
  nest.Module({ controllers: [Answers] })(App)
  return App
}

/** When the client leaves, Nest drops an Observable or a stream, and returns its reply unsent. */
const SIGNLESS_ON_FASTIFY = [
  'generator',
  'Readable',
  'web stream',
  'Response',
  'observable',
  'observable of several values',
  'interceptor with a timeout 500',
]

function expressWithViews() {
  const adapter = new ExpressAdapter()
  adapter.engine('ts', (path: string, _options: unknown, done: any) => readFile(path, 'utf8', done))
  return adapter
}

describe.each([
  ['Express', expressWithViews, { ...WAYS, ...EXPRESS_WAYS }, []],
  ['Fastify', () => new FastifyAdapter(), WAYS, SIGNLESS_ON_FASTIFY],
])('on %s', (_, makeAdapter, ways, signless) => {
  const makeStep = () =>
    serveNest(
      (options) =>
        NestFactory.create(makeModule(ways), makeAdapter(), { ...options, logger: false }),
      ADDRESS,
    )
  tryEachWay(Object.keys({ ...ways, ...MIDDLEWARE }), makeStep, signless)
})

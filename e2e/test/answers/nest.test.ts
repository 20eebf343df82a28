// The ways to answer that Nest's pages on controllers, filters, files and event streams show.
import 'reflect-metadata'
import { createReadStream } from 'node:fs'
import { serveNest } from '@lc/nest'
import * as nest from '@nestjs/common'
import { NestFactory } from '@nestjs/core'
import { ExpressAdapter } from '@nestjs/platform-express'
import { FastifyAdapter } from '@nestjs/platform-fastify'
import { interval, map, NEVER, take, timeout, timer } from 'rxjs'
import { describe } from 'vitest'
import { ADDRESS, download, FILE, holdIfAsked, LARGE, later, pathOf, tryEachWay } from './trial.ts'

const fail = (error: Error): never => {
  throw error
}
const withResponse = (options?: { passthrough: true }) => (target: object, key: string) =>
  nest.Res(options)(target, key, 0)
const withId = (target: object, key: string) => nest.Query('id', nest.ParseIntPipe)(target, key, 0)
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
  'streamed file': [() => new nest.StreamableFile(createReadStream(FILE))],
  'streamed download': [() => new nest.StreamableFile(download())],
  'streamed buffer': [() => new nest.StreamableFile(LARGE)],
  Res: [(res) => void res.status(200).send('ok'), withResponse()],
  'Res return send': [(res) => res.status(200).send('ok'), withResponse()],
  'Res async': [async (res) => res.status(200).send(await later()), withResponse()],
  'Res timer': [(res) => void setTimeout(() => res.status(200).send('ok'), 5), withResponse()],
  'Res pipe': [(res) => void download().pipe(res.raw ?? res), withResponse()],
  'Res passthrough': [(res) => (res.header('x-a', 'b'), 'ok'), withResponse({ passthrough: true })],
  Sse: [
    () =>
      interval(2).pipe(
        take(3),
        map((data) => ({ data: { data } })),
      ),
    nest.Sse(),
  ],
  'HttpException 403': [() => fail(new nest.ForbiddenException())],
  'rejection 500': [() => later().then(() => fail(new Error('No luck')))],
  'filter 418': [() => fail(new Error('No luck')), nest.UseFilters(teapot)],
  'guard 403': [ok, nest.UseGuards({ canActivate: () => later().then(() => false) })],
  'pipe 400': [ok, withId],
  interceptor: [ok, nest.UseInterceptors({ intercept: () => timer(5).pipe(map(ok)) })],
  'interceptor with a timeout 500': [
    () => NEVER,
    nest.UseInterceptors({ intercept: (_, next) => next.handle().pipe(timeout(5)) }),
  ],
}

/** The decorators are called by hand, so that the ways can stand in a table. */
function makeModule() {
  class Answers {
    [name: string]: unknown
  }
  for (const [name, [handler, ...decorators]] of Object.entries(WAYS)) {
    const method = { value: (res: unknown) => handler(res) }
    Object.defineProperty(Answers.prototype, name, method)
    for (const decorate of [nest.HttpCode(200), ...decorators, nest.All(pathOf(name))])
      decorate(Answers.prototype, name, method)
  }
  class App {
    configure(consumer: nest.MiddlewareConsumer) {
      consumer.apply(holdIfAsked).forRoutes(Answers)
    }
  }
  nest.Controller()(Answers)
  nest.Module({ controllers: [Answers] })(App)
  return App
}

/** When the client leaves, Nest drops the Observable, and returns a reply that it never sends. */
const SIGNLESS_ON_FASTIFY = ['observable', 'interceptor with a timeout 500']

describe.each([
  ['Express', ExpressAdapter, []],
  ['Fastify', FastifyAdapter, SIGNLESS_ON_FASTIFY],
])('on %s', (_, Adapter, signless) => {
  const makeStep = () =>
    serveNest(
      (options) => NestFactory.create(makeModule(), new Adapter(), { ...options, logger: false }),
      ADDRESS,
    )
  tryEachWay(Object.keys(WAYS), makeStep, signless)
})

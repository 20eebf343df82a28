// The ways to answer that Koa's guides and its reference of the context and the response show.
import { createReadStream } from 'node:fs'
import { createServer } from 'node:http'
import { PassThrough, Readable } from 'node:stream'
import { serve } from '@lc/express'
import Koa from 'koa'
import { ADDRESS, CHUNK, download, FILE, holdIfAsked, LARGE, later } from './trial.ts'
import { pathOf, tryEachWay, type Ways } from './trial.ts'

const WAYS: Ways = {
  text: (ctx) => (ctx.body = 'ok'),
  json: (ctx) => (ctx.body = { ok: true }),
  'large buffer': (ctx) => (ctx.body = LARGE),
  'null 204': (ctx) => (ctx.body = null),
  'status 201': (ctx) => (ctx.status = 201),
  async: async (ctx) => (ctx.body = await later().then(() => 'ok')),
  stream: (ctx) => (ctx.body = download()),
  'stream through another': (ctx) => (ctx.body = download().pipe(new PassThrough())),
  attachment: (ctx) => (ctx.attachment('report.txt'), (ctx.body = createReadStream(FILE))),
  'web stream': (ctx) => (ctx.body = Readable.toWeb(download())),
  Blob: (ctx) => (ctx.body = new Blob([CHUNK])),
  Response: (ctx) => (ctx.body = new Response(CHUNK)),
  'event stream'(ctx) {
    const events = new PassThrough()
    Object.assign(ctx, { type: 'text/event-stream', body: events })
    events.write('data: first\n\n')
    setTimeout(() => events.end('data: last\n\n'), 5)
  },
  'flushed headers': async (ctx) => ((ctx.status = 200), ctx.flushHeaders(), await later()),
  'read upload': async (ctx) => (ctx.body = Buffer.concat(await ctx.req.toArray())),
  'redirect 302': (ctx) => ctx.redirect('/text'),
  'redirect with a body 301': (ctx) => (
    (ctx.status = 301),
    ctx.redirect('/text'),
    (ctx.body = 'Moved')
  ),
  'back 302': (ctx) => ctx.back('/text'),
  'respond false'(ctx) {
    ctx.respond = false
    setTimeout(() => ctx.res.writeHead(200).end('ok'), 5)
  },
  'next 404': (_ctx, next) => next(),
  'body before next': (ctx, next) => ((ctx.body = 'ok'), next()),
  'body after next': async (ctx, next) => (await next(), (ctx.body = 'ok')),
  'replaced stream': async (ctx) => ((ctx.body = download()), await later(), (ctx.body = 'ok')),
  'caught error 418': (ctx) =>
    later()
      .then(() => ctx.throw(418))
      .catch(({ status, message }) => Object.assign(ctx, { status, body: { message } })),
  'throw 400': (ctx) => ctx.throw(400, 'No name'),
  'assert 401': (ctx) => ctx.assert(false, 401),
  'rejection 500': () => later().then(() => Promise.reject(new Error('No luck'))),
}

tryEachWay(Object.keys(WAYS), () => {
  const app = new Koa()
  app.silent = true
  app.use(async ({ req, res }, next) => {
    await new Promise<void>((resolve) => holdIfAsked(req, res, resolve))
    await next()
  })
  for (const [name, handler] of Object.entries(WAYS))
    app.use((ctx, next) => (ctx.path === pathOf(name) ? handler(ctx, next) : next()))
  // oxlint-disable-next-line typescript/no-misused-promises -- the drain waits for that promise
  return serve({ server: createServer(app.callback()), ...ADDRESS })
})

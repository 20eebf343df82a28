// The ways to answer that Fastify's pages on routes, replies, hooks and errors show.
import { createReadStream, readFile } from 'node:fs'
import { PassThrough, Readable } from 'node:stream'
import { setTimeout as sleep } from 'node:timers/promises'
import { serve } from '@lc/express'
import { serveFastify } from '@lc/fastify'
import { fastify } from 'fastify'
import { describe } from 'vitest'
import { ADDRESS, CHUNK, download, FILE, holdIfAsked, LARGE, later } from './trial.ts'
import { pathOf, tryEachWay, type Ways } from './trial.ts'

const fail = (): never => {
  throw new Error('No luck')
}

const HANDLERS: Ways = {
  send: (_request, reply) => void reply.send('ok'),
  'return send': (_request, reply) => reply.send('ok'),
  'return code and send 201': (_request, reply) => reply.code(201).send({ ok: true }),
  'empty send 204': (_request, reply) => reply.code(204).send(),
  'large send': (_request, reply) => reply.send(LARGE),
  'typed array': (_request, reply) => reply.send(new Uint16Array(10)),
  'return value': () => ({ ok: true }),
  'returned promise': () => later().then(() => 'ok'),
  'async value': async () => (await later(), { ok: true }),
  'async send': async (_request, reply) => void reply.send(await later()),
  'async return send': async (_request, reply) => reply.send(await later()),
  'async await send': async (_request, reply) => {
    await reply.send('ok')
  },
  callback: (_request, reply) => readFile(FILE, (_error, data) => reply.send(data)),
  'async callback and return reply': async (_request, reply) => (
    readFile(FILE, (_error, data) => reply.send(data)),
    reply
  ),
  'timer and return reply': (_request, reply) => (setTimeout(() => reply.send('ok'), 5), reply),
  async 'async timer and return reply'(_request, reply) {
    setTimeout(() => reply.send('ok'), 5)
    return reply
  },
  async 'async timer and await reply'(_request, reply) {
    setTimeout(() => reply.send('ok'), 5)
    await reply
  },
  'work after the answer': async (_request, reply) => (reply.send('ok'), await later()),
  'send stream': (_request, reply) => void reply.send(download()),
  'return send stream': (_request, reply) => reply.send(download()),
  'async return send stream': async (_request, reply) => reply.send(download()),
  'async return stream': async () => download(),
  'async return send file': async (_request, reply) => reply.send(createReadStream(FILE)),
  'web stream': async (_request, reply) => reply.send(Readable.toWeb(download())),
  Response: async () => new Response(CHUNK),
  'Response with a stream': (_request, reply) =>
    void reply.send(new Response(Readable.toWeb(download()) as any)),
  serializer: (_request, reply) => reply.type('text/csv').serializer(String).send([1, 2]),
  'trailer with a callback': (_request, reply) =>
    reply
      .trailer(
        'x-sum',
        (_reply: any, _payload: any, done: any) => void setTimeout(() => done(null, 'sum'), 5),
      )
      .send('ok'),
  trailer: (_request, reply) => reply.trailer('x-sum', async () => 'sum').send('ok'),
  'early hints': (_request, reply) => reply.writeEarlyHints({ link: '</a>; rel=preload' }).send(),
  'redirect 302': (_request, reply) => reply.redirect('/send'),
  'async redirect 302': async (_request, reply) => reply.redirect('/send'),
  'callNotFound 404': (_request, reply) => reply.callNotFound(),
  'async callNotFound 404': async (_request, reply) => reply.callNotFound(),
  raw: (_request, reply) => void reply.raw.writeHead(200).end('ok'),
  'async raw': async (_request, reply) => void reply.raw.writeHead(200).end(await later()),
  hijack: (_request, reply) => void reply.hijack().raw.end('ok'),
  'hijack and return reply': (_request, reply) => (reply.hijack().raw.end('ok'), reply),
  'hijack and return a promise': (_request, reply) => (reply.hijack().raw.end('ok'), later()),
  'async hijack': async (_request, reply) => void reply.hijack().raw.end(await later()),
  'async late hijack': async (_request, reply) => void (await later(), reply.hijack().raw.end()),
  'hijack and pipe': async (_request, reply) => void download().pipe(reply.hijack().raw),
  'close listener': async ({ raw }) => (raw.on('close', later), await later(), 'ok'),
  inject: async ({ server }) => (await server.inject('/return-send')).body,
  'throw 500': fail,
  'rejection 500': async () => later().then(fail),
  'thrown object 418': () => Promise.reject({ statusCode: 418, message: 'tea' }),
  'send error 500': (_request, reply) => reply.send(new Error('No luck')),
  'return error 500': async () => new Error('No luck'),
  'error handler 418': async () => Promise.reject(Object.assign(new Error(), { isTeapot: true })),
}

const refuse = (reply: any) => reply.code(401).send('no')

/** Routes that need options of their own. */
const ROUTES: Record<string, object> = {
  'onRequest hook 401': {
    onRequest: (_request: any, reply: any, _done: any) => void refuse(reply),
  },
  'async preHandler hook 401': { preHandler: async (_request: any, reply: any) => refuse(reply) },
  'preHandler hook with a timer 401': {
    preHandler: async (_request: any, reply: any) => (setTimeout(refuse, 5, reply), reply),
  },
  'preHandler hook with a stream': {
    preHandler: async (_request: any, reply: any) => reply.send(download()),
  },
  'onRequest hook with a stream': {
    onRequest: (_request: any, reply: any, _done: any) => void reply.send(download()),
  },
  'hook that passes an error 400': {
    preHandler: (_request: any, reply: any, done: any) => (reply.code(400), done(new Error('No'))),
  },
  'preParsing hook with a stream': {
    preParsing: async (_request: any, _reply: any, body: any) => body.pipe(new PassThrough()),
  },
  'onSend hook that empties 304': {
    onSend: async (_request: any, reply: any) => (reply.code(304), ''),
  },
  'onSend hook with a stream': { onSend: async () => download() },
  'onError hook 500': { onError: later, handler: fail },
  'onRequestAbort hook': {
    onRequestAbort: (_request: any) => later(),
    handler: () => sleep(5, 'ok'),
  },
  'errorHandler of a route 409': {
    errorHandler: (_error: any, _request: any, reply: any) => void reply.code(409).send(),
    handler: fail,
  },
  'hook that hijacks': {
    onRequest: async (_request: any, reply: any) => void reply.hijack().raw.end('ok'),
  },
  'hook that throws 500': { preValidation: async () => fail() },
  'slow hooks': { preHandler: later, preSerialization: later, onSend: later, onResponse: later },
  'failed validation 400': { schema: { querystring: { type: 'object', required: ['id'] } } },
  'handlerTimeout with the signal 503': {
    handlerTimeout: 1,
    handler: ({ signal }: any, reply: any) =>
      sleep(60_000, 'late', { signal }).catch(() => reply.code(503).send()),
  },
  'handlerTimeout 503': {
    handlerTimeout: 1,
    handler: (_request: any, reply: any) => sleep(50).then(() => reply.code(503).send()),
  },
}

function makeApp(hasAsyncHooks: boolean) {
  const app = fastify()
  app.addHook('onRequest', (request, reply, done) => holdIfAsked(request.raw, reply.raw, done))
  // With an async onSend hook, a reply has not been sent when send() returns.
  if (hasAsyncHooks) app.addHook('onSend', async () => {}).addHook('onResponse', later)
  app.setErrorHandler(async (error: any, _request, reply) =>
    error.isTeapot ? reply.code(418).send('tea') : Promise.reject(error),
  )
  app.setNotFoundHandler(async (_request, reply) => reply.code(404).send(await later()))
  return app.register(async (api: any) => {
    const handler = (_request: any, reply: any) => reply.send({ ok: true })
    for (const [name, each] of Object.entries(HANDLERS)) api.all(pathOf(name), each)
    for (const [name, options] of Object.entries(ROUTES))
      api.route({ method: ['GET', 'POST'], url: pathOf(name), handler, ...options })
  })
}

const names = Object.keys({ ...HANDLERS, ...ROUTES })

/** A body that is piped after its client has left never ends, so the handler is never called. */
const SIGNLESS = ['preParsing hook with a stream']

function withPlainServe() {
  const app = makeApp(false)
  const ready = { name: 'app', init: () => app.ready().then(() => {}) }
  return [ready, serve({ server: app.server, ...ADDRESS })]
}

describe.each<[string, () => unknown]>([
  ['serveFastify()', () => serveFastify(makeApp(false), ADDRESS)],
  ['serveFastify(), with async hooks', () => serveFastify(makeApp(true), ADDRESS)],
  ['serve()', withPlainServe],
])('%s', (_, makeSteps) => tryEachWay(names, makeSteps, SIGNLESS))

// The same requests in each framework. The path of a request is the id of its piece of work.
import { createServer } from 'node:http'
import { Readable } from 'node:stream'
import { serve } from '@lc/express'
import { note, work } from './ledger.js'

async function* chunks(piece) {
  yield 'first'
  if (piece.kind !== 'cancelled') await work(piece)
  else for (note('begun', piece.id); ;) yield Buffer.alloc(65_536)
}

const download = (piece) => Readable.from(chunks(piece), { objectMode: false })

function feed(res, { id }) {
  res.writeHead(200, { 'content-type': 'text/event-stream' }).write(':\n\n')
  note('begun', id)
}

/** `answer` has `text`, `stream`, `raw` (which takes Node's response over) and `res`. */
function handle(piece, answer) {
  switch (piece.kind) {
    case 'download':
    case 'cancelled':
      return answer.stream(download(piece))
    case 'feed':
    case 'declared feed':
      return answer.raw((res) => feed(res, piece))
    case 'callback':
    case 'abandoned callback':
      return answer.raw((res) => void work(piece).then(() => res.end('ok')))
    case 'work after':
      return answer.raw((res) => (res.end('ok'), work(piece)))
    case 'finish listener':
      answer.res.on('finish', () => work(piece))
      return answer.text('ok')
    default:
      return work(piece).then(() => answer.text('ok'))
  }
}

const onExpress = (name) => async (pieceAt, options) => {
  const app = (await import(name)).default()
  app.use(async (_req, _res, next) => next(await Promise.resolve()))
  app.use((req, res) =>
    handle(pieceAt(req), {
      res,
      text: (body) => res.send(body),
      stream: (body) => body.pipe(res),
      raw: (take) => take(res),
    }),
  )
  return serve({ server: createServer(app), ...options })
}

export const SERVERS = {
  express4: onExpress('express4'),
  express5: onExpress('express'),

  async fastify(pieceAt, options) {
    const [{ fastify }, { serveFastify }] = [await import('fastify'), await import('@lc/fastify')]
    const app = fastify().all('/:id', (request, reply) =>
      handle(pieceAt(request), {
        res: reply.raw,
        text: (body) => reply.send(body),
        stream: (body) => reply.send(body),
        raw: (take) => take(reply.hijack().raw),
      }),
    )
    return serveFastify(app, options)
  },

  async koa(pieceAt, options) {
    const app = new (await import('koa')).default()
    app.silent = true
    app.use((ctx) => {
      const piece = pieceAt(ctx.req)
      const send = (body) => void (ctx.body = body)
      // Koa's listener gives a promise, so a callback has to be part of that.
      if (piece.kind.endsWith('callback')) return work(piece).then(() => send('ok'))
      const raw = (take) => ((ctx.respond = false), (ctx.status = 200), take(ctx.res))
      return handle(piece, { res: ctx.res, text: send, stream: send, raw })
    })
    // oxlint-disable-next-line typescript/no-misused-promises -- the drain waits for that promise
    return serve({ server: createServer(app.callback()), ...options })
  },

  async hono(pieceAt, options) {
    const { Hono } = await import('hono')
    const { createAdaptorServer } = await import('@hono/node-server')
    const { RESPONSE_ALREADY_SENT } = await import('@hono/node-server/utils/response')
    const app = new Hono().all('*', (c) => {
      const piece = pieceAt(c.env.incoming)
      // As in Koa.
      if (piece.kind.endsWith('callback')) return work(piece).then(() => c.text('ok'))
      return handle(piece, {
        res: c.env.outgoing,
        text: (body) => c.text(body),
        stream: (body) => c.body(Readable.toWeb(body)),
        raw: async (take) => (await take(c.env.outgoing), RESPONSE_ALREADY_SENT),
      })
    })
    return serve({ server: createAdaptorServer(app), ...options })
  },
}

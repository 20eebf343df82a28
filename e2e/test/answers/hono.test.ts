// The ways to answer that Hono's pages on the context, streaming, middleware, errors and Node show.
import { Readable } from 'node:stream'
import { setTimeout as sleep } from 'node:timers/promises'
import { createAdaptorServer } from '@hono/node-server'
import { serveStatic } from '@hono/node-server/serve-static'
import { RESPONSE_ALREADY_SENT } from '@hono/node-server/utils/response'
import { serve } from '@lc/express'
import { Hono } from 'hono'
import { HTTPException } from 'hono/http-exception'
import { mount } from 'hono/mount'
import { proxy } from 'hono/proxy'
import { stream, streamSSE, streamText } from 'hono/streaming'
import { timeout } from 'hono/timeout'
import { beforeAll, vi } from 'vitest'
import { ADDRESS, download, FILE, holdIfAsked, LARGE, later, pathOf } from './trial.ts'
import { slowChunks, tryEachWay, type Ways } from './trial.ts'

const webStream = (): any => Readable.toWeb(download())
const fail = () => later().then(() => Promise.reject(new Error('No luck')))
const failing = new Hono().all('*', fail).onError((_error, c) => c.text('tea', 418))

const WAYS: Ways = {
  text: (c) => c.text('ok'),
  'json 201': (c) => c.json({ ok: true }, 201),
  html: (c) => c.html('<p>ok</p>'),
  render: (c) => c.render('ok'),
  'large body': (c) => c.body(LARGE),
  'empty body 204': (c) => c.body(null, 204),
  Response: () => new Response('ok'),
  async: async (c) => (await later(), c.text('ok')),
  'read upload': async (c) => c.text(await c.req.text()),
  'web stream': (c) => c.body(webStream()),
  stream: (c) =>
    stream(c, async (out) => {
      for await (const chunk of slowChunks()) await out.write(chunk)
    }),
  'stream pipe': (c) => stream(c, (out) => out.pipe(webStream())),
  streamText: (c) =>
    streamText(c, async (out) => {
      await out.writeln('first')
      await out.sleep(5)
      await out.write('last')
    }),
  streamSSE: (c) =>
    streamSSE(c, async (out) => {
      for (let id = 0; id < 3 && !out.aborted; id++) {
        await out.writeSSE({ data: 'tick', id: String(id) })
        await out.sleep(5)
      }
    }),
  'stream with onAbort': (c) => stream(c, (out) => (out.onAbort(later), out.pipe(webStream()))),
  'stream with an error handler': (c) =>
    stream(c, fail, (_error, out) => out.writeln('Sorry').then(later)),
  'streamSSE that a timer closes': (c) =>
    streamSSE(c, async (out) => {
      setTimeout(() => void out.close(), 10)
      while (!out.closed) await out.writeSSE({ data: 'tick' }).then(later)
    }),
  proxy: (c) => proxy(c.req.url, { customFetch: async () => new Response(webStream()) }),
  mount: mount(() => new Response('ok')),
  'render with a layout': (c) => (
    c.setRenderer(async (text: string) => c.html(`<p>${text}</p>`)),
    c.render('ok')
  ),
  'replaced after next': async (c, next) =>
    void (await next(), (c.res = undefined), (c.res = new Response('ok'))),
  'timeout 504': (c) => timeout(1)(c, () => sleep(20)),
  serveStatic: (c, next) =>
    c.req.method === 'POST' ? c.text('ok') : serveStatic({ path: FILE })(c, next),
  "Node's response": (c) => (c.env.outgoing.writeHead(200).end('ok'), RESPONSE_ALREADY_SENT),
  'redirect 302': (c) => c.redirect('/text'),
  'notFound 404': (c) => c.notFound(),
  'next 404': (_c, next) => next(),
  'HTTPException 401': () => Promise.reject(new HTTPException(401)),
  'HTTPException with a response 403': () =>
    Promise.reject(new HTTPException(403, { res: new Response('No') })),
  'onError 418': (c) => failing.fetch(c.req.raw),
  'rejection 500': fail,
}

// Hono prints each error.
beforeAll(() => void vi.spyOn(console, 'error').mockImplementation(() => {}))

tryEachWay(Object.keys(WAYS), () => {
  const app = new Hono<any>().use(async ({ env }, next) => {
    await new Promise<void>((resolve) => holdIfAsked(env.incoming, env.outgoing, resolve))
    await next()
  })
  for (const [name, handler] of Object.entries(WAYS)) app.all(pathOf(name), handler as any)
  return serve({ server: createAdaptorServer(app), ...ADDRESS })
})

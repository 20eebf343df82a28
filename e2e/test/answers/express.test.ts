// The ways to answer that Express's guides and its reference of `res` show.
import { once } from 'node:events'
import { createReadStream, readFile } from 'node:fs'
import { createServer } from 'node:http'
import { dirname } from 'node:path'
import { pipeline } from 'node:stream/promises'
import { serve } from '@lc/express'
import express5 from 'express'
import express4 from 'express4'
import { describe } from 'vitest'
import { ADDRESS, download, FILE, holdIfAsked, LARGE, later, pathOf } from './trial.ts'
import { slowChunks, tryEachWay, type Ways } from './trial.ts'

const fail = (): never => {
  throw new Error('No luck')
}
const ok = (_req: any, res: any) => res.send('ok')
/** The file may be below a folder whose name begins with a dot. */
const ANYWHERE = { dotfiles: 'allow' }

const waysOf = (express: any): Record<string, Ways[string] | Ways[string][]> => ({
  send: (_req, res) => void res.send('ok'),
  'return send': (_req, res) => res.send('ok'),
  'large send': (_req, res) => res.send(LARGE),
  json: (_req, res) => res.json({ ok: true }),
  jsonp: (_req, res) => res.jsonp({ ok: true }),
  'end 404': (_req, res) => res.status(404).end(),
  'sendStatus 204': (_req, res) => res.sendStatus(204),
  'redirect 302': (_req, res) => res.redirect('/send'),
  format: (_req, res) => res.format({ text: () => res.send('ok') }),
  'format with no match 406': (_req, res) => res.format({}),
  render: (_req, res) => res.render(FILE),
  'render with a callback': (_req, res) => res.render(FILE, (_: any, html: any) => res.send(html)),
  sendFile: (_req, res) => res.sendFile(FILE, ANYWHERE),
  'sendFile with a callback': (_req, res, next) =>
    res.sendFile(FILE, ANYWHERE, (error: unknown) => error && next(error)),
  download: (_req, res) => res.download(FILE, 'report.txt', ANYWHERE),
  'download with a callback': (_req, res, next) =>
    res.download(
      FILE,
      'report.txt',
      ANYWHERE,
      (error: any) => error && !res.headersSent && next(error),
    ),
  'sendFile from a callback': (_req, res) => setTimeout(() => res.sendFile(FILE, ANYWHERE), 5),
  'missing file 404': (_req, res) => res.sendFile(`${FILE}.missing`, ANYWHERE),
  static(req, res, next) {
    Object.assign(req, { url: '/trial.ts', method: req.method === 'HEAD' ? 'HEAD' : 'GET' })
    express.static(dirname(FILE))(req, res, next)
  },
  'parsed body': (req, res, next) =>
    express.json()(req, res, (error: unknown) => (error ? next(error) : res.json(req.body))),
  callback: (_req, res) => readFile(FILE, (_error, data) => res.send(data)),
  timer: (_req, res) => setTimeout(() => res.send('ok'), 5),
  'dropped promise': (_req, res, next) => void later().then(() => res.send('ok'), next),
  'returned promise': (_req, res) => later().then(() => res.send('ok')),
  async: async (_req, res) => void res.send(await later()),
  'async return send': async (_req, res) => res.send(await later()),
  'work after the answer': async (_req, res) => (res.send('ok'), await later()),
  'finish listener': (_req, res) => res.on('finish', later).send('ok'),
  'piped file': (_req, res) => createReadStream(FILE).pipe(res),
  'piped stream': (_req, res) => download().pipe(res),
  pipeline: (_req, res, next) => pipeline(download(), res).catch(next),
  async 'writes that await drain'(_req, res) {
    for await (const chunk of slowChunks()) if (!res.write(chunk)) await once(res, 'drain')
    res.end()
  },
  'awaited end': (_req, res) => new Promise((resolve) => res.end(LARGE, resolve)),
  async 'awaited upload'(req, res) {
    await new Promise((resolve) => req.resume().on('end', resolve))
    res.send('ok')
  },
  'event stream'(_req, res) {
    res.type('text/event-stream').flushHeaders()
    const ticks = setInterval(() => res.write('data: tick\n\n'), 2)
    const last = setTimeout(() => (clearInterval(ticks), res.end()), 10)
    res.on('close', () => (clearInterval(ticks), clearTimeout(last)))
  },
  'chain of handlers': [(_req, _res, next) => readFile(FILE, next), ok],
  'async middleware': [async (_req, _res, next) => next(await later()), ok],
  router: express.Router().use(ok),
  'mounted app': express().use(ok),
  'param callback 403': express
    .Router()
    .param('name', (_req: any, res: any) => setTimeout(() => res.sendStatus(403), 5))
    .all('/:name', ok),
  'next 404': (_req, _res, next) => next(),
  'next route 404': (_req, _res, next) => next('route'),
  'next router 404': (_req, _res, next) => next('router'),
  'async next 404': async (_req, _res, next) => next(await later()),
  'throw 500': fail,
  'next error 500': (_req, _res, next) => setTimeout(() => next(new Error('No luck')), 5),
  'caught rejection 500': (_req, _res, next) => later().then(fail).catch(next),
  'error after the headers'(_req, res, next) {
    res.writeHead(200, { 'content-length': 2 }).flushHeaders()
    res.write('ok')
    setTimeout(() => next(new Error('No luck')), 5)
  },
  'error handler 418': (_req, _res, next) => next('teapot'),
  ...(express === express5 && { 'rejection 500': async () => later().then(fail) }),
})

/** Once the client has left, these wait for an event that cannot come, or never call `end()`. */
const SIGNLESS = [
  'missing file 404',
  'error after the headers',
  'writes that await drain',
  'awaited end',
  'awaited upload',
  'event stream',
]

describe.each([
  ['Express 4', express4],
  ['Express 5', express5],
])('%s', (_, express: any) => {
  const ways = waysOf(express)
  const makeStep = () => {
    const app = express().set('env', 'test').use(holdIfAsked)
    app.engine('ts', (path: string, _options: unknown, done: any) => readFile(path, 'utf8', done))
    for (const [name, handler] of Object.entries(ways)) app.all(pathOf(name), handler)
    app.use((error: unknown, _req: any, res: any, next: any) =>
      error === 'teapot' ? res.sendStatus(418) : next(error),
    )
    return serve({ server: createServer(app), ...ADDRESS })
  }
  tryEachWay(Object.keys(ways), makeStep, SIGNLESS)
})

// Plays one scenario of e2e/test/summary. A line on stdin sets its ending off.
import { once } from 'node:events'
import { writeSync } from 'node:fs'
import { lifecycle } from '@lc/core'
import { signals } from '@lc/signals'
import { note, startClock, work } from './ledger.js'
import { SERVERS } from './servers.js'

const { framework, budget, linger, graces, ending, forceAfter, pieces } = JSON.parse(
  process.argv[2],
)
const pieceAt = ({ url }) => pieces.find(({ id }) => url === `/${id}`)
const all = (kind) => pieces.filter((piece) => piece.kind === kind)

const lc = lifecycle({ shutdownTimeout: budget, linger }).use(signals())
lc.register({ name: 'db', stop: () => note('stopped', 'db'), destroy: () => note('closed', 'db') })
lc.on('terminate', () => note('closed', 'buffer'))
for (const phase of ['stop', 'destroy'])
  for (const piece of all(phase)) lc.register({ name: piece.id, [phase]: () => work(piece) })
for (const piece of all('terminate')) lc.on('terminate', () => work(piece), { name: piece.id })
for (const piece of all("step's waitUntil"))
  lc.register({ name: piece.id, start: (ctx) => void ctx.waitUntil(work(piece)) })

const signalIf = (heeds, { signal }) => (heeds ? signal : undefined)
for (const piece of all('loop'))
  lc.loop((ctx) => work(piece, signalIf(piece.heeds, ctx)), { interval: 600_000 })
for (const piece of all('once'))
  lc.once((ctx) => work(piece, signalIf(piece.heeds, ctx)).then(() => ({ done: true })))

const endless = (req) => (pieceAt(req).kind === 'declared feed' ? true : undefined)
const server = await SERVERS[framework](pieceAt, { port: 0, host: '127.0.0.1', endless, ...graces })
lc.register({
  name: 'mail',
  stop: () => note('stopped', 'mail'),
  destroy: () => note('closed', 'mail'),
})
async function stop(ctx, value) {
  note('begun', 'drain')
  try {
    await server.stop(ctx, value)
  } finally {
    note('done', 'drain')
  }
}
lc.register({ ...server, stop })
await lc.start()

for (const piece of all('track')) void lc.track(work, { name: piece.id })(piece)
for (const piece of all('waitUntil')) void lc.waitUntil(work(piece))

const force = () => (note('forced', 'shutdown'), void lc.shutdown({ force: true }))
const terminate = () => process.kill(process.pid, 'SIGTERM')
const ENDINGS = {
  signal: terminate,
  force,
  'signal, then force': () => (terminate(), setTimeout(force, forceAfter).unref()),
  rejection: () => void Promise.reject(new Error('Planned')),
  exception: () =>
    setImmediate(() => {
      throw new Error('Planned')
    }),
}

process.on('exit', () => writeSync(1, `${JSON.stringify({ summary: lc.summary })}\n`))
lc.get('http').prependListener('request', (req, res) => {
  res.on('close', () => note('hung up', req.url.slice(1)))
})
note('port', lc.get('http').address().port)
await once(process.stdin, 'data')
process.stdin.destroy()
startClock()
ENDINGS[ending]()

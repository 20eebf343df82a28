// A server that shuts down well, but for the faults and habits that its arguments name.
import { spawn } from 'node:child_process'
import { appendFileSync, existsSync, readFileSync } from 'node:fs'
import http from 'node:http'
import https from 'node:https'
import { Server } from 'node:net'
import { text } from 'node:stream/consumers'
import { setTimeout as sleep } from 'node:timers/promises'

const has = (word) => process.argv.includes(word)
const { PORT, BOOT = '', STATUS = '200', STOPPING = STATUS, WORK = 0, STAY = 100 } = process.env
const streams = new Set()
let stopping = false
let count = 0
let answered = 0

/** BOOT lists the first statuses. Then those of STATUS take turns, and at the end those of STOPPING. */
function plannedStatus() {
  const usual = (stopping ? STOPPING : STATUS).split(' ')
  return Number(BOOT.split(' ')[answered++] || usual[answered % usual.length])
}

async function handle(req, res) {
  const body = await text(req)
  if (has('echo') && count === 0)
    appendFileSync(
      'request',
      JSON.stringify({ ...req.headers, body, method: req.method, url: req.url }),
    )
  count++
  if (has('log')) appendFileSync('log', `${req.method} ${req.url}\n`)
  if (has('noisy')) console.log('x'.repeat(50_000))
  if (has('silent')) return
  if (has('flaky') && count % 5 === 0) return void req.socket.destroy()
  if (has('stream') && !stopping) {
    res.write('data: 1\n\n')
    return void streams.add(res)
  }
  // What a client sees when its request crosses the close of an idle connection.
  if (has('close-idle') && stopping) return void req.socket.destroy()
  if (count === 5) appendFileSync('loaded', '')
  // After a stall of the drill, all other requests may be so new that they count as reset.
  if (has('hold-one') && count === 5) return
  if (WORK) await sleep(Number(WORK))
  if (stopping || has('no-keep-alive')) res.setHeader('connection', 'close')
  if (has('expires') && existsSync('expired')) {
    appendFileSync('refused', '401\n')
    return void res.writeHead(401).end()
  }
  const unavailable = (has('503-in-boot') && count < 4) || (has('503') && stopping)
  res.writeHead(unavailable ? 503 : plannedStatus()).end('ok')
}

// A handshake may still be under way when the signal is due.
const slowly = (_, done) => setTimeout(() => done(null), 60)
const server = has('tls')
  ? https.createServer({
      key: readFileSync('key'),
      cert: readFileSync('cert'),
      SNICallback: slowly,
    })
  : http.createServer()
server.on('request', (req, res) => void handle(req, res)).listen(PORT, '127.0.0.1')
appendFileSync('pids', `${process.pid}\n`)
console.log('Listening')
// In case a failing test has killed the drill.
setTimeout(() => process.exit(9), 60_000).unref()

function startChild(options, source = 'setTimeout(() => {}, 60_000)') {
  const child = spawn(process.execPath, ['-e', source], { stdio: 'ignore', ...options })
  appendFileSync('pids', `${child.pid}\n`)
  child.unref()
}
if (has('child')) startChild({})
if (has('child-in-own-session')) startChild({ detached: true, env: {} })
if (has('helper')) spawn('cat', { stdio: ['pipe', 'ignore', 'ignore'] }).unref()
if (has('daemon'))
  spawn('sh', ['-c', 'sleep 60 & echo $! >> pids'], { detached: true, stdio: 'ignore' })

async function stop() {
  if (has('deaf')) return
  stopping = true
  if (has('hang')) setTimeout(() => {}, 60_000)
  if (has('exit-3')) process.exitCode = 3
  if (has('exit-143')) process.exitCode = 143
  await sleep(Number(STAY))
  for (const res of streams) {
    if (has('cut-streams')) res.destroy()
    else res.end()
  }
  Server.prototype.close.call(server)
}
if (!has('no-handler')) process.on(has('sigint') ? 'SIGINT' : 'SIGTERM', () => void stop())

// The live heap after a tenth of some repeated work, and after all of it.
//   node --expose-gc heap.js <kind> <count>
import { once } from 'node:events'
import { createServer } from 'node:http'
import { connect } from 'node:net'
import { lifecycle } from '@lc/core'
import { serve } from '@lc/express'
import { pull, worker } from '@lc/worker'

const server = createServer((_req, res) => res.end('ok'))
const lc = lifecycle().register(serve({ server, port: 0, host: '127.0.0.1' }))
let onRun = () => {}

/** Each does `size` units of work in one call. */
const KINDS = {
  requests: {
    size: 100,
    async work() {
      const socket = connect(server.address().port, '127.0.0.1').resume()
      const get = (headers) => `GET / HTTP/1.1\r\nHost: x\r\n${headers}\r\n`
      socket.write(get('').repeat(99) + get('Connection: close\r\n'))
      await once(socket, 'close')
    },
  },
  'tracked calls': { size: 1, work: lc.track(async () => {}) },
  'loop runs': { size: 1, work: () => new Promise((resolve) => (onRun = resolve)) },
  jobs: { size: 1000, work: () => new Promise((resolve) => (onRun = resolve)) },
  restarts: { size: 1, work: () => lc.stop().then(() => lc.start()) },
}

const [kind, count] = process.argv.slice(2)
if (kind === 'loop runs' || kind === 'restarts') {
  lc.loop(({ signal }) => {
    signal.addEventListener('abort', () => {})
    onRun()
  })
}
if (kind === 'jobs') {
  let done = 0
  const from = pull({
    concurrency: 16,
    read: (_, { max }) => Array.from({ length: max }, () => ({})),
    done: () => ++done % KINDS.jobs.size === 0 && onRun(),
    handBack() {},
  })
  const run = (_, { signal }) => signal.addEventListener('abort', () => {})
  lc.register(worker({ name: 'jobs', from, run, jobTimeout: 60_000 }))
}
await lc.start()

async function heapAfter(units) {
  for (let done = 0; done < units; done += KINDS[kind].size) await KINDS[kind].work()
  await new Promise((resolve) => setTimeout(resolve, 50))
  globalThis.gc()
  return process.memoryUsage().heapUsed / 1e6
}
const early = await heapAfter(count / 10)
const late = await heapAfter(count * 0.9)
await lc.destroy()
console.log(JSON.stringify({ early, late }))

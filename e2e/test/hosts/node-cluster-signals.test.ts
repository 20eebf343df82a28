import { get } from 'node:http'
import { Child, freePort, tempFolder } from '@lc/testkit'
import { expect, test } from 'vitest'
import { e2e } from '../support/launched.ts'

/** `/poll` is answered by a drain hook, and `/stuck` never. */
const PROGRAM = `
import cluster from 'node:cluster'
import { once } from 'node:events'
import { createServer } from 'node:http'
import { lifecycle } from '@lc/core'
import { serve } from '@lc/express'
import { signals } from '@lc/signals'

if (cluster.isPrimary) {
  const worker = cluster.fork()
  worker.on('exit', (code) => console.log('worker exit', code, worker.exitedAfterDisconnect))
  const how = String((await once(process.stdin, 'data'))[0])
  if (how === 'the primary') worker.disconnect()
  else if (how === 'the worker') worker.send('leave')
  else process.exit()
} else {
  const polls = []
  const server = createServer((req, res) => {
    if (req.url === '/poll') polls.push(res)
    console.log('request')
  })
  process.on('message', () => cluster.worker.disconnect())
  await lifecycle({ shutdownTimeout: Number(process.env.BUDGET) })
    .use(signals())
    .register({ name: 'db', destroy: () => console.log('destroyed') })
    .register(serve({ server, host: '127.0.0.1' }))
    .on('drain', () => polls.forEach((res) => res.end('again')))
    .on('exit', ({ signal }) => console.log('signal', signal))
    .start()
  console.log('ready')
}`

async function disconnectDuring(path: string, how: string, budget: number) {
  const port = await freePort()
  const cwd = tempFolder({ 'main.js': PROGRAM }, e2e)
  const env = { PORT: String(port), BUDGET: String(budget) }
  const primary = new Child(process.execPath, ['main.js'], { cwd, env })
  await primary.printed('ready')
  const status = new Promise((resolve) => {
    get({ host: '127.0.0.1', port, path, agent: false }, (res) =>
      resolve(res.resume().statusCode),
    ).on('error', resolve)
  })
  await primary.printed('request')
  primary.process.stdin!.end(how)
  return { ...(await primary.exited), status: await status }
}

test.each(['the primary', 'the worker'])('disconnect() by %s runs the drain hooks', async (how) => {
  const { stdout, stderr, status } = await disconnectDuring('/poll', how, 60_000)
  expect(status).toBe(200)
  expect(stdout).toContain('destroyed\nsignal disconnect\nworker exit 0 true')
  expect(stderr).toBe('')
})

test.each(['the primary', 'the worker'])(
  'disconnect() by %s ends within the budget',
  async (how) => {
    const { stdout, stderr } = await disconnectDuring('/stuck', how, 2000)
    expect(stderr).toContain('GET /stuck')
    expect(stdout).toContain('destroyed\nsignal disconnect\nworker exit 1 true')
  },
)

test('a worker whose primary has gone drains all the same', async () => {
  const { stdout, stderr, status } = await disconnectDuring('/poll', 'exit', 60_000)
  expect(status).toBe(200)
  expect(stdout).toContain('destroyed\nsignal disconnect')
  expect(stderr).toBe('')
})

// Ctrl+C on a real terminal, which Python's pty module makes.
import { once } from 'node:events'
import { Child, RawClient, tempFolder } from '@lc/testkit'
import { expect, test } from 'vitest'
import WebSocket from 'ws'
import { e2e } from '../support/launched.ts'

const STEPS = {
  'serve()': `const step = serve({ server: createServer(), ...options })`,
  'serveFastify()': `const { fastify } = await import('fastify')
    const step = (await import('@lc/fastify')).serveFastify(fastify(), options)`,
  'serveNest()': `const { NestFactory } = await import('@nestjs/core')
    const create = (given) => NestFactory.create(class App {}, { ...given, logger: false })
    const step = (await import('@lc/nest')).serveNest(create, options)`,
}

const program = (step: string) => `
  import { createServer } from 'node:http'
  import { lifecycle } from '@lc/core'
  import { serve } from '@lc/express'
  import { signals } from '@lc/signals'
  import { WebSocketServer } from 'ws'
  const endless = (req) => req.url === '/endless' || undefined
  const options = { port: 0, host: '127.0.0.1', endless, ...JSON.parse(process.argv[2]) }
  ${step}
  const lc = lifecycle({ logger: console, linger: 0 }).use(signals()).register(step)
  await lc.start()
  const server = lc.get('http')
  new WebSocketServer({ server })
  const enter = () => new Promise((resolve) => process.stdin.once('data', resolve))
  const ship = lc.track(enter, { name: 'ship' })
  server.removeAllListeners('request').on('request', (req, res) => {
    console.log('arrived')
    if (req.url === '/report') return void ship().then(() => res.end('<report>'))
    res.writeHead(200, { 'content-type': 'text/event-stream' }).write(':')
  })
  console.log('port', String(server.address().port), 'pid', String(process.pid), 'is up')`

const ON_A_TERMINAL = 'import os, pty, sys; sys.exit(os.WEXITSTATUS(pty.spawn(sys.argv[1:])))'

async function run({ step = STEPS['serve()'], options = {}, env = {}, hasTerminal = true } = {}) {
  const args = ['main.js', JSON.stringify(options)]
  const where = { cwd: tempFolder({ 'main.js': program(step) }, e2e), env }
  const child = hasTerminal
    ? new Child('python3', ['-c', ON_A_TERMINAL, process.execPath, ...args], where)
    : new Child(process.execPath, args, where)
  const [, port, pid] = await child.printed(/port (\d+) pid (\d+) is up/)
  const press = (key: string) => void child.process.stdin!.write(key)
  const get = async (path: string) => (await RawClient.connect(Number(port))).get(path)
  async function openTab() {
    const socket = new WebSocket(`ws://127.0.0.1:${port}`)
    await once(socket, 'open')
    return socket
  }
  return { child, pid: Number(pid), press, get, openTab }
}

const CTRL_C = '\x03'
const stopTime = ({ stdout }: Child) => Number(/, stop (\d+)/.exec(stdout)![1])

test.each(Object.entries(STEPS))(
  '%s ends known streams first, a guessed one after 1 s, and finishes a request',
  async (_, step) => {
    const { child, press, get, openTab } = await run({ step })
    const tab = await openTab()
    const [endless, guessed, report] = await Promise.all(['/endless', '/feed', '/report'].map(get))
    await child.printed('arrived', 3)
    const pressedAt = performance.now()
    press(CTRL_C)
    const [[code]] = await Promise.all([once(tab, 'close'), endless!.closed])
    expect(code).toBe(1001)
    await guessed!.closed
    expect(performance.now() - pressedAt).toBeGreaterThan(1000)
    await child.printed('Press Ctrl\\+C again')
    press('\n')
    expect((await child.exited).code).toBe(0)
    for (const stream of [endless, guessed]) expect(stream!.received).toMatch(/\r\n0\r\n\r\n$/)
    expect(report!.received).toContain('<report>')
    expect(child.stdout.match(/Step .*Ctrl.*/g)).toEqual([
      'Step "http" is still in stop (waiting for GET /report). Also under way: ship. Press Ctrl+C again to force.',
    ])
    // With the whole of streamGrace, the report would have been called slow first.
    expect(child.stdout).not.toContain('after 5 s')
  },
)

test('a tab alone does not hold the prompt, and gets no line', async () => {
  const { child, press, openTab } = await run()
  await openTab()
  press(CTRL_C)
  await child.exited
  expect(child.stdout).toContain('No loss was seen')
  expect(child.stdout).not.toContain('Ctrl+C')
})

test('a second Ctrl+C forces, as the line says', async () => {
  const { child, press, get } = await run()
  await get('/report')
  await child.printed('arrived')
  press(CTRL_C)
  await child.printed('Press Ctrl\\+C again')
  press(CTRL_C)
  expect((await child.exited).code).toBe(1)
  expect(child.stdout).toContain('forcing the shutdown')
})

test('a tab keeps its grace where that was set, or where nobody waits at a terminal', async () => {
  async function stopTimeOf(signal: string, settings: object) {
    const { child, pid, openTab } = await run(settings)
    await openTab()
    process.kill(pid, signal)
    await child.exited
    return { keptGrace: stopTime(child) >= 2900, hasLine: child.stdout.includes('Ctrl+C') }
  }
  const [set, ...others] = await Promise.all([
    stopTimeOf('SIGINT', { options: { streamGrace: 3000 } }),
    stopTimeOf('SIGTERM', {}),
    stopTimeOf('SIGINT', { hasTerminal: false }),
    stopTimeOf('SIGINT', { env: { KUBERNETES_SERVICE_HOST: 'set' } }),
    stopTimeOf('SIGINT', { env: { pm_id: '0' } }),
  ])
  expect(set).toEqual({ keptGrace: true, hasLine: true })
  expect(others).toEqual(others.map(() => ({ keptGrace: true, hasLine: false })))
})

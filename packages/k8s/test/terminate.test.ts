import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { lines, rejection, runScript, tempFolder, until } from '@lc/testkit'
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { preStop, probe, setup } from './helpers.ts'

afterEach(() => {
  vi.useRealTimers()
  vi.unstubAllEnvs()
})

const token = { token: 'secret\n' }

test.each([
  [undefined, {}, 'not enabled'],
  [token, {}, 'token is missing or wrong'],
  [token, { Authorization: 'Bearer secre' }, 'token is missing or wrong'],
  [token, { Authorization: 'Basic secret' }, 'token is missing or wrong'],
  ...['X-Forwarded-For', 'Forwarded', 'X-Real-IP', 'Via', 'X-Forwarded-Proto'].map((name) => [
    true,
    { [name]: 'x' },
    'through a proxy',
  ]),
])(
  'with terminate: %j, %j gets 403, which is logged once',
  async (terminate, headers: any, why: any) => {
    const { lc, plugin, logger } = setup({ terminate })
    await lc.start()
    for (let tries = 0; tries < 3; tries++)
      expect((await preStop(plugin.port!, headers)).status).toBe(403)
    expect([lc.state, logger.lines.warn]).toEqual(['ready', [expect.stringContaining(why)]])
  },
)

test.each([
  [token, { Authorization: 'Bearer secret', 'X-Forwarded-For': 'x' }, 'GET'],
  [true, {}, 'POST'],
])('with terminate: %j, %j shuts down', async (terminate, headers, method) => {
  const { lc, plugin } = setup({ terminate })
  await lc.start()
  expect((await preStop(plugin.port!, headers, '/terminate', method)).status).toBe(200)
  expect(await lc.shutdown()).toEqual({ code: 0, reason: 'terminate', errors: [] })
})

test('during boot the hook is answered with no delay', async () => {
  const { lc, plugin } = setup(
    { terminate: true, drainDelay: 600_000 },
    { shutdownTimeout: Infinity },
  )
  let status
  lc.register(async () => ({ status } = await preStop(plugin.port!)))
  expect([(await rejection(lc.start())).code, status]).toEqual(['LC_ABORTED', 200])
})

test('hooks wait for the delay while the pod is unready, and are answered even when it is forced', async () => {
  const { lc, plugin, status } = setup(
    { terminate: true, drainDelay: 600_000 },
    { shutdownTimeout: Infinity },
  )
  const answered = vi.fn((answer) => answer.status)
  await lc.start()
  const hook = preStop(plugin.port!).then(answered)
  await until(() => lc.draining)
  expect([await status('/ready'), await status('/live'), answered.mock.calls]).toEqual([
    503,
    200,
    [],
  ])
  await lc.shutdown({ force: true })
  expect(await hook).toBe(200)
})

test.each([
  ['in a pod, a signal', 'pod', {}, {}, { reason: 'signal' }, 5000],
  ['outside a pod, a signal', '', {}, {}, { reason: 'signal' }, 0],
  ['an error', 'pod', {}, {}, { error: new Error() }, 0],
  ['a manual shutdown', 'pod', {}, {}, {}, 0],
  [
    'a delay above the 30 s timeout',
    '',
    { drainDelay: 40_000 },
    { shutdownTimeout: 90_000 },
    { reason: 'terminate' },
    40_000,
  ],
  [
    'a delay that does not fit the budget',
    '',
    { drainDelay: 5000 },
    { shutdownTimeout: 1000 },
    { reason: 'signal' },
    495,
  ],
])('the delay for %s', async (_, host, options, limits, why, expected) => {
  vi.stubEnv('KUBERNETES_SERVICE_HOST', host)
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance'] })
  const { lc } = setup({ port: false, ...options }, limits)
  await lc.register({ name: 'a', init() {}, stop: () => (stoppedAt = performance.now()) }).start()
  const from = performance.now()
  let stoppedAt = Number.NaN
  const ended = lc.shutdown(why)
  await vi.advanceTimersByTimeAsync(expected)
  expect([stoppedAt - from, (await ended).errors.length]).toEqual([
    expected,
    'error' in why ? 1 : 0,
  ])
})

describe('the termination log', () => {
  const logFile = () => join(tempFolder({ log: '' }), 'log')
  const fail = () => {
    throw new Error('unreadable')
  }

  test("gets a failure's cause, cut to what the kubelet keeps", async () => {
    const terminationLog = logFile()
    await setup({ terminationLog }).lc.shutdown({ error: new Error(`cause ${'é'.repeat(5000)}`) })
    expect(readFileSync(terminationLog, 'utf8')).toMatch(/^Error: cause é{2041}$/)
  })

  test('gets a failed boot at once, and is cleared when it is tried again', async () => {
    const terminationLog = logFile()
    const { lc } = setup({ terminationLog })
    await rejection(lc.register(vi.fn().mockRejectedValueOnce(new Error('no db'))).start())
    expect(readFileSync(terminationLog, 'utf8')).toContain('no db')
    await lc.start()
    await lc.shutdown()
    expect(readFileSync(terminationLog, 'utf8')).toBe('')
  })

  test.each([
    ['a message that throws', () => Object.defineProperty(new Error(), 'message', { get: fail })],
    ['a toString that throws', () => Object.assign(new Error('odd'), { toString: fail })],
    ['a cause that throws', () => Object.defineProperty(new Error('odd'), 'cause', { get: fail })],
    ['a symbol for a name', () => Object.assign(new Error('odd'), { name: Symbol() })],
  ])('gets what follows an error with %s', async (_, odd) => {
    const terminationLog = logFile()
    const { lc } = setup({ terminationLog })
    await lc.register({ name: 'db', destroy: () => Promise.reject(new Error('next')) }).start()
    const { errors } = await lc.shutdown({ error: odd() })
    expect(readFileSync(terminationLog, 'utf8')).toContain('next')
    expect(errors).toHaveLength(2)
  })

  test('is not created', async () => {
    const terminationLog = join(tempFolder(), 'log')
    await setup({ terminationLog }).lc.shutdown({ error: new Error() })
    expect(existsSync(terminationLog)).toBe(false)
  })
})

describe('in a real process, with no signals() of its own', () => {
  const pod = (source: string) =>
    runScript(`import { lifecycle } from '@lc/core'\nimport { k8s } from '@lc/k8s'\n${source}`, {
      cwd: import.meta.dirname,
    })

  test.each(['0', 'false'])(
    'the pre-stop hook and then SIGTERM are one delay and one shutdown (port: %s)',
    async (ownPort) => {
      const child = pod(`
      import { serve, web } from '@lc/express'
      import express from 'express'
      const probes = k8s({ port: ${ownPort}, host: '127.0.0.1', terminate: true, drainDelay: 1500 })
      const app = express().use(probes.endpoints()).get('/', (req, res) => res.send('served'))
      const lc = lifecycle().use(probes).use(web(app)).register(serve({ port: 0, host: '127.0.0.1' }))
      lc.on('beforeDrain', ({ reason }) => console.log(reason))
      lc.on('terminate', () => signalled)
      const signalled = new Promise((resolve) => process.once('SIGTERM', resolve))
      await lc.start()
      const { port } = lc.get('http').address()
      console.log('ports', port, probes.port ?? port)`)
      const [appPort, probePort] = (await child.printed(/ports (\d+) (\d+)/)).slice(1).map(Number)
      const hook = preStop(probePort!)
      await child.printed('terminate')
      const during = await Promise.all([probe(probePort!, '/ready'), probe(appPort!, '/')])
      expect([...during, await hook].map(({ status }) => status)).toEqual([503, 200, 200])
      child.signal('SIGTERM')
      const { code, stdout, stderr } = await child.exited
      expect([code, lines(stdout).slice(1), stderr]).toEqual([0, ['terminate'], ''])
    },
  )

  test('the hook gets its answer before the exit, even with no delay and nothing to stop', async () => {
    const child = pod(`
      const probes = k8s({ port: 0, host: '127.0.0.1', terminate: true })
      await lifecycle().use(probes).loop(() => {}, { interval: 1000 }).start()
      console.log('port', probes.port + '.')`)
    const { status } = await preStop(Number((await child.printed(/port (\d+)\./))[1]))
    expect([status, (await child.exited).code]).toEqual([200, 0])
  })

  test('neither its server nor a client of it keeps the process alive', async () => {
    const child = pod(`
      import { connect } from 'node:net'
      import { once } from 'node:events'
      const probes = k8s({ port: 0, host: '127.0.0.1' })
      await lifecycle().use(probes).on('exit', ({ reason }) => console.log(reason)).start()
      const client = connect(probes.port, '127.0.0.1').on('error', () => {})
      await once(client, 'connect')
      client.unref()`)
    expect(await child.exited).toMatchObject({ code: 0, stdout: 'done\n' })
  })
})

test('a drain delay that the budget cuts gets a warning', async () => {
  const { lc, logger } = setup({ drainDelay: 600 }, { shutdownTimeout: 1000 })
  await lc.register(['a', 'b', 'c'].map((name) => ({ name, stop() {}, destroy() {} }))).start()
  await lc.shutdown({ reason: 'signal' })
  expect(logger.lines.warn).toContainEqual(expect.stringContaining('drainDelay of 600 ms is cut'))
})

test("exclusive holds also beside the app's own signals()", async () => {
  const rival = vi.fn()
  process.on('SIGTERM', rival)
  onTestFinished(() => void process.off('SIGTERM', rival))
  await setup({ exclusive: true }).lc.start()
  process.emit('SIGTERM')
  expect(rival).not.toHaveBeenCalled()
})

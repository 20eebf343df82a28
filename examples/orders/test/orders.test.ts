import { readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { Child, tempFolder, toolNode, until } from '@lc/testkit'
import { Deployment } from 'kubernetes-models/apps/v1'
import { describe, expect, test } from 'vitest'
import { parse } from 'yaml'

const cwd = join(import.meta.dirname, '..')
const read = (file: string) => readFileSync(join(cwd, file), 'utf8')
const [command, ...args] = JSON.parse(/^CMD (.*)/m.exec(read('Dockerfile'))![1]!)

/** Runs the Dockerfile's command with `leaks()` added, on a Node that has node:sqlite. */
const run = (env: object, ...words: string[]) =>
  new Child(toolNode, ['--import', './test/fail-on-leaks.ts', ...args, ...words], {
    cwd,
    env: { PORT: '0', PROBE_PORT: '0', DATABASE_PATH: ':memory:', ...env },
  })

async function boot(env: object, ...words: string[]) {
  const child = run(env, ...words)
  await child.printed('critical path')
  const [, port] = await child.printed(/Probes on port (\d+)/)
  const probe = (path: string) => fetch(`http://127.0.0.1:${port}${path}`)
  const state = async (): Promise<any> => (await probe('/state')).json()
  const steps = async () => (await state()).steps.map(({ name }: { name: string }) => name)
  return { child, probe, state, steps }
}

async function start(env: object, ...words: string[]) {
  const service = await boot(env, ...words)
  const [, url] = await service.child.printed(/Listening on (\S+)/)
  const post = (path: string, body = '') => fetch(`${url}/api${path}`, { method: 'POST', body })
  const list = async (): Promise<any> => (await fetch(`${url}/api/orders`)).json()
  return { ...service, post, list }
}

function stop(child: Child) {
  child.signal('SIGTERM')
  return child.exited
}

const databaseFile = () => ({ DATABASE_PATH: join(tempFolder(), 'orders.db') })

test('it takes, lists and ships orders, and answers its probes', async () => {
  const { child, post, list } = await start({ PAYMENT_TIME: '0' })
  const statuses = [
    await post('/orders', '{"item":"tea"}'),
    await post('/orders', '{'),
    await post('/orders/9/pay'),
    await post('/orders/1/pay'),
  ]
  expect(statuses.map(({ status }) => status)).toEqual([201, 400, 404, 200])
  await until(async () => (await list())[0].status === 'shipped')
  await child.printed('Mailed: Order 1 is on its way')
  const [, port] = await child.printed(/Probes on port (\d+)/)
  expect((await fetch(`http://127.0.0.1:${port}/ready`)).status).toBe(200)
})

test.each(['SIGINT', 'SIGTERM'] as const)(
  '%s during a slow request lets it finish, closes the database and exits 0',
  async (signal) => {
    const env = { PAYMENT_TIME: '500ms', ...databaseFile() }
    const { child, post } = await start(env)
    await post('/orders', '{"item":"tea"}')
    const paying = post('/orders/1/pay')
    await child.printed('Charging')
    child.signal(signal)
    expect(await (await paying).json()).toEqual({ id: 1, item: 'tea', status: 'paid' })
    expect(await child.exited).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('[db] Closed.'),
    })
    expect(await (await start(env)).list()).toMatchObject([{ id: 1, status: 'shipped' }])
  },
)

test.each([[[]], [['web']], [['worker']]])(
  'with the words %j it starts and drains with no warning and no leak',
  async (words) => {
    const { child } = await boot({}, ...words)
    const { code, stderr } = await stop(child)
    expect(stderr).toBe('')
    expect(code).toBe(0)
  },
)

test('the web app takes an order, and a worker beside it ships it', async () => {
  const env = { PAYMENT_TIME: '0', ...databaseFile() }
  const web = await start(env, 'web')
  await web.post('/orders', '{"item":"tea"}')
  await web.post('/orders/1/pay')
  expect(await web.steps()).not.toContain('warehouse')
  expect(await web.list()).toMatchObject([{ status: 'paid' }])

  const worker = await boot(env, 'worker')
  await worker.child.printed('Mailed: Order 1 is on its way')
  expect(await worker.steps()).toEqual(['db', 'outbox', 'warehouse'])
  expect(await web.list()).toMatchObject([{ status: 'shipped' }])
})

test('while payments are down it is degraded, stays ready and takes orders', async () => {
  const OUTAGE_FILE = join(tempFolder(), 'down')
  const { post, probe, state } = await start({ PAYMENT_TIME: '0', OUTAGE_FILE })
  writeFileSync(OUTAGE_FILE, '')
  expect((await state()).degraded).toBe(true)
  expect((await probe('/ready')).status).toBe(200)
  expect((await post('/orders', '{"item":"tea"}')).status).toBe(201)
  expect((await post('/orders/1/pay')).status).toBe(503)

  rmSync(OUTAGE_FILE)
  expect((await state()).degraded).toBe(false)
  expect((await post('/orders/1/pay')).status).toBe(200)
})

test('a locked database is reported as a stall, and shipping goes on afterwards', async () => {
  const env = { PAYMENT_TIME: '0', ...databaseFile() }
  const { child, post } = await start(env)
  const script = `
    const db = new (require('node:sqlite').DatabaseSync)(process.env.DATABASE_PATH, { timeout: 30000 })
    db.exec('begin exclusive')
    process.stdin.resume()`
  const lock = new Child(toolNode, ['--eval', script], { env })
  await child.printed(/event loop has been blocked/)
  await child.printed(/"shipping" failed with .*database is locked/)
  await stop(lock)

  await post('/orders', '{"item":"tea"}')
  await post('/orders/1/pay')
  await child.printed('Mailed: Order 1 is on its way')
  expect((await stop(child)).code).toBe(0)
})

describe('validate', () => {
  test('passes a good release, and runs nothing', async () => {
    expect(await run({}, 'validate').exited).toMatchObject({
      code: 0,
      stdout: 'The release is valid.\n',
      stderr: '',
    })
  })

  test('names a wrong variable once, and exits 1', async () => {
    const { code, stderr } = await run({ CURRENCY: 'gold' }, 'validate', 'web').exited
    expect(stderr.match(/What to charge in/g)).toHaveLength(1)
    expect(code).toBe(1)
  })

  test("does not ask the worker for the web app's variables", async () => {
    const { code } = await run({ CURRENCY: 'gold', PORT: '80abc' }, 'validate', 'worker').exited
    expect(code).toBe(0)
  })
})

test.each(['wroker', 'web worker'])('"%s" gets the usage, and starts nothing', async (words) => {
  expect(await run({}, ...words.split(' ')).exited).toMatchObject({
    code: 2,
    stdout: '',
    stderr: expect.stringContaining('Usage:'),
  })
})

test('three wrong variables are one message with hints, before any step has run', async () => {
  const { code, stdout, stderr } = await run({
    PORT: '80abc',
    CURRENCY: 'gold',
    PAYMENT_TIME: 'soon',
  }).exited
  expect([code, stdout.includes('[db]'), stderr.match(/LC_INVALID_ENV/g)]).toEqual([
    1,
    false,
    ['LC_INVALID_ENV'],
  ])
  expect(stderr).toMatch(
    /CURRENCY.*\n +What to charge in\n.*PAYMENT_TIME.*\n +How long a payment takes\n.*PORT.*\n +The port of the API/,
  )
})

test('the Deployment is valid and equal to manifest(), and the image runs Node itself', async () => {
  const script = `import { probes } from './src/app.ts'; console.log(JSON.stringify(probes.manifest()))`
  const { stdout } = await new Child(toolNode, ['--eval', script], { cwd, env: { PROBE_PORT: '' } })
    .exited
  const deployment = parse(read('deployment.yaml'))
  new Deployment(deployment).validate()
  const { terminationGracePeriodSeconds, containers } = deployment.spec.template.spec
  const {
    name: _name,
    image: _image,
    ports: _ports,
    securityContext: _security,
    ...probes
  } = containers[0]
  expect([{ ...probes, terminationGracePeriodSeconds }, command]).toEqual([
    JSON.parse(stdout),
    'node',
  ])
})

import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { Child, tempFolder, toolNode, until } from '@lc/testkit'
import { Deployment } from 'kubernetes-models/apps/v1'
import { expect, test } from 'vitest'
import { parse } from 'yaml'

const cwd = join(import.meta.dirname, '..')
const read = (file: string) => readFileSync(join(cwd, file), 'utf8')
const [command, ...args] = JSON.parse(/^CMD (.*)/m.exec(read('Dockerfile'))![1]!)

/** Runs the Dockerfile's command, on a Node that has node:sqlite. */
const run = (env: object) =>
  new Child(toolNode, args, {
    cwd,
    env: { PORT: '0', PROBE_PORT: '0', DATABASE_PATH: ':memory:', ...env },
  })

async function start(env: object) {
  const child = run(env)
  await child.printed('critical path')
  const [, url] = await child.printed(/Listening on (\S+)/)
  const post = (path: string, body = '') => fetch(`${url}/api${path}`, { method: 'POST', body })
  return { child, post, list: async (): Promise<any> => (await fetch(`${url}/api/orders`)).json() }
}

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
    const env = { PAYMENT_TIME: '500ms', DATABASE_PATH: join(tempFolder(), 'orders.db') }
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
  const { name: _name, image: _image, ports: _ports, ...probes } = containers[0]
  expect([{ ...probes, terminationGracePeriodSeconds }, command]).toEqual([
    JSON.parse(stdout),
    'node',
  ])
})

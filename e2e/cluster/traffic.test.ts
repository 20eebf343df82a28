import { beforeAll, expect, test } from 'vitest'
import {
  create,
  eventually,
  exampleDeployment,
  get,
  installPrograms,
  kubectl,
  podOf,
  printed,
  rollouts,
  template,
  watch,
} from './kubectl.ts'
import { rollOut, settled, underLoad } from './load.ts'

beforeAll(installPrograms)

async function deployWeb(name: string, replicas: number, env = {}): Promise<void> {
  const deployment = exampleDeployment()
  const selector = { matchLabels: { app: name } }
  const spec = { ...deployment.spec, replicas, selector, template: template(name, 'web', env) }
  await create({ ...deployment, metadata: { name }, spec })
  await settled(name)
}

/** Through the API server, so that the pod's network need not be reachable from here. */
async function ask(pod: string, port: number, path: string): Promise<string> {
  const { namespace } = (await get('pod', pod)).metadata
  return kubectl('get', '--raw', `/api/v1/namespaces/${namespace}/pods/${pod}:${port}/proxy${path}`)
}

const exitCodes = (versions: { object: any }[]) =>
  new Set(
    versions.flatMap(
      ({ object }) => object.status.containerStatuses?.[0].state.terminated?.exitCode ?? [],
    ),
  )

test("rollouts of the example's own Deployment lose no request", async () => {
  await create(exampleDeployment())
  await settled('orders')
  const pods = watch('pods', 'app=orders')
  const { answered, lost } = await underLoad('orders', '/api/orders', async () => {
    for (let count = 0; count < rollouts; count++) await rollOut('orders')
  })
  expect(lost).toEqual([])
  expect(answered).toBeGreaterThan(rollouts * 25)
  expect(exitCodes(pods)).toEqual(new Set([0]))
})

test('the control: with drainDelay 0, rollouts do lose requests', async () => {
  await deployWeb('control', 1, { DRAIN_DELAY: 0 })
  const { lost } = await underLoad('control', '/', async () => {
    for (let count = 0; count < 5; count++) await rollOut('control')
  })
  expect(lost).not.toEqual([])
})

test('a liveness kill loses no request', async () => {
  await deployWeb('liveness', 2)
  const { name } = (await get('pods', '--selector', 'app=liveness')).items[0].metadata
  const { lost } = await underLoad('liveness', '/', async () => {
    await ask(name, 3000, '/live/off')
    await eventually(async () => {
      const [status] = (await get('pod', name)).status.containerStatuses
      return status.restartCount === 1 && status.ready
    })
  })
  expect(lost).toEqual([])
})

test('a degraded pod stays ready, and a critical check takes it out and back', async () => {
  await create(podOf(template('checks', 'web')))
  const isReady = async () => (await get('pod', 'checks')).status.containerStatuses[0].ready
  await eventually(isReady)
  await ask('checks', 3000, '/cache/off')
  await printed('checks', 'Degraded')
  expect(JSON.parse(await ask('checks', 9000, '/state'))).toMatchObject({ degraded: true })
  await ask('checks', 3000, '/db/off')
  await eventually(async () => !(await isReady()))
  await ask('checks', 3000, '/db/on')
  await eventually(isReady)
  expect(JSON.parse(await ask('checks', 9000, '/state'))).toMatchObject({ degraded: true })
})

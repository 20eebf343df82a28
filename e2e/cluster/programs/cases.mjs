// One small app for each value of CASE.
import { setTimeout as sleep } from 'node:timers/promises'

const { CASE } = process.env
if (CASE === 'slow modules') {
  console.log('loading')
  await sleep(600_000)
}
const { lifecycle } = await import('@lc/core')
const { k8s } = await import('@lc/k8s')
const lc = lifecycle({ logger: console, shutdownTimeout: 15_000 }).use(k8s())

async function takeJobs(signal) {
  while (!signal.aborted) {
    console.log(`job taken in ${lc.state}`)
    await sleep(1000)
    console.log('job done')
  }
}

const CASES = {
  worker: () =>
    lc.register({
      name: 'worker',
      stopEarly: true,
      start: ({ signal, waitUntil }) => void waitUntil(takeJobs(signal)),
    }),
  'failed boot': () =>
    lc.register({ name: 'db', init: () => Promise.reject(new Error('no login')) }),
  'stuck destroy': () => lc.register({ name: 'db', destroy: () => new Promise(() => {}) }),
  'slow boot': () =>
    lc.register({
      name: 'db',
      timeout: Infinity,
      init: ({ signal }) => (console.log('connecting'), sleep(600_000, null, { signal })),
    }),
  job: () => lc.once(() => console.log('migrated')),
  'failed job': () => lc.once(() => Promise.reject(new Error('no table')), { name: 'migrate' }),
  async secret() {
    const config = (await import('@lc/env')).env()
    lc.use(config).register({ name: 'db', env: [{ name: 'DB_PASSWORD' }], init() {} })
    lc.loop(async () => console.log(await config.read('DB_PASSWORD')), { interval: 2000 })
  },
}

await CASES[CASE]()
await lc.start()

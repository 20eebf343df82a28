// GET /<name>/off fails liveness (`live`) or a check (`db`, `cache`), and /<name>/on mends it.
import { createServer } from 'node:http'
import { lifecycle } from '@lc/core'
import { serve } from '@lc/express'
import { k8s } from '@lc/k8s'

const { DRAIN_DELAY } = process.env
const probes = k8s(DRAIN_DELAY ? { drainDelay: Number(DRAIN_DELAY) } : {})
const isUp = { live: true, db: true, cache: true }

const server = createServer((req, res) => {
  const [, name, change] = req.url.split('/')
  if (change) isUp[name] = change === 'on'
  probes.setLive(isUp.live)
  setTimeout(() => res.end(), 100)
})

await lifecycle({ logger: console })
  .use(probes)
  .register({ name: 'db', check: () => isUp.db })
  .register({ name: 'cache', critical: false, check: () => isUp.cache })
  .register(serve({ server }))
  .start()

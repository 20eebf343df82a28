import { setTimeout as sleep } from 'node:timers/promises'
import { lifecycle } from '@lc/core'
import { env } from '@lc/env'
import { serve, web } from '@lc/express'
import { signals } from '@lc/signals'
import express from 'express'
import { Redis } from 'ioredis'

const app = express()

await lifecycle({ logger: console })
  .use(signals())
  .use(env())
  .use(web(app))
  .register({
    name: 'redis',
    env: [{ name: 'REDIS_URL' }],
    async init({ env, defer, logger }) {
      const redis = new Redis(env.REDIS_URL, { lazyConnect: true, commandTimeout: 2000 })
      defer(() => redis.disconnect())
      redis.on('error', (error) => logger.warn(`Redis: ${error.message}`))
      await redis.connect()
      return redis
    },
    async destroy({ logger }, redis) {
      if (redis.status === 'ready') await redis.quit().catch(logger.warn)
    },
  })
  .register({
    name: 'api',
    imports: ['redis'],
    init({ redis }) {
      app.post('/orders/:item', async (req, res) => {
        await sleep(200)
        await redis.rpush('orders', req.params.item)
        res.sendStatus(201)
      })
    },
  })
  .register(serve())
  .start()

import { open } from 'node:fs/promises'
import { setTimeout as sleep } from 'node:timers/promises'
import { createAdaptorServer } from '@hono/node-server'
import { lifecycle } from '@lc/core'
import { serve } from '@lc/express'
import { signals } from '@lc/signals'
import { Hono } from 'hono'

const app = new Hono()

await lifecycle({ logger: console })
  .use(signals())
  .register({ name: 'db', init: () => open('orders.txt', 'a'), destroy: (_, db) => db.close() })
  .register({
    name: 'api',
    imports: ['db'],
    init({ db }) {
      app.post('/orders/:item', async (c) => {
        await sleep(200)
        await db.write(`${c.req.param('item')}\n`)
        return c.json({ saved: true }, 201)
      })
    },
  })
  .register(serve({ server: createAdaptorServer(app) }))
  .start()

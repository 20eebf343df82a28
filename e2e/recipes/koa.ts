import { open } from 'node:fs/promises'
import { createServer } from 'node:http'
import { setTimeout as sleep } from 'node:timers/promises'
import { lifecycle } from '@lc/core'
import { serve } from '@lc/express'
import { signals } from '@lc/signals'
import Koa from 'koa'

const app = new Koa()

await lifecycle({ logger: console })
  .use(signals())
  .register({ name: 'db', init: () => open('orders.txt', 'a'), destroy: (_, db) => db.close() })
  .register({
    name: 'api',
    imports: ['db'],
    init({ db }) {
      app.use(async (ctx, next) => {
        const item = /^\/orders\/([^/]+)$/.exec(ctx.path)?.[1]
        if (ctx.method !== 'POST' || !item) return next()
        await sleep(200)
        await db.write(`${item}\n`)
        ctx.status = 201
      })
    },
  })
  // oxlint-disable-next-line typescript/no-misused-promises -- the drain waits for that promise
  .register(serve({ server: () => createServer(app.callback()) }))
  .start()

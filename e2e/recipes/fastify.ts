import { open } from 'node:fs/promises'
import { setTimeout as sleep } from 'node:timers/promises'
import { lifecycle } from '@lc/core'
import { serveFastify } from '@lc/fastify'
import { signals } from '@lc/signals'
import { fastify } from 'fastify'

const app = fastify().register(async (api) => {
  const db = await open('orders.txt', 'a')
  api.addHook('onClose', () => db.close())
  api.post<{ Params: { item: string } }>('/orders/:item', async (request) => {
    await sleep(200)
    await db.write(`${request.params.item}\n`)
    return { saved: true }
  })
})

await lifecycle({ logger: console }).use(signals()).register(serveFastify(app)).start()

import { lifecycle } from '@lc/core'
import { env } from '@lc/env'
import { createOutbox } from '@lc/example-outbox'
import { middlewares, routes, serve, services, web } from '@lc/express'
import { k8s } from '@lc/k8s'
import { signals } from '@lc/signals'
import express from 'express'
import { database } from './database.ts'
import { payments } from './payments.ts'
import type { Orders } from './services/orders.ts'

const here = (folder: string): URL => new URL(folder, import.meta.url)

export const probes = k8s({ port: Number(process.env.PROBE_PORT || 9000) })

// Steps come up from top to bottom, and go down from bottom to top: the server has answered its
// last request before the outbox sends its last mail, and before the database closes.
export const lc = lifecycle({ name: 'orders', logger: console })
  .use(signals())
  .use(env({ files: ['.env'] }))
  .use(probes)
  .use(web(express(), { config: { pageSize: 50 } }))
  .register(database)
  .register(payments)
  .register(createOutbox({ send: (mails) => console.log(`Mailed: ${mails.join(' ')}`) }))
  .register(services(here('services')))
  .register(middlewares(here('middlewares/before')))
  .register(routes(here('routes'), '/api'))
  .register(middlewares(here('middlewares/after')))
  .register({
    ...serve(),
    env: [{ name: 'PORT', type: 'port', default: 3000, hint: 'The port of the API, such as 3000' }],
  })
  .loop(
    ({ container, outbox }) => {
      for (const { id } of container.get<Orders>('orders').shipPaid()) {
        outbox.get('queue').add(`Order ${id} is on its way.`)
      }
    },
    { name: 'shipping', imports: ['outbox'], interval: 1000 },
  )

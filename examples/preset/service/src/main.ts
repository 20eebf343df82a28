// A team's service. Run the role "migrate" first. Roles on one machine each need their own
// LC_PROBE_PORT, and "worker" needs CARRIER.
//   node src/main.ts migrate | web | worker
import { setTimeout as sleep } from 'node:timers/promises'
import { db, gauge, service } from '@lc/example-preset'
import { routes, serve, web } from '@lc/express'
import { pull, worker } from '@lc/worker'
import express, { Router } from 'express'
import { migrate, orders } from './orders.ts'

const lc = service('shop')
  .use(web(express()))
  .register(orders)
  .register(gauge('open_orders', [orders], ({ orders }) => orders.countOpen()))
  .register({
    name: 'carrier',
    env: [{ name: 'CARRIER', hint: 'Who delivers, such as post' }],
    init: ({ env, logger }) => ({
      async ship(id: number, signal: AbortSignal) {
        await sleep(200, undefined, { signal })
        logger.info(`Sent order ${id} by ${env.CARRIER}.`)
      },
    }),
  })
  .register(
    worker({
      name: 'shipper',
      imports: [orders, 'carrier'],
      from: pull({
        open: ({ orders }) => orders,
        read: (orders, { max }) => orders.take(max),
        done: (id, orders) => orders.setStatus(id, 'shipped'),
        fail: (id, orders) => orders.setStatus(id, 'failed'),
        handBack: (id, orders) => orders.setStatus(id, 'open'),
      }),
      run: (id, { carrier, signal }) => carrier.ship(id, signal),
    }),
  )
  .register(
    routes(({ orders }) =>
      Router()
        .get('/orders', (_req, res) => void res.json(orders.list()))
        .post('/orders/:item', (req, res) => {
          orders.add(req.params.item)
          res.sendStatus(201)
        }),
    ),
  )
  .register(serve())

switch (process.argv[2]) {
  case 'web':
    lc.without('shipper', 'carrier')
    break
  case 'worker':
    lc.only('shipper')
    break
  case 'migrate':
    lc.only('db').once(({ db }) => migrate(db), { name: 'migrate', imports: [db] })
    break
  default:
    console.error('Usage: node src/main.ts migrate | web | worker')
    process.exit(2)
}

await lc.start()

// The CPU time of one call of a Nest provider's method, in nanoseconds, with and without a mark.
import { createRequire } from 'node:module'

const require = createRequire(new URL('../../packages/nest/package.json', import.meta.url))
require('reflect-metadata')
const { lifecycle } = require('@lc/core')
const { serveNest } = require('@lc/nest')
const { Module, SetMetadata } = require('@nestjs/common')
const { NestFactory } = require('@nestjs/core')

const [kind, contender] = process.argv.slice(2)
const CALLS = 500_000

class Orders {
  sync(id) {
    return { id }
  }
  async async(id) {
    return { id }
  }
}
if (contender === 'wrapped') {
  const descriptor = Object.getOwnPropertyDescriptor(Orders.prototype, kind)
  SetMetadata('topic', 'orders')(Orders.prototype, kind, descriptor)
}
// oxlint-disable-next-line typescript/no-extraneous-class
class App {}
Module({ providers: [Orders] })(App)

const create = (options) => NestFactory.createApplicationContext(App, { ...options, logger: false })
const lc = lifecycle().register(serveNest(create))
await lc.start()
const orders = lc.get('nest').get(Orders)

async function timeCalls() {
  const before = process.cpuUsage()
  let sum = 0
  if (kind === 'sync') for (let id = 0; id < CALLS; id++) sum += orders.sync(id).id
  else for (let id = 0; id < CALLS; id++) sum += (await orders.async(id)).id
  const { user, system } = process.cpuUsage(before)
  return { nanoseconds: ((user + system) * 1000) / CALLS, sum }
}

await timeCalls()
console.log(JSON.stringify(await timeCalls()))
await lc.destroy()

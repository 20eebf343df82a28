// pnpm bench:rolling [--service lc] [--balancer haproxy] [--delay 0] [--restarts 100] [--requests 1000000]
// Exits 1 if lc lost a request, or did not exit 0.
import { parseArgs } from 'node:util'
import { printMachine, printRow, printTable } from './report.ts'
import { endpointList } from './rolling/balancer.ts'
import { haproxy } from './rolling/haproxy.ts'
import { trial } from './rolling/trial.ts'

const BALANCERS = { endpoints: endpointList, haproxy }

const { values } = parseArgs({
  options: {
    service: {
      type: 'string',
      multiple: true,
      default: ['lc', 'terminus', 'lightship', 'fastify'],
    },
    balancer: { type: 'string', multiple: true, default: Object.keys(BALANCERS) },
    delay: { type: 'string', multiple: true, default: ['700', '0'] },
    restarts: { type: 'string', default: '100' },
    requests: { type: 'string', default: '1000000' },
    node: { type: 'string', default: process.execPath },
  },
})

function count(text: string): number {
  if (/^\d+$/.test(text)) return Number(text)
  throw new Error(`"${text}" is not a whole number.`)
}

const size = {
  restarts: count(values.restarts),
  requests: count(values.requests),
  node: values.node,
}
printMachine()
printTable('Rolling restarts', [
  'Service',
  'Balancer',
  'Delay, ms',
  'Restarts',
  'Requests',
  'Lost',
  'How',
])
for (const service of values.service) {
  for (const name of values.balancer) {
    if (!Object.hasOwn(BALANCERS, name))
      throw new Error(`Use one of these balancers: ${Object.keys(BALANCERS).join(', ')}.`)
    for (const delay of values.delay.map(count)) {
      const balancer = await BALANCERS[name as keyof typeof BALANCERS]()
      const { restarts, requests, failures, uncleanExits } = await trial(balancer, {
        service,
        delay,
        ...size,
      })
      const lost = Object.values(failures).reduce((sum, each) => sum + each, 0)
      const how = Object.entries(failures).map(([kind, times]) => `${times} ${kind}`)
      if (uncleanExits > 0) how.push(`${uncleanExits} exits other than 0`)
      printRow([service, name, delay, restarts, requests, lost, how.join(', ')])
      if (service === 'lc' && how.length > 0) process.exitCode = 1
    }
  }
}

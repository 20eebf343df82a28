// pnpm bench:rolling [--service lc] [--balancer nginx] [--delay 0] [--restarts 100] [--requests 1000000]
// pnpm bench:rolling [--broker bullmq] [--restarts 40] [--jobs 10000]
// With the options of one form, only its trials run. Exits 1 if lc lost anything, or did not exit 0.
import { parseArgs } from 'node:util'
import { choose, count } from './arguments.ts'
import { printMachine, printRow, printTable } from './report.ts'
import { BROKERS } from './rolling/brokers.ts'
import { endpoints } from './rolling/endpoints.ts'
import { haproxy } from './rolling/haproxy.ts'
import { jobTrial } from './rolling/jobs.ts'
import { nftables } from './rolling/nftables.ts'
import { nginx } from './rolling/nginx.ts'
import { trial } from './rolling/trial.ts'

const SERVICES = ['lc', 'terminus', 'lightship', 'fastify', 'nest']
const BALANCERS = { endpoints, haproxy, nftables, nginx }

const { values } = parseArgs({
  options: {
    service: { type: 'string', multiple: true },
    balancer: { type: 'string', multiple: true },
    delay: { type: 'string', multiple: true },
    broker: { type: 'string', multiple: true },
    restarts: { type: 'string' },
    requests: { type: 'string' },
    jobs: { type: 'string' },
    node: { type: 'string', default: process.execPath },
  },
})

// What a trial has started is ended on 'exit', which a signal would skip.
process.on('SIGINT', () => process.exit(130))
process.on('SIGTERM', () => process.exit(143))

const keysOf = <Table extends object>(table: Table) =>
  Object.keys(table) as (keyof Table & string)[]
const services = choose('service', values.service ?? SERVICES, SERVICES)
const balancers = choose('balancer', values.balancer ?? keysOf(BALANCERS), keysOf(BALANCERS))
const brokers = choose('broker', values.broker ?? keysOf(BROKERS), keysOf(BROKERS))
const delays = (values.delay ?? ['700', '0']).map(count)
const size = {
  restarts: count(values.restarts ?? '100'),
  requests: count(values.requests ?? '1000000'),
  node: values.node,
}
const jobs = count(values.jobs ?? '10000')

async function requestTrials(): Promise<void> {
  printTable('Rolling restarts', [
    'Service',
    'Balancer',
    'Delay, ms',
    'Restarts',
    'Requests',
    'Lost',
    'How',
  ])
  for (const service of services) {
    for (const name of balancers) {
      for (const delay of delays) {
        const balancer = await BALANCERS[name]()
        const { restarts, requests, failures, uncleanExits, longestLag } = await trial(balancer, {
          service,
          delay,
          ...size,
        })
        const lost = Object.values(failures).reduce((sum, each) => sum + each, 0)
        const how = Object.entries(failures).map(([kind, times]) => `${times} ${kind}`)
        if (uncleanExits > 0) how.push(`${uncleanExits} exits other than 0`)
        if (lost > 0 && longestLag > 0) how.push(`the balancer lagged by up to ${longestLag} ms`)
        printRow([service, name, delay, restarts, requests, lost, how.join(', ')])
        if (service === 'lc' && how.length > 0) process.exitCode = 1
      }
    }
  }
}

async function jobTrials(): Promise<void> {
  const restarts = Math.max(1, count(values.restarts ?? '40'))
  printTable('Jobs', [
    'Broker',
    'Restarts',
    'Jobs',
    'Run again',
    'With no hand-back',
    'Lost',
    'Left active',
    'Problems',
  ])
  for (const name of brokers) {
    const { runAgain, unexplained, lost, leftActive, problems } = await jobTrial(
      BROKERS[name],
      jobs,
      restarts,
    )
    printRow([name, restarts, jobs, runAgain, unexplained, lost, leftActive, problems.join(', ')])
    if (lost + unexplained + leftActive + problems.length > 0) process.exitCode = 1
  }
}

const asksForRequests = values.service ?? values.balancer ?? values.delay ?? values.requests
const asksForJobs = values.broker ?? values.jobs
printMachine()
if (asksForRequests || !asksForJobs) await requestTrials()
if (asksForJobs || !asksForRequests) await jobTrials()

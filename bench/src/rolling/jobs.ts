import { setTimeout as sleep } from 'node:timers/promises'
import type { Broker } from './brokers.ts'
import { account, type Account } from './ledger.ts'
import { recipeWorkers, type Worker } from './recipe-workers.ts'

const CLIENTS = 8
/** A job takes 200 ms for each of its quantity. A long one does not fit in this budget. */
const SHUTDOWN_TIMEOUT = '4s'
/** The first ones fill both workers, so that even a short trial has some to hand back. */
const LONG_JOB = { first: 32, every: 100, quantity: 25 }
/** Twice the longest job. One that has been active for so long has no worker. */
const OVERDUE = 10_000

export interface JobResult extends Omit<Account, 'done'> {
  readonly lost: number
  readonly leftActive: number
  /** Failed requests, warnings, and exits other than 0. */
  readonly problems: string[]
}

/** Replaces two workers in turn, while they take orders over HTTP and work them off. */
export async function jobTrial(broker: Broker, jobs: number, restarts: number): Promise<JobResult> {
  const server = await broker.start()
  const env = { [broker.variable]: server.url, SHUTDOWN_TIMEOUT }
  const { launch, logs } = recipeWorkers(broker.recipe, env)
  const workers = [await launch(), await launch()]
  const leftActive = new Set<string>()
  const problems = new Set<string>()
  let ordered = 0

  async function orderUpTo(count: number): Promise<void> {
    while (ordered < count) {
      const number = ordered++
      const isLong = number < LONG_JOB.first || number % LONG_JOB.every === 0
      const quantity = isLong ? LONG_JOB.quantity : 1
      const status = await fetch(workers[number % workers.length]!.url, {
        method: 'POST',
        headers: { 'content-type': 'application/json' },
        body: JSON.stringify({ item: `tea-${number}`, quantity }),
      }).then((response) => response.text().then(() => response.status), String)
      if (status !== 202) problems.add(`a request got ${status}`)
    }
  }

  async function retire(worker: Worker): Promise<void> {
    const { code, stderr } = await worker.terminate()
    if (code !== 0 || stderr) problems.add(`exit ${code}: ${stderr.split('\n')[0]}`)
  }

  async function replaceOldest(): Promise<void> {
    await sleep(800 + Math.random() * 500)
    await Promise.all([retire(workers.shift()!), launch().then((next) => workers.push(next))])
  }

  async function noteActive(ms: number): Promise<void> {
    for (const id of await broker.activeFor(server.url, ms)) leftActive.add(id)
  }

  for (let restart = 1; restart <= restarts; restart++) {
    const count = Math.ceil((jobs * restart) / restarts)
    await Promise.all([replaceOldest(), ...Array.from({ length: CLIENTS }, () => orderUpTo(count))])
    await noteActive(OVERDUE)
  }
  // The rest is worked off, until all is done or nothing has been for a while.
  for (let done = 0, idleSince = Date.now(); done < jobs && Date.now() - idleSince < 2 * OVERDUE;) {
    await sleep(500)
    await noteActive(OVERDUE)
    const doneNow = account(logs()).done
    if (doneNow > done) idleSince = Date.now()
    done = doneNow
  }
  await Promise.all(workers.map(retire))
  await noteActive(0)
  await server.close()

  const { done, ...runs } = account(logs())
  return { ...runs, lost: jobs - done, leftActive: leftActive.size, problems: [...problems] }
}

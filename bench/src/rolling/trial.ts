import { setTimeout as sleep } from 'node:timers/promises'
import { startService } from '../program.ts'
import type { Balancer } from './balancer.ts'
import { Load } from './load.ts'

/** A trial ends after this, however far it has got. */
const TIME_LIMIT = 15 * 60_000

export interface Plan {
  readonly service: string
  /** With 0, traffic is moved first, as by a `sleep` hook, and SIGTERM comes after that. */
  readonly delay: number
  readonly restarts: number
  readonly requests: number
  readonly node: string
}

export interface Result {
  readonly restarts: number
  readonly requests: number
  readonly failures: Record<string, number>
  readonly uncleanExits: number
}

/** Replaces a service under load until there have been enough of both restarts and requests. */
export async function trial(balancer: Balancer, plan: Plan): Promise<Result> {
  const end = Date.now() + TIME_LIMIT
  const launch = async () => {
    const service = await startService(plan.service, plan.delay, plan.node)
    await balancer.add(service)
    return service
  }
  let current = await launch()
  const load = new Load(() => balancer.pickPort())
  let restarts = 0
  let uncleanExits = 0

  for (; (restarts < plan.restarts || load.sent < plan.requests) && Date.now() < end; restarts++) {
    await sleep(Math.random() * 100)
    const old = current
    current = await launch()
    if (plan.delay === 0) await balancer.remove(old)
    const [code] = await Promise.all([old.terminate(), plan.delay > 0 && balancer.terminating(old)])
    if (code !== 0) uncleanExits++
  }
  await load.stop()
  await balancer.close()
  await current.terminate()
  return { restarts, requests: load.sent, failures: load.failures, uncleanExits }
}

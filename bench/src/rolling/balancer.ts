import { setTimeout as sleep } from 'node:timers/promises'
import type { Service } from '../program.ts'

/** How long the routing of new connections takes to follow a change. */
export const LAG = 300

/** What stands between the clients and the services. */
export interface Balancer {
  pickPort(): number
  /** Resolves when it takes traffic. */
  add(service: Service): Promise<void>
  /** The service was sent SIGTERM. Resolves when nothing more will be done about that. */
  terminating(service: Service): Promise<void>
  /** Resolves when nothing new is routed to it. */
  remove(service: Service): Promise<void>
  close(): Promise<void>
}

/** As kube-proxy: new connections follow a list that lags, and open ones are never moved. */
export async function endpointList(): Promise<Balancer> {
  let endpoints: Service[] = []
  let turn = 0
  async function remove(service: Service): Promise<void> {
    await sleep(LAG)
    endpoints = endpoints.filter((other) => other !== service)
  }
  return {
    pickPort: () => endpoints[turn++ % endpoints.length]!.port,
    add: async (service) => void endpoints.push(service),
    terminating: remove,
    remove,
    close: async () => {},
  }
}

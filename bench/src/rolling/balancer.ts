import type { Placement, Service } from '../program.ts'
import type { Load } from './load.ts'

/** How long the routing of new connections takes to follow a change. */
export const LAG: number = Number(process.env.LC_LAG ?? 300)

/** What stands between the clients and the services. */
export interface Balancer {
  /** Starts a service where this can reach it. Resolves when it takes traffic. */
  add(start: (placement?: Placement) => Promise<Service>): Promise<Service>
  /** Starts the clients, where they can reach this. */
  startLoad(): Load
  /** True if it learns of a SIGTERM from `/ready`, and so is not told to remove the service. */
  readonly probes?: boolean
  /** Resolves when nothing new is routed to the service. */
  remove(service: Service): Promise<void>
  /** Frees the place of a service that has exited. */
  release?(service: Service): Promise<void>
  close?(): Promise<void>
}

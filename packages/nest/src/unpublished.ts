// All that this package knows of Nest beyond its published interfaces. The tests run each of these
// on every supported version.
import type { ListenOptions } from 'node:net'
import type { INestApplication, INestMicroservice } from '@nestjs/common'

/** What reflect-metadata adds, which Nest loads. */
const metadata = Reflect as unknown as {
  getMetadataKeys(target: object): unknown[]
  getMetadata(key: unknown, target: object): unknown
  defineMetadata(key: unknown, value: unknown, target: object): void
}

/** Nest's decorators mark a handler with metadata on the function itself. */
export function copyMarks(from: object, to: object): void {
  for (const key of metadata.getMetadataKeys(from))
    metadata.defineMetadata(key, metadata.getMetadata(key, from), to)
}

/** A method that Nest or one of its modules calls: it has a mark, and is no route. */
export function isHandler(method: object): boolean {
  const keys = metadata.getMetadataKeys(method)
  return keys.length > 0 && !keys.includes('path')
}

/** A `@MessagePattern`, whose caller waits for an answer. */
export const sendsReply = (method: object): boolean =>
  metadata.getMetadata('microservices:handler_type', method) === 1

export const isGateway = (type: object): boolean =>
  metadata.getMetadata('websockets:is_gateway', type) === true

export const hasOwnPort = (gateway: object): boolean =>
  Boolean(metadata.getMetadata('port', gateway))

/** By name, so that an optional peer is never imported, and any copy of it is known. */
export function isOfClass(instance: object, name: 'BullExplorer' | 'SchedulerRegistry'): boolean {
  const prototype = Object.getPrototypeOf(instance) as object | null
  return prototype !== null && (prototype.constructor?.name === name || isOfClass(prototype, name))
}

/** It has the workers of request-scoped processors too, which no provider leads to. */
export const workersOf = (bullExplorer: object): unknown[] =>
  (bullExplorer as { workers?: unknown[] }).workers ?? []

interface Transport {
  /** Each runs the guards, pipes and interceptors of a pattern, and then its handler. */
  getHandlers?(): Map<string, (...args: unknown[]) => unknown>
  close(): unknown
}

export const transportOf = (microservice: INestMicroservice): Transport =>
  (microservice as unknown as { serverInstance: Transport }).serverInstance

/** A microservice's own `close()` would run the shutdown hooks of the whole app. */
export async function closeTransport(microservice: INestMicroservice): Promise<void> {
  const transport = transportOf(microservice)
  const close = transport.close.bind(transport)
  // Nest closes it again, and some transports throw then.
  transport.close = () => {}
  await close()
}

/** Both adapters pass Node's options on, though the types allow only a port or a path. */
export const listen = (
  app: INestApplication,
  address: ListenOptions & { host: string },
): Promise<unknown> => app.listen(address.port ?? (address as never), address.host)

// Follows calls of user code through all that they set off. There is one record for the process,
// so that a handle has one owner however many lifecycles are watched.
import { createHook, executionAsyncResource } from 'node:async_hooks'
import { subscribe, unsubscribe } from 'node:diagnostics_channel'
import { captureTrace } from '@lc/internal/frames'
import { holdsProcess, KINDS, type Handle } from './handles.js'

/** Where something came from. */
export interface Origin {
  /** Stands for the lifecycle. */
  readonly owner: symbol
  readonly call: string
  /**
   * Its own stack, then those of the callbacks that led to it. `listen()` with a host, for one,
   * opens its handle after a DNS look-up, with none of the application's code on the stack.
   */
  readonly traces: readonly object[]
}

export interface OpenHandle {
  readonly type: string
  readonly handle: Handle
  readonly origin: Origin
}

/** A TLS handle stands for the TCP handle under it. */
interface Layered {
  readonly _parent?: object
}

const MAX_TRACES = 8

const owners = new Set<symbol>()
const origins = new WeakMap<object, Origin | undefined>()
const handles = new Map<number, { type: string; ref: WeakRef<Handle> }>()
const collected = new FinalizationRegistry<number>((id) => handles.delete(id))
const hook = createHook({ init: onNewResource })

function withTrace(
  origin: Origin | undefined,
  above: (...args: never[]) => void,
): Origin | undefined {
  if (!origin || !owners.has(origin.owner)) return undefined
  return { ...origin, traces: [captureTrace(above), ...origin.traces.slice(0, MAX_TRACES - 1)] }
}

/** A connection that a server accepts is opened by no callback, and belongs to the server. */
function originOfServer(type: string, triggerId: number): Origin | undefined {
  if (type !== 'TCPWRAP' && type !== 'PIPEWRAP') return undefined
  const trigger = handles.get(triggerId)
  const server = trigger?.type.endsWith('SERVERWRAP') ? trigger.ref.deref() : undefined
  return server && origins.get(server)
}

/** A pooled socket belongs to whoever used it last. */
function handOver(socketHandle: Layered | undefined, origin: Origin | undefined): void {
  if (socketHandle) origins.set(socketHandle._parent ?? socketHandle, origin)
}

function onNewResource(id: number, type: string, triggerId: number, resource: object): void {
  const parent = origins.get(executionAsyncResource())
  if (type === 'PROMISE') {
    if (parent) origins.set(resource, parent)
    return
  }
  const origin = withTrace(parent ?? originOfServer(type, triggerId), onNewResource)
  origins.set(resource, origin)
  if (resource.constructor?.name === 'ReusedHandle') {
    handOver((resource as { handle?: Layered }).handle, origin)
  } else if (Object.hasOwn(KINDS, type) && (origin || type === 'TCPWRAP' || type === 'PIPEWRAP')) {
    handles.set(id, { type, ref: new WeakRef(resource) })
    collected.register(resource, id)
  }
}

function onFetchCreated(message: unknown): void {
  const { request } = message as { request: object }
  origins.set(request, withTrace(origins.get(executionAsyncResource()), onFetchCreated))
}

function onFetchSent(message: unknown): void {
  const { request, socket } = message as { request: object; socket?: { _handle?: Layered } }
  handOver(socket?._handle, origins.get(request))
}

const FETCH_CHANNELS = [
  ['undici:request:create', onFetchCreated],
  ['undici:client:sendHeaders', onFetchSent],
] as const

export function beginFollowing(owner: symbol): void {
  if (owners.size === 0) {
    hook.enable()
    for (const [name, listener] of FETCH_CHANNELS) subscribe(name, listener)
  }
  owners.add(owner)
}

export function endFollowing(owner: symbol): void {
  owners.delete(owner)
  if (owners.size > 0) return
  hook.disable()
  for (const [name, listener] of FETCH_CHANNELS) unsubscribe(name, listener)
  handles.clear()
}

/** Records `origin` for all that `work` opens, at once or later. */
export function runFrom<Result>(origin: Origin | undefined, work: () => Result): Result {
  const resource = executionAsyncResource()
  const outer = origins.get(resource)
  origins.set(resource, origin)
  try {
    return work()
  } finally {
    origins.set(resource, outer)
  }
}

/** Records `origin` for a socket that has none yet. */
export function claim(socket: object, origin: Origin): void {
  const { _handle: outer } = socket as { _handle?: Layered | null }
  const handle = outer?._parent ?? outer
  if (handle && !origins.get(handle)) origins.set(handle, origin)
}

/** The handles of `owner` that hold the process now, oldest first. */
export function openHandles(owner: symbol): OpenHandle[] {
  // A timer that is refreshed comes a second time, under a new id.
  const open = new Map<Handle, OpenHandle>()
  for (const { type, ref } of handles.values()) {
    const handle = ref.deref()
    const origin = handle && origins.get(handle)
    if (!handle || origin?.owner !== owner) continue
    if (holdsProcess(type, handle)) open.set(handle, { type, handle, origin })
  }
  return [...open.values()]
}

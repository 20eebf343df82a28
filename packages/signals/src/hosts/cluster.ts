import cluster, { type Worker } from 'node:cluster'
import { shared } from '@lc/internal/shared'
import type { Listeners } from '../base/listeners.js'

/** No event tells of a worker's call of its own `disconnect()`, so that method is wrapped. */
const watchOwnDisconnect = shared<() => void>((handlers) => {
  const worker = cluster.worker as Worker
  const disconnect = worker.disconnect.bind(worker)
  worker.disconnect = () => {
    for (const handler of handlers()) handler()
    return disconnect()
  }
  return () => Reflect.deleteProperty(worker, 'disconnect')
})

/**
 * In a cluster worker, hears of `worker.disconnect()` as it begins. Node emits `disconnect` only
 * once the worker's servers have closed, which one open request can put off for ever.
 */
export function listenToCluster(listeners: Listeners, onDisconnect: () => void): void {
  const { worker } = cluster
  if (!worker) return
  listeners.onRemove(watchOwnDisconnect(onDisconnect))
  listeners.add(process, 'internalMessage', (message) => {
    const { cmd, act } = message as { cmd?: string; act?: string }
    if (cmd === 'NODE_CLUSTER' && act === 'disconnect') onDisconnect()
  })
  // When the primary has gone, Node exits at once unless it takes the disconnect for a planned one.
  listeners.add(worker, 'disconnect', () => {
    worker.exitedAfterDisconnect = true
  })
}

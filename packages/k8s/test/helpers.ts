import { once } from 'node:events'
import { Agent, request } from 'node:http'
import { lifecycle } from '@lc/core'
import { k8s } from '@lc/k8s'
import { signals } from '@lc/signals'
import { memoryLogger } from '@lc/testkit'
import { onTestFinished } from 'vitest'

async function send(port: number, path: string, options: object) {
  const [res] = await once(request({ host: '127.0.0.1', port, path, ...options }).end(), 'response')
  return {
    status: res.statusCode as number,
    headers: res.headers,
    body: Buffer.concat(await res.toArray()).toString(),
  }
}

/** As the kubelet probes: a new connection each time, given up after 1 s. */
export const probe = (port: number, path: string, method = 'GET') =>
  send(port, path, {
    method,
    agent: false,
    signal: AbortSignal.timeout(1000),
    headers: { 'User-Agent': 'kube-probe/1.34', Accept: '*/*', Connection: 'close' },
  })

/** As the kubelet calls a hook: keep-alive, with no time limit. */
export const preStop = (port: number, headers: object = {}, path = '/terminate', method = 'GET') =>
  send(port, path, {
    method,
    agent: new Agent({ keepAlive: true }),
    headers: { 'User-Agent': 'kube-lifecycle/1.34', 'Accept-Encoding': 'gzip', ...headers },
  })

export function setup(options: object = {}, limits: object = {}) {
  const logger = memoryLogger()
  const plugin = k8s({ port: 0, host: '127.0.0.1', ...options })
  const lc: any = lifecycle({ logger, ...limits })
    .use(plugin)
    .use(signals({ exit: false, crashes: false }))
  onTestFinished(() => lc.shutdown({ force: true }))
  const status = async (path: string, method?: string) =>
    (await probe(plugin.port!, path, method)).status
  return { lc, plugin, logger, status }
}

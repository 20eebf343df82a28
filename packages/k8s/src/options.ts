import type { IncomingMessage, ServerResponse } from 'node:http'
import { checkOptions, LifecycleError } from '@lc/core'
import { digitsAsNumber, isPort } from '@lc/internal/ports'

export type Route = 'live' | 'startup' | 'ready' | 'state' | 'terminate'

export type OwnRoute = (req: IncomingMessage, res: ServerResponse) => unknown

/**
 * What `k8s()` takes.
 *
 * @example
 * ```ts
 * import { k8s, type K8sOptions } from '@lc/k8s'
 *
 * const options: K8sOptions = { port: 9100, drainDelay: 8000, paths: { live: '/livez' } }
 * lc.use(k8s(options))
 * ```
 */
export interface K8sOptions {
  /** The port of its own server. Defaults to `LC_PROBE_PORT`, or 9000. With `false`, mount `endpoints()`. */
  port?: number | false | undefined
  /** Defaults to every address. The kubelet cannot reach a loopback one. */
  host?: string | undefined
  /** Other paths for any of the routes, such as `{ live: '/livez' }`. */
  paths?: { [Name in Route]?: string | undefined } | undefined
  /** Your own routes beside the probes, by path, such as `/metrics`. They take GET and HEAD, and are no traffic. */
  routes?: Record<string, OwnRoute | undefined> | undefined
  /**
   * How long to keep serving after a signal or `/terminate`. In a pod the default is 5000 ms, and
   * longer while requests still arrive. Elsewhere it is 0.
   */
  drainDelay?: number | undefined
  /** Enables `/terminate`: for a bearer token, or with `true` for any request that is not proxied. */
  terminate?: boolean | { token: string } | undefined
  /** Where the cause of a failure goes, if the file exists. Defaults to `/dev/termination-log`. */
  terminationLog?: string | undefined
  /** As for `signals()`, also one of the app's own: other listeners for SIGTERM are then not called. */
  exclusive?: boolean | undefined
}

export interface Settings {
  readonly port: number | false
  readonly host: string | undefined
  readonly drainDelay: number
  /** Whether the delay goes on past `drainDelay` while requests still arrive. */
  readonly followsTraffic: boolean
  readonly paths: Record<Route, string>
  readonly routes: ReadonlyMap<string, OwnRoute>
  readonly terminate: boolean | { token: string }
  readonly terminationLog: string
  readonly exclusive: boolean
}

const DEFAULT_PATHS = {
  live: '/live',
  startup: '/startup',
  ready: '/ready',
  state: '/state',
  terminate: '/terminate',
}

export const trimSlash = (path: string): string => path.replace(/(?<=.)\/$/, '')

const isPath = (path: unknown): boolean => typeof path === 'string' && /^\/[^\s?#]*$/.test(path)

function defaultPort(): number {
  const text = process.env.LC_PROBE_PORT?.trim()
  if (!text) return 9000
  const port = digitsAsNumber(text)
  if (isPort(port)) return port
  return refuse(`LC_PROBE_PORT must be a whole number from 0 to 65535, but is "${text}".`)
}

function readPaths(given: NonNullable<K8sOptions['paths']>): Settings['paths'] {
  const routes = Object.keys(DEFAULT_PATHS) as Route[]
  const rule = ['a path that starts with "/"', isPath] as const
  checkOptions('k8s({ paths })', given, Object.fromEntries(routes.map((route) => [route, rule])))
  const paths = { ...DEFAULT_PATHS }
  for (const route of routes) paths[route] = trimSlash(given[route] ?? paths[route])
  return paths
}

function readRoutes(
  given: K8sOptions['routes'] = {},
  probes: Settings['paths'],
): Settings['routes'] {
  const routes = new Map<string, OwnRoute>()
  for (const [key, route] of Object.entries(given)) {
    if (route === undefined) continue
    const path = trimSlash(key)
    if (!isPath(key)) refuse(`"${key}" in "routes" must be a path that starts with "/".`)
    if (typeof route !== 'function')
      refuse(`"${key}" in "routes" must be a function of req and res.`)
    if (routes.has(path) || Object.values(probes).includes(path))
      refuse(`"${key}" in "routes" is taken. Choose another path, or move the probe with "paths".`)
    routes.set(path, route)
  }
  return routes
}

export function readOptions(options: K8sOptions): Settings {
  checkOptions('k8s()', options, {
    port: ['a whole number from 0 to 65535, or false', (port) => port === false || isPort(port)],
    host: 'text',
    paths: 'object',
    routes: [
      'a plain object of paths and functions',
      (routes) => Object.prototype.toString.call(routes) === '[object Object]',
    ],
    drainDelay: [
      'a number of milliseconds, 0 or more',
      (ms) => Number.isFinite(ms) && (ms as number) >= 0,
    ],
    terminate: 'any',
    terminationLog: 'text',
    exclusive: 'boolean',
  })
  const paths = readPaths(options.paths ?? {})
  const { port = defaultPort(), host, terminationLog = '/dev/termination-log' } = options
  if (new Set(Object.values(paths)).size < Object.keys(paths).length)
    refuse('two routes have the same path. Give each its own in "paths".')
  const { drainDelay = process.env.KUBERNETES_SERVICE_HOST ? 5000 : 0 } = options
  return {
    port,
    host,
    paths,
    routes: readRoutes(options.routes, paths),
    drainDelay,
    followsTraffic: options.drainDelay === undefined,
    terminationLog,
    exclusive: options.exclusive ?? false,
    terminate: readTerminate(options.terminate),
  }
}

/** Checked here and not by rule, so that no message can quote the token. */
function readTerminate(terminate: K8sOptions['terminate'] = false): Settings['terminate'] {
  if (typeof terminate === 'boolean') return terminate
  // A token from a secret often ends in a newline, which a header cannot carry.
  const token = typeof terminate?.token === 'string' ? terminate.token.trim() : ''
  if (token) return { token }
  return refuse('"terminate" must be true, false or { token } with a token that is not empty.')
}

function refuse(problem: string): never {
  throw new LifecycleError('LC_INVALID_OPTION', `k8s(): ${problem}`)
}

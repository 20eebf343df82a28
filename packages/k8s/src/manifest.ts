import { checkOptions, LifecycleError } from '@lc/core'
import { digitsAsNumber, isPort } from '@lc/internal/ports'
import { type Settings } from './options.js'

/**
 * What `manifest()` takes.
 *
 * @example
 * ```ts
 * import type { ManifestOptions } from '@lc/k8s'
 *
 * const behindTls: ManifestOptions = { port: 'https', scheme: 'HTTPS' }
 * ```
 */
export type ManifestOptions = {
  /** For mounted endpoints: a number, or the name of a container port. Defaults to `http`. */
  port?: number | string | undefined
  /** `HTTPS` for endpoints that are mounted on a TLS server. The kubelet's default is `HTTP`. */
  scheme?: 'HTTP' | 'HTTPS' | undefined
  /** How long a boot may take before the pod is restarted, in milliseconds. Defaults to five minutes. */
  bootTimeout?: number | undefined
}

// Aliases, unlike interfaces, can be written out in a user's declarations without being exported.
type Target = { port: number | string; scheme?: 'HTTP' | 'HTTPS' }

type HttpGet = Target & {
  path: string
  httpHeaders?: { name: string; value: string }[]
}

type Probe = {
  httpGet: HttpGet
  periodSeconds: number
  timeoutSeconds: number
  failureThreshold: number
}

/**
 * `terminationGracePeriodSeconds` goes in the pod's spec, and all the rest in the container's.
 *
 * @example
 * ```ts
 * import { k8s, type Manifest } from '@lc/k8s'
 *
 * function podSpec({ terminationGracePeriodSeconds, ...container }: Manifest) {
 *   return { terminationGracePeriodSeconds, containers: [{ name: 'shop', ...container }] }
 * }
 * console.log(podSpec(k8s().manifest()))
 * ```
 */
export interface Manifest {
  startupProbe: Probe
  livenessProbe: Probe
  readinessProbe: Probe
  /** Only where `terminate` is enabled. Without it, SIGTERM starts the same shutdown. */
  lifecycle?: { preStop: { httpGet: HttpGet } }
  /** Only where `terminationLog` is not the default. */
  terminationMessagePath?: string
  terminationGracePeriodSeconds: number
}

/** For the signal to arrive, and the process to end. */
const SPARE_SECONDS = 5

/** What the API server takes as a probe's port. */
function isProbePort(port: unknown): boolean {
  if (typeof port !== 'string') return isPort(port) && port > 0
  return port.length <= 15 && /[a-z]/.test(port) && /^[a-z0-9]+(-[a-z0-9]+)*$/.test(port)
}

/** Where the kubelet is to ask: as `options` say, or else at `defaultPort`. */
export function readTarget(options: ManifestOptions, defaultPort: number | string): Target {
  checkOptions('manifest()', options, {
    port: [
      "a number from 1 to 65535, or a port's name of at most 15 lower-case letters, digits and inner dashes",
      (port) => isProbePort(digitsAsNumber(port)),
    ],
    scheme: ['"HTTP" or "HTTPS"', (scheme) => scheme === 'HTTP' || scheme === 'HTTPS'],
    bootTimeout: [
      'a finite number of milliseconds above 0',
      (ms) => typeof ms === 'number' && ms > 0 && ms < 2 ** 31 * 1000,
    ],
  })
  const port = digitsAsNumber(options.port ?? defaultPort) as Target['port']
  return options.scheme ? { port, scheme: options.scheme } : { port }
}

export function createManifest(
  settings: Settings,
  target: Target,
  { shutdownTimeout, bootTimeout = 300_000 }: { shutdownTimeout: number; bootTimeout?: number },
): Manifest {
  if (shutdownTimeout === Infinity) {
    const message =
      'manifest() cannot fit a grace period to an endless shutdown. Give the lifecycle a finite "shutdownTimeout".'
    throw new LifecycleError('LC_INVALID_OPTION', message)
  }
  const { paths, terminate, terminationLog } = settings
  const probe = (
    path: string,
    periodSeconds: number,
    timeoutSeconds: number,
    failureThreshold: number,
  ): Probe => ({
    httpGet: { path, ...target },
    periodSeconds,
    timeoutSeconds,
    failureThreshold,
  })
  const hook: HttpGet = { path: paths.terminate, ...target }
  if (typeof terminate === 'object')
    hook.httpHeaders = [{ name: 'Authorization', value: `Bearer ${terminate.token}` }]

  return {
    startupProbe: probe(paths.startup, 2, 1, Math.ceil(bootTimeout / 2000)),
    // A restart is costly, so a busy event loop gets some slack.
    livenessProbe: probe(paths.live, 10, 5, 3),
    // A pod that is killed for liveness gets traffic until this fails, so it must fail within the
    // drain delay. The timeout is long, or a busy pod would drop out and overload the others.
    readinessProbe: probe(paths.ready, 2, 5, 2),
    ...(terminate && { lifecycle: { preStop: { httpGet: hook } } }),
    ...(terminationLog !== '/dev/termination-log' && { terminationMessagePath: terminationLog }),
    terminationGracePeriodSeconds: Math.ceil(shutdownTimeout / 1000) + SPARE_SECONDS,
  }
}

import { LifecycleError } from '@lc/core'
import type { Settings } from './options.js'

// Aliases, unlike interfaces, can be written out in a user's declarations without being exported.
type HttpGet = {
  path: string
  port: number | string
  httpHeaders?: { name: string; value: string }[]
}

type Probe = {
  httpGet: HttpGet
  periodSeconds: number
  timeoutSeconds: number
  failureThreshold: number
}

/** `terminationGracePeriodSeconds` goes in the pod's spec, and all the rest in the container's. */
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

export function createManifest(
  settings: Settings,
  port: number | string,
  shutdownTimeout: number,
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
    httpGet: { path, port },
    periodSeconds,
    timeoutSeconds,
    failureThreshold,
  })
  const hook: HttpGet = { path: paths.terminate, port }
  if (typeof terminate === 'object')
    hook.httpHeaders = [{ name: 'Authorization', value: `Bearer ${terminate.token}` }]

  return {
    // Five minutes to boot.
    startupProbe: probe(paths.startup, 2, 1, 150),
    // A restart is costly, so a busy event loop gets some slack.
    livenessProbe: probe(paths.live, 10, 5, 3),
    // After a liveness kill only readiness takes the pod out, so it must fail within the delay.
    readinessProbe: probe(paths.ready, 2, 1, 2),
    ...(terminate && { lifecycle: { preStop: { httpGet: hook } } }),
    ...(terminationLog !== '/dev/termination-log' && { terminationMessagePath: terminationLog }),
    terminationGracePeriodSeconds: Math.ceil(shutdownTimeout / 1000) + SPARE_SECONDS,
  }
}

import { setImmediate } from 'node:timers/promises'
import { lifecycle, logWarning, type LifecycleHandle, type Logger, type Plugin } from '@lc/core'
import { signals } from '@lc/signals'
import { DrainDelay } from './drain-delay.js'
import { createEndpoints, type Flags, type Handler } from './endpoints.js'
import { createManifest, readTarget, type Manifest, type ManifestOptions } from './manifest.js'
import { readOptions, type K8sOptions } from './options.js'
import { ProbeServer } from './probe-server.js'
import { writeTerminationLog } from './termination-log.js'

/**
 * The plugin that `k8s()` makes.
 *
 * @example
 * ```ts
 * import type { K8sPlugin } from '@lc/k8s'
 *
 * async function withoutTraffic(probes: K8sPlugin, work: () => Promise<void>) {
 *   probes.setReady(false)
 *   await work().finally(() => probes.setReady(true))
 * }
 * ```
 */
export interface K8sPlugin extends Plugin {
  /** The port that its own server is bound to, while it is. */
  readonly port: number | undefined
  /** With false, `/live` fails, which asks Kubernetes for a restart. */
  setLive(live: boolean): void
  /** With false, `/ready` fails. With true, the state and the checks decide again. */
  setReady(ready: boolean): void
  /** The routes as a `(req, res, next)` handler, to mount on the app's own port. */
  endpoints(): Handler
  /** The probes, hook and grace period that fit the options in force. Needs no boot. */
  manifest(options?: ManifestOptions): Manifest
}

/**
 * Probes, the pre-stop hook and the drain delay. Its server answers from the first moment of
 * `start()` to the last of shutdown. It brings `signals()` where the lifecycle has none.
 *
 * @example
 * ```ts
 * import { lifecycle } from '@lc/core'
 * import { serve, web } from '@lc/express'
 * import { k8s } from '@lc/k8s'
 * import express from 'express'
 *
 * await lifecycle().use(k8s()).use(web(express())).register(serve()).start()
 * ```
 */
export function k8s(options: K8sOptions = {}): K8sPlugin {
  const settings = readOptions(options)
  const { port, host, drainDelay, terminationLog } = settings
  const flags: Flags = { live: true, ready: true, started: false }
  const delay = new DrainDelay(settings)
  const server = new ProbeServer()
  const ownSignals = signals({ exclusive: settings.exclusive })
  let lc: LifecycleHandle
  let logger: Logger
  let handler: Handler | undefined

  const endpoints: Handler = (req, res, next) => {
    if (handler) handler(req, res, next)
    else res.writeHead(500).end('The k8s() plugin is not in use. Pass it to use().\n')
  }

  function warnOfTraps(): void {
    if (drainDelay > lc.shutdownTimeout * 0.7) {
      logWarning(
        logger,
        'LC_DELAY_CUT',
        `A drainDelay of ${drainDelay} ms leaves requests almost no time, and may be cut short. Raise "shutdownTimeout" to twice that or more.`,
      )
    }
    if (process.env.KUBERNETES_SERVICE_HOST && /^(localhost$|127\.|::1$)/.test(host ?? '')) {
      logWarning(
        logger,
        'LC_DOUBTFUL_SETUP',
        `The kubelet cannot reach the probes on ${host}. Leave "host" out.`,
      )
    }
  }

  return {
    name: 'k8s',
    // If the app has its own signals(), core skips ours and whatever ours brings. So the plugin
    // that asks for `exclusive` is brought here too.
    brings: [ownSignals, ...(ownSignals.brings ?? [])],
    setup(used, log) {
      lc = used
      logger = log
      handler = createEndpoints(lc, logger, settings, flags, delay)
    },
    async beforeBoot({ phases }, limit) {
      if (!phases.includes('start')) return
      warnOfTraps()
      if (port === false) return
      // A wait for a port in use logs its own line. With empty text, core does not call it slow.
      limit.waitingFor?.(() => '')
      await server.listen(endpoints, { port, host }, logger, limit)
      logger.info(`Probes on port ${server.port}`)
    },
    on: {
      state(event) {
        flags.started ||= event.state === 'ready'
        delay.onState(event)
        // After a failed boot the app may exit with no shutdown, so write now. A retry clears it.
        if (event.state === 'failed') writeTerminationLog(terminationLog, lc.errors, lc, logger)
        if (event.previousState === 'failed' && event.state !== 'terminating')
          writeTerminationLog(terminationLog, [], lc, logger)
      },
      beforeDrain: ({ reason }, limit) => delay.wait(reason, limit, lc, logger),
    },
    async dispose(outcome) {
      if (outcome && (outcome.errors.length > 0 || lc.summary?.losses.length))
        writeTerminationLog(terminationLog, outcome.errors, lc, logger)
      // /terminate is answered when the delay ends. Let that be written before the server closes.
      await setImmediate()
      server.close()
    },
    get port() {
      return server.port
    },
    setLive(live) {
      flags.live = live
    },
    setReady(ready) {
      flags.ready = ready
    },
    endpoints: () => endpoints,
    manifest(where = {}) {
      const target = readTarget(where, port || server.port || 'http')
      const { shutdownTimeout } = lc ?? lifecycle()
      return createManifest(settings, target, { shutdownTimeout, bootTimeout: where.bootTimeout })
    },
  }
}

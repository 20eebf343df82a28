import type { IncomingMessage, ServerResponse } from 'node:http'
import { describeError, logWarning, type LifecycleHandle, type Logger } from '@lc/core'
import { markAsProbe } from '@lc/internal/probes'
import { Checks } from './checks.js'
import type { DrainDelay } from './drain-delay.js'
import { trimSlash, type OwnRoute, type Route, type Settings } from './options.js'
import { createReadiness } from './readiness.js'
import { describeState } from './state.js'
import { createTerminateGuard } from './terminate-guard.js'

/** A handler for Express or plain Node. Without `next`, other paths get 404. */
export type Handler = (req: IncomingMessage, res: ServerResponse, next?: () => void) => void

/** What `setLive` and `setReady` have set, and whether the lifecycle has ever been ready. */
export interface Flags {
  live: boolean
  ready: boolean
  started: boolean
}

type Answer = [status: number, body: string | object]

/** Nothing is decoded or parsed, so no URL can throw. */
const pathOf = (url = ''): string => trimSlash(url.replace(/^https?:\/\/[^/]*|[?#].*/gs, ''))

function send(res: ServerResponse, [status, body]: Answer): void {
  // A timeout middleware may have answered meanwhile.
  if (res.headersSent) return
  const isText = typeof body === 'string'
  res.statusCode = status
  res.setHeader('Content-Type', `${isText ? 'text/plain' : 'application/json'}; charset=utf-8`)
  res.setHeader('Cache-Control', 'no-store')
  res.end(`${isText ? body : JSON.stringify(body)}\n`)
}

export function createEndpoints(
  lc: LifecycleHandle,
  logger: Logger,
  settings: Settings,
  flags: Flags,
  delay: DrainDelay,
): Handler {
  const probes = new Map(
    Object.entries(settings.paths).map(([route, path]) => [path, route as Route]),
  )
  const checks = new Checks(lc)
  const runChecks = createReadiness(lc, logger, checks)
  const mayTerminate = createTerminateGuard(settings, logger)

  function unready(): string | undefined {
    if (!lc.ready) return lc.state
    return flags.ready ? undefined : 'set unready'
  }

  const answers: Record<Route, (req: IncomingMessage) => Answer | Promise<Answer>> = {
    live: () => (flags.live ? [200, 'ok'] : [503, 'not live']),
    startup: () => (flags.started ? [200, 'ok'] : [503, lc.state]),
    async ready() {
      // Draining may begin while the checks run.
      const problem = unready() ?? (await runChecks()) ?? unready()
      return problem ? [503, problem] : [200, 'ok']
    },
    async state() {
      if (lc.ready) await checks.forState()
      return [200, describeState(lc)]
    },
    async terminate(req) {
      if (!mayTerminate(req)) return [403, 'forbidden']
      void lc.shutdown({ reason: 'terminate' })
      await delay.over
      return [200, 'ok']
    },
  }

  async function runOwn(route: OwnRoute, req: IncomingMessage, res: ServerResponse): Promise<void> {
    try {
      await route(req, res)
    } catch (error) {
      const message = `The route ${pathOf(req.url)} has failed: ${describeError(error, lc)}`
      logWarning(logger, 'LC_HOOK_FAILED', message)
      if (res.writableEnded) return
      if (res.headersSent) return void res.destroy()
      for (const name of ['Content-Length', 'Content-Encoding']) res.removeHeader(name)
      send(res, [500, 'failed'])
    }
  }

  return (req, res, next) => {
    const path = pathOf(req.url)
    const route = probes.get(path) ?? settings.routes.get(path)
    if (!route) return next ? next() : send(res, [404, 'not found'])
    markAsProbe(res)
    if (req.httpVersionMajor === 2) markAsProbe(Reflect.get(res, 'stream') as object)
    delay.traffic.ignore(req.socket)
    const methods = ['GET', route === 'terminate' ? 'POST' : 'HEAD']
    req.resume()
    if (!methods.includes(req.method ?? ''))
      send(res.setHeader('Allow', methods.join(', ')), [405, 'method not allowed'])
    else if (typeof route === 'function') void runOwn(route, req, res)
    else void Promise.resolve(answers[route](req)).then((answer) => send(res, answer))
  }
}

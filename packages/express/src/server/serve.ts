import { createServer, type Server as HttpServer } from 'node:http'
import type { Server } from 'node:net'
import { LifecycleError, logWarning, type Context, type StateEvent, type Step } from '@lc/core'
import { handlerGraceOf } from '@lc/internal/limits'
import { listSome } from '@lc/internal/show'
import { isCtrlC } from '@lc/internal/terminal'
import { ownLogger, requireWeb, requireWebPlugin, withValues } from '../web/step-context.js'
import { addressInEnv, toPath, toPort, type Address } from './address.js'
import { warnIfBunWouldCut } from './close-port.js'
import { Drainer } from './drainer.js'
import { setKeepAlive } from './keep-alive.js'
import { listen } from './listen.js'
import { countLosses, reportDrain } from './losses.js'
import { checkServeOptions, isServer, SERVER, type ServeOptions } from './serve-options.js'
import { hasSystemdSockets, takeSystemdSocket } from './systemd.js'

type Options = Pick<ServeOptions<string, Server, never>, 'server' | 'port' | 'host' | 'path'>

const WITHOUT_SERVER = 'serve() without "server"'

async function obtainServer({ server }: Options, ctx: Context): Promise<Server> {
  if (!server) return createServer(requireWeb(ctx, WITHOUT_SERVER).app)
  const made = typeof server === 'function' ? await server(withValues(ctx) as never) : server
  if (isServer(made)) return made
  throw new LifecycleError(
    'LC_INVALID_OPTION',
    `The "server" function of serve() must return ${SERVER}.`,
  )
}

function chooseAddress({ port, host, path }: Options, ctx: Context): Address {
  const read = (option: Options['port' | 'path']): unknown =>
    typeof option === 'function' ? option(withValues(ctx) as never) : option
  if (path !== undefined) return { path: toPath(read(path)) }
  if (port !== undefined) return { port: toPort(read(port), 'The port'), host }
  const fd = takeSystemdSocket(ctx)
  return fd === undefined ? addressInEnv(ctx, host) : { fd }
}

function readsPort({ server, port, path }: Options): boolean {
  const isListening = typeof server === 'object' && server.listening
  return port === undefined && path === undefined && !isListening && !hasSystemdSockets()
}

/** Tells `drainer` when draining begins, which is before its step's turn to stop. */
function followShutdown(drainer: Drainer, ctx: Context, mayHurry: boolean): void {
  const { lifecycle, name } = ctx
  // This is an observer, since a beforeDrain hook would count as a loss when force skips it.
  const announce = ({ state }: StateEvent): void => {
    if (state === 'draining') drainer.announce()
  }
  lifecycle.on('state', announce, { name })
  ctx.defer(() => lifecycle.off('state', announce))
  // Only a beforeDrain hook is told the signal. It runs at the first Ctrl+C, before one can force.
  if (!mayHurry || !isCtrlC('SIGINT')) return
  const hurry = ({ signal }: { signal?: string | undefined }): void => {
    if (isCtrlC(signal)) drainer.hurry()
  }
  lifecycle.on('beforeDrain', hurry, { name })
  ctx.defer(() => lifecycle.off('beforeDrain', hurry))
}

/**
 * A step whose value is a server. It listens in `start`, and in `stop` drains without losing a
 * request. Register it last, so that it is the first to stop.
 *
 * @example
 * ```ts
 * import { lifecycle } from '@lc/core'
 * import { serve, web } from '@lc/express'
 * import express from 'express'
 *
 * await lifecycle().use(web(express())).register(serve({ port: 8080 })).start()
 * ```
 */
export function serve<
  const Name extends string = 'http',
  Served extends Server = HttpServer,
  Needs = unknown,
>(
  options: ServeOptions<Name, Served, Needs> = {},
): Step<Context, Promise<NoInfer<Served>>, NoInfer<Name>, never, never, [], unknown, Needs> {
  checkServeOptions(options)
  const { name = 'http' as Name, keepAliveTimeout, endless, watchHandlers = true } = options
  const { idleGrace = 500, streamGrace = 5000 } = options
  const handlerGrace = handlerGraceOf(options)
  const drainers = new WeakMap<Server, Drainer>()

  return {
    name,
    parallel: false,
    needsAllEarlier: true,
    // Requests get all the time that the shutdown's budget allows.
    timeout: { stop: Infinity },
    validateSetup({ plugins, validated }) {
      if (!options.server) requireWebPlugin(plugins, WITHOUT_SERVER)
      // If env() has failed, it has said why.
      const variables = plugins.includes('env') ? validated?.env : {}
      if (variables && readsPort(options)) addressInEnv(variables, options.host)
    },
    '~requestActivity': (server) => drainers.get(server)?.activity,
    async init(ctx) {
      const server = await obtainServer(options, ctx)
      setKeepAlive(server, keepAliveTimeout)
      const warn = (message: string): void => logWarning(ctx.logger, 'LC_INVALID_OPTION', message)
      const settings = { idleGrace, streamGrace, handlerGrace, watchHandlers, endless, warn }
      const drainer = new Drainer(server, settings)
      // A forced shutdown skips the stop, so its requests are cut off only here.
      ctx.defer(() => countLosses(drainer.dispose(), ctx))
      drainers.set(server, drainer)
      followShutdown(drainer, ctx, options.streamGrace === undefined)
      return server as Served
    },
    async start(ctx, server) {
      drainers.get(server)?.reopen()
      if (!server.listening) {
        const bound = await listen(server, chooseAddress(options, ctx), options.listen)
        ownLogger(ctx).info(`Listening on ${bound}`)
      }
      warnIfBunWouldCut(server, ctx.logger)
    },
    async stop(ctx, server) {
      const { signal, timeLeft, waitingFor } = ctx
      const drainer = drainers.get(server)
      if (!drainer) return
      // If the event loop stalls, the stop may time out. That error has to name the requests.
      waitingFor(() => listSome(drainer.waitingFor()))
      const losses = await drainer.drain({ signal, timeLeft }, options.onLastRequest)
      reportDrain(losses, ctx, signal)
    },
  }
}

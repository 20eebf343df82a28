import { createServer, type Server as HttpServer } from 'node:http'
import type { Server } from 'node:net'
import { LifecycleError, type Context, type Logger, type Step } from '@lc/core'
import { showList } from '../show.js'
import { ownLogger, requireWeb, requireWebPlugin, withValues } from '../step-context.js'
import { addressInEnv, toPath, toPort, type Address } from './address.js'
import { Drainer, type Losses } from './drainer.js'
import { setKeepAlive } from './keep-alive.js'
import { listen } from './listen.js'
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

/** Only a request that was cut off fails the stop, and not even that if the stop was given up on. */
function report(
  { cut, guessed, paused, unfinished, unanswered }: Losses,
  logger: Logger,
  signal: AbortSignal,
): void {
  if (guessed.length > 0) {
    logger.warn(
      `Ended ${showList(guessed)}, on the guess that an event stream never ends. In serve({ endless }), return false to wait for one, or true to end it with no warning.`,
    )
  }
  if (unfinished.length > 0) {
    logger.warn(
      `Stopped waiting for the handlers of ${showList(unfinished)}, whose work may be lost. Make them end sooner, or raise "handlerGrace" and, if need be, "shutdownTimeout".`,
    )
  }
  if (paused.length > 0) {
    logger.info(`Ended ${showList(paused)}, whose client had paused, and can ask for the rest.`)
  }
  if (unanswered.length > 0) {
    logger.info(
      `Stopped waiting for ${showList(unanswered)}, whose handlers gave no sign of an end.`,
    )
  }
  if (cut.length === 0) return
  if (signal.aborted) return logger.warn(`Cut off ${showList(cut)}.`)
  const message = `The time for draining ran out, which cut off ${showList(cut)}. Make such requests end sooner, or raise "shutdownTimeout". If one never ends, say so in serve({ endless }).`
  throw new LifecycleError('LC_REQUESTS_CUT', message)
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
  const { idleGrace = 500, streamGrace = 5000, handlerGrace = Math.max(5000, idleGrace) } = options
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
    requestActivity: (server) => drainers.get(server)?.activity,
    async init(ctx) {
      const server = await obtainServer(options, ctx)
      setKeepAlive(server, keepAliveTimeout)
      const warn = (message: string): void => ownLogger(ctx).warn(message)
      const settings = { idleGrace, streamGrace, handlerGrace, watchHandlers, endless, warn }
      const drainer = ctx.defer(new Drainer(server, settings))
      const announce = (): void => drainer.announce()
      drainers.set(server, drainer)
      ctx.lifecycle.on('beforeDrain', announce, { name })
      ctx.defer(() => ctx.lifecycle.off('beforeDrain', announce))
      return server as Served
    },
    async start(ctx, server) {
      drainers.get(server)?.reopen()
      if (server.listening) return
      const bound = await listen(server, chooseAddress(options, ctx), options.listen)
      ownLogger(ctx).info(`Listening on ${bound}`)
    },
    async stop({ signal, timeLeft, waitingFor, logger }, server) {
      const drainer = drainers.get(server)
      if (!drainer) return
      // If the event loop stalls, the timeout comes before the drain can end, and has to name them.
      waitingFor(() => showList(drainer.waitingFor()))
      const losses = await drainer.drain({ signal, timeLeft }, options.onLastRequest)
      report(losses, ownLogger({ logger }), signal)
    },
  }
}

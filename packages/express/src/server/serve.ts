import { createServer, type Server as HttpServer } from 'node:http'
import { Server } from 'node:net'
import { checkOptions, LifecycleError, type Context, type Step } from '@lc/core'
import { requireWeb, withValues } from '../step-context.js'
import { Drainer } from './drainer.js'
import { defaultPort, isPort, listen, toPort, urlOf } from './listen.js'

/** What `serve()` takes. A function's `ctx` has every earlier value; `Needs` types those it uses. */
export interface ServeOptions<Name = string, Served = Server, Needs = unknown> {
  /** The step's name. Defaults to `http`. */
  name?: Name
  /** Defaults to `PORT`, from `ctx.env` where there is one, or else 3000. */
  port?: number | ((ctx: Context & Needs) => number)
  /** Defaults to every address. */
  host?: string
  /** Any http, https or http2 server, in place of one for the app of `web()`. */
  server?: Served | ((ctx: Context & Needs) => Served | Promise<Served>)
  /** How long a connection must be idle after `stop` before it is closed. Defaults to 500 ms. */
  idleGrace?: number
  /** How long event streams and upgraded sockets may go on after `stop`. Defaults to 5000 ms. */
  streamGrace?: number
}

const SERVER = 'an http, https or http2 server'

function listRequests(requests: string[]): string {
  const more = requests.length > 10 ? ` and ${requests.length - 10} more` : ''
  return requests.slice(0, 10).join(', ') + more
}

async function obtainServer(
  { server }: ServeOptions<string, Server, never>,
  ctx: Context,
): Promise<Server> {
  if (!server) return createServer(requireWeb(ctx, 'serve() without "server"').app)
  const made = typeof server === 'function' ? await server(withValues(ctx) as never) : server
  if (made instanceof Server) return made
  throw new LifecycleError(
    'LC_INVALID_OPTION',
    `The "server" function of serve() must return ${SERVER}.`,
  )
}

/**
 * A step whose value is a server. It listens in `start`, and in `stop` drains without losing a
 * request. Register it last, so that it is the first to stop.
 */
export function serve<
  const Name extends string = 'http',
  Served extends Server = HttpServer,
  Needs = unknown,
>(
  options: ServeOptions<Name, Served, Needs> = {},
): Step<Context, Promise<NoInfer<Served>>, NoInfer<Name>, never, never> {
  checkOptions('serve()', options, {
    name: 'text',
    host: 'text',
    port: [
      'a whole number from 0 to 65535, or a function of ctx',
      (port) =>
        typeof port === 'function' ||
        isPort(typeof port === 'string' && port ? Number(port) : port),
    ],
    server: [
      `${SERVER}, or a function of ctx that makes one (an Express app goes in web())`,
      (server) => server instanceof Server || (typeof server === 'function' && !('use' in server)),
    ],
    idleGrace: 'milliseconds',
    streamGrace: 'milliseconds',
  })
  const { name = 'http' as Name, port, host, idleGrace = 500, streamGrace = 5000 } = options
  const drainers = new WeakMap<Server, Drainer>()

  return {
    name,
    parallel: false,
    // Requests get all the time that the shutdown's budget allows.
    timeout: { stop: Infinity },
    async init(ctx) {
      const server = await obtainServer(options, ctx)
      const drainer = ctx.defer(new Drainer(server, { idleGrace, streamGrace }))
      const announce = (): void => drainer.announce()
      drainers.set(server, drainer)
      ctx.lifecycle.on('beforeDrain', announce, { name })
      ctx.defer(() => ctx.lifecycle.off('beforeDrain', announce))
      return server as Served
    },
    async start(ctx, server) {
      drainers.get(server)!.reopen()
      if (server.listening) return
      const wanted = typeof port === 'function' ? port(withValues(ctx) as Context & Needs) : port
      await listen(server, port === undefined ? defaultPort(ctx) : toPort(wanted, 'The port'), host)
      ctx.logger.info(`Listening on ${urlOf(server)}`)
    },
    async stop({ signal, timeLeft, waitingFor, logger }, server) {
      const drainer = drainers.get(server)!
      // If the event loop stalls, the timeout comes before the drain can end, and has to name them.
      waitingFor(() => listRequests(drainer.requests()))
      const named = listRequests(await drainer.drain({ signal, timeLeft }))
      if (!named) return
      if (signal.aborted) return logger.warn(`Cut off ${named}.`)
      const message = `The time for draining ran out, which cut off ${named}. Make such requests end sooner, or raise "shutdownTimeout".`
      throw new LifecycleError('LC_REQUESTS_CUT', message)
    },
  }
}

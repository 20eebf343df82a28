import { Server as HttpServer, type IncomingMessage, type ServerResponse } from 'node:http'
import type {
  Http2SecureServer,
  Http2Server,
  Http2ServerRequest,
  Http2ServerResponse,
} from 'node:http2'
import { Server, type ListenOptions } from 'node:net'
import { checkOptions, LifecycleError, type Context } from '@lc/core'
import { isPort } from '@lc/internal/ports'

type ByProtocol<Served, Http1, Http2> = Served extends Http2Server | Http2SecureServer
  ? Http2
  : Http1

/** As methods, these also take a function whose parameters are narrower, such as Express's `Request`. */
type Callbacks<Served> = {
  endless(
    this: void,
    req: ByProtocol<Served, IncomingMessage, Http2ServerRequest>,
    res: ByProtocol<Served, ServerResponse, Http2ServerResponse>,
  ): boolean | undefined
  listen(this: void, address: ListenOptions & { host: string }): PromiseLike<unknown>
}

/**
 * What `serve()` takes. A function's `ctx` has every earlier value. Inside `register()` their types
 * are inferred, and elsewhere `Needs` gives them.
 *
 * @example
 * ```ts
 * import { serve, type ServeOptions } from '@lc/express'
 *
 * const options: ServeOptions = { port: 8080, handlerGrace: 15_000 }
 * const step = serve(options)
 * ```
 */
export interface ServeOptions<Name = string, Served = Server, Needs = unknown> {
  /** The step's name. Defaults to `http`. */
  name?: Name | undefined
  /**
   * Defaults to a socket from systemd, then `PORT` (from `ctx.env` where there is one), then 3000.
   * `validate()` calls no function, so declare a variable that one reads with the type `port`.
   */
  port?: number | ((ctx: Context & Needs) => number) | undefined
  /** Defaults to every address. */
  host?: string | undefined
  /** A Unix socket or a Windows pipe, in place of `port` and `host`. */
  path?: string | ((ctx: Context & Needs) => string) | undefined
  /** Any http, https or http2 server, in place of one for the app of `web()`. */
  server?: Served | ((ctx: Context & Needs) => Served | Promise<Served>) | undefined
  /**
   * How long an idle connection is kept while serving; 0 is for ever. Defaults to 72,000 ms, unless
   * the server already has a value other than Node's default.
   */
  keepAliveTimeout?: number | undefined
  /** How long a connection must be idle after `stop` before it is closed. Defaults to 500 ms. */
  idleGrace?: number | undefined
  /**
   * How long endless responses and upgraded sockets may go on after `stop`. Defaults to 5000 ms.
   * After Ctrl+C at a terminal the default is none, or 1000 ms for one that is only guessed.
   */
  streamGrace?: number | undefined
  /**
   * How long handlers may work on after the last connection has closed. Defaults to 5000 ms, or to
   * `idleGrace` if that is longer.
   */
  handlerGrace?: number | undefined
  /**
   * With `false`, no handler or listener is watched, and only the lifecycle's `linger` covers work
   * that outlasts its request. Defaults to true.
   */
  watchHandlers?: boolean | undefined
  /**
   * Whether a response would never end by itself. With `true` it is ended after `streamGrace`, and
   * with `false` it is waited for. With `undefined`, an event stream opened by GET is taken to be
   * endless, with a warning. It may be asked several times about one response.
   */
  endless?: Callbacks<NoInfer<Served>>['endless'] | undefined
  /**
   * @forAdapters For a framework that has to call `listen` itself. `address` is for Node's
   * `server.listen`. Its `host` is an IP address, or empty for every address.
   */
  listen?: Callbacks<Served>['listen'] | undefined
  /**
   * @forAdapters Called in a drain, once no new request can arrive. Those under way go on, even if
   * the framework now closes the server and its connections.
   */
  onLastRequest?: (() => void) | undefined
}

export const SERVER = 'an http, https or http2 server'

/** On Bun, an HTTP server is no `net.Server`. */
export const isServer = (value: unknown): value is Server =>
  value instanceof Server || value instanceof HttpServer

export function checkServeOptions(options: {
  port?: unknown
  host?: unknown
  path?: unknown
}): void {
  checkOptions('serve()', options, {
    name: 'text',
    host: 'text',
    port: [
      'a whole number from 0 to 65535, or a function of ctx',
      (port) =>
        typeof port === 'function' ||
        isPort(typeof port === 'string' && port ? Number(port) : port),
    ],
    path: [
      'a non-empty string, or a function of ctx',
      (path) => typeof path === 'function' || (typeof path === 'string' && path !== ''),
    ],
    server: [
      `${SERVER}, or a function of ctx that makes one (an Express app goes in web())`,
      (server) => isServer(server) || (typeof server === 'function' && !('use' in server)),
    ],
    keepAliveTimeout: 'milliseconds',
    idleGrace: 'milliseconds',
    streamGrace: 'milliseconds',
    handlerGrace: 'milliseconds',
    watchHandlers: 'boolean',
    endless: 'function',
    listen: 'function',
    onLastRequest: 'function',
  })
  if (options.path !== undefined && (options.port ?? options.host) !== undefined) {
    const message = 'serve(): "path" takes the place of "port" and "host". Give one or the other.'
    throw new LifecycleError('LC_INVALID_OPTION', message)
  }
}

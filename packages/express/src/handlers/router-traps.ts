// Ways to hear that a router of Express has got hold of a request, before it calls a handler.

/** What Express 4 and 5 keep on a request. */
export interface RoutedRequest {
  readonly app?: unknown
  readonly route?: unknown
  readonly url?: string
  /** Each router puts its own here when it is entered. */
  readonly next?: unknown
  /** The cache of parseurl. A router reads its `_raw` before each search for a handler. */
  readonly _parsedUrl?: { readonly _raw?: unknown }
}

/** Called with a request whose `app` or `route` may be new. */
export type Look = (req: RoutedRequest) => void

const TRAP = Symbol('lc.params')

interface Trapped extends RoutedRequest {
  [TRAP]: { params: unknown; readonly look: Look }
}

/** One for all requests. With accessors of its own, a request would get a slow shape. */
const PARAMS: PropertyDescriptor & ThisType<Trapped> = {
  configurable: true,
  enumerable: true,
  get() {
    return this[TRAP].params
  },
  set(params: unknown) {
    const trap = this[TRAP]
    trap.params = params
    trap.look(this)
  },
}

/** Looks each time a router sets `req.params`, which it does just before each handler. */
export function trapParams(req: RoutedRequest, look: Look): void {
  const own = Object.getOwnPropertyDescriptor(req, 'params')
  if (own && !own.writable) return
  const trapped = req as Trapped
  trapped[TRAP] = { params: own?.value, look }
  Object.defineProperty(req, 'params', PARAMS)
}

/** A mount path leaves the cache out of date, and reading `req.path` renews it. */
function parsedUrlOf(req: RoutedRequest): RoutedRequest['_parsedUrl'] {
  try {
    Reflect.get(req, 'path')
  } catch {
    // What the mount path has left is no URL.
    return undefined
  }
  return req._parsedUrl
}

const awaitingRouter = new WeakSet<RoutedRequest>()

/**
 * Looks if the handler that is about to be called passes `req` to another router.
 *
 * `trapParams` alone would do. But turning a field into an accessor gives `req` a slow shape, and
 * once Node's HTTP code has met that shape it stays about 4% slower. So this sets its trap on the
 * parsed URL, and changes `req` only when a router has come.
 */
export function trapNextRouter(req: RoutedRequest, look: Look): void {
  const parsed = parsedUrlOf(req)
  const field = parsed && Object.getOwnPropertyDescriptor(parsed, '_raw')
  if (!field?.configurable) return trapParams(req, look)
  const { next } = req
  let raw = parsed?._raw
  awaitingRouter.add(req)
  Object.defineProperty(parsed, '_raw', {
    get() {
      // A changed URL is about to be parsed anew, and then this trap is gone.
      const isLastChance = req.url !== raw
      if (awaitingRouter.has(req) && (req.next !== next || isLastChance)) trapParams(req, look)
      return raw
    },
    set(value: unknown) {
      raw = value
    },
  })
}

/** Undoes `trapNextRouter`, for a request that has come to a router which is already known. */
export function releaseTrap(req: RoutedRequest): void {
  awaitingRouter.delete(req)
}

export type { Container, ServiceDefinition } from './container/types.js'
export { services } from './loaders/services.js'
export { middlewares } from './loaders/middlewares.js'
export { routes, type RouteFactory } from './loaders/routes.js'
export type { ServeOptions } from './server/serve-options.js'
export { serve } from './server/serve.js'
export { web, type WebContext } from './web/web.js'

declare module '@lc/core' {
  interface ErrorCodes {
    /** The port or path is taken, not allowed or not valid. */
    LC_LISTEN_FAILED: true
    /** The shutdown's budget ran out with requests under way. */
    LC_REQUESTS_CUT: true
    /** A path is missing, or a file threw or exports the wrong thing. */
    LC_LOAD_FAILED: true
    /** A service is malformed, repeated, missing, lacks config, or is in a cycle. */
    LC_INVALID_SERVICE: true
  }
}

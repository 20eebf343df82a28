export { LifecycleModule, LifecycleService } from './lifecycle-service.js'
export { serveNest, type ServeNestOptions } from './serve-nest.js'

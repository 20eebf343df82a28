export type { SignalsOptions } from './base/options.js'
export { signals } from './signals.js'

declare module '@lc/core' {
  interface ErrorCodes {
    /** The event loop ran empty while a `stopEarly` step was started. */
    LC_WORKER_DIED: true
  }
}

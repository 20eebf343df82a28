export type { SignalsOptions } from './base/options.js'
export { signals } from './signals.js'

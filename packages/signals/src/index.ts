export { signals, type SignalsOptions } from './signals.js'

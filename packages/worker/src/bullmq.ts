export { bullmq } from './sources/bullmq.js'

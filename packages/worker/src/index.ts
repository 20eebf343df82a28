export type { Answers, Intake, Source } from './gate/source.js'
export { pull, type PullOptions } from './sources/pull.js'
export { worker, type WorkerOptions } from './worker.js'

declare module '@lc/core' {
  interface ErrorCodes {
    /** A worker's source has ended, or too many of its handlers hang. */
    LC_WORKER_FAILED: true
  }
}

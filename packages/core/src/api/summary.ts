import type { LossCode } from '../base/codes.js'
import type { Cause } from './events.js'

/**
 * Work of one kind that a step did not finish.
 *
 * @example
 * ```ts
 * const describe = ({ step, code, count }: Loss) => `${step} had ${count} of ${code}`
 * ```
 */
export interface Loss {
  /** The step or the plugin, or the lifecycle's name for work that belongs to none. */
  readonly step: string
  readonly code: LossCode
  readonly count: number
  /** The first few, such as `POST /orders`. */
  readonly names: readonly string[]
}

/**
 * What `reportLoss` takes. `count` defaults to the number of `names`, or else to 1.
 *
 * @example
 * ```ts
 * const unsent = (names: string[]): LossReport => ({ step: 'mail', code: 'MAIL_UNSENT', names })
 * ```
 */
export type LossReport = Pick<Loss, 'step' | 'code'> & Partial<Pick<Loss, 'count' | 'names'>>

/** The work that ended well during a shutdown. */
export interface Finished {
  readonly requests: number
  /** A worker's jobs, tracked calls and `waitUntil` promises. */
  readonly jobs: number
  /** Jobs that went back to their queue. They are not among `jobs`. */
  readonly handedBack: number
}

/** What `reportFinished` takes: the counts to add. */
export type FinishedReport = { readonly [Key in keyof Finished]?: number | undefined }

/** The drain delay is a part of `beforeDrain`, and `lastWait` is for tracked calls and `waitUntil`. */
export type StageName = 'beforeDrain' | 'stop' | 'linger' | 'lastWait' | 'destroy'

/**
 * What was observed of a shutdown. Times are in milliseconds.
 *
 * @example
 * ```ts
 * const isClean = ({ losses }: Summary) => losses.length === 0
 * ```
 */
export interface Summary extends Cause {
  readonly duration: number
  readonly stages: Readonly<Record<StageName, number>>
  readonly finished: Finished
  /** Empty if none was seen. */
  readonly losses: readonly Loss[]
}

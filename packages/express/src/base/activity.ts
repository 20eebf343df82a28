import { isProbe } from '@lc/internal/probes'

/** The events of a server that begin a request. */
export const REQUEST_EVENTS: ReadonlySet<string> = new Set([
  'request',
  'checkContinue',
  'checkExpectation',
  'upgrade',
  'connect',
  'stream',
])

/** When a server's requests ended, which is what a shutdown lingers after. */
export class Activity {
  lastEndedAt: number = -Infinity
  lastMissedAt: number = -Infinity
  readonly unwatched: boolean

  constructor(unwatched: boolean) {
    this.unwatched = unwatched
  }

  noteEnd(res?: object): void {
    if (!res || !isProbe(res)) this.lastEndedAt = performance.now()
  }

  /** The handlers of the requests so far may not have been seen. */
  noteMissed(): void {
    this.lastMissedAt = this.lastEndedAt
  }
}

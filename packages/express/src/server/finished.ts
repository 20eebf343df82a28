import { isProbe } from '@lc/internal/probes'
import { recordOf } from '../handlers/request-record.js'

/** Counts the requests that are answered during a drain. */
export class Finished {
  #count = 0
  #records = new WeakSet<object>()

  /** `carrier` is the response or the HTTP/2 stream, and `request` is what `recordOf` takes. */
  add(carrier: object, request: object): void {
    const record = recordOf(request) ?? request
    if (isProbe(carrier) || this.#records.has(record)) return
    this.#records.add(record)
    this.#count++
  }

  /** How many there were since the last call, less those whose handlers are given up on. */
  take(givenUp: readonly object[]): number {
    let count = this.#count
    for (const record of givenUp) if (this.#records.delete(record)) count--
    this.#count = 0
    this.#records = new WeakSet()
    return count
  }
}

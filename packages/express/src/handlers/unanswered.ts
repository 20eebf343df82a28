import { override } from '../base/override.js'
import type { Owner } from './pending-promises.js'

const MAX_KEPT = 2000

type HeldRequest = Owner & { readonly endsWithPromise: boolean | undefined }

interface Held {
  readonly record: HeldRequest
  readonly since: number
  readonly needed: WeakRef<object>
}

/**
 * Handlers that may be at work and give no sure sign of their end, such as one with callbacks
 * whose client has left. Each is held by something that its work needs, until that is collected.
 */
export class Unanswered {
  /** Oldest first. */
  readonly #held = new Set<Held>()
  readonly #idleGrace: number

  constructor(idleGrace: number) {
    this.#idleGrace = idleGrace
  }

  /** Gives what to call if the handler is seen to end. */
  hold(record: HeldRequest, needed: object): () => void {
    const held = { record, since: performance.now(), needed: new WeakRef(needed) }
    this.#held.add(held)
    if (this.#held.size >= 2 * MAX_KEPT) {
      for (const oldest of [...this.#held].slice(0, -MAX_KEPT)) this.#held.delete(oldest)
    }
    return () => this.#held.delete(held)
  }

  holdUntilEnded(
    record: HeldRequest,
    res: { end(...args: never[]): unknown },
    onEnd: () => void,
  ): void {
    const release = this.hold(record, res)
    // oxlint-disable-next-line typescript/unbound-method
    const { end } = res
    override(res, 'end', (...args: never[]) => {
      release()
      onEnd()
      return end.apply(res, args)
    })
  }

  /** A handler that gave a promise is judged by that, and gets only a moment for a callback. */
  names(): string[] {
    const justNow = performance.now() - this.#idleGrace
    return [...this.#held]
      .filter(
        ({ record, since, needed }) =>
          (!record.endsWithPromise || since > justNow) && needed.deref(),
      )
      .map(({ record }) => record.describe())
  }

  forget(): void {
    this.#held.clear()
  }
}

import { logWarning, type Logger } from '@lc/core'
import { MAX_TIMER, waitAtMost } from '@lc/internal/wait'
import type { Declaration } from '../declare/declaration.js'
import { groupBy, type Groups } from '../declare/group-by.js'
import { readAll, type Reader } from './reading.js'
import { problemsOf, type Reading } from './report.js'
import type { Resolved } from './resolve.js'
import { showThrown } from '../secrets/show.js'

const DISPOSED = new Error('The lifecycle has ended.')

/** What the boot read, and how. */
export interface InitialRead extends Reader {
  readonly reading: Reading
  readonly logger: Logger
  /** The time that the boot gave to reading, which each `read()` gets too. */
  readonly timeout: number
}

/** Reads variables again after a boot, and keeps the last good value of each. */
export class Reloader {
  readonly #boot: InitialRead
  /** For each name, one for each step that declares it. */
  readonly #good: Groups<string, Resolved>
  /** Reads may overlap. This is the number of the newest that has been good, for each name. */
  readonly #newest = new Map<string, number>()
  /** A pool may read for each connection, so each warning and failure is logged once. */
  readonly #warned: Set<string>
  readonly #failures = new Map<string, string>()
  readonly #running = new Set<AbortController>()
  #count = 0

  constructor(boot: InitialRead) {
    this.#boot = boot
    this.#good = groupBy(boot.reading.resolved, ({ declaration }) => declaration.name)
    this.#warned = new Set(boot.reading.sources.warnings)
  }

  /** Never rejects. `variable` is the object that a step declared. */
  async read({ name, variable }: Declaration): Promise<unknown> {
    const number = ++this.#count
    const failure = await this.#refresh(name, number).catch((thrown: unknown) => {
      return thrown === DISPOSED ? undefined : showThrown(thrown).replace(/^\w*Error: /, '')
    })
    const isStale = number < (this.#newest.get(name) ?? 0)
    if (failure && !isStale && failure !== this.#failures.get(name)) {
      this.#failures.set(name, failure)
      logWarning(
        this.#boot.logger,
        'LC_STALE_ENV',
        `${name} could not be read again, and keeps its last good value. ${failure}`,
      )
    }
    return this.#good.get(name)?.find(({ declaration }) => declaration.variable === variable)?.value
  }

  /** Each read under way gives its last good value now. */
  dispose(): void {
    for (const controller of this.#running) controller.abort(DISPOSED)
  }

  /** Reads `name` again, and keeps the value if it is good. Otherwise gives the problem. */
  async #refresh(name: string, number: number): Promise<string | undefined> {
    const before: readonly Resolved[] = this.#good.get(name) ?? []
    const reading = await this.#readInTime(before.map(({ declaration }) => declaration))
    for (const warning of reading.sources.warnings) {
      if (!this.#warned.has(warning)) logWarning(this.#boot.logger, 'LC_DOUBTFUL_ENV', warning)
      this.#warned.add(warning)
    }
    const problems = problemsOf(reading, name)
    if (problems.length > 0) return problems.join(' ')
    const [first, ...others] = reading.resolved
    // A file is empty or missing for a moment while it is rewritten, and a default would be wrong.
    const file = before[0]?.found?.origin
    if (file && !first?.found) return `It is no longer in ${file}.`

    if (first && number > (this.#newest.get(name) ?? 0)) {
      this.#good.set(name, [first, ...others])
      this.#newest.set(name, number)
      this.#failures.delete(name)
    }
    return undefined
  }

  async #readInTime(declarations: readonly Declaration[]): Promise<Reading> {
    const { timeout } = this.#boot
    const end = performance.now() + timeout
    const controller = new AbortController()
    const { signal } = controller
    const timeLeft = (): number => end - performance.now()
    this.#running.add(controller)
    const reading = readAll(declarations, this.#boot, { signal, timeLeft })
    const until = reading.catch(() => {})
    const hasTimedOut = await waitAtMost(Math.min(timeout, MAX_TIMER), { until, signal })
    if (hasTimedOut) controller.abort(new Error(`It timed out after ${Math.round(timeout)} ms.`))
    this.#running.delete(controller)
    signal.throwIfAborted()
    return reading
  }
}

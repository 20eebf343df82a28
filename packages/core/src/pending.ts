interface Work {
  readonly name: string
  readonly owner: object | undefined
  done?: Promise<void>
}

const MAX_NAMED = 10

/** Named work under way, which going down has to wait for. With no `owner`, methods mean all. */
export class Pending {
  readonly #work = new Set<Work>()

  /** The promise it returns is marked as handled. */
  run<Result>(name: string, task: () => Promise<Result>, owner?: object): Promise<Result> {
    const work: Work = { name, owner }
    this.#work.add(work)
    const result = task()
    const remove = (): void => void this.#work.delete(work)
    work.done = result.then(remove, remove)
    return result
  }

  has(owner?: object): boolean {
    return this.#of(owner).length > 0
  }

  /** Also waits for work that begins meanwhile. */
  async ended(owner?: object): Promise<void> {
    while (this.has(owner)) await Promise.all(this.#of(owner).map(async ({ done }) => done))
  }

  /** Stops waiting for work that has been reported as stuck. */
  forget(owner?: object): void {
    for (const work of this.#of(owner)) this.#work.delete(work)
  }

  describe(owner?: object): string {
    const counts = new Map<string, number>()
    for (const { name } of this.#of(owner)) counts.set(name, (counts.get(name) ?? 0) + 1)
    const names = [...counts].map(([name, count]) =>
      count > 1 ? `${name} (${count} calls)` : name,
    )
    const more = names.length > MAX_NAMED ? ` and ${names.length - MAX_NAMED} more` : ''
    return names.slice(0, MAX_NAMED).join(', ') + more
  }

  #of(owner: object | undefined): Work[] {
    return [...this.#work].filter((work) => !owner || work.owner === owner)
  }
}

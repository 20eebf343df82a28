import { listSome } from '@lc/internal/show'

/** Something that going down waits for, and can name if it does not end. */
export interface Waitable {
  ended(): Promise<void>
  names(): string[]
}

/** Such as `tracked call "resize" (2 calls), loop routine "sweep"`. */
export function listWork(names: Iterable<string>): string {
  const counts = new Map<string, number>()
  for (const name of names) counts.set(name, (counts.get(name) ?? 0) + 1)
  const items = [...counts].map(([name, count]) => (count > 1 ? `${name} (${count} calls)` : name))
  return listSome(items)
}

interface Task {
  readonly name: string | (() => string)
  done?: Promise<void>
}

/** Named tasks that are under way. */
export class Pending implements Waitable {
  readonly #tasks = new Set<Task>()

  get isEmpty(): boolean {
    return this.#tasks.size === 0
  }

  /** The promise that it returns is marked as handled. */
  run<Result>(name: Task['name'], work: () => Promise<Result>): Promise<Result> {
    const task: Task = { name }
    // The work may call back in and ask what is pending, so it is listed before it begins.
    this.#tasks.add(task)
    const result = work()
    const remove = (): void => {
      this.#tasks.delete(task)
    }
    task.done = result.then(remove, remove)
    return result
  }

  /** Also waits for tasks that begin meanwhile. */
  async ended(): Promise<void> {
    while (!this.isEmpty) await Promise.all([...this.#tasks].map(async ({ done }) => done))
  }

  /** Stops waiting for tasks that have been reported as stuck. */
  forget(): void {
    this.#tasks.clear()
  }

  names(): string[] {
    return [...this.#tasks].map(({ name }) => (typeof name === 'string' ? name : name()))
  }
}

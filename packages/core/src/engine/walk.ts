import { summarize } from '@lc/internal/show'
import { LifecycleError } from '../base/errors.js'
import type { Node } from '../registry/graph.js'
import type { StepEntry } from '../registry/scope.js'

/** What a walk does at each step. */
export interface Visitor<Result> {
  /** Returns nothing where it is done at once. */
  visit(step: StepEntry, node: Node): Promise<Result> | undefined
  /** Sees each result before the steps that it frees are visited. */
  onResult?(result: Result): void
  /** A visit should not throw. If one does, the walk still goes on to the other steps. */
  onError(error: LifecycleError): void
}

function visitFailed({ path }: StepEntry, thrown: unknown): LifecycleError {
  const message = `Step "${path}" could not be called: ${summarize(thrown)}`
  return new LifecycleError('LC_STEP_FAILED', message, { step: path, cause: thrown })
}

/** Visits each step once those that it waits for are done. `down` reverses who waits for whom. */
export function walk<Result>(
  nodes: readonly Node[],
  direction: 'up' | 'down',
  visitor: Visitor<Result>,
): Promise<void> {
  const isUp = direction === 'up'
  const blockersLeft = nodes.map((node) => (isUp ? node.waitsFor : node.awaitedBy).length)
  const free = nodes.filter((node) => blockersLeft[node.index] === 0)
  if (!isUp) free.reverse()
  let begun = 0
  let finished = 0

  function unblock(node: Node): void {
    const left = (blockersLeft[node.index] ?? 0) - 1
    blockersLeft[node.index] = left
    if (left === 0) free.push(node)
  }

  function finish(node: Node): void {
    const waiting = isUp ? node.awaitedBy : node.waitsFor.toReversed()
    waiting.forEach(unblock)
    finished++
  }

  return new Promise((resolve) => {
    function begin(node: Node, step: StepEntry): void {
      let visiting: Promise<Result> | undefined
      try {
        visiting = visitor.visit(step, node)
      } catch (thrown) {
        visiting = Promise.reject(thrown)
      }
      if (!visiting) return finish(node)
      visiting.then(
        (result) => {
          visitor.onResult?.(result)
          finish(node)
          advance()
        },
        (thrown: unknown) => {
          visitor.onError(visitFailed(step, thrown))
          finish(node)
          advance()
        },
      )
    }

    // A loop and not a recursion, so that any number of steps that are done at once need no stack.
    function advance(): void {
      for (let node = free[begun]; node; node = free[begun]) {
        begun++
        if (node.step) begin(node, node.step)
        else finish(node)
      }
      if (finished === nodes.length) resolve()
    }
    advance()
  })
}

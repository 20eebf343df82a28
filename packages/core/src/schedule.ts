import type { Node } from './graph.js'
import type { StepRecord } from './step-record.js'

/**
 * Visits every step once, the moment those it waits for are done; going down, the mirror.
 * `visit` returns a promise that never rejects, or nothing when it is done at once.
 */
export function schedule(
  nodes: readonly Node[],
  direction: 'up' | 'down',
  visit: (step: StepRecord, index: number) => Promise<unknown> | undefined,
): Promise<void> {
  const up = direction === 'up'
  const blockers = nodes.map((node) => (up ? node.waitsFor : node.awaitedBy).length)
  const queue = nodes.filter((node) => blockers[node.index] === 0)
  if (!up) queue.reverse()
  let next = 0
  let done = 0

  function finish(node: Node): void {
    done++
    for (const freed of up ? node.awaitedBy : node.waitsFor.toReversed()) {
      if (--blockers[freed.index]! === 0) queue.push(freed)
    }
  }

  return new Promise((resolve, reject) => {
    function advance(): void {
      while (next < queue.length) {
        const node = queue[next++]!
        const running = node.step && visit(node.step, node.index)
        if (!running) finish(node)
        else {
          running.then(() => {
            finish(node)
            advance()
          }, reject)
        }
      }
      if (done === nodes.length) resolve()
    }
    advance()
  })
}

import { Cancellation } from '../calls/cancellation.js'
import type { Node } from '../registry/graph.js'
import type { EngineParts } from './assemble.js'
import { walk } from './walk.js'

/**
 * Stops every step in its turn. A server stays open while a later server drains, since that one's
 * handlers may call it. Half-way through draining, it stops waiting and begins to stop too.
 */
export function stopSteps(
  { budget, errors, plan, steps }: EngineParts,
  callsAfter: (node: Node) => number,
): Promise<void> {
  const servers = plan.nodes.filter(({ step }) => step?.isServer)
  let halfTime: number | undefined

  async function stopEarlierServers(later: Node, stopping: Promise<void>): Promise<void> {
    const now = performance.now()
    halfTime ??= budget.halfOfDraining(now)
    const stopped = new Cancellation()
    void stopping.then(() => stopped.abort())
    await stopped.pause(halfTime - now)
    if (stopped.aborted) return
    for (const node of servers) {
      if (node.step && node.index < later.index) steps.of(node.step).beginStop(callsAfter(node))
    }
  }

  return walk(plan.nodes, 'down', {
    visit(step, node) {
      const stopping = steps.of(step).stop(callsAfter(node))
      if (stopping && step.isServer && node !== servers[0]) void stopEarlierServers(node, stopping)
      return stopping
    },
    onError: errors.keep,
  })
}

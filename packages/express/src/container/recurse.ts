import { invalidService, type Service } from './definition.js'

/** The work on one service. It yields each service that it needs first, and gets the result. */
export type Visit<Entry, Result> = Generator<Entry, Result, Result>

function cycleError(path: readonly Service[], again: Service): Error {
  const names = [...path.slice(path.indexOf(again)), again].map(({ name }) => name)
  return invalidService(
    `Services depend on each other in a cycle: ${names.join(' -> ')}. Remove one of these dependencies.`,
  )
}

/**
 * Runs `visit` as if each `yield` were a call of it. That takes no call stack, so a chain of any
 * length fits. A `yield` that would close a cycle throws.
 */
export function recurse<Entry extends Service, Result>(
  root: Entry,
  visit: (service: Entry) => Visit<Entry, Result>,
): Result {
  const path = new Set([root])
  let current = { service: root, work: visit(root) }
  const waiting: (typeof current)[] = []
  let step = current.work.next()
  for (;;) {
    if (step.done) {
      path.delete(current.service)
      const user = waiting.pop()
      if (!user) return step.value
      current = user
      step = current.work.next(step.value)
    } else if (path.has(step.value)) {
      step = current.work.throw(cycleError([...path], step.value))
    } else {
      path.add(step.value)
      waiting.push(current)
      current = { service: step.value, work: visit(step.value) }
      step = current.work.next()
    }
  }
}

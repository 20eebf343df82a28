// Fastify runs its preClose hooks only in close(), which also refuses inject() and may cut
// connections. It has no public list of them, so they are read from behind its private symbols.
import { promisify } from 'node:util'

type Hook = (this: object, done: (error?: unknown) => void) => unknown
type Run = () => Promise<unknown>

function readPrivate(instance: object, description: string): unknown {
  const key = Object.getOwnPropertySymbols(instance).find((own) => own.description === description)
  return key && Reflect.get(instance, key)
}

function runOnce(hook: Hook, instance: object): Run {
  const run = async (): Promise<unknown> =>
    Reflect.apply(hook.length === 1 ? promisify(hook) : hook, instance, [])
  let result: Promise<unknown> | undefined
  // Fastify names a hook that has timed out.
  return Object.defineProperty(() => (result ??= run()), 'name', { value: hook.name })
}

/**
 * The preClose hooks of a loaded app, in Fastify's order, or undefined if they cannot be found.
 * Each runs once: close() gets the result of an earlier run, and reports its error as usual.
 */
export function takePreCloseHooks(instance: object): Run[] | undefined {
  const hooks = (readPrivate(instance, 'fastify.hooks') as { preClose?: Hook[] } | undefined)
    ?.preClose
  const children = readPrivate(instance, 'fastify.children')
  if (!Array.isArray(hooks) || !Array.isArray(children)) return undefined
  const own = hooks.map((hook) => runOnce(hook, instance))
  hooks.splice(0, hooks.length, ...own)
  return [...own, ...children.flatMap((child) => takePreCloseHooks(child) ?? [])]
}

/** As in Fastify, a hook that fails is the last to run. */
export async function runInTurn(hooks: readonly Run[]): Promise<void> {
  for (const hook of hooks) await hook()
}

import { checkOptions, LifecycleError } from '@lc/core'
import { show } from '@lc/internal/show'

type Rules = Parameters<typeof checkOptions>[2]

export const aCount: Rules[string] = [
  'a whole number, 1 or more',
  (value) => Number.isInteger(value) && (value as number) >= 1,
]

export function refuse(caller: string, problem: string): never {
  throw new LifecycleError('LC_INVALID_OPTION', `${caller}: ${problem}`)
}

/** A string in the place of a client is likely to be a URL with a password. */
const showKind = (value: unknown): string => (typeof value === 'string' ? 'a string' : show(value))

/** `checkOptions` lets any option be left out. */
export function checkRequired(caller: string, values: object): void {
  for (const [key, value] of Object.entries(values)) {
    if (value === undefined) refuse(caller, `"${key}" is missing.`)
  }
}

/** Gives what a source's first argument has picked from `ctx`, if that has the `method`. */
export function checkPicked<Client>(
  caller: string,
  picked: Client | undefined,
  method: keyof Client,
): Client {
  if (typeof picked?.[method] === 'function') return picked
  const problem = `its first argument gave ${showKind(picked)}, which has no ${String(method)}().`
  refuse(caller, `${problem} Is the client's step in the worker's "imports"?`)
}

export function checkQueue(caller: string, queue: unknown): void {
  checkRequired(caller, { queue })
  checkOptions(caller, { queue }, { queue: 'text' })
}

/** Checks the arguments of `amqp()` and `pgBoss()`. No message shows a connection string. */
export function checkArguments(
  caller: string,
  { pick, queue, options }: { pick: unknown; queue: unknown; options: unknown },
  rules: Rules,
): void {
  if (typeof pick !== 'function') {
    const example = 'a function such as ({ client }) => client'
    refuse(caller, `its first argument must be ${example}, but got ${showKind(pick)}.`)
  }
  checkQueue(caller, queue)
  if (typeof options === 'string') refuse(caller, 'options must be an object, but got a string.')
  checkOptions(caller, options, rules)
}

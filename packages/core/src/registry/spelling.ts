// Steps and plugins may carry members of their own, so an unknown key is not an error. It counts as
// a typo only when it is one edit from a member that the object lacks, and is of that member's kind.
import { isOneEdit } from '@lc/internal/typo'

/** The members that core reads. */
export interface KnownMembers {
  readonly functions: readonly string[]
  readonly values: readonly string[]
}

/** Names that are one edit from a member, but are more likely meant as they are. */
const OWN_NAME =
  /^[_$]|^(step|stat|star|smart|shop|top|unit|end|expert|list|lost|fast|past|cast|in|no)$/

/** Own keys, and the methods of a class instance. */
export function keysOf(step: object): string[] {
  const keys = Object.keys(step)
  let type = Object.getPrototypeOf(step) as object | null
  for (; type && Object.getPrototypeOf(type); type = Object.getPrototypeOf(type) as object) {
    keys.push(...Object.getOwnPropertyNames(type))
  }
  return keys
}

/** The first of `keys` that is a typo in `object`, as the end of a sentence. */
export function findTypo(
  object: Record<string, unknown>,
  keys: readonly string[],
  { functions, values }: KnownMembers,
): string | undefined {
  const known = [...functions, ...values]
  for (const key of keys) {
    if (known.includes(key) || OWN_NAME.test(key)) continue
    const meant = known.find((member) => isOneEdit(key, member))
    if (!meant || object[meant] !== undefined) continue
    if (functions.includes(meant) === (typeof object[key] === 'function'))
      return `has "${key}", which nothing reads. Did you mean "${meant}"?`
  }
  return undefined
}

import { isOneEdit } from '@lc/internal/typo'
import type { Declaration } from './declaration.js'
import { looksSecret } from '../secrets/secret-names.js'

/** Two short names are one edit apart by chance. */
const isNear = (a: string, b: string): boolean =>
  Math.max(a.length, b.length) < 4 ? a.toUpperCase() === b.toUpperCase() : isOneEdit(a, b)

/** The names that are declared. */
export class Names {
  /** Each name's `showValue`. */
  readonly #shown: Map<string, boolean | undefined>

  constructor(declarations: readonly Declaration[]) {
    this.#shown = new Map(declarations.map(({ name, showValue }) => [name, showValue]))
  }

  /** `NAME_FILE`, unless that is declared, which makes it just a variable. */
  pointerTo(name: string): string | undefined {
    const pointer = `${name}_FILE`
    return this.#shown.has(pointer) ? undefined : pointer
  }

  /** The declared variable that `name` gives a value to: itself, or the one that it points to. */
  suppliedBy(name: string): string | undefined {
    return [name, name.replace(/_FILE$/, '')].find((each) => this.#shown.has(each))
  }

  hides(name: string): boolean {
    return !(this.#shown.get(name) ?? !looksSecret(name))
  }

  near(name: string): string | undefined {
    return [...this.#shown.keys()].find((declared) => isNear(name, declared))
  }
}

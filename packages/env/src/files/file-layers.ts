import { resolve } from 'node:path'
import { parseEnvFile, type Statement } from './env-file.js'
import { expand, isExpandable } from './expand.js'
import type { Names } from '../declare/names.js'
import { ENCODING_ADVICE, guessWarning, placeIn, Unreadable, type Loaded } from './read-text.js'
import { maskText } from '../secrets/show.js'

/** What the source or a file says of one variable. */
export interface Setting {
  /** Empty where there is a problem. */
  readonly text: string
  /** The file, unless it is from the source. */
  readonly origin?: string
  /** Part of it was expanded from a secret. */
  readonly secret?: boolean
  /** Its file is not UTF-8. */
  readonly guessed?: boolean
  /** Why its text is ambiguous. */
  readonly problem?: string
  /** Worth a warning if the value is used, as the end of a sentence that starts with its name. */
  readonly warning?: string | undefined
}

export type Layer = (name: string) => Setting | undefined

export interface FileProblem {
  readonly message: string
  /** The declared variable, if the problem concerns only that one. */
  readonly name?: string | undefined
}

type Assignment = Extract<Statement, { kind: 'value' }>

/** Gives the text of the secret file of a variable. Throws `Unreadable`. */
type ReadSecret = (name: string, file: string) => string

const MAX_EXPANDED = 8 * 1024 * 1024

const NOT_EXPANDED =
  'has a "$" that Docker Compose would expand, but is used as it is written. To keep it so, as a hash or a password needs, put the value in single quotes. To expand it, pass env({ expand: true })'

/** Turns each `.env` file into a layer, and keeps what is wrong with them. */
export class FileLayers {
  /** The last file comes first. */
  readonly layers: Layer[] = []
  readonly problems: FileProblem[] = []
  readonly warnings: string[] = []
  /** The full path of each file that was not found. */
  readonly missing: string[] = []
  /** The last setting of each name so far, in any file. */
  readonly #latest = new Map<string, Setting>()
  readonly #source: Layer
  readonly #names: Names
  readonly #expands: boolean
  readonly #readSecret: ReadSecret
  /** The length of all that references have brought in. */
  #expanded = 0

  constructor(source: Layer, names: Names, expands: boolean, readSecret: ReadSecret) {
    this.#readSecret = readSecret
    this.#source = source
    this.#names = names
    this.#expands = expands
  }

  add(file: string, loaded: Loaded): void {
    if (!loaded) this.missing.push(resolve(file))
    if (!loaded || this.#expanded > MAX_EXPANDED) return
    if (loaded instanceof Unreadable) {
      this.problems.push({ message: `${placeIn(file, loaded.line)}: ${loaded.message}.` })
      return
    }
    const guessed = loaded.guessedFrom !== undefined
    if (loaded.guessedFrom) this.warnings.push(guessWarning(file, loaded.guessedFrom))
    const describe = (line: number, problem: string): string =>
      `${placeIn(file, line)}: ${problem}${guessed ? ENCODING_ADVICE : ''}.`
    const settings = new Map<string, Setting>()

    for (const statement of parseEnvFile(loaded.text)) {
      if (statement.kind === 'bare name' && this.#isName(statement.name)) continue
      if (statement.kind === 'bare name' || statement.kind === 'other') {
        const problem = 'this is not NAME=value. Correct it, or start it with "#"'
        this.problems.push({ message: describe(statement.line, problem) })
        continue
      }
      const { name, line } = statement
      const read =
        statement.kind === 'value'
          ? this.#settingOf(statement)
          : { text: '', problem: statement.problem }
      if (this.#expanded > MAX_EXPANDED) {
        this.problems.push({
          message: describe(line, 'the values so far expand to more than 8 MB in all'),
        })
        break
      }
      const setting = { ...read, origin: file, guessed }
      settings.set(name, setting)
      this.#latest.set(name, setting)
      if (read.problem) this.#report(name, describe(line, `in ${name}, ${read.problem}`))
    }
    this.layers.unshift((name) => settings.get(name))
  }

  /** A name alone on a line is valid for Docker. Any other lone word is likely a piece of a value. */
  #isName(word: string): boolean {
    if (word.includes('_') || word === word.toUpperCase()) return true
    return this.#names.suppliedBy(word) !== undefined || this.#lookUp(word) !== undefined
  }

  #report(name: string, message: string): void {
    const declared = this.#names.suppliedBy(name)
    if (declared) this.problems.push({ message, name: declared })
    else this.warnings.push(`${message} ${name} is not declared, so the line is skipped.`)
  }

  /** In Compose's order: the source, and then the lines so far. */
  #lookUp(name: string): Setting | undefined {
    return this.#source(name) ?? this.#latest.get(name)
  }

  /** What a reference stands for. As for a declared variable, that may come from `NAME_FILE`. */
  #referTo(name: string): Setting | undefined {
    const pointer = this.#names.pointerTo(name) ?? ''
    const layer = [this.#source, (each: string) => this.#latest.get(each)].find(
      (each) => each(name)?.text || each(pointer)?.text,
    )
    const file = layer?.(name)?.text ? undefined : layer?.(pointer)?.text.trim()
    const setting = this.#lookUp(name)
    if (!file) return setting
    if (this.#names.suppliedBy(pointer) !== name) {
      if (!this.#names.hides(name)) return setting
      this.warnings.push(
        `\${${name}} does not come from ${pointer}, as no step declares ${name}. Declare it.`,
      )
      return setting
    }
    try {
      return { text: this.#readSecret(name, file), secret: true }
    } catch (error) {
      throw error instanceof Unreadable ? new Unreadable(`\${${name}} ${error.message}`) : error
    }
  }

  #settingOf(assignment: Assignment): Setting {
    const { text, template } = assignment
    if (!isExpandable(template)) return { text }
    if (!this.#expands) return { text, warning: NOT_EXPANDED }
    try {
      return this.#expand(assignment)
    } catch (error) {
      if (error instanceof Unreadable) return { text: '', problem: error.message }
      throw error
    }
  }

  #expand({ name, template }: Assignment): Setting {
    const mayBeQuoted = !this.#names.hides(name) && maskText(template, name).whole
    const missing = new Set<string>()
    let inheritedWarning: string | undefined
    let secret = false

    const text = expand(template, {
      get: (other) => {
        const setting = this.#referTo(other)
        this.#expanded += setting?.text.length ?? 0
        if (this.#expanded > MAX_EXPANDED) throw new Unreadable('too much has been expanded')
        if (setting?.problem) throw new Unreadable(`\${${other}} cannot be read`)
        secret ||= this.#names.hides(other) || setting?.secret === true
        secret ||= !maskText(setting?.text ?? '', other).whole
        inheritedWarning ??= setting?.warning
        return setting?.text
      },
      missing(other, braced) {
        // In pa$word, what looks like a name is the end of a password.
        const isSurelyAName = mayBeQuoted || (braced && other === other.toUpperCase())
        missing.add(isSurelyAName ? other : 'the name after a "$"')
      },
    })
    if (missing.size === 0) return { text, secret, warning: inheritedWarning }
    const warning = `has nothing in place of what is not set: ${[...missing].join(', ')}. To keep a "$", as a hash or a password needs, put the value in single quotes or write "$$". Otherwise set that in the environment or on an earlier line`
    return { text, secret, warning }
  }
}

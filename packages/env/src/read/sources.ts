import type { Declaration } from '../declare/declaration.js'
import { FileLayers, type FileProblem, type Layer, type Setting } from '../files/file-layers.js'
import type { Names } from '../declare/names.js'
import type { Source } from './options.js'
import { maskPasswords } from '../secrets/passwords.js'
import { guessWarning, Unreadable, type Loaded } from '../files/read-text.js'
import { kindOf } from '../secrets/show.js'

/** A variable's text. Where that is empty, the variable is not set. */
export interface Found extends Setting {
  readonly fromSecretFile?: boolean
}

type SecretFiles = ReadonlyMap<string, Loaded>

/** A key or a certificate that has no line break, though it needs them. */
const PEM_ON_ONE_LINE = /^\s*-----BEGIN (?=[^\n]*-----END )[^\n]*(\n\s*)?$/

/** As `docker run --env-file` passes on `NAME="value" # comment`. */
const IN_QUOTES = /^\s*(?:(["'`])(?:(?!\1)[^]|(?<=\\)\1)*\1|[“‘][^“‘]*[”’])(?:\s+#.*|\s*)$/

const REFERENCE = /\$\{([a-z_]\w*)(?:\}|:?[-+?])/gi
const WHERE_IT_IS_SET = 'where it is set: docker run --env-file, for one, does not'

/** What `NAME_FILE` holds may be the secret itself, put in the wrong variable. */
function showPath(file: string): string {
  if (!/^(\.{0,2}|[a-z]:)[\\/]/i.test(file)) return 'a relative path'
  const isBase64 = /^[a-z\d+/]{20,}={0,2}$/i.test(file) && /[A-Z]/.test(file) && /\d/.test(file)
  return isBase64 ? 'what may be a path' : maskPasswords(file)
}

/** Where values come from: the source first, then each file from the last to the first. */
export class Sources {
  readonly problems: readonly FileProblem[]
  readonly missingFiles: readonly string[]
  readonly warnings: Set<string> = new Set()
  readonly #secretFiles: SecretFiles
  /** The secret files that values in the `.env` files refer to. */
  readonly #referredTo = new Set<string>()
  readonly #layers: readonly Layer[]
  readonly #names: Names
  /** Gives these sources again, now with the contents of the files that `secretFilesFor` named. */
  readonly with: (secretFiles: SecretFiles) => Sources

  constructor(
    source: Source,
    files: readonly [string, Loaded][],
    names: Names,
    expand = false,
    secretFiles: SecretFiles = new Map(),
  ) {
    this.#names = names
    this.#secretFiles = secretFiles
    this.with = (read) => (read.size > 0 ? new Sources(source, files, names, expand, read) : this)
    const top: Layer = (name) => this.#settingIn(source, name)
    const fileLayers = new FileLayers(top, names, expand, (name, file) => {
      this.#referredTo.add(file)
      // The first pass only collects the files. A placeholder lets it reach the later references.
      return secretFiles.size === 0 ? 'unread' : this.#readSecret(name, file).text
    })
    for (const [file, loaded] of files) fileLayers.add(file, loaded)
    for (const warning of fileLayers.warnings) this.warnings.add(warning)
    this.problems = fileLayers.problems
    this.missingFiles = fileLayers.missing
    this.#layers = [top, ...fileLayers.layers]
  }

  /** The text of a variable that is not declared. An empty value is unset. */
  plain(name: string): string | undefined {
    return this.#layers.map((layer) => layer(name)?.text).find(Boolean)
  }

  /** The files of `NAME_FILE` that are needed for these variables. */
  secretFilesFor(declarations: readonly Declaration[]): string[] {
    const located = declarations.map(({ name }) => this.#locate(name))
    const files = located.flatMap(({ value, file }) => (value || !file ? [] : file))
    return [...new Set([...files, ...this.#referredTo])]
  }

  /** Throws `Unreadable`, whose message is the end of a sentence that starts with the name. */
  find(declaration: Declaration): Found | undefined {
    const found = this.#find(declaration)
    // A schema may restore the line breaks, so a variable that has one gets no warning.
    if (found && !declaration.schema && PEM_ON_ONE_LINE.test(found.text)) {
      this.warnings.add(
        `${declaration.name} is a key or a certificate on one line, which OpenSSL cannot read. Give it real line breaks: in a .env file, \\n becomes one only in double quotes.`,
      )
    }
    return found
  }

  #find({ name, type }: Declaration): Found | undefined {
    const { value, file, depth } = this.#locate(name)
    const pointer = `${name}_FILE`
    if (value && file) throw new Unreadable(`is set, and so is ${pointer}. Unset one of them`)
    if (file) {
      this.#warnOfSetting(pointer, depth)
      const secret = this.#readSecret(name, file)
      this.#warnOfQuotes(name, type, secret)
      return secret
    }
    if (!value) {
      const empty = this.#layers.map((layer) => layer(name)).find(Boolean)
      this.#noteWarning(name, empty)
      return empty
    }
    this.#warnOfSetting(name, depth)
    // A .env file's quotes and dollar signs have been dealt with, so any that are left were meant.
    if (depth === 0) {
      this.#warnOfQuotes(name, type, value)
      this.#warnOfReferences(name, type, value)
    }
    return value
  }

  #settingIn(source: Source, name: string): Setting | undefined {
    const value: unknown = source[name]
    if (['string', 'number', 'boolean', 'bigint'].includes(typeof value)) {
      return { text: String(value) }
    }
    if (value != null && !(name in Object.prototype) && this.#names.suppliedBy(name)) {
      this.warnings.add(`${name} counts as unset: the source gives ${kindOf(value)}, and not text.`)
    }
    return undefined
  }

  /** The first layer that has `name` or its `NAME_FILE`, and what it has. */
  #locate(name: string): { depth: number; value?: Setting | undefined; file?: string | undefined } {
    const pointer = this.#names.pointerTo(name)
    for (const [depth, layer] of this.#layers.entries()) {
      const setting = layer(name)
      const value = setting?.text ? setting : undefined
      const file = (pointer && layer(pointer)?.text.trim()) || undefined
      if (value || file) return { depth, value, file }
    }
    return { depth: this.#layers.length }
  }

  #warnOfSetting(name: string, depth: number): void {
    const above = this.#layers.slice(0, depth + 1).map((layer) => layer(name))
    const used = above.pop()
    this.#noteWarning(name, used)
    const empty = above.find((setting) => setting && !setting.problem)
    if (!empty) return
    this.warnings.add(
      `${name} is empty in ${empty.origin ?? 'the environment'}, which counts as unset, so its value in ${used?.origin} is used. Other tools would leave it empty. Remove one of the two.`,
    )
  }

  #noteWarning(name: string, setting: Setting | undefined): void {
    if (setting?.warning) this.warnings.add(`${name} in ${setting.origin} ${setting.warning}.`)
  }

  #warnOfQuotes(name: string, type: Declaration['type'], { text, origin }: Found): void {
    const isJsonString = type === 'json' && text.trimStart().startsWith('"')
    if (isJsonString || !IN_QUOTES.test(text)) return
    const where = origin ? `from ${origin}` : WHERE_IT_IS_SET
    this.warnings.add(
      `${name} is in quotes, which are kept as part of the value. Remove them ${where}.`,
    )
  }

  #warnOfReferences(name: string, type: Declaration['type'], { text }: Found): void {
    // A template such as "Dear ${name}" is meant as it is, so there must be a further sign.
    const isMeantAsVariable = ([, other = '']: RegExpExecArray): boolean =>
      type === 'url' || other === other.toUpperCase() || this.plain(other) !== undefined
    if (![...text.matchAll(REFERENCE)].some(isMeantAsVariable)) return
    this.warnings.add(
      `${name} arrived with a \${NAME} in it, which is used as it is written. Expand it ${WHERE_IT_IS_SET}.`,
    )
  }

  #readSecret(name: string, file: string): Found {
    const loaded = this.#secretFiles.get(file)
    if (!loaded || loaded instanceof Unreadable) {
      const why = loaded?.message ?? 'there is no such file'
      throw new Unreadable(`comes from ${name}_FILE, which names ${showPath(file)}: ${why}`)
    }
    if (loaded.guessedFrom) this.warnings.add(guessWarning(file, loaded.guessedFrom))
    const text = loaded.text.replace(/(\r\n?|\n)$/, '')
    if (/\s$/.test(text)) {
      this.warnings.add(`${file} ends in white space, which is kept as part of ${name}.`)
    }
    return { text, origin: file, fromSecretFile: true, guessed: loaded.guessedFrom !== undefined }
  }
}

import { fileURLToPath } from 'node:url'
import type { Logger } from '@lc/core'
import { parseEnvFile } from './env-file.js'
import { readText, Unreadable } from './read-text.js'

export type Source = Readonly<Record<string, string | number | boolean | null | undefined>>

/** A variable's text, and where it came from if not from the environment itself. */
export interface Found {
  readonly text: string
  readonly origin: string | undefined
  readonly fromSecretFile?: boolean
}

interface Layer {
  readonly origin?: string
  readonly get: (name: string) => unknown
}

const at = (file: string, line: number | undefined): string => (line ? `${file}:${line}` : file)

/** An empty value is unset. */
function textOf(layer: Layer, name: string): string | undefined {
  const value = layer.get(name)
  return ['string', 'number', 'boolean'].includes(typeof value) && value !== ''
    ? String(value)
    : undefined
}

/** Where values come from: the environment first, then each file from the last to the first. */
export class Sources {
  /** What was wrong with the files. */
  readonly problems: string[] = []
  readonly #layers: Layer[]
  readonly #logger: Logger

  constructor(source: Source, logger: Logger) {
    this.#layers = [{ get: (name) => source[name] }]
    this.#logger = logger
  }

  async addFile(path: string | URL): Promise<void> {
    const file = typeof path === 'string' ? path : fileURLToPath(path)
    const note = ({ line, message }: Unreadable): void =>
      void this.problems.push(`${at(file, line)}: ${message}.`)
    try {
      const text = await this.#read(file)
      if (text === undefined) return
      const { values, problems } = await parseEnvFile(text)
      problems.forEach(note)
      this.#layers.splice(1, 0, { origin: file, get: (name) => values.get(name) })
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error
      note(error)
    }
  }

  plain(name: string): string | undefined {
    return this.#layers.map((layer) => textOf(layer, name)).find((text) => text !== undefined)
  }

  /** `name`, or the content of the file that `pointer` names. Throws `Unreadable`. */
  async find(name: string, pointer: string | undefined): Promise<Found | undefined> {
    for (const layer of this.#layers) {
      const text = textOf(layer, name)
      const file = pointer && textOf(layer, pointer)?.trim()
      if (file && text !== undefined)
        throw new Unreadable(`is set, and so is ${pointer}. Unset one of them`)
      if (text !== undefined) return { text, origin: layer.origin }
      if (file) return this.#readSecret(pointer, file)
    }
    return undefined
  }

  async #readSecret(pointer: string, file: string): Promise<Found | undefined> {
    // It may be the secret itself, put in the wrong variable.
    const shown = /^(\.{0,2}[\\/]|[a-z]:)/i.test(file) ? file : 'a relative path'
    const failure = (why: string): Unreadable =>
      new Unreadable(`comes from ${pointer}, which names ${shown}: ${why}`)
    const content = await this.#read(file).catch((error: Unreadable) => {
      throw failure(error.message)
    })
    if (content === undefined) throw failure('there is no such file')
    const text = content.replace(/(\r\n?|\n)$/, '')
    if (/\s$/.test(text))
      this.#logger.warn(`${file} ends in white space, which is kept as part of the value.`)
    return text ? { text, origin: file, fromSecretFile: true } : undefined
  }

  async #read(file: string): Promise<string | undefined> {
    const { text, guessedFrom } = (await readText(file)) ?? {}
    if (guessedFrom) {
      this.#logger.warn(
        `${at(file, guessedFrom)} is not UTF-8, and was read as Windows-1252. Save the file as UTF-8 to be sure.`,
      )
    }
    return text
  }
}

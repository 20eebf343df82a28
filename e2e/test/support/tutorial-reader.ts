// Does what a page tells its reader to do, block by block:
// - `js`, `ts`, `jsonc` and `ini` are a whole file, and `diff` changes one. The first line names it.
// - `console` has commands after `$ `, each with its output. `node` runs in the first terminal, and
//   `curl` in the second. A block with no command is more output of the first.
// - In output, `^C` is where the reader presses Ctrl+C, and `…` stands for lines, or for a summary's times.
//   In a service's output, those have to be lines that the page has shown before.
import { Child, freePort, lines, tempFolder, writeFiles } from '@lc/testkit'
import { expect } from 'vitest'
import type { Block } from './manual.ts'
import { userEnv } from './setup-clone.ts'

export interface ReaderOptions {
  /** What is sent where the page says Ctrl+C. */
  signal?: 'SIGINT' | 'SIGTERM'
  /** Changes each file on its way to the disk, and each `console` block. */
  rewrite?: (code: string) => string
}

interface Running {
  child: Child
  /** What the page has shown of its output so far. */
  shown: string[]
}

const FILES = ['js', 'ts', 'jsonc', 'ini']

/** Keeps a curl whose output is piped as quiet as one in a terminal, and away from any proxy. */
const CURLRC = 'silent\nshow-error\nnoproxy = "*"\n'

const anyDuration = (line: string) =>
  line.replace(/The shutdown \(.*\.(?= Finished)/, '…').replace(/[\d.]+ ?ms\b/g, 'some ms')
const anyCount = (line: string) => line.replace(/\d+(?= with | requests(?! and))/g, 'some')
const literally = (text: string) => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')

export const isDrill = ({ text }: Block) => text.startsWith('$ npx lc-drill ')

function fileName(text: string): string {
  const name = /^ ?(?:\/\/|#) (\S+)\n/.exec(text)?.[1]
  if (!name) throw new Error(`This block does not name its file:\n${text}`)
  return name
}

function applyDiff(code: string, diff: string): string {
  let changed = code
  for (const hunk of diff.slice(diff.indexOf('\n') + 1).split(' // …\n')) {
    const without = (mark: string) =>
      hunk.replace(new RegExp(`^\\${mark}.*\\n`, 'gm'), '').replace(/^[-+ ]/gm, '')
    const parts = changed.split(without('+'))
    expect(parts, `the one place of\n${hunk}`).toHaveLength(2)
    changed = parts.join(without('-'))
  }
  return changed
}

export class Reader {
  readonly #files = new Map<string, string>()
  readonly #shownSoFar = new Set<string>()
  readonly #cwd: string
  readonly #options: ReaderOptions
  readonly #ports: { app: number; probes: number }
  readonly #curlHome = tempFolder({ '.curlrc': CURLRC })
  #service: Running | undefined
  #request: Running | undefined

  private constructor(cwd: string, options: ReaderOptions, app: number, probes: number) {
    this.#cwd = cwd
    this.#options = options
    this.#ports = { app, probes }
  }

  static async in(cwd: string, options: ReaderOptions = {}): Promise<Reader> {
    return new Reader(cwd, options, await freePort(), await freePort())
  }

  /** Skips the `sh` blocks, which install. */
  async follow(blocks: Block[]): Promise<void> {
    for (const { language, text } of blocks) {
      if (FILES.includes(language)) this.#save(fileName(text), text)
      else if (language === 'diff') this.#change(fileName(text), text)
      else if (language === 'console') await this.#useTerminals(text)
      else if (language !== 'sh') throw new Error(`What does a reader do with this?\n${text}`)
    }
    expect(this.#service?.shown, 'a service that the page leaves running').toBeUndefined()
  }

  #save(name: string, code: string): void {
    this.#files.set(name, code)
    writeFiles(this.#cwd, { [name]: this.#options.rewrite?.(code) ?? code })
  }

  #change(name: string, diff: string): void {
    this.#save(name, applyDiff(this.#files.get(name) ?? '', diff))
  }

  async #useTerminals(text: string): Promise<void> {
    const ours = (this.#options.rewrite?.(text) ?? text)
      .replace(/:3000\b/g, `:${this.#ports.app}`)
      .replace(/\b9000\b/g, String(this.#ports.probes))
      .replaceAll('SIGINT', this.#options.signal ?? 'SIGINT')
    for (const entry of ours.split(/^(?=\$ )/m)) {
      const [first = '', ...output] = lines(entry)
      if (!first.startsWith('$ ')) await this.#watchService([first, ...output])
      else await this.#run(first.slice(2), output)
    }
  }

  async #run(command: string, shown: string[]): Promise<void> {
    await this.#finishRequest()
    const env = {
      ...userEnv,
      PORT: String(this.#ports.app),
      LC_PROBE_PORT: String(this.#ports.probes),
      CURL_HOME: this.#curlHome,
      DATABASE_URL: undefined,
      REDIS_URL: undefined,
      KUBERNETES_SERVICE_HOST: undefined,
      // npx has to find its command installed.
      npm_config_yes: 'false',
      npm_config_offline: 'true',
      // What `node --test` chooses in a terminal.
      NODE_OPTIONS: '--test-reporter=spec',
    }
    const script = `exec env ${command.replace(/\bnode /, '"$0" ')} 2>&1`
    const child = new Child('sh', ['-c', script, process.execPath], { cwd: this.#cwd, env })

    if (command.startsWith('curl ')) {
      // Not awaited, so that a Ctrl+C in the next block comes while it is under way.
      this.#request = { child, shown }
    } else if (shown.some((line) => line.includes('Ready in'))) {
      expect(this.#service?.shown, 'a service that still has the port').toBeUndefined()
      this.#service = { child, shown: [] }
      await this.#watchService(shown)
    } else {
      const isRefused = shown.some((line) => line.includes('The environment has'))
      await this.#finish({ child, shown }, isRefused || shown.includes('Failed:') ? 1 : 0)
    }
  }

  async #watchService(shown: string[]): Promise<void> {
    const service = this.#service
    if (!service) throw new Error(`Nothing is running to print this:\n${shown.join('\n')}`)
    const interrupt = shown.findIndex((line) => line.startsWith('^C'))
    const before = interrupt < 0 ? shown : shown.slice(0, interrupt)
    service.shown.push(...shown.map((line) => line.replace(/^\^C/, '')))

    const awaited = before.at(-1)
    if (awaited) await service.child.printed(literally(awaited).replace(/\d+ ms/, '\\d+ ms'))
    else await this.#finishRequest()
    if (interrupt < 0) return

    service.child.signalGroup(this.#options.signal ?? 'SIGINT')
    await this.#finishRequest()
    const printed = await this.#finish(service, 0)
    expect(printed.filter((line) => !this.#shownSoFar.has(line))).toEqual([])
    this.#service = undefined
  }

  async #finishRequest(): Promise<void> {
    if (this.#request) await this.#finish(this.#request, 0)
    this.#request = undefined
  }

  /** Compares its output with the page, so that a warning fails the test, and returns the output. */
  async #finish({ child, shown }: Running, exitCode: number): Promise<string[]> {
    const { code, stdout } = await child.exited
    const printed = lines(stdout).map(anyDuration).map(anyCount)
    const expected = shown.map(anyDuration).map(anyCount)
    if (expected.includes('…')) {
      const parts = expected.map((line) => (line === '…' ? '(.*\\n)*' : `${literally(line)}\\n`))
      expect(`${printed.join('\n')}\n`).toMatch(new RegExp(`^${parts.join('')}$`))
    } else {
      expect(printed).toEqual(expected)
    }
    expect(code).toBe(exitCode)
    for (const line of expected) this.#shownSoFar.add(line)
    return printed
  }
}

import { spawn, type ChildProcess, type SpawnOptions } from 'node:child_process'
import { EventEmitter, once } from 'node:events'
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { onTestFinished } from 'vitest'
import { repoRoot } from './files.ts'
import { skipIfTooSlowForQuickSuite } from './quick.ts'

/** The workspace's own Node, for tools and examples that need a newer one than the tests may. */
export const toolNode = join(repoRoot, 'node_modules/node/bin/node')

/** False on a Mac, and on a Linux that has it hidden. */
export const hasProc = existsSync('/proc/self/exe')

/** On Linux, TypeScript 7, Bun and vitest's VM pools do not work without /proc. Their tests are then skipped. */
export const isProcHidden = process.platform === 'linux' && !hasProc

export interface Exit {
  code: number | null
  signal: NodeJS.Signals | null
  stdout: string
  stderr: string
}

/** A real process in a group of its own, which is killed after the test. */
export class Child {
  readonly process: ChildProcess
  readonly exited: Promise<Exit>
  stdout = ''
  stderr = ''
  #closed = false
  readonly #changes = new EventEmitter()

  constructor(command: string, args: string[], options: SpawnOptions = {}) {
    skipIfTooSlowForQuickSuite()
    const env = {
      ...process.env,
      NO_COLOR: '1',
      FORCE_COLOR: undefined,
      DEBUG: undefined,
      ...options.env,
    }
    this.process = spawn(command, args, { detached: true, ...options, env })
    for (const name of ['stdout', 'stderr'] as const) {
      this.process[name]?.setEncoding('utf8').on('data', (text: string) => {
        this[name] += text
        this.#changes.emit('change')
      })
    }
    this.exited = once(this.process, 'close').then(([code, signal]) => {
      this.#closed = true
      this.#changes.emit('change')
      return { code, signal, stdout: this.stdout, stderr: this.stderr }
    })
    onTestFinished(() => this.signalGroup('SIGKILL'))
  }

  /** Waits until it has printed `pattern` so many `times`, and gives the last match. */
  async printed(pattern: RegExp | string, times = 1): Promise<RegExpMatchArray> {
    for (;;) {
      const output = this.stdout + this.stderr
      const match = [...output.matchAll(new RegExp(pattern, 'gm'))][times - 1]
      if (match) return match
      if (this.#closed) throw new Error(`It ended without printing ${pattern}:\n${output}`)
      await once(this.#changes, 'change')
    }
  }

  signal(name: NodeJS.Signals): void {
    this.process.kill(name)
  }

  /** As a terminal sends Ctrl+C. */
  signalGroup(name: NodeJS.Signals): void {
    try {
      if (!this.#closed) process.kill(-this.process.pid!, name)
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'ESRCH') throw error
    }
  }
}

/** Runs an ES module from its source. It imports from `options.cwd`. */
export function runScript(source: string, options: SpawnOptions): Child {
  return new Child(process.execPath, ['--input-type=module', '--eval', source], options)
}

export const lines = (text: string): string[] => text.split('\n').filter(Boolean)

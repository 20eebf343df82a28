import { spawn, type ChildProcess } from 'node:child_process'
import { randomUUID } from 'node:crypto'
import { stripVTControlCharacters } from 'node:util'
import type { Options } from './options.js'
import { send, trackProcesses, type Process } from './processes.js'
import { until } from './until.js'

export interface Exit {
  code: number | null
  signal: NodeJS.Signals | null
}

export const describeExit = ({ code, signal }: Exit): string =>
  signal ? `was ended by ${signal}` : `exited with code ${code}`

export const quote = (output: string[]): string[] => output.map((line) => `  | ${line}`)

const KEPT_OUTPUT = 4000

/** A running command, with all that it has started. */
export class App {
  readonly child: ChildProcess
  readonly processes: () => Process[]
  exit: Exit | undefined
  spawnError: NodeJS.ErrnoException | undefined
  #output = ''
  #closed = false

  constructor([program, ...args]: Options['command']) {
    const mark = randomUUID()
    // In a session of its own, so that Ctrl+C in the terminal reaches only the drill.
    this.child = spawn(program, args, {
      detached: true,
      stdio: ['ignore', 'pipe', 'pipe'],
      env: { ...process.env, DRILL_ID: mark },
    })
    this.processes = this.child.pid ? trackProcesses(this.child.pid, mark) : () => []
    process.on('exit', this.#killAll)
    this.child.on('error', (error) => (this.spawnError = error))
    this.child.on('exit', (code, signal) => (this.exit = { code, signal }))
    this.child.on('close', () => (this.#closed = true))
    for (const stream of [this.child.stdout, this.child.stderr])
      stream?.setEncoding('utf8').on('data', (text) => {
        this.#output = (this.#output + text).slice(-KEPT_OUTPUT)
      })
  }

  get lastOutput(): string[] {
    return stripVTControlCharacters(this.#output).split(/\r?\n/).filter(Boolean).slice(-20)
  }

  /** Gives a function that says whether `text` has been printed since this call, in any colour. */
  watchFor(text: string): () => boolean {
    let isSeen = false
    for (const stream of [this.child.stdout, this.child.stderr]) {
      let recent = ''
      stream?.on('data', (chunk) => {
        recent = recent.slice(-KEPT_OUTPUT) + chunk
        isSeen ||= stripVTControlCharacters(recent).includes(text)
      })
    }
    return () => isSeen
  }

  /** Kills whatever still runs, and waits for the last of its output. */
  async kill(): Promise<void> {
    await until(() => this.#killAll() === 0, 2000)
    await until(() => this.#closed, 500)
    process.off('exit', this.#killAll)
  }

  #killAll = () => this.processes().filter(({ pid }) => send(pid, 'SIGKILL')).length
}

import type { Debugger } from 'debug'
import { summarize } from '@lc/internal/show'
import type { Log } from './log.js'

/** Writes to the `lc:*` channels of `debug`, if `DEBUG` asks for them. */
export class Tracer {
  readonly #name: string
  readonly #logger: Log
  readonly #channels = new Map<string, Debugger>()
  #debug: Promise<((channel: string) => Debugger) | undefined> | undefined

  constructor(name: string, logger: Log) {
    this.#name = name
    this.#logger = logger
  }

  /** Resolves once lines can be written. */
  get loaded(): Promise<unknown> | undefined {
    return this.#debug
  }

  /** `debug` takes longer to import than all of core, so it is loaded only when asked for. */
  startIfAskedFor(): boolean {
    if (!/lc|\*/.test(process.env.DEBUG ?? '')) return false
    this.#debug = import('debug').then(
      (loaded) => loaded.default,
      (thrown: unknown) => {
        this.#logger.warn('LC_FEATURE_OFF', `Tracing is off: ${summarize(thrown)}`)
        return undefined
      },
    )
    return true
  }

  write(topic: 'state' | 'step' | 'hook' | 'routine', message: string): void {
    void this.#debug?.then((debug) => {
      if (!debug) return
      const channel = this.#channels.get(topic) ?? debug(`lc:${topic}`)
      this.#channels.set(topic, channel)
      channel('%s: %s', this.#name, message)
    })
  }
}

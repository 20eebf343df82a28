import { logWarning, type Context } from '@lc/core'

/** `await` and `JSON.stringify` read these of any object. */
const PROBED = ['then', 'toJSON']

/** Warns of a step that is not there: at the boot, or else at the first request that reads it. */
export class AbsentValues {
  readonly #ctx: Context
  readonly #reader: string
  /** Names that get no warning, or no more. */
  readonly #settled = new Set<string | symbol>(PROBED)

  /** `reader` starts the warning. */
  constructor(ctx: Context, reader: string) {
    this.#ctx = ctx
    this.#reader = reader
  }

  /** Code that tests `name in ctx` treats the value as optional, so it gets no warning. */
  noteAsked(name: string | symbol): void {
    this.#settled.add(name)
  }

  noteMissed(name: string): void {
    const { state, lifecycle } = this.#ctx
    // During a shutdown, a value may be missing because its step has been destroyed.
    const isUp = state === 'initializing' || state === 'starting' || state === 'ready'
    if (!isUp || this.#settled.has(name) || lifecycle.lookup(name)) return
    // Code that destructures `ctx` may still test `name in ctx` right after that.
    queueMicrotask(() => this.#warn(name))
  }

  #warn(name: string): void {
    if (this.#settled.has(name)) return
    this.#settled.add(name)
    const message = `${this.#reader} takes "${name}" from ctx, but no earlier step gives that. Has only() or without() left it out, or is it misspelt or registered later? If it is optional, ask first with '${name}' in ctx.`
    logWarning(this.#ctx.logger, 'LC_DOUBTFUL_SETUP', message)
  }
}

const WAITED = 0
const DEBUGGING = 1
const SAMPLING = 2
const TEXT_LENGTH = 3
const CELLS = 4
const TEXT_BYTES = 1024
const ANSWERED = -1

/** What the watching thread is started with. */
export interface ThreadData {
  readonly memory: SharedArrayBuffer
  readonly after: number
  readonly exitAfter: number
  readonly mayInspect: boolean
  readonly mayUseWasi: boolean
  /** The application's error log, where stderr does not lead there. */
  readonly errorLog: string | undefined
}

/** To the watching thread, when a shutdown begins. */
export interface ShutdownNotice {
  /** By `now()`. */
  readonly deadline: number
  readonly shutdownTimeout: number
}

/** To the main thread, which shows by answering that its event loop turns. */
export interface Ping {
  /** The wait for the last answer was a stall that stderr was told of. */
  readonly reported: boolean
}

/** Milliseconds on a clock that both threads share, and that fake timers leave alone. */
export function now(): number {
  return Math.round(process.uptime() * 1000)
}

/** What the two threads must know of each other even while one of them is blocked. */
export class SharedState {
  readonly memory: SharedArrayBuffer
  readonly #cells: Int32Array
  readonly #askedAt: DataView
  readonly #text: Buffer

  constructor(memory?: SharedArrayBuffer) {
    const timeOffset = CELLS * Int32Array.BYTES_PER_ELEMENT
    const textOffset = timeOffset + Float64Array.BYTES_PER_ELEMENT
    this.memory = memory ?? new SharedArrayBuffer(textOffset + TEXT_BYTES)
    this.#cells = new Int32Array(this.memory, 0, CELLS)
    this.#askedAt = new DataView(this.memory, timeOffset)
    this.#text = Buffer.from(this.memory, textOffset)
  }

  get answered(): boolean {
    return Atomics.load(this.#cells, WAITED) === ANSWERED
  }

  get sinceAsked(): number {
    return now() - this.#askedAt.getFloat64(0)
  }

  ask(): void {
    this.#askedAt.setFloat64(0, now())
    Atomics.store(this.#cells, WAITED, 0)
  }

  /** Adds to the wait for an answer. Gives the total, or undefined once the answer is there. */
  addWait(milliseconds: number): number | undefined {
    const waited = Atomics.load(this.#cells, WAITED)
    if (waited === ANSWERED) return undefined
    const total = waited + milliseconds
    const unchanged = Atomics.compareExchange(this.#cells, WAITED, waited, total) === waited
    return unchanged ? total : undefined
  }

  /** Gives the milliseconds that the answer was waited for. */
  answer(): number {
    return Math.max(0, Atomics.exchange(this.#cells, WAITED, ANSWERED))
  }

  /** Whether the inspector was open at the last answer. */
  get debugging(): boolean {
    return Atomics.load(this.#cells, DEBUGGING) === 1
  }

  set debugging(debugging: boolean) {
    Atomics.store(this.#cells, DEBUGGING, debugging ? 1 : 0)
  }

  /** Whether the watching thread is taking a stack and reporting it. */
  get sampling(): boolean {
    return Atomics.load(this.#cells, SAMPLING) === 1
  }

  set sampling(sampling: boolean) {
    Atomics.store(this.#cells, SAMPLING, sampling ? 1 : 0)
    Atomics.notify(this.#cells, SAMPLING)
  }

  waitWhileSampling(limit: number): void {
    Atomics.wait(this.#cells, SAMPLING, 1, limit)
  }

  /** What the lifecycle is running, as the end of a sentence. */
  get activity(): string {
    return this.#text.toString('utf8', 0, Atomics.load(this.#cells, TEXT_LENGTH))
  }

  set activity(text: string) {
    Atomics.store(this.#cells, TEXT_LENGTH, this.#text.write(text))
  }
}

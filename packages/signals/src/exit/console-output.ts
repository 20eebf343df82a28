import { appendFileSync, writeSync } from 'node:fs'
import type { PluginLogger } from '@lc/core'
import { isPm2Worker } from '../hosts/pm2.js'

/** How long to wait for room in a full pipe. */
const FULL_PIPE_WAIT = 1000

/** The members of pino's kinds of destination that tell where lines end up. */
interface PinoStream {
  fd?: number
  /** Of a transport, which pino waits for when the process exits. */
  worker?: unknown
  streams?: { stream: PinoStream }[]
  _readableState?: { pipes: PinoStream[] }
}

function pinoStreamOf(logger: unknown): PinoStream | undefined {
  // A child logger inherits its parent's.
  for (let owner = logger; owner; owner = Object.getPrototypeOf(owner)) {
    const key = Object.getOwnPropertySymbols(owner).find((it) => it.description === 'pino.stream')
    if (key) return (owner as Record<symbol, PinoStream>)[key]
  }
  return undefined
}

function outlastsExit({ fd, worker, streams = [], _readableState }: PinoStream): boolean {
  if (fd === 1 || fd === 2 || worker) return true
  const next = [...streams.map(({ stream }) => stream), ...(_readableState?.pipes ?? [])]
  return next.some(outlastsExit)
}

/** Whether `log` writes to stdout or stderr at once. What it writes there is not printed. */
function writesToConsole(log: () => void): boolean {
  let written = false
  const originals = [process.stdout, process.stderr].map((stream) => {
    const original = Object.getOwnPropertyDescriptor(stream, 'write')
    stream.write = () => {
      written = true
      return true
    }
    return { stream, original }
  })
  log()
  for (const { stream, original } of originals) {
    if (original) Object.defineProperty(stream, 'write', original)
    else Reflect.deleteProperty(stream, 'write')
  }
  return written
}

/** Whether the errors that `logger` was given are known to be out of its buffers by the exit. */
export function showsErrors(logger: PluginLogger, exitCode: number): boolean {
  // pino writes to the descriptor itself, where we cannot see it.
  const pinoStream = pinoStreamOf(logger.target)
  if (!pinoStream) return writesToConsole(() => logger.error(`Exiting with code ${exitCode}.`))
  const { level } = logger.target as { level?: string }
  return level !== 'silent' && level !== 'fatal' && outlastsExit(pinoStream)
}

/** Whether an exit now would drop something that was written to stdout or stderr. */
export const hasUnsentOutput = (): boolean =>
  process.stdout.writableLength + process.stderr.writableLength > 0

/** Writes to stderr when there is no later turn of the event loop. Never throws. */
export function writeStderrNow(text: string): void {
  let bytes = Buffer.from(text)
  const end = performance.now() + FULL_PIPE_WAIT
  while (bytes.length > 0 && performance.now() < end) {
    try {
      bytes = bytes.subarray(writeSync(2, bytes))
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') break
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5)
    }
  }
  // There, the descriptor is the daemon's log, and not the application's.
  const pm2Log = isPm2Worker() && process.env.pm_err_log_path
  try {
    if (pm2Log) appendFileSync(pm2Log, text)
  } catch {
    // The daemon's log has it.
  }
}

// A thread's `console` goes through the main thread, so reports are written to the descriptor.
import { once } from 'node:events'
import { appendFileSync, constants, fstatSync, readFileSync, writeSync } from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'
import { Worker, workerData } from 'node:worker_threads'
import type { ThreadData } from '../shared-state.js'

const STDERR = 2
const RETRY_AFTER = 20
const MAX_WAITING = 10

let queue = Promise.resolve()
let waiting = 0
let writingAside = false

/** Whether stderr is a pipe that was made blocking, as a child that inherits it does. */
function mayHang(): boolean {
  try {
    const stats = fstatSync(STDERR)
    const [, flags = ''] = /flags:\s*(\d+)/.exec(readFileSync('/proc/self/fdinfo/2', 'utf8')) ?? []
    const blocking = (Number.parseInt(flags, 8) & constants.O_NONBLOCK) === 0
    return blocking && (stats.isFIFO() || stats.isSocket())
  } catch {
    return false
  }
}

/** From a thread of its own, so that this one is still free to end the process. */
async function writeAside(text: string): Promise<void> {
  const source = `require('node:fs').writeFileSync(${STDERR}, ${JSON.stringify(text)})`
  writingAside = true
  try {
    await once(new Worker(source, { eval: true }), 'exit')
  } finally {
    writingAside = false
  }
}

function appendToErrorLog(text: string): void {
  const { errorLog } = workerData as ThreadData
  try {
    if (errorLog) appendFileSync(errorLog, text)
  } catch {
    // stderr has it.
  }
}

async function writeAll(text: string): Promise<void> {
  appendToErrorLog(text)
  let rest = Buffer.from(text)
  while (rest.length > 0) {
    if (mayHang()) return writeAside(rest.toString())
    try {
      rest = rest.subarray(writeSync(STDERR, rest))
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') throw error
      await sleep(RETRY_AFTER)
    }
  }
}

/** Resolves when `text` is written, which a full pipe delays, or cannot be. Never rejects. */
export function writeStderr(text: string): Promise<void> {
  if (waiting === MAX_WAITING) return queue
  waiting += 1
  queue = queue
    .then(() => writeAll(text))
    // With stderr closed there is nobody to tell.
    .catch(() => {})
    .finally(() => {
      waiting -= 1
    })
  return queue
}

/** Whether a thread is in a write that may never return, which Node's own exit would wait for. */
export function isWritingAside(): boolean {
  return writingAside
}

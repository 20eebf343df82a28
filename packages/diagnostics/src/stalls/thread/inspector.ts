import { once } from 'node:events'
import type { Session } from 'node:inspector/promises'
import { captureTrace, formatTrace, userFrames } from '../../frames.js'
import { within } from './within.js'

/** A look at the main thread. Both parts settle only when it runs JavaScript, or is idle. */
export interface Sample {
  /** Comes at once. With its inspector open, the main thread may stand at a breakpoint. */
  readonly reply: Promise<{ debugging: boolean }>
  /** May take seconds more, where a large source map has to be read. */
  readonly frames: Promise<string[]>
}

const PAUSE_WAIT = 2000
/** From one `nextTick` callback to the next, Node runs about 50 statements of its own. */
const MAX_STEPS = 300
/** Stepping holds the main thread up. On a starved machine, that many steps take half a minute. */
const MAX_STEPPING_TIME = 1000

const IS_DEBUGGING = `process.getBuiltinModule('node:inspector').url() !== undefined`
const STACK = `(${String(formatTrace)})((${String(captureTrace)})())`

/** A session with the main thread. It opens no port, and its end undoes a pause. */
export function connect(): Session {
  // Not imported, as that throws in a build of Node that has no inspector.
  const session = new (process.getBuiltinModule('node:inspector/promises').Session)()
  session.connectToMainThread()
  return session
}

/** Interrupts the main thread's JavaScript to run `code`. A native call has to return first. */
export async function evaluate(session: Session, code: string): Promise<unknown> {
  const expression = `${code}\n//# sourceURL=@lc/diagnostics/dist/esm/lc-diagnostics.js`
  const { result } = await session.post('Runtime.evaluate', {
    expression,
    returnByValue: true,
    silent: true,
  })
  return result.value
}

async function readFrames(session: Session): Promise<string[]> {
  return userFrames(String(await evaluate(session, STACK)))
}

/** In a loop of microtasks an interrupt lands between them, so this steps into the next one. */
async function stepToFrames(session: Session, stillBlocked: () => boolean): Promise<string[]> {
  await session.post('Debugger.enable')
  const end = performance.now() + MAX_STEPPING_TIME
  for (let step = 0; step < MAX_STEPS && performance.now() < end && stillBlocked(); step++) {
    const paused = once(session, 'Debugger.paused')
    await session.post(step === 0 ? 'Debugger.pause' : 'Debugger.stepInto')
    // Code that runs after the block has ended is not to blame.
    if (!(await within(PAUSE_WAIT, paused)) || !stillBlocked()) break
    const frames = await readFrames(session)
    if (frames.length > 0) return frames
  }
  return []
}

export function takeSample(stillBlocked: () => boolean): Sample {
  const session = connect()
  // Both are sent now, so that one interrupt serves them.
  const reply = evaluate(session, IS_DEBUGGING).then((open) => ({ debugging: open === true }))
  const frames = readFrames(session).then(async (found) => {
    const enough = found.length > 0 || (await reply).debugging || !stillBlocked()
    return enough ? found : stepToFrames(session, stillBlocked)
  })
  return { reply, frames: frames.finally(() => session.disconnect()) }
}

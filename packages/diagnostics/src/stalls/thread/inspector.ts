import { once } from 'node:events'
import type { Session } from 'node:inspector/promises'
import { setTimeout as sleep } from 'node:timers/promises'
import { captureTrace } from '@lc/internal/frames'
import { formatTrace, userFrames } from '../../frames.js'
import { within } from './within.js'

/** One reading of the main thread's stack. Both parts settle only when it runs JavaScript, or is idle. */
export interface Sample {
  /** Comes at once. With its inspector open, the main thread may stand at a breakpoint. */
  readonly reply: Promise<{ debugging: boolean }>
  /** May take seconds more, where a large source map has to be read. */
  readonly frames: Promise<string[]>
}

const MORE_LOOKS = 5
const LOOK_INTERVAL = 50
/** A frame of Node's that has nothing to do with running ticks and microtasks. */
const OTHER_WORK = /[( ]node:(?!(internal\/)?(process|async_|fixed_queue|validators|promise_hooks))/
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

const readStack = async (session: Session): Promise<string> =>
  String(await evaluate(session, STACK))

/**
 * Looks again, since a thread that is only starved gets going by itself. The debugger would hold
 * that up for many seconds, so it is used only if every look has landed between two microtasks.
 */
async function lookAgain(session: Session, stillBlocked: () => boolean): Promise<string[]> {
  let isInMicrotasks = true
  for (let look = 0; look < MORE_LOOKS; look++) {
    await sleep(LOOK_INTERVAL)
    const stack = stillBlocked() ? await readStack(session) : ''
    if (!stillBlocked()) return []
    if (userFrames(stack).length > 0) return userFrames(stack)
    isInMicrotasks &&= !OTHER_WORK.test(stack)
  }
  return isInMicrotasks ? stepToFrames(session, stillBlocked) : []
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
    const frames = userFrames(await readStack(session))
    if (frames.length > 0) return frames
  }
  return []
}

export function takeSample(stillBlocked: () => boolean): Sample {
  const session = connect()
  // Both are sent now, so that one interrupt serves them.
  const reply = evaluate(session, IS_DEBUGGING).then((open) => ({ debugging: open === true }))
  const frames = readStack(session).then(async (stack) => {
    const found = userFrames(stack)
    const enough = found.length > 0 || (await reply).debugging || !stillBlocked()
    return enough ? found : lookAgain(session, stillBlocked)
  })
  return { reply, frames: frames.finally(() => session.disconnect()) }
}

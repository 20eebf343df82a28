// The watching thread. It pings the main thread, and acts when no answer comes.
import { parentPort, workerData } from 'node:worker_threads'
import {
  now,
  SharedState,
  type Ping,
  type ShutdownNotice,
  type ThreadData,
} from '../shared-state.js'
import { Reporter } from './reporter.js'

/** Past its limit, a shutdown is taken to be blocked once it has not answered for this long. */
const OVERDUE_WAIT = 250

const data = workerData as ThreadData
const state = new SharedState(data.memory)
const reporter = new Reporter(state, data)
const interval = Math.min(100, Math.ceil(Math.min(data.after, data.exitAfter) / 10))
let lastTick = now()
let shutdown: ShutdownNotice | undefined
/** The part of the present stall in which one call has been running. */
let stretch: { readonly activity: string; readonly from: number; looked: boolean } | undefined

function ping(): void {
  const message: Ping = { reported: reporter.takeReported() }
  stretch = undefined
  state.ask()
  parentPort?.postMessage(message)
}

function reasonToEnd(waited: number): string | undefined {
  if (waited >= data.exitAfter) return `That is the limit of ${data.exitAfter} ms ("exitAfter").`
  if (!shutdown || now() < shutdown.deadline || waited < OVERDUE_WAIT) return undefined
  return `The shutdown has used up its ${shutdown.shutdownTimeout} ms ("shutdownTimeout").`
}

/** Once for a stall, and again for each further call that blocks with no turn of the loop between. */
function reportIfDue(waited: number): void {
  if (waited < data.after) return
  const { activity } = state
  if (stretch?.activity !== activity)
    stretch = { activity, from: stretch ? waited : 0, looked: false }
  if (stretch.looked || waited - stretch.from < data.after || reporter.busy) return
  stretch.looked = true
  void reporter.report(waited)
}

function tick(): void {
  // A long gap means that this thread stood still too, as after SIGSTOP or a laptop's sleep.
  const time = now()
  const waited = state.addWait(Math.min(time - lastTick, 2 * interval))
  lastTick = time

  if (waited === undefined) {
    if (!reporter.busy) ping()
    return
  }
  if (state.debugging) return
  const reason = reasonToEnd(waited)
  if (reason) void reporter.reportAndExit(waited, reason)
  else reportIfDue(waited)
}

parentPort?.on('message', (notice: ShutdownNotice) => {
  shutdown = notice
})
// The main thread began the first wait when it started this thread, so that time counts too.
state.addWait(state.sinceAsked)
setInterval(tick, interval)
tick()

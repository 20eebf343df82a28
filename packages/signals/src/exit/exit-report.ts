import { describeError, type LifecycleHandle, type PluginLogger, type StepInfo } from '@lc/core'
import { isUserFrame } from '@lc/internal/frames'
import { listSome } from '@lc/internal/show'
import { callStack } from '../base/call-stack.js'
import { hasUnsentOutput, showsErrors, writeStderrNow } from './console-output.js'
import { isPm2Worker } from '../hosts/pm2.js'

const EXIT_FRAME = /process\.exit|node:internal\/process\/per_thread/
const MAX_FRAMES = 5
const MAX_NAMES = 50

function isUnreleased({ state, timings, definition, replaced }: StepInfo): boolean {
  if (replaced || state === 'new' || state === 'destroyed') return false
  if (state !== 'failed') return true
  // A failed step stays 'failed' after its destroy. If its init failed, it has nothing to release.
  const wasUp = timings.start !== undefined || timings.stop !== undefined
  return wasUp && definition.destroy !== undefined && timings.destroy?.duration === undefined
}

function unreleasedSteps(steps: readonly StepInfo[], prefix = ''): string[] {
  return steps.flatMap((step) => {
    if (step.steps) return unreleasedSteps(step.steps, `${prefix}${step.name}/`)
    return isUnreleased(step) ? [`"${prefix}${step.name}"`] : []
  })
}

/** Who called `process.exit()` and what that cut short, or undefined if it cut nothing short. */
function describeEarlyExit(lc: LifecycleHandle, code: number): string | undefined {
  const unreleased = unreleasedSteps(lc.steps)
  const isOver = lc.state === 'destroyed' || (lc.state === 'failed' && unreleased.length === 0)
  const stack = callStack(describeEarlyExit)
  const exitAt = stack.findIndex((frame) => EXIT_FRAME.test(frame))
  // A crash that is left to Node ends without that call, and Node reports it.
  if (isOver || (exitAt < 0 && stack.length > 0)) return undefined
  const callers = stack.slice(exitAt + 1)
  const shown = callers.some(isUserFrame) ? callers.filter(isUserFrame) : callers
  return [
    `process.exit(${code}) was called while the lifecycle was ${lc.state}`,
    ...shown.slice(0, MAX_FRAMES),
    ...(unreleased.length > 0 ? [`  Not released: ${listSome(unreleased, MAX_NAMES)}.`] : []),
    '  Call lc.shutdown() instead. If a signal listener made the call, pass { exclusive: true } to signals() or k8s().',
  ].join('\n')
}

/** For an `exit` listener. Writes to stderr who exited too early, and errors the log may lose. */
export function reportExit(
  lc: LifecycleHandle,
  logger: PluginLogger,
  code: number,
  errors: readonly Error[],
): void {
  const earlyExit = describeEarlyExit(lc, code)
  const isCutOff = hasUnsentOutput() || (earlyExit !== undefined && isPm2Worker())
  const repeatsErrors = errors.length > 0 && (isCutOff || !showsErrors(logger))
  const reports = repeatsErrors ? errors.map((error) => describeError(error, lc)) : []
  if (earlyExit) reports.push(earlyExit)
  if (reports.length > 0) writeStderrNow(reports.map((text) => `[${lc.name}] ${text}\n`).join(''))
}

import { existsSync, writeFileSync } from 'node:fs'
import { describeError, logWarning, type LifecycleHandle, type Logger } from '@lc/core'

/** The kubelet keeps no more, and would drop the beginning, which is the cause. */
const MAX_BYTES = 4096

/** Stack frames would crowd out the errors that follow. */
function withCauses(error: Error, lc: LifecycleHandle): string {
  const lines = describeError(error, lc).split('\n')
  return lines.filter((line) => !/^\s+at /.test(line)).join('\n')
}

/** Replaces the log's text with the errors and the losses, if the log exists. Synchronous, as an exit may follow. */
export function writeTerminationLog(
  path: string,
  errors: readonly Error[],
  lc: LifecycleHandle,
  logger: Logger,
): void {
  if (!existsSync(path)) return
  const losses = (lc.summary?.losses ?? []).map(({ step, code, count, names }) =>
    [`Lost: ${count} ${code} in "${step}"`, ...names].join(', '),
  )
  const lines = [...errors.map((error) => withCauses(error, lc)), ...losses]
  const text = lines.map((line) => `${line}\n`).join('')
  const bytes = new Uint8Array(MAX_BYTES)
  const { written } = new TextEncoder().encodeInto(text, bytes)
  try {
    writeFileSync(path, bytes.subarray(0, written))
  } catch (error) {
    logWarning(
      logger,
      'LC_FEATURE_OFF',
      `The termination log could not be written: ${String(error)}`,
    )
  }
}

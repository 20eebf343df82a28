import { existsSync, writeFileSync } from 'node:fs'
import { describeError, type LifecycleHandle, type Logger } from '@lc/core'

/** The kubelet keeps no more, and would drop the beginning, which is the cause. */
const MAX_BYTES = 4096

/** Stack frames would crowd out the errors that follow. */
function withCauses(error: Error, lc: LifecycleHandle): string {
  const lines = describeError(error, lc).split('\n')
  return lines.filter((line) => !/^\s+at /.test(line)).join('\n')
}

/** Replaces the log's text with the errors, if the log exists. Synchronous, as an exit may follow. */
export function writeTerminationLog(
  path: string,
  errors: readonly Error[],
  lc: LifecycleHandle,
  logger: Logger,
): void {
  if (!existsSync(path)) return
  const bytes = new Uint8Array(MAX_BYTES)
  const { written } = new TextEncoder().encodeInto(
    errors.map((error) => `${withCauses(error, lc)}\n`).join(''),
    bytes,
  )
  try {
    writeFileSync(path, bytes.subarray(0, written))
  } catch (error) {
    logger.warn(`The termination log could not be written: ${String(error)}`)
  }
}

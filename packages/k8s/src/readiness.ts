import type { LifecycleHandle, Logger } from '@lc/core'

/** The kubelet gives up after 1 s, and an answer is promised within 900 ms. */
const CHECK_LIMIT = 800

/**
 * Runs the checks for `/ready`, and gives why it fails or undefined. Probes that overlap share a
 * run. The kubelet shows no body, so a change is logged.
 */
export function createReadiness(
  lc: LifecycleHandle,
  logger: Logger,
): () => Promise<string | undefined> {
  let running: ReturnType<LifecycleHandle['check']> | undefined
  let previous: string | undefined

  return async () => {
    const run = (running ??= lc.check())
    let timer: NodeJS.Timeout | undefined
    const tooSlow = new Promise<undefined>(
      (resolve) => (timer = setTimeout(resolve, CHECK_LIMIT, undefined).unref()),
    )
    const health = await Promise.race([run, tooSlow])
    clearTimeout(timer)
    // A run that hangs is not shared any further, or it would hide a recovery.
    if (running === run) running = undefined

    const failed = health?.checks.filter(({ ok }) => !ok) ?? []
    const names = failed.map(({ name }) => name).join(', ')
    const problem = health
      ? names && `failing checks: ${names}`
      : `checks took longer than ${CHECK_LIMIT} ms`
    if (problem !== (previous ?? '') && lc.ready) {
      const details = failed.map(({ error }) => `\n  ${error!.message}`).join('')
      if (problem) logger.warn(`Not ready (${problem}).${details}`)
      else logger.info('Ready again: the checks pass.')
      previous = problem
    }
    return problem || undefined
  }
}

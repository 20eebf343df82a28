import { describeError, logWarning, type LifecycleHandle, type Logger } from '@lc/core'
import { CHECK_LIMIT, type Checks, type Verdict } from './checks.js'

const LABELS = {
  failed: 'failing checks',
  slow: `checks took longer than ${CHECK_LIMIT} ms`,
  unknown: 'no result yet',
}

function describe(verdicts: readonly Verdict[]): string {
  const parts = Object.entries(LABELS).flatMap(([status, label]) => {
    const names = verdicts.filter((verdict) => verdict.status === status).map(({ name }) => name)
    return names.length > 0 ? [`${label}: ${names.join(', ')}`] : []
  })
  return parts.join('; ')
}

function explain({ name, error }: Verdict, lc: LifecycleHandle): string {
  if (!error) return `Where that is normal for "${name}", set timeout: { check } on the step.`
  return describeError(error, lc).replace(/^LC_\w+: |\n\s+at .*/g, '')
}

/**
 * Makes the function that runs the checks for `/ready`, and gives the reason if they fail. The
 * kubelet does not show a probe's body, so each change is logged.
 */
export function createReadiness(
  lc: LifecycleHandle,
  logger: Logger,
  checks: Checks,
): () => Promise<string | undefined> {
  let loggedNames = ''

  function logChange(verdicts: readonly Verdict[]): void {
    const bad = verdicts.filter(({ status }) => status === 'failed' || status === 'slow')
    // In one outage a check may hang and fail by turns, which is not logged again.
    const names = bad.map(({ name }) => name).join()
    if (names === loggedNames) return
    loggedNames = names
    if (bad.length === 0) logger.info('Ready again: the checks pass.')
    else
      logWarning(
        logger,
        'LC_NOT_READY',
        [`Not ready (${describe(bad)}).`, ...bad.map((each) => explain(each, lc))].join('\n  '),
      )
  }

  return async () => {
    const verdicts = await checks.forReadiness()
    if (lc.ready) logChange(verdicts)
    return describe(verdicts) || undefined
  }
}

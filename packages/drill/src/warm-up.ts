import { setTimeout as sleep } from 'node:timers/promises'
import type { App } from './app.js'
import type { Load } from './load.js'
import { assertRunning } from './ready.js'
import { describeStatuses, hasSuccess, RATE_LIMITED, type Statuses } from './statuses.js'
import { until } from './until.js'

const WARM_UP = 500
const SECOND_LOOK = 1500
const SUCCESS_WAIT = 5000

/** Throws unless the app has just given a 2xx or 3xx. */
export function assertSuccess({ steady: answers }: Load): void {
  if (hasSuccess(answers)) return
  const cure = answers[RATE_LIMITED] ? 'Raise the rate limit' : 'Check --url, --header and --body'
  throw new Error(
    `No answer just before the signal was a 2xx or 3xx (${describeStatuses(answers)}), so a run would prove nothing. ${cure}.`,
  )
}

/** Throws if the app or a request has failed, though no signal has been sent. */
export function assertUndisturbed(app: App, load: Load | undefined): void {
  assertRunning(app)
  if (load?.earlyError)
    throw new Error(`A request failed before any signal was sent: ${load.earlyError.message}`)
}

/** Lets the load run until `load.steady` holds the app's usual answers, with a success among them. */
export async function warmUp(
  app: App,
  load: Load | undefined,
  startTimeout: number,
): Promise<void> {
  if (!load) return sleep(WARM_UP)
  const answered = (test: (answers: Statuses) => boolean, limit: number): Promise<boolean> =>
    until(() => {
      assertUndisturbed(app, load)
      return test(load.steady)
    }, limit)

  const succeeded = async (): Promise<void> => {
    await answered(hasSuccess, SUCCESS_WAIT)
    assertSuccess(load)
  }

  if (!(await answered((answers) => Object.keys(answers).length > 0, startTimeout)))
    throw new Error(`Under load, the app gave no answer within ${startTimeout} ms.`)
  await sleep(WARM_UP)
  await succeeded()
  if (Object.keys(load.steady).length === 1) return

  // A status may have come only from the boot, and must not excuse the same status in the shutdown.
  load.answers = []
  await sleep(SECOND_LOOK)
  await succeeded()
}

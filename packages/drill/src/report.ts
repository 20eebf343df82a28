import { describeExit } from './app.js'
import type { Statuses } from './load.js'
import { plural, type Loss } from './losses.js'
import type { Round } from './round.js'

/** What `--json` prints. The text is made from this alone, so both say the same. */
export interface Report {
  result: 'passed' | 'failed' | 'error'
  error?: string
  signal?: string
  rounds: Round[]
  losses: Loss[]
  notes: string[]
  /** The app's last lines, after an error, a kill or a bad exit code. */
  output: string[]
}

/** Reasons to trust a pass less. */
export function notesOf(rounds: Round[]): string[] {
  const answers = rounds.flatMap(({ before }) => Object.entries(before))
  const lead = answers.reduce((sum, [status, n]) => sum + (Number(status) < 300 ? -n : n), 0)
  const hasUsualErrors = rounds.some(({ after }) =>
    answers.some(([status]) => Number(status) >= 500 && after[status]),
  )
  if (lead > 0)
    return ['Most answers before the signal were no success, so your handler may not have run.']
  if (hasUsualErrors)
    return [
      'Server errors came after the signal. They do not count, since the same came before it.',
    ]
  return []
}

const answers = (statuses: Statuses) =>
  Object.entries(statuses)
    .map(([status, count]) => `${count} with ${status}`)
    .join(', ') || 'none'

export function toText({ result, error, signal, rounds, losses, notes, output }: Report): string {
  const verdict = {
    passed: `Passed: no loss was seen in ${plural(rounds.length, 'round')}.`,
    failed: 'Failed:',
    error: `lc-drill could not run. ${error}`,
  }
  return [
    ...rounds.flatMap((round, index) => [
      `Round ${index + 1}: sent ${signal} with ${plural(round.underWay, 'request')} under way.`,
      `  Answers before it: ${answers(round.before)}. After it: ${answers(round.after)}.`,
      `  New connections were accepted for ${round.acceptedFor} ms.`,
      `  The command ${describeExit(round.exit)} after ${round.exitAfter} ms.`,
    ]),
    ...(output.length > 0
      ? ["The app's last output:", ...output.map((line) => `  | ${line}`)]
      : []),
    ...notes.map((note) => `Note: ${note}`),
    verdict[result],
    ...losses.flatMap(({ message, cure }) => [`  - ${message}`, `    ${cure}`]),
  ].join('\n')
}

import { describeExit, quote } from './app.js'
import { plural, type Loss } from './losses.js'
import type { Options } from './options.js'
import type { Round } from './round.js'
import { changedStatuses, countOf, describeStatuses, isOk, RATE_LIMITED } from './statuses.js'

/** What `--json` prints. The text is made from this alone, so both say the same. */
export interface Report {
  result: 'passed' | 'failed' | 'error'
  error?: string
  signal?: string
  rounds: Round[]
  losses: Loss[]
  notes: string[]
  /** The app's last lines, after an error, a kill, a bad exit code or a failed --verify. */
  output: string[]
}

const hadLoad = ({ before }: Round): boolean => Object.keys(before).length > 0

/** Reasons to trust a pass less. */
export function notesOf({ steady, after }: Round, { target, verify }: Options): string[] {
  const notes: string[] = []
  const changed = changedStatuses(steady, after)
  if (countOf(steady, (status) => !isOk(status)) > countOf(steady, isOk))
    notes.push('Most answers before the signal were no success, so your handler may not have run.')
  if (countOf(after, (status) => Number(status) >= 500 && !changed.includes(status)) > 0)
    notes.push(
      'Server errors came after the signal. They do not count, since the same came before it.',
    )
  if (after[RATE_LIMITED])
    notes.push('Answers with 429 do not count. Raise the rate limit, so that your handler runs.')
  if (!target && !verify) notes.push('With neither --url nor --verify, only the exit is checked.')
  return notes
}

function describeRound(round: Round, number: number, signal: string | undefined): string[] {
  const sent = `Round ${number}: sent ${signal}`
  const ending = [`  The command ${describeExit(round.exit)} after ${round.exitAfter} ms.`]
  if (round.verified?.exit.code === 0) ending.push('  --verify passed.')
  if (!hadLoad(round)) return [`${sent}.`, ...ending]
  return [
    `${sent} with ${plural(round.underWay, 'request')} under way.`,
    `  Answers before it: ${describeStatuses(round.before)}. After it: ${describeStatuses(round.after)}.`,
    `  New connections were accepted for ${round.acceptedFor} ms.`,
    ...ending,
  ]
}

const describeLoss = ({ message, output = [], cure }: Loss): string[] => [
  `  - ${message}`,
  ...quote(output).map((line) => `  ${line}`),
  `    ${cure}`,
]

export function toText({ result, error, signal, rounds, losses, notes, output }: Report): string {
  const verdict = {
    passed: `Passed: no loss was seen in ${plural(rounds.length, 'round')}.`,
    failed: 'Failed:',
    error: `lc-drill could not run. ${error}`,
  }
  return [
    ...rounds.flatMap((round, index) => describeRound(round, index + 1, signal)),
    ...(output.length > 0 ? ["The app's last output:", ...quote(output)] : []),
    ...notes.map((note) => `Note: ${note}`),
    verdict[result],
    ...losses.flatMap(describeLoss),
  ].join('\n')
}

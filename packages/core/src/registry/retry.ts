import type { Step } from '../api/step.js'
import { aPause, findOptionProblem, type Rule, type Rules } from '../base/options.js'

export type Retry = NonNullable<Step['retry']>

export const RETRY_RULES: Rules = {
  attempts: ['1 or more', (n) => n === Infinity || (Number.isInteger(n) && (n as number) > 0)],
  delay: aPause,
}

export const aRetry: Rule = [
  '{ attempts, delay }, with 1 attempt or more and the delay in milliseconds',
  (value) =>
    !findOptionProblem(value, RETRY_RULES) && (value as Partial<Retry>).attempts !== undefined,
]

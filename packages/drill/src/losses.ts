import { constants } from 'node:os'
import { describeExit } from './app.js'
import type { Options } from './options.js'
import type { Round } from './round.js'
import { changedStatuses, countOf } from './statuses.js'

export interface Loss {
  code: string
  count: number
  message: string
  cure: string
  /** The last lines of a --verify that failed. */
  output?: string[]
}

export const plural = (count: number, noun: string): string =>
  `${count} ${noun}${count === 1 ? '' : 's'}`

/** What went wrong in a round, with causes ahead of their effects. */
export function lossesOf(round: Round, { signal, delay, killAfter }: Options): Loss[] {
  const { steady, after, lost, portStayedOpen, killed, leftBehind, exit, verified } = round
  const changed = changedStatuses(steady, after)
  const errors = countOf(after, (status) => changed.includes(status))
  const names = leftBehind.map(({ name, pid }) => `${name} (${pid})`)
  // An exit that cuts requests resets the newest too, and one cure serves for both.
  const [cut, reset] = lost.cut > 0 ? [lost.cut + lost.reset, 0] : [0, lost.reset]
  // Runtimes and shells report an orderly end after a signal in any of these ways.
  const isOrderly =
    exit.code === 0 || exit.signal === signal || exit.code === 128 + constants.signals[signal]
  const unlessKilled = (cure: string) =>
    killed || leftBehind.length > 0 ? 'The kill may have done that, so mend the above first.' : cure

  const losses: Loss[] = [
    {
      code: 'signal-missed',
      count: Number(portStayedOpen),
      message: `The port never closed, so ${signal} did not reach the app, or the app ignored it.`,
      cure: 'Handle the signal. Start the app without npm or a shell, or put "exec" before it there.',
    },
    {
      code: 'killed',
      count: Number(killed),
      message: `The command still ran ${killAfter} ms after ${signal}, and had to be killed.`,
      cure: 'Close kept connections, streams and timers, and then exit. Or raise --kill-after.',
    },
    {
      code: 'left-behind',
      count: leftBehind.length,
      message: `The command left these behind, to be killed: ${names.join(', ')}.`,
      cure: 'Have each process pass the signal to its children, and wait for them.',
    },
    {
      code: 'cut',
      count: cut,
      message: `Accepted and then cut off: ${plural(cut, 'request')}.`,
      cure: unlessKilled(
        `On ${signal}, finish the requests under way, and end streams, before the exit.`,
      ),
    },
    {
      code: 'reset',
      count: reset,
      message: `Sent on an open connection and then reset: ${plural(reset, 'request')}.`,
      cure: unlessKilled(
        `Handle ${signal}: answer with "Connection: close", and wait before closing idle connections.`,
      ),
    },
    {
      code: 'error-status',
      count: errors,
      message: `Answered with ${changed.join(' or ')}, unlike just before the signal: ${plural(errors, 'request')}.`,
      cure: 'Serve as usual during the shutdown, and close what handlers need only after the last one.',
    },
    {
      code: 'refused',
      count: lost.refused,
      message: `Refused within the delay of ${delay} ms: ${plural(lost.refused, 'connection')}.`,
      cure: `Keep the port open for longer than that after ${signal}.`,
    },
    {
      code: 'exit-code',
      count: Number(!killed && !isOrderly),
      message: `The command ${describeExit(exit)}.`,
      cure: 'Look in its output for what failed during the shutdown.',
    },
  ]
  if (verified) {
    losses.push({
      code: 'verify',
      count: Number(verified.exit.code !== 0),
      message: `--verify ${describeExit(verified.exit)}.`,
      cure: unlessKilled(`On ${signal}, take no new job, and finish or hand back those under way.`),
      output: verified.output,
    })
  }
  return losses.filter(({ count }) => count > 0)
}

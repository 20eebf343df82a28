import { App } from './app.js'
import { runVerify } from './commands.js'
import { accepts } from './connection.js'
import { lossesOf } from './losses.js'
import { parseOptions, type Options } from './options.js'
import { notesOf, type Report } from './report.js'
import { runRound } from './round.js'

/** Without --rounds, another round begins only if it is likely to end within this many ms in all. */
const TIME_FOR_ROUNDS = 9000

async function assertPortsFree({ target, ready }: Options): Promise<void> {
  for (const each of [target, ready]) {
    if (typeof each === 'object' && (await Promise.all(each.addresses.map(accepts))).includes(true))
      throw new Error(`Something already listens on ${each.url.host}. Stop it first.`)
  }
}

/** Runs rounds until one has a loss, or `interrupted` rejects. Leaves no process, and never throws. */
export async function drill(
  flags: string[],
  command: string[],
  interrupted: Promise<never>,
  progress: (text: string) => void,
): Promise<Report> {
  const report: Report = { result: 'passed', rounds: [], losses: [], notes: [], output: [] }
  const unlessInterrupted = <Value>(work: Promise<Value>) => Promise.race([interrupted, work])
  let app: App | undefined
  try {
    const options = await unlessInterrupted(parseOptions(flags, command))
    if (process.platform === 'win32') throw new Error('Windows has no signals to send. Use WSL.')
    report.signal = options.signal
    for (let number = 1; number <= (options.rounds ?? 3); number++) {
      await unlessInterrupted(assertPortsFree(options))
      app = new App(options.command)
      const show = (stage: string) => progress(`Round ${number}: ${stage}`)
      const round = await unlessInterrupted(runRound(app, options, show))
      report.rounds.push(round)
      report.notes = [...new Set([...report.notes, ...notesOf(round, options)])]
      if (options.verify) {
        show('running --verify')
        round.verified = await unlessInterrupted(runVerify(options.verify, options.startTimeout))
      }
      report.losses = lossesOf(round, options)
      const nextEnd = (performance.now() / number) * (number + 1)
      if (report.losses.length > 0 || (!options.rounds && nextEnd > TIME_FOR_ROUNDS)) break
    }
    if (report.losses.length > 0) report.result = 'failed'
  } catch (error) {
    report.result = 'error'
    report.error = (error as Error).message
    await app?.kill()
  }
  const appMayKnow = report.losses.some(({ code }) =>
    ['killed', 'exit-code', 'verify'].includes(code),
  )
  if (app && (report.error || appMayKnow)) report.output = app.lastOutput
  return report
}

// The user's own commands around a shutdown: --before and --verify.
import { setTimeout as sleep } from 'node:timers/promises'
import { App, describeExit, quote, type Exit } from './app.js'
import { until } from './until.js'

/** How many ms the app gets to begin the jobs that --before has added. */
const TIME_TO_BEGIN = 100

export interface Verified {
  exit: Exit
  output: string[]
}

async function abandon(command: App, message: string): Promise<never> {
  await command.kill()
  throw new Error([message, ...quote(command.lastOutput)].join('\n'))
}

async function run(flag: string, line: string, limit: number): Promise<[App, Exit]> {
  const command = new App(['/bin/sh', '-c', line])
  const exit = await until(() => command.exit, limit)
  if (exit) return [command, exit]
  return abandon(command, `${flag} did not end within ${limit} ms. Raise --start-timeout.`)
}

/** Throws if it fails. What it has started in the background goes on, for the caller to kill. */
export async function runBefore(line: string, limit: number): Promise<App> {
  const [command, exit] = await run('--before', line, limit)
  if (exit.code !== 0) await abandon(command, `--before ${describeExit(exit)}.`)
  await sleep(TIME_TO_BEGIN)
  return command
}

export async function runVerify(line: string, limit: number): Promise<Verified> {
  const [command, exit] = await run('--verify', line, limit)
  await command.kill()
  return { exit, output: command.lastOutput }
}

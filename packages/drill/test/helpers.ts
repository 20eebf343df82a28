import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { Child, freePort, hasProc, lines, tempFolder, type Files } from '@lc/testkit'
import type { Report } from '../src/report.ts'

export const BIN = join(import.meta.dirname, '../bin/lc-drill.js')
export const SERVER = join(import.meta.dirname, 'apps/server.js')
export const server = (...words: string[]) => [process.execPath, SERVER, ...words]

export interface Setup {
  flags?: string[]
  env?: Record<string, string>
  files?: Files
  /** PORT stands for a free port, here and in the flags. `null` gives no --url. */
  url?: string | null
}

/** A zombie has ended. Only /proc tells, but it takes a container with no init to keep one. */
function isRunning(pid: string): boolean {
  try {
    process.kill(Number(pid), 0)
    return !hasProc || !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, 'utf8'))
  } catch {
    return false
  }
}

export async function start(command: string[], setup: Setup = {}) {
  const { flags = [], env, files, url = 'http://127.0.0.1:PORT/' } = setup
  const [PORT, cwd] = [String(await freePort()), tempFolder(files)]
  const all = url === null ? flags : ['--url', url, ...flags]
  const args = [BIN, ...all.map((flag) => flag.replace('PORT', PORT)), '--', ...command]
  const read = (file: string) => readFileSync(join(cwd, file), 'utf8')
  return {
    child: new Child(process.execPath, args, { cwd, env: { PORT, ...env } }),
    read,
    isLoaded: () => existsSync(join(cwd, 'loaded')),
    /** Those of the app's processes that still run. */
    survivors: () => lines(read('pids')).filter(isRunning),
  }
}

/** Runs one round to its end, with `--json`. */
export async function drill(command: string[], setup: Setup = {}) {
  const flags = ['--json', '--rounds', '1', ...(setup.flags ?? [])]
  const started = await start(command, { ...setup, flags })
  const { code, stdout, stderr } = await started.child.exited
  const report: Report = JSON.parse(stdout)
  return { ...started, ...report, code, stderr, codes: report.losses.map((loss) => loss.code) }
}

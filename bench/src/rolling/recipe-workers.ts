import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { until } from '@lc/testkit/async'

const BENCH = join(import.meta.dirname, '../..')

export interface Worker {
  readonly url: string
  /** Sends SIGTERM, and resolves to the exit code and all that it has printed. */
  terminate(): Promise<{ code: number | null; stdout: string; stderr: string }>
}

/** Runs the whole program of one of the manual's recipes. */
export function recipeWorkers(recipe: string, env: NodeJS.ProcessEnv) {
  const program = readFileSync(join(BENCH, `../e2e/recipes/${recipe}.ts`), 'utf8')
  const cwd = mkdtempSync(join(BENCH, 'tmp-lc-'))
  process.on('exit', () => rmSync(cwd, { recursive: true, force: true }))
  writeFileSync(join(cwd, 'main.ts'), program)
  const outputs: { stdout: string }[] = []

  async function launch(): Promise<Worker> {
    const child = spawn(process.execPath, ['main.ts'], { cwd, env: { PORT: '0', ...env } })
    const kill = (): boolean => child.kill('SIGKILL')
    process.on('exit', kill)
    const closed = once(child, 'close').finally(() => process.off('exit', kill))
    const output = { stdout: '', stderr: '' }
    outputs.push(output)
    for (const name of ['stdout', 'stderr'] as const) {
      child[name].on('data', (data) => (output[name] += data))
    }
    const port = () => /Listening on \S+:(\d+)\n/.exec(output.stdout)?.[1]
    await until(() => port() ?? child.exitCode !== null)
    if (!port()) throw new Error(`The recipe "${recipe}" did not start:\n${output.stderr}`)
    return {
      url: `http://127.0.0.1:${port()}/orders`,
      async terminate() {
        child.kill('SIGTERM')
        await closed
        return { code: child.exitCode, ...output }
      },
    }
  }

  /** What each process has printed so far. */
  const logs = (): string[] => outputs.map(({ stdout }) => stdout)

  return { launch, logs }
}

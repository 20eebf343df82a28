import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { Child, freePort, lines, repoRoot, tempFolder, until } from '@lc/testkit'
import { expect } from 'vitest'

export const e2e = join(repoRoot, 'e2e')
export const bin = (path: string) => join(e2e, 'node_modules', path)

type Launch = (command: string, args: string[], env: NodeJS.ProcessEnv) => Child

/** Starts a pm2 daemon of the test's own, and gives its command line. */
export async function startPm2(launch: Launch) {
  const env = {
    PM2_HOME: tempFolder({ touch: '' }),
    PM2_DISCRETE_MODE: 'true',
    PM2_DISABLE_VERSION_CHECK: 'true',
  }
  await launch(process.execPath, [bin('pm2/lib/Daemon.js')], env).printed('New PM2 Daemon started')
  return async (...args: string[]) => {
    const { exited } = launch(process.execPath, [bin('pm2/bin/pm2'), ...args], env)
    expect(await exited).toMatchObject({ code: 0 })
  }
}

/** A folder whose `main.js` is the service, a port for it, and a way to launch it there. */
export async function launchPad() {
  const cwd = tempFolder({ 'main.js': `import '../programs/service.js'\n` }, e2e)
  // Outside the folder, so that writing it restarts nothing.
  const EVENTS = join(tempFolder(), 'events')
  const port = await freePort()
  const events = () => (existsSync(EVENTS) ? lines(readFileSync(EVENTS, 'utf8')) : [])
  return {
    cwd,
    port,
    events,
    launch: (command: string, args: string[], env = {}) =>
      new Child(command, args, { cwd, env: { EVENTS, PORT: String(port), ...env } }),
    noted: (count: number) => until(() => events().length >= count),
    /** The process that has the port. */
    pid: async () =>
      Number(
        await (
          await fetch(`http://127.0.0.1:${port}`, { headers: { Connection: 'close' } })
        ).text(),
      ),
  }
}

import { join } from 'node:path'
import { Child, freePort, repoRoot, toolNode } from '@lc/testkit'
import { bin } from './launched.ts'

/** Runs one round on the example service, and gives the exit code and the report. */
export async function drillExample(flags: string[] = [], env = {}) {
  const PORT = String(await freePort())
  const request = ['--url', `http://127.0.0.1:${PORT}/api/orders`, '--body', '{"item":"tea"}']
  const args = [...request, '--json', '--rounds=1', ...flags, '--', toolNode, 'src/main.ts']
  const child = new Child(process.execPath, [bin('@lc/drill/bin/lc-drill.js'), ...args], {
    cwd: join(repoRoot, 'examples/orders'),
    env: {
      PORT,
      PROBE_PORT: '0',
      DATABASE_PATH: ':memory:',
      KUBERNETES_SERVICE_HOST: undefined,
      ...env,
    },
  })
  const { code, stdout } = await child.exited
  return { code, ...JSON.parse(stdout) }
}

export const PASSED = { code: 0, losses: [], notes: [] }

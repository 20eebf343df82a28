import { join } from 'node:path'
import { Child, toolNode } from '@lc/testkit'

/** Runs `bench:rolling`, with the services on the Node that runs the tests. */
export function startTrial(options: Record<string, string | number>, env = {}): Child {
  const args = Object.entries({ service: 'lc', node: process.execPath, ...options }).map(
    ([name, value]) => `--${name}=${value}`,
  )
  return new Child(toolNode, [join(import.meta.dirname, '../src/rolling.ts'), ...args], { env })
}

/** Gives the requests lost in a short trial. */
export async function lostIn(balancer: string, delay: number, env = {}) {
  const { code, stdout, stderr } = await startTrial(
    {
      balancer,
      delay,
      restarts: 3,
      requests: 3000,
    },
    env,
  ).exited
  const [lost, how] = stdout
    .trim()
    .split('|')
    .slice(-3)
    .map((cell) => cell.trim())
  return { code, stderr, lost, how }
}

/** A busy service keeps its port open for up to 500 ms while connections come, which the usual lag is within. */
export const LONG_LAG = { LC_LAG: '2000' }

export const NOTHING = { code: 0, stderr: '', lost: '0', how: '' }

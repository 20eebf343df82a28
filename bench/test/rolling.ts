import { join } from 'node:path'
import { Child, toolNode } from '@lc/testkit'

/** A short trial, with the services on the Node that runs the tests. Gives the requests lost. */
export async function lostIn(balancer: string, delay: number) {
  const options = {
    service: 'lc',
    balancer,
    delay,
    restarts: 3,
    requests: 3000,
    node: process.execPath,
  }
  const args = Object.entries(options).map(([name, value]) => `--${name}=${value}`)
  const { code, stdout, stderr } = await new Child(toolNode, [
    join(import.meta.dirname, '../src/rolling.ts'),
    ...args,
  ]).exited
  const [lost, how] = stdout
    .trim()
    .split('|')
    .slice(-3)
    .map((cell) => cell.trim())
  return { code, stderr, lost, how }
}

export const NOTHING = { code: 0, stderr: '', lost: '0', how: '' }

import { join } from 'node:path'
import { Child, toolNode } from '@lc/testkit'
import { expect, test } from 'vitest'

test.each(['bullmq', 'pg-boss', 'rabbitmq', 'jetstream'])(
  'on %s, deploys lose and leave no job, and repeat only those that they hand back',
  async (broker) => {
    const args = [`--broker=${broker}`, '--jobs=500', '--restarts=4']
    const { code, stdout, stderr } = await new Child(toolNode, [
      join(import.meta.dirname, '../src/rolling.ts'),
      ...args,
    ]).exited
    expect(stdout + stderr).toMatch(/\| 4 \| 500 \| [1-9]\d* \| 0 \| 0 \| 0 \|  \|\n$/)
    expect(code).toBe(0)
  },
)

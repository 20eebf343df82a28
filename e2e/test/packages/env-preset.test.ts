import { join } from 'node:path'
import { isProcHidden, Child, repoRoot, tempFolder, toolNode } from '@lc/testkit'
import { expect, test } from 'vitest'

const FLAGS = '--strict --skipLibCheck --module nodenext --target es2022 --lib esnext'.split(' ')

test.each([
  ...(isProcHidden ? [] : [['7', 'node_modules/typescript/bin/tsc'] as const]),
  ['5.4', 'e2e/node_modules/typescript54/bin/tsc'],
])("on TypeScript %s, a compiled preset's users get the types of env", async (_, tsc) => {
  const files = {
    'preset.mts': `
      import { defineStep, lifecycle } from '@lc/core'
      import { env } from '@lc/env'
      const db = defineStep({ name: 'db', env: [{ name: 'URL' }], init: ({ env }) => env.URL })
      export const service = () => lifecycle().use(env()).register(db)`,
    'team.mts': `
      import { service } from './out/preset.mjs'
      service().register({ name: 'a', env: [{ name: 'N', type: 'port' }], init: ({ env }) => env.N * 2 })
      // @ts-expect-error It was not declared.
      service().register({ name: 'b', init: ({ env }) => env.N })`,
  }
  const cwd = tempFolder(files, join(repoRoot, 'e2e'))
  const compile = (...args: string[]) =>
    new Child(toolNode, [join(repoRoot, tsc), ...FLAGS, ...args], { cwd }).exited
  const passed = { code: 0, stdout: '' }
  expect(await compile('--declaration', '--outDir', 'out', 'preset.mts')).toMatchObject(passed)
  expect(await compile('--noEmit', 'team.mts')).toMatchObject(passed)
})

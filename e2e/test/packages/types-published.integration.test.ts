import { cpSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { Child, repoRoot, tempFolder, toolNode } from '@lc/testkit'
import { expect, test } from 'vitest'
import { e2e } from '../support/launched.ts'

const FLAGS = '--strict --skipLibCheck --module nodenext --target esnext --types node'.split(' ')

test.each([
  ['7', 'node_modules/typescript/bin/tsc'],
  ['5.4', 'e2e/node_modules/typescript54/bin/tsc'],
])("TypeScript %s keeps the types of a library's declarations", async (_, tsc) => {
  const folder = tempFolder({ 'package.json': '{ "type": "module" }' }, e2e)
  const copy = (from: string, to: string) =>
    cpSync(join(repoRoot, from), join(folder, to), { recursive: true })
  // Through the workspace's links, a declaration could name a file that no user can import.
  for (const name of ['core', 'env', 'express', 'worker']) {
    copy(`packages/${name}/dist/esm`, `node_modules/@lc/${name}/dist/esm`)
    copy(`packages/${name}/package.json`, `node_modules/@lc/${name}/package.json`)
  }
  copy('e2e/published', 'src')
  copy('e2e/types/same.ts', 'types/same.ts')
  const cwd = join(folder, 'src')
  async function declare(...files: string[]) {
    const args = [join(repoRoot, tsc), ...FLAGS, '--declaration', '--emitDeclarationOnly', ...files]
    expect(await new Child(toolNode, args, { cwd }).exited).toMatchObject({ code: 0, stdout: '' })
  }

  await declare('preset.ts')
  rmSync(join(cwd, 'preset.ts'))
  await declare('team.ts', 'own-loop.ts')
})

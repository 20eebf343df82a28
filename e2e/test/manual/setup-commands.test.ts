import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { Child, lines, repoRoot, tempFolder } from '@lc/testkit'
import { expect, test } from 'vitest'
import { blocks, read } from '../support/manual.ts'

const runIn = (cwd: string, ...args: string[]) =>
  new Child(process.execPath, [join(repoRoot, 'run.mjs'), ...args], { cwd }).exited

test.each([
  ['README.md', 'In a clone'],
  ['README.md', '## What to install'],
  ['docs/tutorial.md', '## 1. Install'],
  ['docs/tutorial.md', '## 5. A queue'],
  ['docs/existing-app.md', '## 1. Install'],
])('the commands of %s at "%s" are plain words, which every shell reads alike', (page, heading) => {
  for (const command of lines(blocks(page, 'sh', heading)[0]!))
    expect(command).toMatch(/^(node|npm|mkdir|cd) [\w @./=-]+$/)
})

test("the workspace's own pnpm is the one that installs it", () => {
  const { packageManager, devDependencies } = JSON.parse(read('package.json'))
  expect(`pnpm@${devDependencies.pnpm}`).toBe(packageManager)
})

test.each([
  [[], 'Usage: node run.mjs'],
  [['toString'], 'Usage: node run.mjs'],
  [['add'], 'Name the packages'],
  [['add', 'express'], 'Name the packages'],
  [['add', '@lc/expres'], '"@lc/expres" is not a package.\nThe packages of @lc are @lc/core,'],
  [['add', '-D', '@lc/drill'], '"-D" is not a package'],
])('run.mjs %j is refused before anything is written', async (args, message) => {
  const cwd = tempFolder()
  expect(await runIn(cwd, ...args)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(message),
  })
  expect(existsSync(join(cwd, 'package.json'))).toBe(false)
})

test.each(['.', 'docs/sample-app'])('add refuses to change the clone, in %s', async (folder) => {
  const { code, stderr } = await runIn(join(repoRoot, folder), 'add', '@lc/core')
  expect([code, stderr]).toEqual([2, expect.stringContaining('outside the clone')])
})

test('add names a package.json that it cannot read', async () => {
  const cwd = tempFolder({ 'package.json': '{' })
  const { code, stderr } = await runIn(cwd, 'add', '@lc/core')
  expect([code, stderr]).toEqual([1, expect.stringContaining(`Cannot read ${cwd}/package.json`)])
})

import { join } from 'node:path'
import { Child, repoRoot, tempFolder, toolNode } from '@lc/testkit'
import { expect, test } from 'vitest'

const AT_THE_CEILINGS = {
  'scripts/ceilings.json': '{ "manualWords": 4, "bytes": { "packages/a/dist/esm/a.js": 3 } }',
  'packages/a/dist/esm/a.js': 'a()',
  'README.md': '# One\n',
  'packages/a/README.md': 'two',
  'docs/page.md': 'three',
  'docs/contributing/page.md': 'not for users',
}

function size(changes: Record<string, string>) {
  const cwd = tempFolder({ ...AT_THE_CEILINGS, ...changes })
  return new Child(toolNode, [join(repoRoot, 'scripts/size.mjs')], { cwd }).exited
}

test('what is at its ceiling passes', async () => {
  expect(await size({})).toMatchObject({ code: 0, stderr: '' })
})

test.each([
  ['a.js has 5 bytes, 2 over its ceiling of 3', { 'packages/a/dist/esm/a.js': 'abc()' }],
  ['b.js has 3 bytes, and no ceiling', { 'packages/a/dist/cjs/b.js': 'b()' }],
  ['has 5 words, 1 over its ceiling of 4', { 'docs/new.md': 'more' }],
])('fails with "%s", and says where the ceilings are', async (message, changes) => {
  const { code, stderr } = await size(changes)
  expect(code).toBe(1)
  expect(stderr).toContain(message)
  expect(stderr).toContain('scripts/ceilings.json')
})

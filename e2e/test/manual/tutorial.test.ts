import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { lines, tempFolder } from '@lc/testkit'
import { expect, test } from 'vitest'
import { e2e } from '../support/launched.ts'
import { blocksFrom } from '../support/manual.ts'
import { Reader } from '../support/tutorial-reader.ts'

/** The page says that a Node which runs TypeScript needs no tsx. */
const withoutTsx = (text: string) => text.replaceAll('--import tsx ', '')

// The last section needs Redis, so tutorial.integration.test.ts follows that.
test.each([
  ['SIGINT', undefined],
  ['SIGTERM', process.features.typescript ? withoutTsx : undefined],
] as const)(
  'each stage of the tutorial prints what the page shows, when stopped by %s',
  async (signal, rewrite) => {
    const cwd = tempFolder({ 'package.json': '{ "type": "module" }' }, e2e)
    const reader = await Reader.in(cwd, { signal, rewrite })
    await reader.follow(blocksFrom('docs/tutorial.md', '## 1. Install', '## 5. A queue'))
  },
)

test("the README's program finishes its job after Ctrl+C, as the page shows", async () => {
  const cwd = tempFolder({}, e2e)
  const reader = await Reader.in(cwd)
  await reader.follow(blocksFrom('README.md', '## A first program', '## The example'))
  expect(readdirSync(join(cwd, 'queue'))).toEqual([])
  expect(lines(readFileSync(join(cwd, 'shipped.txt'), 'utf8'))).toHaveLength(1)
})

import { Child, tempFolder } from '@lc/testkit'
import { expect, test } from 'vitest'
import { e2e } from './launched.ts'
import { blocks } from './manual.ts'

const anyLength = (text = '') => text.replace(/blocked for 1\d{3} ms/, 'blocked for a second')

test.each([
  ['docs/diagnostics.md', '## Find the line that blocks', 'main.mjs'],
  ['docs/diagnostics.md', '## Find the step that leaks', 'Close each'],
  ['README.md', 'This regex never ends', 'main.mjs'],
])('in %s, the program after "%s" prints what the page shows', async (page, heading, lastWords) => {
  const [program = ''] = blocks(page, 'js', heading)
  const [shown] = blocks(page, 'text', heading)
  const cwd = tempFolder({ 'main.mjs': program }, e2e)
  const child = new Child(process.execPath, ['main.mjs'], { cwd })
  await child.printed(lastWords)
  expect(anyLength(child.stderr.replaceAll(cwd, '/app'))).toBe(anyLength(shown))
})

import { lines, tempFolder } from '@lc/testkit'
import { expect, test } from 'vitest'
import { drillExample, PASSED } from '../support/drill-example.ts'
import { e2e } from '../support/launched.ts'
import { blocks, blocksFrom, sampleApp, type Block } from '../support/manual.ts'
import { isDrill, Reader } from '../support/tutorial-reader.ts'

const GUIDE = 'docs/existing-app.md'
const sections = blocksFrom(GUIDE, '## 1. Install')
const [failing, passing] = [sections.find(isDrill)!, sections.findLast(isDrill)!]
/** The README has the whole output of both, of which the guide shows a few lines. */
const [plain, drained] = blocks('README.md', 'console').map((text) => ({
  language: 'console',
  text,
})) as [Block, Block]

async function followOnSample(steps: Block[]) {
  const reader = await Reader.in(tempFolder({ 'package.json': '{}' }, e2e))
  await reader.follow([...sampleApp, ...steps])
}

test('the guide opens with a drill that fails, and ends with one that passes', async () => {
  expect(sections.find(({ language }) => language !== 'sh')).toBe(failing)
  expect(sections.at(-1)).toBe(passing)
  expect([failing.text, passing.text]).toEqual([
    expect.stringContaining('\nFailed:'),
    expect.stringContaining('\nPassed:'),
  ])
  const edits = sections.filter(({ language }) => language !== 'console')
  // Section 2, which is the first edit, is said to be enough.
  const drain = edits.find(({ language }) => language === 'diff')!
  await Promise.all([[plain], [drain, drained], [...edits, passing]].map(followOnSample))
})

test('the README shows the output that the guide is tested for', () => {
  const shown = ({ text }: Block) => lines(text).filter((line) => line !== '…')
  expect(shown(plain)).toEqual(expect.arrayContaining(shown(failing)))
  expect(shown(drained)).toEqual(expect.arrayContaining(shown(passing)))
})

test('the example passes', async () => {
  expect(await drillExample()).toMatchObject(PASSED)
})

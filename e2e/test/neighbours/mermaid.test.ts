// @vitest-environment jsdom
import { lifecycle } from '@lc/core'
import { mermaid } from '@lc/core/inspect'
import parser from 'mermaid'
import { expect, test } from 'vitest'

const NAMES = [
  'end',
  'a"] --> b["',
  '<img src=x>',
  '`**bold**`',
  '%% c',
  '%%{init: {}}%%',
  '#quot; &amp;',
  'x\ny',
  'direction LR',
  'fa:fa-car',
  '$$x$$',
  'style a:#f;',
  ' ',
  '日本語 🎉',
  'a\\nb',
]

test("odd step names stay text for Mermaid's own parser", async () => {
  const lc = lifecycle()
  for (const name of NAMES) lc.register(lifecycle({ name }).register({ name, init() {} }))
  const text = mermaid(lc)
  await parser.parse(text)
  const db: any = (await parser.mermaidAPI.getDiagramFromText(text)).db
  // The parser holds an entity code in this form until it renders.
  const decode = (label: string) =>
    label.replace(/ﬂ°°(\d+)¶ß/g, (_, code) => String.fromCodePoint(Number(code)))

  expect(db.getSubGraphs().map(({ title }: any) => decode(title))).toEqual(NAMES)
  expect(NAMES.map((_, index) => decode(db.getVertices().get(`s${index}_0`).text))).toEqual(NAMES)
  expect(db.getEdges()).toHaveLength(NAMES.length - 1)
})

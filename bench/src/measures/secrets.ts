import { run } from '../program.ts'
import { printRow, printTable } from '../report.ts'
import { median } from '../statistics.ts'

const LINES: [title: string, kind: string, tokens: number][] = [
  ['A small record', 'record', 10],
  ['The same, with 1,000 tokens', 'record', 1000],
  ['The same, at a level that is off', 'off', 10],
  ['1,000 rows', 'rows', 10],
  ['90 kB of prose', 'text', 10],
  ['90 kB of quotations that look cut off', 'cuts', 10],
  ["90 kB of the key's first letters", 'beginnings', 10],
]

export async function secrets(): Promise<void> {
  printTable('A log line, with ten tokens and a key', ['Line', 'None, µs', 'With, µs', 'Ratio'])
  for (const [title, kind, tokens] of LINES) {
    const turns = await run<[number, number][]>('secrets', [kind, tokens])
    printRow([
      title,
      median(turns.map(([none]) => none)),
      median(turns.map(([, some]) => some)),
      median(turns.map(([none, some]) => some / none)),
    ])
  }
}
